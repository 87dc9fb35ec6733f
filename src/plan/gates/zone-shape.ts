import { isHostName } from '../../dns/name.ts';
import { allows, wantOf } from '../slot.ts';
import { ENDINGS, type Gate } from './gate.ts';

/** Some sets have no place in the zone, or nobody would ask this zone for them. */
export const zoneShape: Gate = (slot, { scope, desired, registry }) => {
  const { name, type, zone } = slot;
  if (type === 'NS' && name === zone.zone.name) return { code: 'apex-ns' };
  // Until this zone delegates a name that a deeper zone holds, either may answer. Our addresses in both must follow.
  if (allows(slot, ...ENDINGS) && !scope.includes(zone.zone, name))
    return { code: 'deeper-zone', kinds: ENDINGS, excuse: 'intended' };
  const want = wantOf(slot);
  if (!want && !allows(slot, 'address')) return undefined;
  if (!isHostName(name)) return { code: 'bad-name' };

  const willDelegate = (at: string) =>
    registry.canClaim({ type: 'NS' }) &&
    Boolean(desired.byName.get(at)?.some((set) => set.type === 'NS')) &&
    scope.includes(zone.zone, at);
  const hidden = zone.hiddenBy(name, type, willDelegate);
  return hidden && { ...hidden, excuse: 'intended', level: want?.required ? 'fail' : undefined };
};
