import { joinPrefix } from '../../dns/host-part.ts';
import type { WantedSet } from '../../dns/record.ts';
import type { Families } from '../../plan/context.ts';
import type { Producer } from '../../plan/producer.ts';
import { NAMES } from '../../registry/facts.ts';
import type { Scope } from '../../zones/scope.ts';
import type { NameList } from './settings.ts';

/** An A for each listed name, and an AAAA for each that has a host part. Without a list, listed names are unknown. */
export function listedNames(names: NameList | undefined, home: Families, scope: Scope): Producer {
  const entries = [...(names ?? [])];
  const sets = entries.flatMap(([name, hostPart]): WantedSet[] => {
    const common = { name, resource: NAMES, since: 2 as const, required: true };
    const a = { ...common, type: 'A', values: home.A.values, follows: true };
    return hostPart ? [a, { ...common, type: 'AAAA', values: [], hostParts: [hostPart] }] : [a];
  });

  // A bad entry may be a slip for any name that we have, as when a variable in it is unset.
  const [prefix] = home.AAAA.values;
  const [bad] =
    entries.find(
      ([name, hostPart]) =>
        scope.isHomeless(name) ||
        scope.whyClosed(name) ||
        (prefix && hostPart && !joinPrefix(prefix, hostPart)),
    ) ?? [];
  // One that the filters leave out may be meant for another job, unless it is the beginning of a name of ours.
  const outside = entries.map(([name]) => name).filter((name) => !scope.hasZoneFor(name));
  return {
    sets,
    speaksFor: ({ resource }) => resource === NAMES,
    doubt(_, { name }) {
      if (!names) return { reason: 'listed in names, and this run has no names' };
      const slip = bad ?? outside.find((entry) => name.startsWith(`${entry}.`));
      return slip ? { reason: `names has a bad entry, ${slip}`, unreadable: true } : undefined;
    },
  };
}
