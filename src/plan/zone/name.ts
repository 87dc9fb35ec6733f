import { isAddressType, type RecordSet, type SetId, setKey, type WantedSet } from '../../dns/record.ts';
import type { ZoneState } from '../../zones/zone-state.ts';
import { resolveConflicts } from '../conflict.ts';
import type { Intent, PlanContext } from '../context.ts';
import { difference } from '../difference.ts';
import { ENDINGS, EVERYTHING, withBlock } from '../gates/gate.ts';
import { passGates, passNameGates } from '../gates/index.ts';
import { staleAddress } from '../gates/stale.ts';
import { intentFor } from '../intent.ts';
import { ownershipOf } from '../ownership.ts';
import { type Found, isBlocked, isOurRecord, type Slot } from '../slot.ts';
import { targetFor } from '../target.ts';
import { existingAaaa, plannedAaaa } from './aaaa.ts';

/** Takes every record set at one name through ownership, intent, difference and the gates. */
export function planName(name: string, zone: ZoneState, context: PlanContext): Slot[] {
  const isHere = (set: WantedSet) =>
    (!set.zoneId || set.zoneId.toLowerCase() === zone.zone.id.toLowerCase()) &&
    (!set.onlyIfOwned || isOurRecord(find(set, zone)));
  const { winners, losers } = resolveConflicts(
    (context.desired.byName.get(name) ?? []).filter(isHere),
    (set) => zone.standing(set).ours[0]?.resource,
  );
  const wanted = [...winners.values()];
  const ids = new Map<string, SetId>([...wanted, ...zone.claimedSets(name)].map((id) => [setKey(id), id]));
  const [plainA, plainAaaa] = ['A', 'AAAA'].map((type) => ({ name, type })) as [SetId, SetId];
  const hasRoutedA = wanted.some(({ type, identifier }) => type === 'A' && identifier);
  const plan = (id: SetId, aaaa?: RecordSet): Slot[] => {
    const want = winners.get(setKey(id));
    const found = find(id, zone, want, aaaa);
    // Where a deeper zone holds the name, all that is left to do in this one is to keep our addresses right.
    const counts =
      (isOurRecord(found) && isAddressType(id.type)) ||
      context.remove.has(name) ||
      context.scope.includes(zone.zone, name);
    if (!counts) return [];
    const declared = { want, aaaa: winners.get(setKey(plainAaaa)), hasRoutedA };
    const views = byEachClaim(found).map((view) => ({ view, intent: intentFor(view, declared, context) }));
    const { view = found, intent } = views.find((each) => each.intent?.state !== 'absent') ?? views[0] ?? {};
    return intent ? [passGates(compare(view, intent, context), context)] : [];
  };

  // The AAAA goes first, because the A follows what becomes of it.
  const slots = ids.delete(setKey(plainAaaa)) ? plan(plainAaaa) : [];
  const aaaa = slots[0] ? plannedAaaa(slots[0]) : existingAaaa(find(plainAaaa, zone));
  if (aaaa && !context.remove.has(name)) ids.set(setKey(plainA), plainA);
  for (const id of ids.values()) slots.push(...plan(id, aaaa));

  const lost = (context.remove.has(name) ? [] : losers).map(({ set, reason }) => {
    const slot = compare(find(set, zone, set), { state: 'present', want: set }, context);
    const blocked = withBlock(slot, { ...reason, kinds: EVERYTHING, level: 'warn' });
    return set.required ? staleAddress(blocked) : blocked;
  });
  return [
    ...passNameGates(slots, context).map((slot) => keepIfBlocked(staleAddress(slot), context)),
    ...lost,
  ];
}

function find(id: SetId, zone: ZoneState, want?: WantedSet, aaaa?: RecordSet): Found {
  const { name, type, identifier } = id;
  const ownership = ownershipOf(id, zone, want);
  return { name, type, identifier, zone, current: zone.data(id), ownership, aaaa };
}

/**
 * The set with each claim in our name as the first. There are two after an earlier release has joined a shared set
 * beside a claim of ours that it took for a peer's, and the set goes only if both declarers have left it.
 */
function byEachClaim(found: Found): Found[] {
  const { ownership, zone } = found;
  const others = ownership.claims.slice(1).filter((claim) => claim.type && zone.registry.isSelf(claim));
  const led = others.map((claim) => [...new Set([claim, ...ownership.claims])]);
  return [found, ...led.map((claims) => ({ ...found, ownership: { ...ownership, claims } }))];
}

function compare(found: Found, intent: Intent, context: PlanContext): Slot {
  const target = targetFor(found, intent, context);
  const changes = difference(found, intent, target, context);
  const allowed = changes.operations.map(({ kind }) => kind);
  // Node 20 is slow to add fields after a spread.
  return Object.assign({}, found, { intent, target, difference: changes, allowed, block: undefined });
}

/** A record of ours that the gates leave as it is, is kept like an unknown one: it goes on following the home. */
function keepIfBlocked(slot: Slot, context: PlanContext): Slot {
  const { block, intent } = slot;
  const isLeft = block && block.level !== 'fail' && slot.allowed.length === 0 && isOurRecord(slot);
  if (!isLeft || intent.state === 'unknown') return slot;
  const wasToEnd = isBlocked(slot, ...ENDINGS);
  const before =
    intent.state === 'present' && wasToEnd ? [{ code: 'undeclared' as const }] : slot.difference.reasons;
  const reasons = [...before, { code: block.code, about: block.about }];
  const compared = compare(slot, { state: 'unknown', reasons }, context);
  const kept = staleAddress(passGates(compared, context));
  if (!wasToEnd && kept.allowed.length === 0 && !kept.block?.level) return slot;
  return kept.block || !block.level ? kept : { ...kept, block: { ...block, kinds: [] } };
}
