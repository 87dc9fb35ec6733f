import { append } from '../base/collections.ts';
import type { RecordSet, SetId } from '../dns/record.ts';
import { MANAGED_TYPES } from '../dns/value.ts';
import { type Claim, type ClaimText, type Owner, sameOwner, type Terms } from './claim.ts';
import { ExternalDnsFormat } from './external-dns.ts';
import type { Naming } from './external-dns-names.ts';
import { toFields } from './facts.ts';
import { isNatHelperText, originTexts, readNatHelperClaim, writeNatHelperClaim } from './nat-helper.ts';

export interface RegistryOptions {
  self: Owner;
  /** Owners whose records we take over. */
  former: readonly Owner[];
  naming: Naming;
  key?: Buffer;
  /** Hold address sets together with other owners that share. */
  share: boolean;
  /** Names whose unclaimed address sets we may claim. */
  adopt: ReadonlySet<string>;
}

/** Who has a say over one record set. */
export interface Standing {
  /** Our claims and those that we take over: typed ones first, and of those our own. */
  ours: Claim[];
  others: Claim[];
}

/** Reads claims of both formats, and writes ours. */
export class Registry {
  private readonly externalDns;

  constructor(readonly options: RegistryOptions) {
    this.externalDns = new ExternalDnsFormat(options.naming, options.key);
  }

  /** Every claim in the sets, by the name that it claims. */
  read(sets: readonly RecordSet[]): Map<string, Claim[]> {
    const claims = new Map<string, Claim[]>();
    for (const { name, type, identifier, values } of sets) {
      if (type !== 'TXT') continue;
      for (const text of values) {
        const claim = readNatHelperClaim(name, text, values) ?? this.externalDns.read(name, text, identifier);
        if (claim) append(claims, claim.name, identifier ? { ...claim, identifier } : claim);
      }
    }
    return claims;
  }

  isClaimText(at: string, text: string): boolean {
    return isNatHelperText(text) || this.externalDns.read(at, text) !== undefined;
  }

  isSealed(text: string): boolean {
    return this.externalDns.isSealed(text);
  }

  /** Whether the claim is written in our name, and not merely one that we take over. */
  isSelf(claim: Claim): boolean {
    return !claim.elsewhere && sameOwner(claim.owner, this.options.self);
  }

  isOurs(claim: Claim): boolean {
    // We never write one of these, whatever name it bears.
    if (claim.identifier && claim.owner.format === 'nat-helper') return false;
    if (this.isSelf(claim)) return true;
    return (
      this.canKeep(claim, claim.type ?? 'A') &&
      this.options.former.some((owner) => sameOwner(owner, claim.owner))
    );
  }

  /** The nat-helper format covers plain A records, and AAAA records that follow the prefix. */
  canClaim({ type, identifier, follows }: Omit<SetId, 'name'> & { follows?: boolean }): boolean {
    if (this.options.self.format === 'external-dns') return MANAGED_TYPES.includes(type);
    return !identifier && (type === 'A' || (type === 'AAAA' && Boolean(follows)));
  }

  private canKeep({ identifier, version }: Claim, type: string): boolean {
    return this.canClaim({ type, identifier, follows: version > 1 });
  }

  /** The name whose claim stands in the same place as this one's, because of `txt-wildcard-replacement`. */
  wildcardTwin(name: string): string | undefined {
    const { wildcard } = this.options.naming;
    return wildcard && name.startsWith(`${wildcard}.`) ? `*${name.slice(wildcard.length)}` : undefined;
  }

  standing(claims: readonly Claim[], { type, identifier }: SetId): Standing {
    const ours: Claim[] = [];
    const others: Claim[] = [];
    for (const claim of claims) {
      if (claim.identifier !== identifier) continue;
      if (claim.type ? claim.type !== type : type === 'AAAA') continue;
      if (!this.isOurs(claim)) others.push(claim);
      else if (!this.canKeep(claim, type)) continue;
      else if (claim.type) ours.unshift(claim);
      // An untyped claim dates from when A and CNAME were all that external-dns wrote by default.
      // An MX or TXT record beside it was most likely made by hand.
      else if (type === 'A' || type === 'CNAME') ours.push(claim);
    }
    ours.sort(
      (a, b) => Number(Boolean(b.type) && this.isSelf(b)) - Number(Boolean(a.type) && this.isSelf(a)),
    );
    return { ours, others };
  }

  /** The terms as a claim of ours would state them: with a mark wherever the plain form has no room for them. */
  complete(set: SetId, terms: Terms): Terms {
    const { follows, from } = toFields(set, terms);
    const needsMark =
      terms.holds || (this.options.self.format === 'nat-helper' && (set.type !== 'A' || follows || from));
    return needsMark && terms.version === 1 ? { ...terms, version: 2 } : terms;
  }

  write(set: SetId, terms: Terms, previous?: Claim): ClaimText {
    const { format, id } = this.options.self;
    return format === 'nat-helper'
      ? writeNatHelperClaim(id, set, terms)
      : this.externalDns.write(id, set, terms, previous);
  }

  /** Values left from a claim that was deleted by hand. They would be read as part of a new one. */
  leftovers(values: readonly string[]): string[] {
    const { format, id } = this.options.self;
    return format === 'nat-helper' ? originTexts(id, values) : [];
  }
}
