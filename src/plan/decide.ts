import { type RecordSet, sameValues, type WantedSet } from '../dns/record.ts';
import { describeOwner } from '../registry/claim.ts';
import type { Standing } from '../registry/registry.ts';
import { release, settleClaim } from './claim-edits.ts';
import type { PlanContext, Verdict } from './context.ts';
import type { Action, Edit, Step } from './entry.ts';
import { forbids } from './policy.ts';
import type { ZoneState } from './zone-state.ts';

/** One name and type: what is there, who owns it, and what should be there. */
export interface Slot {
  name: string;
  type: string;
  current?: RecordSet;
  standing: Standing;
  verdict: Verdict;
  state: ZoneState;
}

/** The ownership rule for one record set. */
export function decide(slot: Slot, context: PlanContext): Step {
  const { current, standing, verdict, state } = slot;
  const [other] = standing.others;
  if (other) return skip(slot, `claimed by ${describeOwner(other.owner)}`);
  if (current?.locked) return skip(slot, `the ${slot.type} set ${current.locked}`);

  if (standing.ours.length === 0) {
    if (!('want' in verdict)) return skip(slot, 'keep' in verdict ? verdict.keep : verdict.unwanted);
    return current ? skip(slot, 'made by hand: it has no claim') : create(slot, verdict.want, context);
  }

  const lock = standing.ours.map((claim) => state.get(claim.at, 'TXT')?.locked).find(Boolean);
  if (lock) return skip(slot, `its claim ${lock}`);
  const frozen = whyFrozen(slot, context);
  if (frozen) return leave(slot, frozen, context);
  if ('keep' in verdict) return leave(slot, verdict.keep, context);
  if ('unwanted' in verdict) return retire(slot, verdict.unwanted, context);
  return current ? maintain(slot, current, verdict.want, context) : create(slot, verdict.want, context);
}

/** Why a set of ours that came from an object is not this run's to change. */
function whyFrozen({ name, type, standing, verdict }: Slot, context: PlanContext): string | undefined {
  const { declarations } = context;
  const resource = standing.ours[0]?.resource;
  if (!resource && type === 'A') return undefined;
  if (!declarations) return `declared by ${resource ?? 'an object'}, and this run has no resources`;

  const unreadable = resource && declarations.frozenResources.get(resource);
  if (unreadable) return unreadable;
  if ('want' in verdict && verdict.want.resource) return undefined;
  // The AAAA rule inherits an object's A only where that A could as well be deleted.
  const mayNotDelete = 'want' in verdict && whyNoDelete(context);
  return (
    declarations.frozenNames.get(name) ??
    (mayNotDelete ? `no longer declared, but ${mayNotDelete}` : undefined)
  );
}

function whyNoDelete(context: PlanContext): string | undefined {
  return forbids(context.policy, 'delete') ?? (context.deletesHeld ? 'max-deletes holds it' : undefined);
}

function create(slot: Slot, want: WantedSet, context: PlanContext): Step {
  if (!context.registry.canClaim(slot.type)) {
    return warn(slot, `${slot.type} records need registry: external-dns and a txt-owner-id`);
  }
  if (want.fault) return fail(slot, want.fault);
  const claim = settleClaim(want, slot.standing.ours, slot.state, context);
  if (typeof claim === 'string') return warn(slot, claim);
  const reason = want.resource ? 'newly declared' : 'the AAAA has no A';
  return step(slot, 'create', reason, want, [...claim, recordEdit(slot, want)]);
}

function maintain(slot: Slot, current: RecordSet, want: WantedSet, context: PlanContext): Step {
  if (want.fault) return fail(slot, want.fault);
  const drift = describeDrift(current, want);
  const forbidden = forbids(context.policy, 'update');
  if (drift && forbidden) return leave(slot, `${drift}, but ${forbidden}`, context);

  const claim = settleClaim(want, slot.standing.ours, slot.state, context);
  if (typeof claim === 'string') return warn(slot, claim);
  if (drift) return step(slot, 'update', drift, want, [...claim, recordEdit(slot, want)]);
  if (claim.length === 0) return step(slot, 'unchanged', 'up to date', current);
  return step(slot, 'claim', describeMove(slot, context) ?? 'its claim is out of date', current, claim);
}

function retire(slot: Slot, reason: string, context: PlanContext): Step {
  const forbidden = whyNoDelete(context);
  if (forbidden) return leave(slot, `${reason}, but ${forbidden}`, context);
  const { ours } = slot.standing;
  if (slot.current) return step(slot, 'delete', reason, undefined, [recordEdit(slot), ...release(ours)]);
  const typed = ours.filter((claim) => claim.type);
  if (typed.length === 0) return skip(slot, reason);
  return step(slot, 'release', `${reason}, and the record is already gone`, undefined, release(typed));
}

/** Leaves a record of ours as it is. A claim that we take over still moves. */
function leave(slot: Slot, reason: string, context: PlanContext): Step {
  const move = describeMove(slot, context);
  if (!move || !slot.current) return skip(slot, reason);
  const { ours } = slot.standing;
  const claim = settleClaim({ ...slot.current, resource: ours[0]?.resource }, ours, slot.state, context);
  return typeof claim === 'string' ? warn(slot, claim) : step(slot, 'claim', move, slot.current, claim);
}

function describeMove({ standing }: Slot, { registry }: PlanContext): string | undefined {
  const former = standing.ours.find((claim) => !registry.isSelf(claim));
  return former && `taken over from ${describeOwner(former.owner)}`;
}

function describeDrift(current: RecordSet, want: RecordSet): string | undefined {
  const reasons = [
    !sameValues(current.values, want.values) &&
      (want.type === 'A' ? 'the address differs' : 'the values differ'),
    want.ttl !== undefined && want.ttl !== current.ttl && 'the TTL differs',
    want.proxied !== undefined && want.proxied !== current.proxied && 'the proxy setting differs',
  ];
  return reasons.filter(Boolean).join(', ') || undefined;
}

function recordEdit({ name, type, current }: Slot, want?: RecordSet): Edit {
  return { name, type, add: want?.values ?? [], remove: current?.values ?? [], record: want ?? current };
}

export function skip(slot: Slot, reason: string): Step {
  return step(slot, 'skip', reason, slot.current);
}

export function warn(slot: Slot, reason: string): Step {
  const result = skip(slot, reason);
  result.entry.warn = true;
  return result;
}

function fail(slot: Slot, reason: string): Step {
  const result = skip(slot, reason);
  result.entry.outcome = 'failed';
  return result;
}

function step(slot: Slot, action: Action, reason: string, after?: RecordSet, edits: Edit[] = []): Step {
  const { name, type, current, standing, verdict, state } = slot;
  const resource = 'want' in verdict ? verdict.want.resource : standing.ours[0]?.resource;
  const outcome = edits.length > 0 ? 'planned' : 'none';
  const { name: zone, id: zoneId } = state.zone;
  return {
    entry: { zone, zoneId, name, type, action, outcome, before: current, after, reason, resource },
    edits,
    claims: standing.ours,
  };
}
