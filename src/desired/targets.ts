import { sortedSet } from '../base/collections.ts';
import { joinPrefix } from '../dns/host-part.ts';
import type { WantedSet } from '../dns/record.ts';
import type { Families } from '../plan/context.ts';

/** The usual length of a prefix, which a claim does not need to state. */
const SUBNET = 64;

/** Turns any producer's host parts into addresses, and notes whether all of a set follows the home. */
export function withHome(set: WantedSet, home: Families): WantedSet {
  const { type, values, hostParts = [] } = set;
  if (type === 'A' && set.follows && values.some((value) => !home.A.values.includes(value)))
    return { ...set, hasFixedValues: true };
  if (hostParts.length === 0) return set;

  const following = { ...set, follows: true, since: set.since ?? 2, hasFixedValues: values.length > 0 };
  const [prefix] = home.AAAA.values;
  if (!prefix) return following;
  const length = Number(prefix.split('/')[1]);
  const misfit = hostParts.find((part) => !joinPrefix(prefix, part));
  if (misfit) {
    const fault = `the host part ${misfit} does not fit beside a /${length} prefix. Shorten it, or give the length of the whole prefix that the router gets`;
    return { ...following, fault };
  }
  return {
    ...following,
    prefixLength: length < SUBNET ? length : undefined,
    values: sortedSet([...values, ...hostParts.flatMap((part) => joinPrefix(prefix, part) ?? [])]),
  };
}
