/** Zone files write a byte as three decimal digits; Route 53 writes it in octal. */
export type Radix = 8 | 10;

const QUOTED = /"((?:[^"\\]|\\.)*)"/gs;
const MAX_STRING_BYTES = 255;

/** Resolves `\"` and `\065` in text that holds one byte a character. */
export function unescapeBytes(bytes: string, radix: Radix = 10): string {
  return bytes.replace(/\\(\d{3}|.)/gs, (_, escaped: string) =>
    escaped.length === 3 ? String.fromCharCode(Number.parseInt(escaped, radix)) : escaped,
  );
}

export function bytesToText(bytes: string): string {
  return /[\u0080-\u00ff]/.test(bytes) ? Buffer.from(bytes, 'latin1').toString() : bytes;
}

export function textToBytes(text: string): string {
  return /[\u0080-\uffff]/.test(text) ? Buffer.from(text).toString('latin1') : text;
}

/** The text of a TXT record that is stored bare, quoted, or as several quoted strings. */
export function unquoteTxt(stored: string, radix: Radix = 10): string {
  if (!stored.startsWith('"') || stored.replace(QUOTED, '').trim() !== '') return stored;
  const strings = Array.from(textToBytes(stored).matchAll(QUOTED), (match) => match[1] ?? '');
  return bytesToText(strings.map((bytes) => unescapeBytes(bytes, radix)).join(''));
}

/** Cuts text into the strings of a TXT record, never inside a character. */
export function splitTxt(text: string): Buffer[] {
  const bytes = Buffer.from(text);
  const strings: Buffer[] = [];
  let start = 0;
  do {
    let end = Math.min(start + MAX_STRING_BYTES, bytes.length);
    while (((bytes[end] ?? 0) & 0xc0) === 0x80) end--;
    strings.push(bytes.subarray(start, end));
    start = end;
  } while (start < bytes.length);
  return strings;
}

/** One quoted string of printable ASCII, whatever the bytes are. */
export function quoteBytes(bytes: Buffer, radix: Radix = 10): string {
  const escaped = bytes
    .toString('latin1')
    .replace(/["\\]/g, '\\$&')
    .replace(/[^ -~]/g, (byte) => `\\${byte.charCodeAt(0).toString(radix).padStart(3, '0')}`);
  return `"${escaped}"`;
}

export function quoteTxt(text: string, radix: Radix = 10): string {
  return splitTxt(text)
    .map((bytes) => quoteBytes(bytes, radix))
    .join(' ');
}
