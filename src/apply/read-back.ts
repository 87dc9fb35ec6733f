import { explain } from '../base/fault.ts';
import { sameValues, setKey } from '../dns/record.ts';
import type { Edit, Step } from '../plan/entry.ts';
import type { ZoneState } from '../zones/zone-state.ts';
import { pack } from './batches.ts';
import { groupSteps } from './groups.ts';
import type { Ledger } from './ledger.ts';
import type { ReadZone } from './planned-zone.ts';

/** "Accepted" is not "done": fails each change that a server dropped in silence, and leaves no record unclaimed. */
export async function readBack(ledger: Ledger, read: () => Promise<ReadZone>): Promise<void> {
  const sent = [...ledger.sent.values()];
  const accepted = sent.filter(({ certain }) => certain).map(({ step }) => step);
  let zone: ReadZone;
  try {
    zone = await read();
  } catch (error) {
    return ledger.failed(accepted, `It was accepted, but could not be read back. ${explain(error)}`);
  }

  const repairs = sent.flatMap(({ step }) => repairFor(step, zone.state) ?? []);
  const mended = repairs.length > 0 && (await repair(repairs, zone, read));
  for (const { step, certain } of sent) {
    const orphaned = repairs.some(({ entry }) => entry === step.entry);
    const dropped = droppedEdit(step, zone.state);
    if (!orphaned && (!dropped || !certain || ledger.hasFailed(step))) continue;
    const hasValues = sameValues(zone.state.data(step.entry)?.values, step.entry.after?.values);
    const ofRecord = dropped && hasValues ? 'give it its TTL' : 'make it';
    const what = dropped && !dropped.record ? `change its claim at ${dropped.name}` : ofRecord;
    const aftermath = mended
      ? 'The rest of it was undone. '
      : 'The record is left without a claim: delete it by hand. ';
    const reason = `The server accepted the change, but did not ${what}. ${orphaned ? aftermath : ''}See its log, and any policy on what may be changed.`;
    if (orphaned || !hasValues || !ledger.fellShort(step.entry, reason)) ledger.failed([step], reason);
  }
}

function droppedEdit({ edits }: Step, state: ZoneState): Edit | undefined {
  return edits.find((edit) => {
    const set = state.get(edit.name, edit.type, edit.identifier);
    const has = (value: string) => Boolean(set?.values.includes(value));
    const added = edits.filter((other) => setKey(other) === setKey(edit)).flatMap(({ add }) => add);
    const ttl = added.length > 0 ? edit.record?.ttl : undefined;
    const wrongTtl = ttl !== undefined && set?.ttl !== undefined && set.ttl !== ttl;
    return (
      wrongTtl || !edit.add.every(has) || edit.remove.some((value) => has(value) && !added.includes(value))
    );
  });
}

/** For a record that our write left without any claim: its claims put back or, if it had none, the write undone. */
function repairFor(step: Step, state: ZoneState): Step | undefined {
  const { entry, claims } = step;
  const now = state.data(entry);
  const { ours, others } = state.standing(entry);
  if (!now || ours.length + others.length > 0) return undefined;

  const released = step.edits.some((edit) => !edit.record && edit.remove.length > 0);
  if (claims.length > 0) {
    // Unless we released it, a person has deleted the claim to take the record back.
    if (!released) return undefined;
    // What stays of a set that we leave to somebody who writes no claims, such as an ACME client, is meant to have none.
    if (step.heirs?.length === 0 && !droppedEdit(step, state)) return undefined;
    const edits = claims.map(({ at, identifier, texts }) => ({
      name: at,
      type: 'TXT',
      identifier,
      add: texts,
      remove: [],
    }));
    return { entry, edits, claims: [] };
  }
  const { name, type, identifier, before, after } = entry;
  if (!sameValues(now.values, after?.values) || sameValues(now.values, before?.values)) return undefined;
  const edit = {
    name,
    type,
    identifier,
    add: before?.values ?? [],
    remove: now.values,
    record: before ?? now,
  };
  return { entry, edits: [edit], claims: [] };
}

async function repair(
  repairs: readonly Step[],
  { snapshot, state }: ReadZone,
  read: () => Promise<ReadZone>,
): Promise<boolean> {
  try {
    for (const { groups } of pack(groupSteps(repairs, state), snapshot)) await snapshot.write(groups);
    const after = await read();
    return repairs.every((step) => !droppedEdit(step, after.state));
  } catch {
    return false;
  }
}
