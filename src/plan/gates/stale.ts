import { isBlocked, isOurRecord, type Slot, wantOf } from '../slot.ts';
import { EVERYTHING, withBlock } from './gate.ts';

/**
 * Green means right. Every set passes here last. Whichever gate has left a wrong address on a record of ours, or at
 * a name that was asked for by name, the run fails unless that gate states an excuse.
 */
export function staleAddress(slot: Slot): Slot {
  const { block } = slot;
  if (!block || block.excuse === 'intended') return slot;
  const required = wantOf(slot)?.required;
  const stale = isBlocked(slot, 'address') && Boolean(required || isOurRecord(slot));
  const fails = required ? stale || (!slot.current && isBlocked(slot, 'create')) : stale && !block.excuse;
  if (fails) return { ...withBlock(slot, { ...block, kinds: EVERYTHING, level: 'fail' }), stale };
  // A name that was asked for by name is never passed over in silence.
  return { ...slot, stale, block: required ? { ...block, level: block.level ?? 'warn' } : block };
}
