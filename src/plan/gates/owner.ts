import { isAddressType } from '../../dns/record.ts';
import { describeOwner } from '../../registry/claim.ts';
import { wantOf } from '../slot.ts';
import { EVERYTHING, type Gate } from './gate.ts';

/** We change only what is ours. */

export const otherOwner: Gate = ({ ownership: { rival } }) =>
  rival && { code: 'other-owner', about: describeOwner(rival.owner), kinds: EVERYTHING, excuse: 'unsure' };

export const lockedSet: Gate = ({ current }) =>
  current?.locked ? { code: 'locked', about: current.locked, kinds: EVERYTHING } : undefined;

export const unclaimed: Gate = (slot, { registry }) => {
  const want = wantOf(slot);
  if (!want || slot.ownership.kind !== 'unclaimed') return undefined;
  if (!isAddressType(slot.type) || !registry.canClaim(want)) return { code: 'unclaimed' };
  return registry.options.adopt.has(slot.name) ? undefined : { code: 'adoptable' };
};
