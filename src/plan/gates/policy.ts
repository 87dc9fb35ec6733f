import { allows } from '../slot.ts';
import { ENDINGS, type Gate, UPDATES } from './gate.ts';

/** Every policy may create, and to join a shared set is to create our part of it. */
export const policy: Gate = (slot, context) => {
  const { kind, mine } = slot.ownership;
  const about = context.policy;
  if (about !== 'sync' && allows(slot, ...ENDINGS))
    return { code: 'policy-no-delete', about, kinds: ENDINGS, excuse: 'intended' };
  if (about !== 'create-only' || mine.length === 0 || !allows(slot, ...UPDATES)) return undefined;
  return kind === 'ours'
    ? { code: 'policy-no-update', about, kinds: UPDATES, excuse: 'intended' }
    : { code: 'policy-no-update', about, level: 'warn' };
};
