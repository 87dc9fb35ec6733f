import { bytesToText, unescapeBytes } from '../../dns/txt.ts';
import { endsWithHost, MANAGED_TYPES, parseValue, readValue } from '../../dns/value.ts';
import { LineError, type Token } from './lexer.ts';
import { resolveName } from './names.ts';

const FIELDS: Record<string, number> = { A: 1, AAAA: 1, CNAME: 1, NS: 1, MX: 2, SRV: 4, CAA: 3, SOA: 7 };

/** The value of a record. Of a type that we do not manage, only its presence matters. */
export function readRdata(
  type: string,
  tokens: readonly Token[],
  origin: string | undefined,
  line: number,
): string {
  const words = tokens.map((token) => token.text);
  if (type !== 'SOA' && !MANAGED_TYPES.includes(type)) return bytesToText(words.join(' '));
  if (words[0] === '\\#')
    throw new LineError(line, `write this ${type} record in its usual form, not with \\#`);
  if (words.length === 0 || words.length !== (FIELDS[type] ?? words.length)) {
    throw new LineError(
      line,
      `this ${type} record has ${words.length} fields, not ${FIELDS[type] ?? 'one or more'}`,
    );
  }

  if (type === 'TXT') {
    return bytesToText(
      words.map((word) => unescapeBytes(word.startsWith('"') ? word.slice(1, -1) : word)).join(''),
    );
  }
  if (endsWithHost(type)) words.push(resolveName(words.pop() ?? '', origin, line) || '.');
  const text = bytesToText(words.join(' '));
  if ((type === 'A' || type === 'AAAA') && !parseValue(type, text)) {
    throw new LineError(line, `${text.slice(0, 80)} is not an ${type === 'A' ? 'IPv4' : 'IPv6'} address`);
  }
  return readValue(type, text);
}
