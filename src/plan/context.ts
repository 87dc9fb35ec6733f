import type { Declarations, RecordSet, WantedSet } from '../dns/record.ts';
import type { Registry } from '../registry/registry.ts';
import type { Policy } from './policy.ts';
import type { Scope } from './scope.ts';

/** What the AAAA rule says about a name: an A, no A, or "cannot tell, leave it". */
export type Verdict = { want: WantedSet } | { unwanted: string } | { keep: string };

/** Everything that planning needs besides the zone's records. */
export interface PlanContext {
  scope: Scope;
  registry: Registry;
  policy: Policy;
  aaaaRule: (aaaa: RecordSet) => Verdict;
  /** Unset in a run without `resources`. */
  declarations?: Declarations;
  /** The source hostname and the names that it is an alias of. */
  sourceNames: ReadonlySet<string>;
  ttl?: number;
  /** Unset when the provider has no proxy. */
  proxied?: boolean | 'inherit';
  /** The provider can serve a CNAME beside the apex's other records. */
  apexCname: boolean;
  /** `max-deletes` was passed. */
  deletesHeld?: boolean;
  /** Wanted sets as the provider would store them, by `setKey`; null for one that it would drop. */
  adjusted?: ReadonlyMap<string, RecordSet | null>;
}
