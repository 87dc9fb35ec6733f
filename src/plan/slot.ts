import type { RecordSet, SetId, WantedSet } from '../dns/record.ts';
import type { Claim, ClaimText, Terms } from '../registry/claim.ts';
import type { ZoneState } from '../zones/zone-state.ts';
import type { Intent } from './context.ts';
import type { Ownership } from './ownership.ts';
import type { Reason } from './reason.ts';

/** One record set as it is found. */
export interface Found extends SetId {
  zone: ZoneState;
  current?: RecordSet;
  ownership: Ownership;
  /** The name's AAAA as it will be, without other sites' addresses. */
  aaaa?: RecordSet;
}

/** The whole set as it should be, with our part of its values and what its claim should say. */
export interface Target extends RecordSet {
  own: readonly string[];
  terms: Terms;
}

/**
 * - `options`: the TTL, the proxy and the routing policy.
 * - `hand-over`: a record that its declarer left passes to the AAAA rule. Whatever blocks `delete` blocks it too.
 * - `move`: a kept record's claim is written anew, and says what it said before.
 */
export type Kind = 'create' | 'delete' | 'hand-over' | 'address' | 'values' | 'options' | 'claim' | 'move';

export interface Operation {
  kind: Kind;
  /** If one of these is blocked, so is this one. */
  needs: readonly Kind[];
}

export interface Difference {
  operations: readonly Operation[];
  reasons: readonly Reason[];
  newClaim?: ClaimText;
  spentClaims: readonly Claim[];
}

/** A gate's objection. */
export interface Block extends Reason {
  /** When unset, everything but `move`. */
  kinds?: readonly Kind[];
  level?: 'warn' | 'fail';
  /**
   * Why it may leave an out-of-date address without failing the run.
   * - `intended`: the user chose so, nobody is sent to that address, or the run fails for this already.
   * - `unsure`: we cannot tell whether it is ours to change. That is a warning.
   */
  excuse?: 'intended' | 'unsure';
}

/** One record set on its way through the planner. */
export interface Slot extends Found {
  intent: Intent;
  target?: Target;
  difference: Difference;
  /** The operations that no gate has blocked. */
  allowed: readonly Kind[];
  block?: Block;
  stale?: boolean;
}

export function wantOf({ intent }: Pick<Slot, 'intent'>): WantedSet | undefined {
  return intent.state === 'present' ? intent.want : undefined;
}

export function allows({ allowed }: Slot, ...kinds: Kind[]): boolean {
  return kinds.some((kind) => allowed.includes(kind));
}

export function isBlocked(slot: Slot, ...kinds: Kind[]): boolean {
  return slot.difference.operations.some(({ kind }) => kinds.includes(kind) && !allows(slot, kind));
}

export function isOurRecord({ current, ownership }: Found): boolean {
  return current !== undefined && ownership.claims.length > 0;
}
