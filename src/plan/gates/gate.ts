import type { PlanContext } from '../context.ts';
import type { Block, Kind, Slot } from '../slot.ts';

/** One rule. It can block operations and give a reason, and nothing else. */
export type Gate = (slot: Slot, context: PlanContext) => Block | undefined;

export const ENDINGS: readonly Kind[] = ['delete', 'hand-over'];
export const UPDATES: readonly Kind[] = ['address', 'values', 'options'];
export const EVERYTHING: readonly Kind[] = ['create', ...ENDINGS, ...UPDATES, 'claim', 'move'];

/** Takes away the blocked operations, and those that need them. */
export function withBlock(slot: Slot, block: Block | undefined): Slot {
  if (!block) return slot;
  const { operations } = slot.difference;
  const hits = (kind: Kind) => block.kinds?.includes(kind) ?? kind !== 'move';
  const blocked = new Set(
    operations.map(({ kind }) => kind).filter((kind) => hits(kind) || !slot.allowed.includes(kind)),
  );
  // A set's iterator also visits what is added on the way.
  for (const kind of blocked)
    for (const other of operations) if (other.needs.includes(kind)) blocked.add(other.kind);
  return { ...slot, allowed: slot.allowed.filter((kind) => !blocked.has(kind)), block };
}
