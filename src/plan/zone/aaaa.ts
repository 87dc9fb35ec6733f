import { sortedSet } from '../../base/collections.ts';
import type { RecordSet } from '../../dns/record.ts';
import { allows, type Found, type Slot } from '../slot.ts';
import { setAfter } from '../step.ts';

/** A name's AAAA, as the A beside it sees it. All routed AAAA sets of a name count as one. */
export function existingAaaa(found: Found): RecordSet | undefined {
  const routed = found.zone.at(found.name).filter((set) => set.type === 'AAAA' && set.identifier);
  if (!routed[0]) return ourPart(found, found.current, found.ownership.mine);
  const values = sortedSet(routed.flatMap((set) => set.values));
  return { ...routed[0], identifier: undefined, values, locked: 'has a routing policy' };
}

/** The same for an AAAA that we plan. */
export function plannedAaaa(slot: Slot): RecordSet | undefined {
  const { current, ownership, intent, target } = slot;
  const after = setAfter(slot);
  if (!after || allows(slot, 'delete')) return undefined;
  // Whoever declared it with a host part may have left out the A on purpose.
  const isUnseen = intent.state === 'unknown' && ownership.claims.some(({ version }) => version > 1);
  const locked = isUnseen ? 'is declared in another run' : after.locked;
  const own = target && allows(slot, 'create', 'address') ? target.own : ownership.mine;
  return ourPart(slot, { ...after, locked, proxied: after.proxied ?? current?.proxied ?? false }, own);
}

/** Other sites' addresses in a shared AAAA do not lead to this home. */
function ourPart({ ownership }: Found, aaaa: RecordSet | undefined, values: readonly string[]) {
  if (!aaaa || ownership.peers.length === 0) return aaaa;
  return values.length > 0 ? { ...aaaa, values } : undefined;
}
