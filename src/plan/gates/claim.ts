import { fitsInDns, isWithin } from '../../dns/name.ts';
import type { ClaimText } from '../../registry/claim.ts';
import type { PlanContext } from '../context.ts';
import type { Reason } from '../reason.ts';
import { allows, type Kind, type Slot } from '../slot.ts';
import type { Gate } from './gate.ts';

/** A record and its claim travel together, so a claim that cannot be written stops whatever needs it. */

const kinds: readonly Kind[] = ['claim', 'move', 'delete'];

export const lockedClaim: Gate = (slot) => {
  if (!allows(slot, ...kinds)) return undefined;
  const locks = slot.difference.spentClaims.flatMap(({ at, identifier, texts }) => {
    const set = slot.zone.get(at, 'TXT', identifier);
    return [set?.locked, ...texts.map((text) => set?.readOnly?.get(text))];
  });
  const about = locks.find(Boolean);
  return about ? { code: 'claim-locked', about, kinds, level: 'warn' } : undefined;
};

export const placeForClaim: Gate = (slot, context) => {
  const { newClaim } = slot.difference;
  const obstacle = newClaim && allows(slot, ...kinds) ? obstacleTo(newClaim, slot, context) : undefined;
  return obstacle && { ...obstacle, kinds, level: 'warn' };
};

function obstacleTo(
  { at, identifier }: ClaimText,
  { name, zone }: Slot,
  context: PlanContext,
): Reason | undefined {
  const { scope, registry, desired } = context;
  // Routed claims do not count: they go with their records, which a plain set cannot stand beside either.
  const isRouted =
    !identifier && zone.at(at).some((set) => set.type === 'TXT' && set.identifier && zone.data(set));
  const locked = isRouted ? 'has a routing policy' : zone.get(at, 'TXT', identifier)?.locked;
  if (locked) return { code: 'claim-set-locked', about: `${at} ${locked}` };
  if (at === name) return undefined;

  // The second test is for a provider without zones, where two labels are surely an apex.
  const inZone =
    [zone.zone.name, scope.apexOf(name, zone.zone)].includes(scope.apexOf(at, zone.zone)) &&
    isWithin(at, name.split('.').slice(-2).join('.'));
  if (!inZone) return { code: 'claim-outside-zone', about: at };
  if (!fitsInDns(at)) return { code: 'claim-too-long' };
  if (registry.wildcardTwin(name)) return { code: 'claim-like-wildcard' };
  const isAlias = [...zone.at(at), ...(desired.byName.get(at) ?? [])].some((set) => set.type === 'CNAME');
  return isAlias ? { code: 'claim-beside-cname', about: at } : undefined;
}
