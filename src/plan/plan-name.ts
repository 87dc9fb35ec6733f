import { sortedSet } from '../base/collections.ts';
import { isAddressType, type RecordSet, type SetId, setKey, type WantedSet } from '../dns/record.ts';
import { resolveConflicts } from './conflict.ts';
import type { PlanContext, Verdict } from './context.ts';
import { decide } from './decide.ts';
import type { Step } from './entry.ts';
import { whyNoDelete } from './holds.ts';
import { type Decision, keepApart } from './neighbours.ts';
import { qualify } from './qualify.ts';
import { divide } from './share.ts';
import { fail, type Slot, skip, wantOf, warn } from './slot.ts';
import { guardAddress } from './stale.ts';
import type { ZoneState } from './zone-state.ts';

export interface ZoneContext {
  state: ZoneState;
  parent?: ZoneState;
  /** Names at which an object declares a delegation. */
  delegations: ReadonlySet<string>;
}

/** Plans every record set at one name. The AAAA goes first, because the A follows what becomes of it. */
export function planName(name: string, zone: ZoneContext, context: PlanContext): Step[] {
  const { state } = zone;
  const { winners, losers } = resolveConflicts(
    (context.desired.byName.get(name) ?? []).filter(
      (set) => !set.onlyIfOwned || (state.standing(set).ours.length > 0 && state.data(set)),
    ),
    (set) => state.standing(set).ours[0]?.resource,
  );
  const wanted = [...winners.values()];
  const ids = new Map<string, SetId>(
    [...wanted, ...claimedSets(name, state, context)].map((id) => [setKey(id), id]),
  );

  const decisions: Decision[] = [];
  let aaaa = existingAaaa(name, state);
  const plan = (id: SetId) => {
    const slot = slotFor(id, zone, context);
    const want = winners.get(setKey(id));
    slot.verdict = want ? { want } : undeclared(slot, aaaa, wanted, context);
    slot.verdict = qualify(slot, { aaaa, delegations: zone.delegations }, context);
    const decision = { slot, step: withWarning(decideUnlessSource(slot, context), want?.onlyIfOwned) };
    decisions.push(decision);
    return decision;
  };

  const [plainA, plainAaaa] = [
    { name, type: 'A' },
    { name, type: 'AAAA' },
  ];
  if (ids.delete(setKey(plainAaaa))) aaaa = plannedAaaa(plan(plainAaaa), aaaa, context);
  else if (aaaa) aaaa = ourPart(aaaa, slotFor(plainAaaa, zone, context));
  if (aaaa && !wanted.some(isRoutedA)) ids.set(setKey(plainA), plainA);
  for (const id of ids.values()) plan(id);

  return [
    ...keepApart(decisions, context).map(({ slot, step }) => guardAddress(slot, step, context)),
    ...losers.map(({ set, reason }) =>
      warn({ ...slotFor(set, zone, context), verdict: { want: set } }, reason),
    ),
  ];
}

/**
 * Plans a name that a deeper zone holds, though this zone does not delegate it. Either may be the one that
 * answers, so our addresses here follow the home's, and nothing is created or deleted.
 */
export function planShadowedName(name: string, zone: ZoneContext, context: PlanContext): Step[] {
  const declared = context.desired.byName.get(name) ?? [];
  return claimedSets(name, zone.state, context).flatMap((id) => {
    const slot = slotFor(id, zone, context);
    if (!isAddressType(id.type) || !slot.current) return [];
    const resource = slot.standing.ours[0]?.resource;
    const following = { ...id, values: context.home.A.values, follows: true };
    const want =
      resource || setKey(id) !== `${name} A`
        ? declared.find((set) => setKey(set) === setKey(id) && set.resource === resource)
        : following;
    slot.verdict = want ? { want } : { keep: 'a deeper zone holds this name', excuse: 'unsure' };
    slot.verdict = qualify(
      slot,
      { aaaa: existingAaaa(name, zone.state), delegations: zone.delegations },
      context,
    );
    return [guardAddress(slot, decideUnlessSource(slot, context), context)];
  });
}

function slotFor(
  { name, type, identifier }: SetId,
  { state, parent }: ZoneContext,
  context: PlanContext,
): Slot {
  const id = { name, type, identifier };
  const verdict = { unwanted: 'no longer declared' };
  return divide(
    { name, type, identifier, current: state.data(id), standing: state.standing(id, parent), verdict, state },
    context,
  );
}

