import type { Findings } from '../base/findings.ts';
import { passes } from '../dns/filter.ts';
import { setKey, type WantedSet } from '../dns/record.ts';
import type { Producer } from '../plan/producer.ts';
import type { Scope } from '../zones/scope.ts';

/** Leaves out a producer's sets that its own filter excludes, or that are pinned to a zone out of sight. */
export function withinReach(producer: Producer, scope: Scope, findings: Findings): Producer {
  const { filter } = producer;
  const isFiltered = (name: string) => filter !== undefined && !passes(filter, name);
  const isLost = ({ zoneId }: WantedSet) =>
    zoneId && !scope.all.some(({ id }) => id.toLowerCase() === zoneId.toLowerCase());
  const passing = producer.sets.filter(({ name }) => !isFiltered(name));
  const lost = new Map(passing.filter(isLost).map((set) => [setKey(set), set]));
  for (const { resource, name, type, zoneId } of lost.values())
    findings.warnings.push(
      `${resource}: ${name} ${type} is pinned to the zone ${zoneId}, which is not in sight. It is not published.`,
    );
  return {
    ...producer,
    sets: passing.filter((set) => !isLost(set)),
    doubt(declarer, set) {
      if (isFiltered(set.name))
        return { reason: 'kept: the domain filters of its source leave this name out' };
      return lost.has(setKey(set))
        ? { reason: 'kept: it is pinned to a zone that is not in sight' }
        : producer.doubt(declarer, set);
    },
  };
}
