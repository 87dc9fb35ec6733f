import { isIPv6 } from 'node:net';
import type { RecordSet } from '../dns/record.ts';
import type { Result } from './result.ts';

export type Redact = (text: string) => string;

const HIDDEN = '***';
const IPV4 = /(?<!\d)(?:\d{1,3}\.){3}\d{1,3}(?!\d)/g;
const MAYBE_IPV6 = /(?<![\da-f])[\da-f]{0,4}(?::[\da-f]{0,4}){2,8}/gi;
/**
 * What begins as a global or unique-local address, valid or not: one that is mistyped, cut short, encoded for
 * a URL or followed by a port still gives the prefix away.
 */
const LIKE_PREFIX =
  /(?:(?<=%[\da-f]{2})|(?<![\da-f]))(?:[23][\da-f]|f[cd])[\da-f]{2}(?:(?::|%3a){1,2}[\da-f]+){2,16}(?:(?:\.\d{1,3}){3}|(?::|%3a){2})?/gi;
const REVERSE_IPV6 = /(?<![\da-f])(?:[\da-f]\.){4,32}(?=ip6\.arpa)/gi;

/**
 * Hides secrets and, if asked, every address. An old address, or one in a provider's message, gives the
 * home away as surely as today's, and so does its IPv6 prefix.
 */
export function redactor(secrets: readonly string[], maskAddresses: boolean): Redact {
  const longestFirst = secrets.toSorted((a, b) => b.length - a.length);
  return (text) => {
    const safe = longestFirst.reduce((rest, secret) => rest.replaceAll(secret, HIDDEN), text);
    return maskAddresses ? hideAddresses(safe) : safe;
  };
}

function hideAddresses(text: string): string {
  return text
    .replace(REVERSE_IPV6, `${HIDDEN}.`)
    .replace(LIKE_PREFIX, HIDDEN)
    .replace(IPV4, HIDDEN)
    .replace(MAYBE_IPV6, maskIpv6);
}

function maskIpv6(text: string): string {
  // A short host part says nothing of the home, and a message about one must be readable.
  if (/^::[\da-f]{1,4}$/i.test(text)) return text;
  if (isIPv6(text)) return HIDDEN;
  // A colon of the sentence may cling to either end.
  const core = text.replace(/^:(?!:)|(?<!:):$/g, '');
  return isIPv6(core) ? text.replace(core, HIDDEN) : text;
}

/** The result as others may see it. It is redacted before any view escapes or cuts its text. */
export function redactResult(result: Result, redact: Redact): Result {
  const optional = (text?: string) => text && redact(text);
  const redactSet = (set?: RecordSet) => set && { ...set, values: set.values.map(redact) };
  return {
    ...result,
    addresses: result.addresses.map(redact),
    ipv6Prefix: optional(result.ipv6Prefix),
    errors: result.errors.map(redact),
    warnings: result.warnings.map(redact),
    notes: result.notes?.map(redact),
    foundA: undefined,
    entries: result.entries.map((entry) => ({
      ...entry,
      // A reverse zone, a set identifier and a Node may each be named by an address.
      zone: redact(entry.zone),
      zoneId: redact(entry.zoneId),
      name: redact(entry.name),
      identifier: optional(entry.identifier),
      resource: optional(entry.resource),
      origin: optional(entry.origin),
      reason: redact(entry.reason),
      shortfall: optional(entry.shortfall),
      before: redactSet(entry.before),
      after: redactSet(entry.after),
    })),
  };
}
