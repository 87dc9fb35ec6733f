import type { Gate } from './gate.ts';

/** A record made under a wrong key or prefix would be lost once that is put right, and would hide the mistake. */
export const identityLost: Gate = (slot, context) =>
  context.identityLost && slot.allowed.length > 0 ? { code: 'identity', excuse: 'intended' } : undefined;
