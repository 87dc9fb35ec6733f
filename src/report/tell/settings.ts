import type { SettingsReader } from '../../settings/reader.ts';
import type { Table } from '../../settings/setting.ts';
import { listOf, splitBlock, url } from '../../settings/value-types.ts';

const MAX_RECEIVERS = 10;
const ANY_URL = /https?:\/\/[^\s,"']+/gi;

/** A comma inside a URL, as in ntfy's `?tags=house,globe`, does not end it. */
function splitUrls(text: string): string[] {
  return splitBlock(text.replace(/\?\S+/g, (query) => query.replace(/,(?!https?:)(?=\w)/gi, '%2C')));
}

/** A URL, and each part of it that may be what lets a caller in. */
function secretParts(text: string): string[] {
  if (!URL.canParse(text)) return [text];
  const { href, pathname, searchParams, username, password } = new URL(text);
  const keys = [...searchParams].filter(([name]) => /auth|key|pass|secret|sig|token/i.test(name));
  // A plain word may also be part of a DNS name, and hiding it there would show what the secret is.
  const tokens = pathname.split('/').filter((part) => part.length >= 20 || /[A-Z]|\d.*\d.*\d/.test(part));
  return [text, href, pathname, password || username, ...tokens, ...keys.map(([, value]) => value)];
}

export const TELL_SETTINGS = {
  'heartbeat-url': {
    type: url,
    secret: secretParts,
    about: 'Fetched after each good run that is not a dry run.',
  },
  'notify-url': {
    type: listOf(url, splitUrls),
    // A URL that is commented out still lets a caller in.
    secret: (text) => [text, ...[...splitUrls(text), ...(text.match(ANY_URL) ?? [])].flatMap(secretParts)],
    about:
      'Told when a run has changed records: ntfy, Gotify, Telegram, a Slack or Discord webhook, or anything that takes plain text.',
  },
} satisfies Table;

export interface TellSettings {
  heartbeatUrl?: URL;
  notifyUrls: readonly URL[];
  requestSeconds: number;
}

export function readTellSettings(
  reader: SettingsReader<typeof TELL_SETTINGS>,
  requestSeconds: number,
): TellSettings {
  const { values } = reader;
  const notifyUrls = [...new Map(values['notify-url']?.map((url) => [url.href, url])).values()];
  if (notifyUrls.length > MAX_RECEIVERS) {
    reader.fault('notify-url', `it has ${notifyUrls.length} URLs. Give at most ${MAX_RECEIVERS}.`);
  }
  return { heartbeatUrl: values['heartbeat-url'], notifyUrls, requestSeconds };
}
