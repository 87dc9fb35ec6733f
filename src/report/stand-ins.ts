import { isIP, isIPv6 } from 'node:net';
import { inRanges, parseIpv6Range } from '../dns/address.ts';
import { isAddressType, type RecordSet, sameValues } from '../dns/record.ts';
import type { Entry } from '../plan/entry.ts';
import { type Redact, redactResult } from './redact.ts';
import type { Result } from './result.ts';

/**
 * The redacted result for people to read. A plan of `*** -> ***` cannot be checked, so words stand in for each
 * record's hidden addresses. They tell only what kind of address it is, so they are the same in every run.
 */
export function redactWithStandIns(result: Result, redact: Redact): Result {
  const redacted = redactResult(result, redact);
  const kindOf = kindsIn(result);

  const withStandIns = (hidden: Entry, { type, before, after }: Entry): Entry => {
    const isAsItWas =
      sameValues(hidden.before?.values, before?.values) && sameValues(hidden.after?.values, after?.values);
    if (isAsItWas || !isAddressType(type)) return hidden;
    const seen = new Map<string, string[]>();
    const standIn = (address: string) => {
      const kind = kindOf(address);
      const ofKind = seen.get(kind) ?? [];
      if (!ofKind.includes(address)) seen.set(kind, [...ofKind, address]);
      // Within one entry, different addresses must not look alike.
      const place = seen.get(kind)?.indexOf(address) ?? 0;
      return place === 0 ? kind : `${kind} (${place + 1})`;
    };
    const reword = (shown?: RecordSet, real?: RecordSet) =>
      shown &&
      real && {
        ...shown,
        values: real.values.map((value, index) => {
          const redactedValue = shown.values[index] ?? '';
          return redactedValue !== value && isIP(value) ? standIn(value) : redactedValue;
        }),
      };
    return { ...hidden, before: reword(hidden.before, before), after: reword(hidden.after, after) };
  };

  return {
    ...redacted,
    entries: redacted.entries.map((hidden, index) => withStandIns(hidden, result.entries[index] ?? hidden)),
  };
}

function kindsIn({ addresses, ipv6Prefix }: Result): (address: string) => string {
  const prefix = ipv6Prefix ? parseIpv6Range(ipv6Prefix) : undefined;
  return (address) => {
    const place = addresses.indexOf(address);
    if (place >= 0) return addresses.length === 1 ? "the home's address" : `the home's address ${place + 1}`;
    return prefix && isIPv6(address) && inRanges(address, [prefix])
      ? "an address in the home's prefix"
      : 'another address';
  };
}
