import type { RecordSet, WantedSet } from '../dns/record.ts';
import type { Registry } from '../registry/registry.ts';
import type { Scope } from '../zones/scope.ts';
import type { Producer } from './producer.ts';
import type { Reason, ReasonCode } from './reason.ts';
import type { Policy } from './settings.ts';

/** What all producers together say of one record set. Only `absent` deletes. */
export type Intent =
  | { state: 'present'; want: WantedSet; takesOver?: boolean }
  | { state: 'absent' | 'unknown'; reasons: readonly Reason[] };

const because =
  (state: 'absent' | 'unknown') =>
  (code: ReasonCode, about?: string): Intent => ({ state, reasons: [{ code, about }] });
export const [absent, unknown] = [because('absent'), because('unknown')];

/** What is known of the home in one family: its IPv4 addresses, or its IPv6 prefix. */
export interface Family {
  /** `partial`: some of several sources failed. */
  state: 'unset' | 'found' | 'partial' | 'failed';
  values: readonly string[];
  /** Published addresses that are known to be out of service. Looked for only when the state is `partial`. */
  unhealthy?: readonly string[];
}

export type Families = Record<'A' | 'AAAA', Family>;

export interface Desired {
  byName: ReadonlyMap<string, readonly WantedSet[]>;
  /** The first that speaks for a declarer answers for it. */
  producers: readonly Producer[];
  /**
   * What an AAAA calls for where no A is declared, if anything. `declared`: the AAAA is one that we ask for.
   * `existing`: we have an A there, which a declarer left behind or which was made for this AAAA.
   */
  besideAaaa(aaaa: RecordSet, declared: boolean, existing?: 'left' | 'made'): Intent | undefined;
}

/** Everything that planning needs besides the zone's records. */
export interface PlanContext {
  scope: Scope;
  registry: Registry;
  desired: Desired;
  home: Families;
  policy: Policy;
  remove: ReadonlySet<string>;
  ttl?: number;
  /** What the provider can do. Its contract says what each of these means. */
  provider: {
    proxy?: { wanted: boolean | 'inherit' };
    mayDropTtls?: boolean;
    routing?: 'identifiers' | 'policies';
    whyNot?(set: RecordSet, siblings: readonly RecordSet[]): string | undefined;
  };
  /** For each family, its source hostnames and the names that they are an alias of. */
  sourceNames: Record<'A' | 'AAAA', ReadonlySet<string>>;
  /** A first plan passed `max-deletes`. */
  tooManyDeletes?: boolean;
  /** A first plan showed that we can no longer read our own claims. */
  identityLost?: boolean;
  /** Wanted sets as the provider would store them, by `setKey`; null for one that it would drop. */
  adjusted?: ReadonlyMap<string, RecordSet | null>;
}
