import type { Snapshot } from '../providers/contract/provider.ts';
import type { PlannedGroup } from './groups.ts';

/** Groups that go out in one write. */
export interface Batch {
  groups: readonly PlannedGroup[];
  /** How often these very changes, or a batch that they were part of, were turned down. */
  refusals: number;
}

export function isUrgent({ groups }: Batch): boolean {
  return groups.some((group) => group.urgent);
}

/** Fills as few writes as it can, with address updates in the first. A group is never parted, even if too heavy. */
export function pack(groups: readonly PlannedGroup[], snapshot: Snapshot, refusals = 0): Batch[] {
  // Heavy groups first, so that light ones fill the gaps.
  const byWeight = groups
    .map((group) => ({ group, weight: snapshot.weigh(group) }))
    .sort((a, b) => b.weight - a.weight);
  const fill = (weighed: typeof byWeight) => {
    const bins: { groups: PlannedGroup[]; weight: number }[] = [];
    for (const { group, weight } of weighed) {
      const bin = bins.find((candidate) => candidate.weight + weight <= snapshot.capacity);
      if (bin) {
        bin.groups.push(group);
        bin.weight += weight;
      } else bins.push({ groups: [group], weight });
    }
    return bins.map((bin) => ({ groups: bin.groups, refusals }));
  };
  const tight = fill(byWeight);
  const prompt = fill(byWeight.toSorted((a, b) => Number(b.group.urgent) - Number(a.group.urgent)));
  return prompt.length <= tight.length ? prompt : tight;
}

/** Two smaller batches: the address updates and the rest or, where all are alike, two halves. */
export function narrow({ groups, refusals }: Batch): Batch[] {
  const urgent = groups.filter((group) => group.urgent);
  const middle = Math.ceil(groups.length / 2);
  const parts = isMixed(groups)
    ? [urgent, groups.filter((group) => !group.urgent)]
    : [groups.slice(0, middle), groups.slice(middle)];
  return parts.filter((part) => part.length > 0).map((part) => ({ groups: part, refusals }));
}

/** The address updates and the rest, if the batch has both. */
export function urgentApart(batch: Batch): Batch[] {
  return isMixed(batch.groups) ? narrow(batch) : [batch];
}

export function isMixed(groups: readonly PlannedGroup[]): boolean {
  return groups.some((group) => group.urgent !== groups[0]?.urgent);
}

/** Whether the group leaves the zone with more records than it had. */
export function grows({ changes }: PlannedGroup): boolean {
  return (
    changes.reduce(
      (sum, { before, after }) => sum + (after?.values.length ?? 0) - (before?.values.length ?? 0),
      0,
    ) > 0
  );
}

/** Carries a queue over to a new plan. Batches stay apart, so that a search for a bad group goes on. */
export function carryOver(
  queue: readonly Batch[],
  pending: readonly PlannedGroup[],
  snapshot: Snapshot,
): Batch[] {
  const unplaced = new Map(pending.map((group) => [group.key, group]));
  const carried = queue.flatMap((batch) => {
    const groups = batch.groups.flatMap(({ key }) => unplaced.get(key) ?? []);
    for (const { key } of groups) unplaced.delete(key);
    const same = fingerprint(groups) === fingerprint(batch.groups);
    return pack(groups, snapshot, same ? batch.refusals : 0);
  });
  return [...carried, ...pack([...unplaced.values()], snapshot)];
}

function fingerprint(groups: readonly PlannedGroup[]): string {
  return JSON.stringify(groups.map(({ changes, premises }) => [changes, premises]));
}
