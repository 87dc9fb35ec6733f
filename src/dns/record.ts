import type { NameFilter } from './filter.ts';

export const DEFAULT_TTL = 300;

/** Where Cloudflare's tunnels have their names. */
export const TUNNEL_DOMAIN = 'cfargotunnel.com';

export interface Zone {
  id: string;
  name: string;
  /** A private zone and a public one answer different askers, so neither hides the other's names. */
  private?: boolean;
  /** Another zone of the same name, when there is one, is the one that serves. */
  standby?: boolean;
  /** Why we must not write here. The zone's names still do not belong to its parent. */
  excluded?: string;
  /** Text that only those with access to the provider's API can know. It keeps claims from giving away addresses. */
  secret?: string;
  /** The provider's own limit on names. */
  filter?: NameFilter;
}

/** What tells one record set from all others in its zone. */
export interface SetId {
  name: string;
  type: string;
  /** Tells apart the sets that a routing policy chooses from. */
  identifier?: string;
}

/** A routing policy, under external-dns's names for its parts: `{ 'aws/weight': '10' }`. */
export type Routing = Readonly<Record<string, string>>;

/** All records of one name, type and identifier. */
export interface RecordSet extends SetId {
  /** Sorted, distinct, and spelled as `parseValue` spells them. */
  values: readonly string[];
  /** In what was read, unset means that the records disagree. In what we want, it means "leave as is". */
  ttl?: number;
  /** Cloudflare's proxy. Unset means the same as for `ttl`. */
  proxied?: boolean;
  /** Provider-specific properties of an object: handed to the provider, never compared. */
  properties?: readonly Property[];
  /** Its values as an object writes them. Webhook providers get them so, as they do from external-dns. */
  written?: readonly string[];
  routing?: Routing;
  /** Why this set must not be changed, as the end of a sentence: "is an alias". */
  locked?: string;
  /** Single values that must not be changed, each with such a reason. The rest of the set may be. */
  readOnly?: ReadonlyMap<string, string>;
  /** It stands for other records, as the end of a sentence: "points at AWS and not at the home network". */
  alias?: string;
}

export interface Property {
  name: string;
  value: string;
}

/** A record set that should exist. */
export interface WantedSet extends RecordSet {
  /** Who declares it: a Kubernetes object, as `kind/namespace/name`, or `names`. Unset for the AAAA rule. */
  resource?: string;
  /** What deployed that declarer, in its producer's notation: up to 120 of `A-Za-z0-9_.:/-`. The claim remembers it. */
  deployedBy?: string;
  /** Where the object came from, if it is not written out anywhere: `Helm values`. */
  origin?: string;
  /** It holds the home's address, and changes with it. */
  follows?: boolean;
  /** Of an AAAA: further values, to be joined to the home's prefix. See `parseHostPart`. */
  hostParts?: readonly string[];
  /** It follows the home, and has fixed values too. */
  hasFixedValues?: boolean;
  /** The length of the prefix that its host parts were joined to, if that is shorter than /64. */
  prefixLength?: number;
  /**
   * The first version of the claim format whose releases declare such a set. Earlier ones would take it for gone,
   * so its claim is written to look like another owner's to them. Unset is 1.
   */
  since?: 2 | 3;
  /** Others add values of their own to this set, with no claim. Only ours are added and removed. */
  additive?: boolean;
  /** It belongs in the zone with this id, and in no other. */
  zoneId?: string;
  /** Why its values are a guess that may soon change. It is made only where its declarer has no record yet. */
  provisional?: string;
  /** It was asked for by name, so the run fails if no zone can hold it. */
  required?: boolean;
  /** It is never created. Where it is ours already, it is kept up to date, with this warning. */
  onlyIfOwned?: string;
  /** Why an object that may add values to it is not heard. */
  partial?: string;
  /** Why its values are not known. */
  fault?: string;
}

/** One record set, before and after. `before` is missing for a new set, `after` for a deleted one. */
export interface Change extends SetId {
  /** The order of writing, for a provider without transactions. */
  phase: 'claim' | 'record' | 'release';
  before?: RecordSet;
  after?: RecordSet;
}

/** A set, or the absence of one, that a group leaves alone but counts on. */
export interface Premise extends SetId {
  set?: RecordSet;
  /** The values of the set that entitle us to the change. */
  claim?: readonly string[];
}

/** Changes that must land together. No two groups of a zone change the same name. */
export interface ChangeGroup {
  changes: readonly Change[];
  premises: readonly Premise[];
  /** Other owners' claims to which the group leaves a shared set. They must still be there. */
  heirs?: readonly Premise[];
}

export function setKey({ name, type, identifier }: SetId): string {
  return identifier ? `${name} ${type} ${identifier}` : `${name} ${type}`;
}

export function sameValues(a: readonly string[] = [], b: readonly string[] = []): boolean {
  return a.length === b.length && a.every((value, index) => value === b[index]);
}

export function sameRouting(a: Routing = {}, b: Routing = {}): boolean {
  return Object.keys({ ...a, ...b }).every((key) => a[key] === b[key]);
}

export function isAddressType(type: string): type is 'A' | 'AAAA' {
  return type === 'A' || type === 'AAAA';
}

export function canBeProxied(type: string): boolean {
  return type === 'A' || type === 'AAAA' || type === 'CNAME';
}

/** Whether the set carries a webhook provider's property for Cloudflare's proxy. */
export function asksForProxy({ properties }: RecordSet): boolean {
  return Boolean(properties?.some(({ name, value }) => name.endsWith('proxied') && value === 'true'));
}
