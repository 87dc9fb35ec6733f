import { type SettingName, TABLE } from './table.ts';
import { clean, type RawSettings } from './values.ts';

const AWS_SECRETS = ['AWS_SECRET_ACCESS_KEY', 'AWS_SESSION_TOKEN'];
/** Hiding anything shorter would garble ordinary words, and show where the secret stands. */
const MIN_LENGTH = 8;

/** Every secret text of a run, whether or not the settings are valid. */
export function secretsOf(raw: RawSettings): string[] {
  // Of a key block, only the secret counts: the runner masks line by line, and would hide every `};`.
  const inBlock = /\bsecret\s+"?([^";]+)/i.exec(raw['rfc2136-tsig-secret'] ?? '')?.[1];
  const given = (Object.keys(raw) as SettingName[])
    .filter((name) => TABLE[name].secret)
    .map((name) => (name === 'rfc2136-tsig-secret' && inBlock) || raw[name]);
  const heartbeat = clean(raw['heartbeat-url']);
  const candidates = [
    ...given,
    URL.canParse(heartbeat) ? new URL(heartbeat).pathname : undefined,
    ...AWS_SECRETS.map((name) => process.env[name]),
  ];
  return [...new Set(candidates.map(clean))].filter((text) => text.length >= MIN_LENGTH);
}
