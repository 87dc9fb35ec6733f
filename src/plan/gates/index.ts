import type { PlanContext } from '../context.ts';
import type { Slot } from '../slot.ts';
import { lockedClaim, placeForClaim } from './claim.ts';
import { deleteLimit } from './delete-limit.ts';
import { formerSite } from './former-site.ts';
import { type Gate, withBlock } from './gate.ts';
import { homeNotKnown, sourceLost } from './home.ts';
import { identityLost } from './identity.ts';
import { neighbours } from './neighbours.ts';
import { lockedSet, otherOwner, unclaimed } from './owner.ts';
import { policy } from './policy.ts';
import { replacement } from './replacement.ts';
import { routing } from './routing.ts';
import { sourceHostname } from './source-hostname.ts';
import { unfit } from './unfit.ts';
import { cannotFollow } from './unknown.ts';
import { zoneShape } from './zone-shape.ts';

/** In order. The first to leave a set no operation gives its reason. */
const GATES: readonly Gate[] = [
  ...[sourceHostname, sourceLost, otherOwner, lockedSet, zoneShape, homeNotKnown, unclaimed, unfit],
  ...[identityLost, formerSite, policy, deleteLimit, cannotFollow, lockedClaim, placeForClaim],
];

/** `remove` gives way only to what cannot be written. */
const GATES_FOR_REMOVE: readonly Gate[] = [lockedSet, lockedClaim];

export function passGates(slot: Slot, context: PlanContext): Slot {
  return (context.remove.has(slot.name) ? GATES_FOR_REMOVE : GATES).reduce(
    (passed, gate) =>
      passed.block && passed.allowed.length === 0 ? passed : withBlock(passed, gate(passed, context)),
    slot,
  );
}

/** The gates that look at all sets of a name together. */
export function passNameGates(slots: Slot[], context: PlanContext): Slot[] {
  if (slots.every(({ allowed }) => allowed.length === 0)) return slots;
  return [neighbours, routing, replacement].reduce((passed, gate) => gate(passed, context), slots);
}
