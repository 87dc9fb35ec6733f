import { takeOver } from '../difference.ts';
import { isFormerSite, looksOutOfDate } from '../following.ts';
import { allows } from '../slot.ts';
import { EVERYTHING, type Gate } from './gate.ts';

/** While another site's address is kept, so is its claim. Without that, the address would stay for good. */
export const formerSite: Gate = (slot, context) => {
  if (!allows(slot, 'move')) return undefined;
  const isBesideOurs =
    slot.ownership.claims.slice(1).some(({ holds }) => holds) && !looksOutOfDate(slot, context);
  if (!isBesideOurs && !isFormerSite(slot, context)) return undefined;
  return {
    code: 'former-site',
    about: takeOver(slot)?.about,
    kinds: EVERYTHING,
    level: 'warn',
    excuse: 'unsure',
  };
};
