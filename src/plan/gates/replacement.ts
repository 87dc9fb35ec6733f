import type { PlanContext } from '../context.ts';
import { allows, isOurRecord, type Slot, wantOf } from '../slot.ts';
import { setAfter } from '../step.ts';
import { withBlock } from './gate.ts';
import { clash } from './neighbours.ts';

/** When a set is to be replaced and no new one can be made, deleting it would empty the name. */
export function replacement(slots: Slot[], context: PlanContext): Slot[] {
  const willStand = (slot: Slot) => slot.allowed.length > 0 || isOurRecord(slot);
  return slots.map((slot) => {
    if (!slot.current || !allows(slot, 'delete') || setAfter(slot)) return slot;
    const successors = slots.filter(
      (other) => wantOf(other) && (other.type === slot.type || clash(slot, other, context)),
    );
    const [stuck] = successors.some(willStand) ? [] : successors;
    return withBlock(slot, stuck && { code: 'no-replacement', about: stuck.type });
  });
}
