export type Format = 'nat-helper' | 'external-dns';

export interface Owner {
  format: Format;
  id: string;
}

/** TXT values at one name that together say who owns a record set. */
export interface ClaimText {
  at: string;
  texts: readonly string[];
}

export interface Claim extends ClaimText {
  owner: Owner;
  /** The name of the record set that is claimed. */
  name: string;
  /** Unset in external-dns's older claims, which cover every type but AAAA. */
  type?: string;
  /** The Kubernetes object that the set came from. */
  resource?: string;
  /** external-dns labels that we do not use, kept when the claim is written again. */
  labels?: ReadonlyMap<string, string>;
  /** Found where an external-dns with other naming settings puts it. */
  elsewhere?: boolean;
}

export function sameOwner(a: Owner, b: Owner): boolean {
  return a.format === b.format && a.id === b.id;
}

export function describeOwner({ format, id }: Owner): string {
  return `${format}:${id}`;
}
