import { parseIpv4, parseIpv6 } from './address.ts';
import { parseName } from './name.ts';
import { quoteBytes, quoteTxt, type Radix, unquoteTxt } from './txt.ts';

/** The types that we can write. Every other type is only seen, so that we keep out of its way. */
export const MANAGED_TYPES: readonly string[] = ['A', 'AAAA', 'CNAME', 'TXT', 'MX', 'SRV', 'NS', 'CAA'];

/** How many numbers stand before the host name, in the types that end with one. */
const NUMBERS_BEFORE_HOST: Record<string, number> = { CNAME: 0, NS: 0, MX: 1, SRV: 3 };

export function endsWithHost(type: string): boolean {
  return Object.hasOwn(NUMBERS_BEFORE_HOST, type);
}

/**
 * Gives a value's one spelling, or nothing when it is not valid for the type:
 * `2001:db8::1`, `10 mail.example.com`, `0 issue "ca.example"`, and TXT as plain text.
 */
export function parseValue(type: string, text: string, radix: Radix = 10): string | undefined {
  if (type === 'TXT') return unquoteTxt(text, radix);
  if (type === 'A') return parseIpv4(text.trim());
  if (type === 'AAAA') return parseIpv6(text.trim());
  if (type === 'CAA') return parseCaa(text.trim(), radix);
  if (!endsWithHost(type)) return undefined;

  const numbers = text.trim().split(/\s+/);
  const target = numbers.pop() ?? '';
  // A lone dot in an MX or SRV record says that there is no such service.
  const host = target === '.' && numbers.length > 0 ? target : parseName(target);
  const valid =
    numbers.length === NUMBERS_BEFORE_HOST[type] &&
    numbers.every((n) => /^\d+$/.test(n) && Number(n) < 65_536);
  return valid && host && !host.startsWith('*') ? [...numbers.map(Number), host].join(' ') : undefined;
}

/** For what a provider holds: a value that we cannot read still exists. */
export function readValue(type: string, text: string, radix: Radix = 10): string {
  return parseValue(type, text, radix) ?? text;
}

/** A value as a zone file spells it. */
export function presentValue(type: string, value: string, radix: Radix = 10): string {
  if (type === 'TXT') return quoteTxt(value, radix);
  if (type === 'CAA') return joinCaa(caaFields(value), radix);
  return endsWithHost(type) && !value.endsWith('.') ? `${value}.` : value;
}

function parseCaa(text: string, radix: Radix): string | undefined {
  const [, flags, tag, value] = /^(\d{1,3})\s+([a-z\d]{1,15})\s+(".*"|[^\s"]+)$/is.exec(text) ?? [];
  if (tag === undefined || value === undefined || Number(flags) > 255) return undefined;
  return joinCaa({ flags: Number(flags), tag, value: unquoteTxt(value, radix) });
}

export interface CaaFields {
  flags: number;
  tag: string;
  value: string;
}

export function joinCaa({ flags, tag, value }: CaaFields, radix: Radix = 10): string {
  return `${flags} ${tag.toLowerCase()} ${quoteBytes(Buffer.from(value), radix)}`;
}

export function caaFields(value: string): CaaFields {
  const [flags, tag = '', ...rest] = value.split(' ');
  return { flags: Number(flags), tag, value: unquoteTxt(rest.join(' ')) };
}

export function mxFields(value: string): { preference: number; exchange: string } {
  const [preference, exchange = ''] = value.split(' ');
  return { preference: Number(preference), exchange };
}

export function srvFields(value: string): { priority: number; weight: number; port: number; target: string } {
  const [priority, weight, port, target = ''] = value.split(' ');
  return { priority: Number(priority), weight: Number(weight), port: Number(port), target };
}
