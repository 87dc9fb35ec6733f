import { sameValues } from '../../dns/record.ts';
import { allows } from '../slot.ts';
import type { Gate } from './gate.ts';

/**
 * A kept record moves only if its claim says that all of it follows the home. One that follows in part is then
 * surely out of date. One whose claim does not say may have a fixed address.
 */
export const cannotFollow: Gate = (slot) => {
  const { current, target, ownership } = slot;
  if (!allows(slot, 'address') || !sameValues(current?.values, target?.values)) return undefined;
  const excuse = ownership.claims[0]?.follows === 'partly' ? undefined : 'unsure';
  return { code: 'cannot-follow', kinds: ['address'], excuse };
};
