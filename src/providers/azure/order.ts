import { sortedSet } from '../../base/collections.ts';
import type { Change } from '../../dns/record.ts';

/**
 * The changes of one group, in the order of writing. Azure has no transaction, so this order alone keeps every
 * record claimed wherever the run is cut: new claims, then records, then the claims that are released.
 */
export function inOrder(changes: readonly Change[]): Change[] {
  const deletesRecord = changes.some(({ phase, after }) => phase === 'record' && !after);
  const steps = deletesRecord ? changes.flatMap(releaseLater) : changes;
  const hasAt = (name: string, phase: Change['phase']) =>
    steps.some((step) => step.name === name && step.phase === phase);

  const rank = ({ name, type, phase, after }: Change) => {
    if (phase === 'claim') return 1;
    if (phase === 'release') return 4;
    // A CNAME cannot stand beside a TXT set, so it leaves before a claim at its own name, and comes after one.
    if (type === 'CNAME' && !after && hasAt(name, 'claim')) return 0;
    if (type === 'CNAME' && after && hasAt(name, 'release')) return 5;
    return after ? 3 : 2;
  };
  return steps.toSorted((a, b) => rank(a) - rank(b));
}

/** One TXT set can gain a claim and lose another. The one that it loses may cover the record that is deleted. */
function releaseLater(change: Change): Change[] {
  const { phase, before, after } = change;
  if (phase !== 'claim' || !before || !after) return [change];
  const both = { ...after, values: sortedSet([...before.values, ...after.values]) };
  if (both.values.length === after.values.length) return [change];
  return [
    { ...change, after: both },
    { ...change, phase: 'release', before: both },
  ];
}
