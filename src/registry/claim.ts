export type Format = 'nat-helper' | 'external-dns';

export interface Owner {
  format: Format;
  id: string;
}

/** TXT values at one name that together say who owns a record set. */
export interface ClaimText {
  at: string;
  /** The claim on a set with an identifier stands in a TXT set with the same one. */
  identifier?: string;
  texts: readonly string[];
}

/** What a claim says besides who owns which set. */
export interface Terms {
  /**
   * The oldest version of the format whose readers may act on it. From 2, the owner's name is written with a mark.
   * To an older reader that is another owner's name, so it leaves alone what it would misjudge.
   */
  version: 1 | 2 | 3;
  /** Who declared the set, and what deployed that declarer. */
  resource?: string;
  deployedBy?: string;
  /** Whether the values of an address set follow the home. Unset in an object's claim from before version 3. */
  follows?: 'yes' | 'partly' | 'no';
  /** Of an AAAA that follows a prefix shorter than /64: where its host parts begin. */
  prefixLength?: number;
  /** Given when the set is shared: a tag for each of this owner's values. */
  holds?: readonly string[];
}

export interface Claim extends ClaimText, Terms {
  owner: Owner;
  /** The name of the record set that is claimed. */
  name: string;
  /** Unset in external-dns's older claims, which cover every type but AAAA. */
  type?: string;
  /** external-dns labels that we do not use, kept when the claim is written again. */
  labels?: ReadonlyMap<string, string>;
  /** Found where an external-dns with other naming settings puts it. */
  elsewhere?: boolean;
  /** Encrypted with a key that we do not have, so its owner is not known. */
  sealed?: boolean;
}

export function sameOwner(a: Owner, b: Owner): boolean {
  return a.format === b.format && a.id === b.id;
}

export function sameTerms(a: Terms, b: Terms): boolean {
  const keys = ['version', 'resource', 'deployedBy', 'follows', 'prefixLength'] as const;
  return keys.every((key) => a[key] === b[key]) && a.holds?.join() === b.holds?.join();
}

export function describeOwner({ format, id }: Owner): string {
  return `${format}:${id}`;
}
