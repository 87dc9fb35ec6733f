// YAML forbids control characters, and the parser refuses them. But a colour code in a script, or text that was
// decoded wrongly, is no reason to refuse a file. So each passes the parser as a character for private use.
import type { Spend } from '../base/room.ts';

const FORBIDDEN = /[^\t\n\r -~\x85\xa0-\ufffd]/g;
const DISGUISED = /[\u{100000}-\u{10009f}\u{10fffe}\u{10ffff}]/gu;
const PRIVATE_PLANE = 0x100000;
/** What `replace` holds for each match. */
const MATCH_BYTES = 64;

export function disguised(text: string, spend: Spend): string {
  if (text.search(FORBIDDEN) < 0) return text;
  for (const _ of text.matchAll(FORBIDDEN)) spend(MATCH_BYTES);
  return text.replace(FORBIDDEN, (char) => String.fromCodePoint(PRIVATE_PLANE + char.charCodeAt(0)));
}

/** A copy of a parsed value with the control characters back in it. */
export function undisguised(value: unknown): unknown {
  if (typeof value === 'string')
    return value.replace(DISGUISED, (char) =>
      String.fromCharCode((char.codePointAt(0) ?? 0) - PRIVATE_PLANE),
    );
  if (Array.isArray(value)) return value.map(undisguised);
  if (typeof value !== 'object' || value === null) return value;
  return Object.fromEntries(Object.entries(value).map((entry) => entry.map(undisguised)));
}
