import type { RecordSet, WantedSet } from '../dns/record.ts';
import type { Registry } from '../registry/registry.ts';
import type { Excuse } from './entry.ts';
import type { Policy } from './policy.ts';
import type { Scope } from './scope.ts';

/** What should be at a name and type: a set, none, or "leave what is there". */
export type Verdict =
  { want: WantedSet } | { unwanted: string } | { keep: string; excuse?: Excuse; warn?: boolean };

/** What is known of the home in one family: its IPv4 addresses, or its IPv6 prefix. */
export interface Family {
  /** `partial`: some of several sources failed. */
  state: 'unset' | 'found' | 'partial' | 'failed';
  values: readonly string[];
  /** Published addresses that are known to be out of service. Looked for only when the state is `partial`. */
  unhealthy?: readonly string[];
}

export type Families = Record<'A' | 'AAAA', Family>;

/** What all producers of names want, and what they could not see. */
export interface Desired {
  byName: ReadonlyMap<string, readonly WantedSet[]>;
  /** Why this run cannot tell what the declarer of a set wants. */
  whyUnseen(resource: string | undefined, name: string): string | undefined;
  /** Whether the declarer is `names`, whose records always lead home. */
  isList(resource: string | undefined): boolean;
  /** Whether an AAAA calls for an A. `owned` says that we keep one beside it already. */
  aaaaRule(aaaa: RecordSet, owned: boolean): Verdict;
}

/** What a provider can do. Its contract says what each of these means. */
export interface Abilities {
  proxy?: { wanted: boolean | 'inherit' };
  mayDropTtls?: boolean;
  routing?: 'identifiers' | 'policies';
  whyNot?(set: RecordSet, siblings: readonly RecordSet[]): string | undefined;
}

/** Everything that planning needs besides the zone's records. */
export interface PlanContext {
  scope: Scope;
  registry: Registry;
  policy: Policy;
  desired: Desired;
  home: Families;
  provider: Abilities;
  /** For each family, its source hostnames and the names that they are an alias of. */
  sourceNames: Record<'A' | 'AAAA', ReadonlySet<string>>;
  ttl?: number;
  /** `max-deletes` was passed. */
  deletesHeld?: boolean;
  /** Wanted sets as the provider would store them, by `setKey`; null for one that it would drop. */
  adjusted?: ReadonlyMap<string, RecordSet | null>;
}
