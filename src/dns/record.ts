import type { NameFilter } from './filter.ts';

export const DEFAULT_TTL = 300;

export interface Zone {
  id: string;
  name: string;
  /** A private zone and a public one answer different askers, so neither hides the other's names. */
  private?: boolean;
  /** Another zone of the same name, when there is one, is the one that serves. */
  standby?: boolean;
  /** Why we must not write here. The zone's names still do not belong to its parent. */
  excluded?: string;
  /** The provider's own limit on names. */
  filter?: NameFilter;
}

/** All records of one name and type. */
export interface RecordSet {
  name: string;
  type: string;
  /** Sorted, distinct, and spelled as `parseValue` spells them. */
  values: readonly string[];
  /** In what was read, unset means that the records disagree. In what we want, it means "leave as is". */
  ttl?: number;
  /** Cloudflare's proxy. Unset means the same as for `ttl`. */
  proxied?: boolean;
  /** Provider-specific properties of an object: handed to the provider, never compared. */
  properties?: readonly Property[];
  /** Why this set must not be changed, as the end of a sentence: "has a routing policy". */
  locked?: string;
  /** A Route 53 alias. */
  alias?: boolean;
}

export interface Property {
  name: string;
  value: string;
}

/** A record set that should exist. */
export interface WantedSet extends RecordSet {
  /** The Kubernetes object that declares it, as `kind/namespace/name`. Unset for the AAAA rule. */
  resource?: string;
  /** Why its values are not known. */
  fault?: string;
}

/** What the Kubernetes objects of a run declare. */
export interface Declarations {
  byName: ReadonlyMap<string, readonly WantedSet[]>;
  /** Objects that could not be read, each with the reason. Their records stay. */
  frozenResources: ReadonlyMap<string, string>;
  /** Names that such objects mention, in case the claim knows the object by another name. */
  frozenNames: ReadonlyMap<string, string>;
}

/** One record set, before and after. `before` is missing for a new set, `after` for a deleted one. */
export interface Change {
  name: string;
  type: string;
  /** The order of writing, for a provider without transactions. */
  phase: 'claim' | 'record' | 'release';
  before?: RecordSet;
  after?: RecordSet;
}

/** A set, or the absence of one, that a group leaves alone but counts on. */
export interface Premise {
  name: string;
  type: string;
  set?: RecordSet;
  /** The values of the set that entitle us to the change. */
  claim?: readonly string[];
}

/** Changes that must land together. No two groups of a zone change the same name. */
export interface ChangeGroup {
  changes: readonly Change[];
  premises: readonly Premise[];
}

export function setKey(set: { name: string; type: string }): string {
  return `${set.name} ${set.type}`;
}

export function sameValues(a: readonly string[] = [], b: readonly string[] = []): boolean {
  return a.length === b.length && a.every((value, index) => value === b[index]);
}

export function canBeProxied(type: string): boolean {
  return type === 'A' || type === 'AAAA' || type === 'CNAME';
}
