import { sortedSet } from '../../../base/collections.ts';
import { parseIpv4, parseIpv6, whyUnreachableIpv4, whyUnreachableIpv6 } from '../../../dns/address.ts';
import type { WantedSet } from '../../../dns/record.ts';
import { parseValue } from '../../../dns/value.ts';
import { BadValue, badValue, endsInNumber } from '../../../manifests/fields.ts';
import type { Publication } from '../subject/kind.ts';
import type { Target } from '../subject/target.ts';

export interface AddressOptions {
  /** The source's. Empty when the run has none. */
  addresses: readonly string[];
  allowPrivate: boolean;
}

export type TargetSet = Pick<
  WantedSet,
  'name' | 'type' | 'values' | 'hostParts' | 'follows' | 'fault' | 'written'
>;

const NO_SOURCE =
  'it needs the IPv4 address, but no source is set: set ipv4-hostname, ipv4-fixed-address or source';

function typeOf(target: string): string {
  if (parseIpv4(target)) return 'A';
  return parseIpv6(target) ? 'AAAA' : 'CNAME';
}

function readTarget(type: string, target: string, stated: boolean): string {
  const value = parseValue(type, target);
  if (value !== undefined && !(type === 'CNAME' && endsInNumber(value))) return value;
  throw badValue('the target', target, stated ? `a value of the type ${type}` : 'an address or a host name');
}

function sortOut(targets: readonly Target[]) {
  const others = targets.filter((target) => typeof target !== 'string');
  return {
    plain: targets.filter((target) => typeof target === 'string'),
    hostParts: sortedSet(others.flatMap((target) => ('hostPart' in target ? [target.hostPart] : []))),
    localNames: others.flatMap((target) => ('localName' in target ? [target.localName] : [])),
    requested: others.flatMap((target) => ('requested' in target ? [target.requested] : [])),
  };
}

function isReachable(type: string, value: string, allowPrivate: boolean): boolean {
  if (type === 'A') return !whyUnreachableIpv4(value, allowPrivate);
  return type !== 'AAAA' || !whyUnreachableIpv6(value, allowPrivate);
}

/** Checks the targets, so that a bad one is laid to the object that has it. */
export function validateTargets({ targets, type }: Publication, allowPrivate: boolean): void {
  const { plain, requested, localNames } = sortOut(targets);
  for (const name of localNames) readTarget('CNAME', name, false);
  const values = new Set(plain.map((target) => readTarget(type ?? typeOf(target), target, Boolean(type))));
  if (type === 'CNAME' && values.size > 1) throw new BadValue('a CNAME can have only one target.');
  if (type && type !== 'A' && targets.length === 0) throw new BadValue(`a ${type} endpoint has no targets.`);
  // At home it is nearly always a private one, and often a variable. It matters only where those are published.
  const unreadable = allowPrivate && requested.find((address) => typeOf(address) === 'CNAME');
  if (unreadable) throw badValue('the requested address', unreadable, 'an IP address');
}

/** The load balancers' host names that are left out, as private addresses are. */
export function localNamesIn({ targets }: Publication, allowPrivate: boolean): string[] {
  return allowPrivate ? [] : sortOut(targets).localNames;
}

/** The record sets for a name, with the source's address where the cluster knows no public IPv4 one. */
export function toSets(
  { name, targets, type, internal }: Publication,
  { addresses, allowPrivate }: AddressOptions,
): TargetSet[] {
  const { plain: given, hostParts, requested, localNames } = sortOut(targets);
  const plain = allowPrivate ? [...given, ...localNames] : given;
  const all = [...plain, ...requested.filter((address) => typeOf(address) !== 'CNAME')];
  const reachable = all
    .map((target) => ({ type: type ?? typeOf(target), target }))
    .map((record) => ({ type: record.type, value: readTarget(record.type, record.target, true) }))
    .filter((record) => isReachable(record.type, record.value, allowPrivate));
  const types = new Set([
    ...plain.map((target) => type ?? typeOf(target)),
    ...reachable.map((record) => record.type),
  ]);
  if (hostParts.length > 0) types.add('AAAA');
  else if (plain.length === 0) types.add('A');
  if (!allowPrivate && localNames.length > 0 && !types.has('CNAME')) types.add('A');

  return [...types].sort().flatMap((setType): TargetSet[] => {
    const values = sortedSet(reachable.filter((record) => record.type === setType).map(({ value }) => value));
    const set = { name, type: setType, values };
    if (setType === 'CNAME') {
      // A name can be an alias of only one other.
      const other = values.find((value) => value !== name);
      return other ? [{ ...set, values: [other] }] : [];
    }
    if (setType === 'AAAA' && hostParts.length > 0) return [{ ...set, hostParts }];
    // Some webhook providers need the quotes or the final dot just as they were written.
    if (setType === 'TXT' || setType === 'SRV') return [{ ...set, written: plain }];
    if (values.length > 0) return [set];
    if (setType !== 'A' || internal) return [];
    return [
      { ...set, values: addresses, follows: true, fault: addresses.length === 0 ? NO_SOURCE : undefined },
    ];
  });
}
