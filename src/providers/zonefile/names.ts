import { fitsInDns, foldName } from '../../dns/name.ts';
import { bytesToText, unescapeBytes } from '../../dns/txt.ts';
import { LineError } from './lexer.ts';

const PLAIN = /^[\w*.-]+$/;
const LABEL = /(?:[^.\\]|\\.)+|(?<=^|\.)(?=\.)/gs;

export function isAbsolute(written: string): boolean {
  // A dot behind an odd number of backslashes is part of the label.
  let backslashes = 0;
  while (written.at(-2 - backslashes) === '\\') backslashes++;
  return written.endsWith('.') && backslashes % 2 === 0;
}

/** The folded full name for one as it is written. Unusual bytes stay escaped, as `\046`. */
export function resolveName(written: string, origin: string | undefined, line: number): string {
  if (written === '.') return '';
  if (written !== '@' && isAbsolute(written)) return readLabels(written.slice(0, -1), line);
  if (origin === undefined) {
    throw new LineError(
      line,
      `${bytesToText(written)} is relative, but the origin is not known. Add $ORIGIN, or set zone-origin`,
    );
  }
  if (written === '@') return origin;
  return origin ? `${readLabels(written, line)}.${origin}` : readLabels(written, line);
}

function readLabels(written: string, line: number): string {
  const unusual = !PLAIN.test(written) && written.length < 1024;
  const name = unusual ? (written.match(LABEL) ?? []).map(readLabel).join('.') : written.toLowerCase();
  if (written.startsWith('"') || !fitsInDns(name.replace(/\\\d{3}/g, '_'))) {
    throw new LineError(line, `${bytesToText(written).slice(0, 80)} is not a valid name`);
  }
  return name;
}

function readLabel(written: string): string {
  const bytes = unescapeBytes(written);
  const folded = bytes.includes('.') ? '' : foldName(bytesToText(bytes));
  if (PLAIN.test(folded)) return folded;
  return bytes
    .replace(/[^\w*-]/g, (byte) => `\\${String(byte.charCodeAt(0)).padStart(3, '0')}`)
    .toLowerCase();
}
