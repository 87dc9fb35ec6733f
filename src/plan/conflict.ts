import { compareText, groupBy } from '../base/collections.ts';
import { isAddressType, type SetId, sameRouting, sameValues, setKey, type WantedSet } from '../dns/record.ts';
import type { Reason } from './reason.ts';

export interface Contest {
  /** By `setKey`. */
  winners: Map<string, WantedSet>;
  losers: { set: WantedSet; reason: Reason }[];
}

/** Picks one declaration a set among those for one name. `claimedBy` names the declarer in the set's claim. */
export function resolveConflicts(
  candidates: readonly WantedSet[],
  claimedBy: (set: SetId) => string | undefined,
): Contest {
  const contest: Contest = { winners: new Map(), losers: [] };
  const sorted = candidates.toSorted(
    (a, b) =>
      compareText(a.resource ?? '', b.resource ?? '') || compareText(a.values.join(), b.values.join()),
  );
  const address = sorted.find((set) => isAddressType(set.type));

  for (const [key, rivals] of groupBy(sorted, setKey)) {
    const first = rivals[0] as WantedSet;
    if (first.type === 'CNAME' && address) {
      const reason = { code: 'loses-to-address', about: address.resource } as const;
      contest.losers.push(...rivals.map((set) => ({ set, reason })));
      continue;
    }
    const declarer = claimedBy(first);
    const owner = rivals.find((set) => set.resource === declarer);
    const winner = owner ?? first;
    const reason = { code: owner ? 'loses-to-owner' : 'loses-to-first', about: winner.resource } as const;
    // Those that ask for the same values all get what they want.
    const agrees = (set: WantedSet) =>
      sameValues(set.values, winner.values) && sameRouting(set.routing, winner.routing);
    contest.losers.push(...rivals.filter((set) => !agrees(set)).map((set) => ({ set, reason })));
    const required = rivals.some((set) => set.required && agrees(set));
    // What is asked for by name is no guess, even if it is one to the winner.
    contest.winners.set(key, required ? { ...winner, required, provisional: undefined } : winner);
  }
  return contest;
}
