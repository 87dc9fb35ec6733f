import { sortedSet } from '../base/collections.ts';
import { isAddressType, type RecordSet, type SetId, type WantedSet } from '../dns/record.ts';
import { type Claim, sameOwner } from '../registry/claim.ts';
import type { Standing } from '../registry/registry.ts';
import type { ZoneState } from '../zones/zone-state.ts';

/** Who has a say over one record set. Sole ownership is sharing with no peers. */
export interface Ownership {
  /** `free`: it does not exist, or we may add our part to it. `foreign`: an owner that does not share claims it. */
  kind: 'free' | 'unclaimed' | 'foreign' | 'ours';
  /** Ours, and those that we take over. They may stand beside a foreign one. */
  claims: readonly Claim[];
  rival?: Claim;
  peers: readonly Claim[];
  /** The values that are ours or would be adopted, and those that must stay for others. One may be in both. */
  mine: readonly string[];
  theirs: readonly string[];
  /** Given for a shared set, whose claims say which values are whose. */
  tagOf?(value: string): string;
}

export function ownershipOf(id: SetId, zone: ZoneState, want?: WantedSet): Ownership {
  const current = zone.data(id);
  const standing = zone.standing(id);
  const { ours: claims, others } = standing;
  const isShared = isAddressType(id.type) ? zone.registry.options.share : want?.additive || claims[0]?.holds;
  const sharing = isShared && !id.identifier;
  const values = current?.values ?? [];
  const divided = () => divide({ ...id, values }, standing, zone, want);

  // A claim in our own name, left under a former txt-prefix, is no peer: its address would never follow the home.
  const { self } = zone.registry.options;
  const rival = others.find(({ holds, owner }) => !(sharing && holds) || sameOwner(owner, self));
  if (rival) {
    // Only `remove` writes such a set. It takes out the values that our claim lists, if it lists any.
    const { peers, theirs } = claims[0]?.holds ? divided() : { peers: [], theirs: values };
    return { kind: 'foreign', claims, rival, peers, mine: values, theirs };
  }
  const parts = sharing ? divided() : { peers: [], mine: values, theirs: [] };
  if (claims.length > 0) return { kind: 'ours', claims, ...parts };
  const mayJoin = parts.peers.length > 0 || (sharing && want?.additive);
  return !current || mayJoin
    ? { kind: 'free', claims, ...parts }
    : { kind: 'unclaimed', claims, ...parts, mine: values, theirs: [] };
}

function divide({ name, type, values }: RecordSet, standing: Standing, zone: ZoneState, want?: WantedSet) {
  const { ours, others: peers } = standing;
  const tags = new Map(values.map((value) => [value, zone.tagOf(name, value)]));
  const valuesOf = (claims: readonly Claim[], untagged = values) =>
    values.filter((value) =>
      claims.some(({ holds }) => holds?.includes(tags.get(value) as string) ?? untagged.includes(value)),
    );
  const tagOf = (value: string) => zone.tagOf(name, value);

  if (!isAddressType(type)) {
    // A claim from before tags were written covers the whole set, but what is still asked for tells more.
    const asked = values.filter((value) => want?.values.includes(value));
    const mine = valuesOf(ours, asked.length > 0 ? asked : values);
    const theirs = sortedSet([...valuesOf(peers), ...values.filter((value) => !mine.includes(value))]);
    return { peers, mine, theirs, tagOf };
  }
  // An address that no claim tags is left from a race, and goes. It stays if it may have an owner after all: a peer
  // whose tags were made with a secret that has since changed, or one whose claim we cannot decrypt.
  const untagged = values.filter((value) => !valuesOf([...ours, ...peers]).includes(value));
  const present = [...tags.values()];
  const mayHaveOwner = () =>
    peers.some(({ holds = [] }) => holds.some((tag) => !present.includes(tag))) ||
    zone.hasSealedTextNear(name);
  const unexplained = untagged.length > 0 && mayHaveOwner() ? untagged : [];
  // Beside a claim of our own, one that we take over is a former site's.
  const own = ours.filter((claim) => zone.registry.isSelf(claim));
  const mine = valuesOf(own.length > 0 ? own : ours);
  return { peers, mine, theirs: sortedSet([...valuesOf(peers), ...unexplained]), tagOf };
}
