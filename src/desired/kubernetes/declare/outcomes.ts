import { append, groupBy } from '../../../base/collections.ts';
import { setKey } from '../../../dns/record.ts';
import type { KubeObject } from '../../../manifests/object.ts';
import type { ObjectOutcome, Reading, RecordOutcome } from '../../../manifests/reading.ts';
import type { Entry } from '../../../plan/entry.ts';
import type { Answer } from './answer.ts';
import { poolOf, type Wanted } from './sets.ts';

/** What became of the records of one reading's objects, and of those objects that are gone. */
export function outcomesFor(
  reading: Reading,
  answers: readonly Answer[],
  wanted: readonly Wanted[],
  entries: readonly Entry[],
): ObjectOutcome[] {
  const byResource = entriesByResource(wanted, entries);
  const own = new Set(reading.objects);
  const byObject: Map<KubeObject, Answer[]> = groupBy(
    answers.filter(({ object }) => own.has(object)),
    ({ object }) => object,
  );
  const present = Array.from(byObject, ([object, same]) => ({
    object,
    resource: same[0]?.resource ?? '',
    error: same.find(({ error }) => error)?.error,
    warnings: same.flatMap(({ warnings }) => warnings),
    records: same.flatMap(({ resource }) => byResource.get(resource) ?? []).map(toOutcome),
  }));
  const known = new Set(answers.map(({ resource }) => resource));
  const gone = [...byResource]
    .filter(([resource]) => resource.includes('/') && !known.has(resource))
    .map(([resource, own]) => ({
      resource,
      records: own.filter(({ action }) => action === 'delete').map(toOutcome),
    }));
  return [
    ...present.filter(({ error, warnings, records }) => error || warnings.length > 0 || records.length > 0),
    ...gone.filter(({ records }) => records.length > 0),
  ];
}

/** An entry names one object, and also speaks for those whose values are added up with that one's. */
function entriesByResource(wanted: readonly Wanted[], entries: readonly Entry[]): Map<string, Entry[]> {
  const byResource = new Map<string, Entry[]>();
  for (const entry of entries) if (entry.resource) append(byResource, entry.resource, entry);

  const byOwnSet = groupBy(entries, (entry) => `${entry.resource} ${setKey(entry)}`);
  const entriesOf = ({ set }: Wanted) => byOwnSet.get(`${set.resource} ${setKey(set)}`) ?? [];
  for (const pool of groupBy(wanted, poolOf).values()) {
    const speaker = pool.find((one) => entriesOf(one).length > 0);
    if (!speaker) continue;
    for (const { answer } of pool.filter((one) => entriesOf(one).length === 0))
      for (const entry of entriesOf(speaker)) append(byResource, answer.resource, entry);
  }
  return byResource;
}

function toOutcome(entry: Entry): RecordOutcome {
  const { name, type, before, after, reason, warn, kept } = entry;
  const result = resultOf(entry);
  const held = result === 'created' || result === 'updated' ? after : before;
  return { name, type, values: held?.values ?? [], result, reason, warn, kept };
}

function resultOf({ action, outcome }: Entry): RecordOutcome['result'] {
  if (outcome === 'failed') return 'failed';
  switch (action) {
    case 'unchanged':
    case 'claim':
      return 'right';
    case 'skip':
    case 'release':
      return 'skipped';
    default:
      return outcome === 'applied' ? `${action}d` : 'skipped';
  }
}