/** We would read our own answer back, and the address could never change. */
function decideUnlessSource(slot: Slot, context: PlanContext): Step {
  const { name, type } = slot;
  const { A, AAAA } = context.sourceNames;
  const want = wantOf(slot);
  // A router that keeps only the A of its name leaves room for an AAAA in the prefix.
  const inPrefix = type === 'AAAA' && (want?.follows || slot.standing.ours.some(({ marked }) => marked));
  const isSource = (A.has(name) && !inPrefix) || (AAAA.has(name) && ['AAAA', 'CNAME'].includes(type));
  if (!isSource) return decide(slot, context);

  const reason = 'the source hostname is never managed';
  const advice = `${reason}, as the address is read from it. Something else must keep it up to date`;
  if (want && context.registry.options.adopt.has(name)) return fail(slot, advice);
  return want?.required ? warn(slot, advice) : skip(slot, reason);
}

function withWarning(step: Step, warning?: string): Step {
  const { entry } = step;
  return warning ? { ...step, entry: { ...entry, warn: true, reason: `${entry.reason}; ${warning}` } } : step;
}

function claimedSets(name: string, state: ZoneState, { registry }: PlanContext): SetId[] {
  const sets = new Map<string, SetId>();
  for (const claim of state.claims.get(name) ?? []) {
    if (!registry.isOurs(claim)) continue;
    const { identifier, marked } = claim;
    const types = claim.type
      ? [claim.type]
      : ['A', 'CNAME'].filter((type) => state.get(name, type, identifier));
    for (const type of types) {
      const id = { name, type, identifier };
      if (registry.canClaim({ type, identifier, marked })) sets.set(setKey(id), id);
    }
  }
  return [...sets.values()];
}

const isRoutedA = ({ type, identifier }: SetId) => type === 'A' && Boolean(identifier);

function undeclared(
  slot: Slot,
  aaaa: RecordSet | undefined,
  wanted: readonly WantedSet[],
  context: PlanContext,
): Verdict {
  const { type, identifier, current, standing } = slot;
  if (type !== 'A' || identifier) return slot.verdict;
  const [claim] = standing.ours;
  // An A that cannot make way still has its AAAA to follow.
  const staying = current && claim && !claim.resource && whyNoDelete(slot, context);
  if (wanted.some(isRoutedA) && !staying) return { unwanted: 'sets with a routing policy take its place' };
  if (!aaaa) return claim?.resource ? slot.verdict : { unwanted: 'the AAAA is gone' };

  const verdict = context.desired.aaaaRule(aaaa, Boolean(current && claim));
  // A name that left the list changes hands only where it could be deleted. Until then it still leads home.
  const held = claim && context.desired.isList(claim.resource) && whyNoDelete(slot, context);
  return held && 'want' in verdict
    ? { want: { ...verdict.want, resource: claim.resource, marked: true } }
    : verdict;
}

/** To the AAAA rule, all routed AAAA sets of a name are one. */
function existingAaaa(name: string, state: ZoneState): RecordSet | undefined {
  const routed = state.at(name).filter((set) => set.type === 'AAAA' && set.identifier);
  if (!routed[0]) return state.data({ name, type: 'AAAA' });
  const values = sortedSet(routed.flatMap((set) => set.values));
  return { ...routed[0], identifier: undefined, values, locked: 'has a routing policy' };
}

function plannedAaaa(
  { slot, step }: Decision,
  before: RecordSet | undefined,
  { desired }: PlanContext,
): RecordSet | undefined {
  const { action, after, withdraws } = step.entry;
  if (!after || withdraws || action === 'release') return undefined;
  const planned = { ...after, proxied: after.proxied ?? before?.proxied ?? false };
  const [claim] = slot.standing.ours;
  // Whoever declared it may have left out the A on purpose.
  if (claim?.marked && desired.whyUnseen(claim.resource, slot.name))
    return { ...planned, locked: 'is declared in another run' };
  return action === 'skip' ? ourPart(planned, slot) : planned;
}

/** Other sites' addresses in a shared AAAA do not lead to this home. */
function ourPart(aaaa: RecordSet, { share }: Slot): RecordSet | undefined {
  if (!share?.peers.length) return aaaa;
  return share.mine.length > 0 ? { ...aaaa, values: share.mine } : undefined;
}
