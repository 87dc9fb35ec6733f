import { type RecordSet, sameValues } from '../dns/record.ts';
import { takeOver } from './difference.ts';
import type { Action, Edit, PlanEntry, Step } from './entry.ts';
import type { Reason } from './reason.ts';
import { allows, isBlocked, isOurRecord, type Slot, wantOf } from './slot.ts';

/** Merges a set's allowed operations into one entry and its edits. */
export function toStep(slot: Slot): Step {
  const { name, type, identifier, zone, current, ownership, intent, block, allowed } = slot;
  const want = wantOf(slot);
  const action = actionOf(slot);
  const fails = block?.level === 'fail';
  const entry: PlanEntry = {
    zone: zone.zone.name,
    zoneId: zone.zone.id,
    name,
    type,
    identifier,
    action,
    outcome: allowed.length > 0 ? 'planned' : fails ? 'failed' : 'none',
    before: current,
    after: setAfter(slot),
    reasons: reasonsFor(slot, action),
    resource: (want ?? ownership.claims[0])?.resource,
    origin: want?.origin,
    warn: !fails && (block?.level === 'warn' || Boolean(want?.onlyIfOwned)),
    stale: slot.stale,
    kept: isOurRecord(slot) && (intent.state === 'unknown' || Boolean(want?.onlyIfOwned)),
    withdraws: action === 'update' && allows(slot, 'delete'),
    shortfall: allowed.length > 0 && fails ? block.about : undefined,
  };
  const needs = slot.difference.operations.find(({ kind }) => kind === 'address')?.needs;
  const alone = allowed.filter((kind) => kind === 'address' || kind === 'create' || needs?.includes(kind));
  const addressEdits =
    allows(slot, 'address') && alone.length < allowed.length
      ? editsOf({ ...slot, allowed: alone })
      : undefined;
  const heirs = allows(slot, 'delete') && entry.after ? ownership.peers : undefined;
  return { entry, edits: editsOf(slot), addressEdits, claims: ownership.claims, heirs };
}

/** The set once the allowed operations are done. */
export function setAfter(slot: Slot): RecordSet | undefined {
  const { current, target, ownership } = slot;
  if (allows(slot, 'delete'))
    return current && ownership.theirs.length > 0 ? { ...current, values: ownership.theirs } : undefined;
  if (!allows(slot, 'create', 'address', 'values', 'options')) return current;
  // The proxy always goes with the address, which it may be there to hide.
  return target && isBlocked(slot, 'options')
    ? { ...target, ttl: undefined, routing: current?.routing }
    : target;
}

export function editsOf(slot: Slot): Edit[] {
  const { name, type, identifier, zone, current, target, difference } = slot;
  const edits: Edit[] = [];
  if (allows(slot, 'claim', 'move', 'delete')) {
    for (const { at, texts } of difference.spentClaims)
      edits.push({ name: at, type: 'TXT', identifier, add: [], remove: texts });
    if (difference.newClaim) {
      const { at, texts } = difference.newClaim;
      const remove = type === 'A' ? zone.registry.leftovers(zone.get(at, 'TXT')?.values ?? []) : [];
      const routing = identifier ? target?.routing : undefined;
      edits.push({ name: at, type: 'TXT', identifier, add: texts, remove, ttl: target?.ttl, routing });
    }
  }
  if (!['create', 'update', 'delete'].includes(actionOf(slot))) return edits;
  const after = setAfter(slot);
  return [
    ...edits,
    {
      name,
      type,
      identifier,
      add: after?.values ?? [],
      remove: current?.values ?? [],
      record: after ?? current,
    },
  ];
}

function actionOf(slot: Slot): Action {
  const { current, ownership } = slot;
  if (allows(slot, 'delete')) {
    if (!current || sameValues(current.values, ownership.theirs)) return 'release';
    return ownership.theirs.length > 0 ? 'update' : 'delete';
  }
  if (allows(slot, 'address', 'values', 'options')) return 'update';
  if (slot.allowed.length > 0) return current ? 'claim' : 'create';
  return slot.block || slot.intent.state !== 'present' ? 'skip' : 'unchanged';
}

function reasonsFor(slot: Slot, action: Action): Reason[] {
  const { current, intent, block } = slot;
  const reasons = [...slot.difference.reasons];
  if (action === 'release') reasons.push({ code: current ? 'others-keep-values' : 'already-gone' });
  else if (action === 'update' && allows(slot, 'delete')) reasons.push({ code: 'others-keep-set' });
  const isKept = intent.state === 'unknown';
  const warns = block?.level === 'warn';
  // Why a record is kept says more than a block that was the user's own choice.
  const isTold = isKept ? block?.excuse !== 'intended' : action === 'skip' || warns;
  if (block && isTold && block.code !== reasons.at(-1)?.code) reasons.push(block);
  if (action === 'update' && (isKept || warns))
    reasons.push({ code: isKept ? 'kept-follows' : 'address-alone' });
  if (action === 'claim' && isKept) reasons.push(takeOver(slot) as Reason);
  const about = wantOf(slot)?.onlyIfOwned;
  return about ? [...reasons, { code: 'not-asked-for', about }] : reasons;
}
