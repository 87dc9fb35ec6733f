import { append, groupBy } from '../base/collections.ts';
import { lineage } from '../dns/name.ts';
import type { RecordSet, SetId, Zone } from '../dns/record.ts';
import type { Claim } from '../registry/claim.ts';
import { namesBehind } from '../registry/external-dns-names.ts';
import type { Registry, Standing } from '../registry/registry.ts';
import { tagOf } from '../registry/tag.ts';

/** The name whose NS or DNAME records keep askers from a set. */
export interface Cut {
  code: 'delegated' | 'below-dname';
  about: string;
}

/** One zone as it was read, indexed by name. */
export class ZoneState {
  readonly claims: ReadonlyMap<string, readonly Claim[]>;
  /** The enclosing zone, where external-dns may have put the claim on this zone's apex. */
  parent?: ZoneState;
  private readonly byName;
  private readonly byTag = new Map<string, Claim[]>();
  private nearSealedText?: ReadonlySet<string>;

  constructor(
    readonly zone: Zone,
    readonly sets: readonly RecordSet[],
    readonly registry: Registry,
  ) {
    this.byName = groupBy(sets, (set) => set.name);
    this.claims = registry.read(sets);
    for (const claim of [...this.claims.values()].flat())
      for (const tag of claim.holds ?? []) append(this.byTag, tag, claim);
  }

  at(name: string): readonly RecordSet[] {
    return this.byName.get(name) ?? [];
  }

  get(name: string, type: string, identifier?: string): RecordSet | undefined {
    return this.byName.get(name)?.find((set) => set.type === type && set.identifier === identifier);
  }

  /** A set without the claims that share it. It is locked as soon as one of the values that remain is. */
  data({ name, type, identifier }: SetId): RecordSet | undefined {
    const set = this.get(name, type, identifier);
    if (!set || (type !== 'TXT' && !set.readOnly)) return set;
    const values = set.values.filter((value) => type !== 'TXT' || !this.registry.isClaimText(name, value));
    const locked = set.locked ?? values.map((value) => set.readOnly?.get(value)).find(Boolean);
    return values.length > 0 || locked ? { ...set, values, locked } : undefined;
  }

  standing(set: SetId): Standing {
    const { name } = set;
    const standing = this.registry.standing(this.claims.get(name) ?? [], set);
    const twin = this.registry.wildcardTwin(name);
    const nearby = [
      ...((twin && this.claims.get(twin)) || []).filter((claim) => claim.owner.format === 'external-dns'),
      ...((name === this.zone.name && this.parent?.claims.get(name)) || []).filter(
        (claim) => claim.at !== name,
      ),
    ];
    const others = [
      ...standing.others,
      ...this.registry.standing(nearby, set).others,
      ...this.claimsByTag(set).filter((claim) => !standing.ours.includes(claim)),
    ];
    return { ours: standing.ours, others: [...new Set(others)] };
  }

  /** A tag shows whose a value is even where the claim's name does not, as under another txt-prefix. */
  private claimsByTag({ name, type, identifier }: SetId): Claim[] {
    if (identifier || this.byTag.size === 0) return [];
    const values = this.get(name, type)?.values ?? [];
    return values.flatMap((value) => this.byTag.get(this.tagOf(name, value)) ?? []);
  }

  /** The sets at a name that a claim of ours covers, whether or not they exist. */
  claimedSets(name: string): SetId[] {
    const ids = (this.claims.get(name) ?? []).flatMap(({ type, identifier }) =>
      (type ? [type] : ['A', 'CNAME'].filter((each) => this.get(name, each, identifier))).map((each) => ({
        name,
        type: each,
        identifier,
      })),
    );
    return ids.filter((id) => this.standing(id).ours.length > 0);
  }

  tagOf(name: string, value: string): string {
    return tagOf(name, value, this.zone.secret);
  }

  /** Whether a text that we cannot decrypt stands where some txt-prefix or txt-suffix would put this name's claim. */
  hasSealedTextNear(name: string): boolean {
    const isSealed = (set: RecordSet) =>
      set.type === 'TXT' && set.values.some((text) => this.registry.isSealed(text));
    this.nearSealedText ??= new Set(this.sets.filter(isSealed).flatMap((set) => this.namesBehind(set.name)));
    return this.nearSealedText.has(name);
  }

  private namesBehind(at: string): string[] {
    return namesBehind(at).flatMap((name) => [name, this.registry.wildcardTwin(name) ?? []].flat());
  }

  /** The set that a claim in our name may be for, if it was written under another txt-prefix or txt-suffix. */
  misplacedFor(claim: Claim): RecordSet | undefined {
    const { at, name, type = 'A', identifier, owner } = claim;
    if (owner.format !== 'external-dns' || (!claim.elsewhere && this.data({ name, type, identifier })))
      return undefined;
    const mayBeItsSet = (set: RecordSet) => {
      const { ours, others } = this.standing(set);
      // On a shared set, the claim's tags put it among the peers'.
      return ours.length === 0 && (others.length === 0 || others.includes(claim));
    };
    return this.namesBehind(at)
      .flatMap((candidate) => this.at(candidate))
      .find(
        (set) => at.split(/[-_.]/).includes(set.type.toLowerCase()) && this.data(set) && mayBeItsSet(set),
      );
  }

  /** The delegation or DNAME that hides a set, if one does. `willDelegate` tells of those about to be made. */
  hiddenBy(name: string, type: string, willDelegate?: (name: string) => boolean): Cut | undefined {
    for (const about of lineage(name)) {
      if (about !== name && this.get(about, 'DNAME')) return { code: 'below-dname', about };
      if (about === this.zone.name) break;
      const isDelegated = this.get(about, 'NS') || willDelegate?.(about);
      if (isDelegated && !(about === name && type === 'NS')) return { code: 'delegated', about };
    }
    return undefined;
  }
}
