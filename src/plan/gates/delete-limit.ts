import type { MaxDeletes } from '../settings.ts';
import { allows } from '../slot.ts';
import { ENDINGS, type Gate } from './gate.ts';

const ALWAYS_ALLOWED = 10;

/** How many record sets one run may delete. */
export function mostDeletes(max: MaxDeletes | undefined, owned: number): number {
  if (!max) return Math.max(ALWAYS_ALLOWED, Math.floor(owned / 2));
  return 'count' in max ? max.count : Math.floor((owned * max.percent) / 100);
}

/** A run that would delete too much deletes nothing. The pass counts, because the limit spans all zones. */
export const deleteLimit: Gate = (slot, { tooManyDeletes }) =>
  tooManyDeletes && allows(slot, ...ENDINGS)
    ? { code: 'max-deletes', kinds: ENDINGS, excuse: 'intended' }
    : undefined;
