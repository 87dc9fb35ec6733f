import { foldName } from '../../dns/name.ts';
import { type ChangeGroup, DEFAULT_TTL } from '../../dns/record.ts';
import { presentValue, readValue } from '../../dns/value.ts';
import { confirmations } from '../cloud/confirm.ts';
import { type Stored, StoredZone } from '../contract/stored.ts';
import type { ApiChange, ApiSet } from './api.ts';

export interface GoogleRecord extends Stored {
  /** The value as it is stored, and the set that holds it. A deletion must repeat both exactly. */
  text: string;
  source: ApiSet;
}

/** A project's default quotas on one change. Under lower ones, a refused change is halved until it fits. */
export const MAX_BYTES = 100_000;
const MAX_SETS = 1000;

export function toStoredZone(sets: readonly ApiSet[]): StoredZone<GoogleRecord> {
  return new StoredZone(sets.flatMap(toRecords));
}

function toRecords(source: ApiSet): GoogleRecord[] {
  const { type, ttl, rrdatas, routingPolicy } = source;
  const name = foldName(source.name);
  if (routingPolicy) {
    // Its values are inside the policy. The set must still be seen, so that nothing is planned in its place.
    return [{ name, type, ttl, source, text: '', value: 'ROUTING POLICY', locked: 'has a routing policy' }];
  }
  return rrdatas.map((text) => ({ name, type, ttl, source, text, value: readValue(type, text) }));
}

/**
 * A deletion must equal what is stored and an addition must find nothing, and Cloud DNS applies all of them as one
 * step. So an update never overwrites a racing edit, and never leaves the name empty.
 */
export function toApiChange(groups: readonly ChangeGroup[], stored: StoredZone<GoogleRecord>): ApiChange {
  const deletions: ApiSet[] = [];
  const additions: ApiSet[] = [];
  for (const change of groups.flatMap((group) => [...group.changes, ...confirmations(group, stored)])) {
    const { name, type, after } = change;
    const records = stored.of(change);
    const source = records[0]?.source;
    if (source) deletions.push(source);
    if (!after) continue;
    additions.push({
      name: source?.name ?? `${name}.`,
      type,
      ttl: after.ttl ?? source?.ttl ?? DEFAULT_TTL,
      rrdatas: after.values.flatMap((value) => {
        const kept = records.filter((record) => record.value === value).map(({ text }) => text);
        return kept.length > 0 ? kept : presentValue(type, value);
      }),
    });
  }
  return { deletions, additions };
}

/** A change has three limits. It weighs its share of the one that it uses most of. */
export function weigh({ deletions, additions }: ApiChange): number {
  const texts = [...deletions, ...additions].flatMap(({ rrdatas }) => rrdatas);
  const sets = Math.max(deletions.length, additions.length);
  return Math.max(Buffer.byteLength(texts.join('')), (sets * MAX_BYTES) / MAX_SETS);
}
