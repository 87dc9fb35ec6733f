import { allows } from '../slot.ts';
import type { Gate } from './gate.ts';

/** With a key, prefix or suffix that is not the one that our claims were written with, we misread the zone. */
export const identityLost: Gate = (slot, context) => {
  // A record made now would be lost once the setting is put right, and would hide the mistake.
  if (context.identityLost && slot.allowed.length > 0) return { code: 'identity', excuse: 'intended' };
  // A claim that seems to have lost its record may be another record's only one.
  const releases = !slot.current && allows(slot, 'delete');
  return releases && slot.ownership.claims.some((claim) => slot.zone.misplacedFor(claim))
    ? { code: 'misplaced' }
    : undefined;
};
