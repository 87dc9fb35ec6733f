import { isAddressType, type RecordSet, type Routing, type SetId, sameValues } from '../dns/record.ts';
import type { Claim } from '../registry/claim.ts';
import type { Reason, ReasonCode } from './reason.ts';

/** `claim` and `release` change only the claim: it is rewritten, or it goes and no value does. */
export type Action = 'create' | 'update' | 'delete' | 'claim' | 'release' | 'unchanged' | 'skip';

/** What a run does about one record set, and why. */
export interface PlanEntry extends SetId {
  zone: string;
  zoneId: string;
  action: Action;
  /** `planned` is where a dry run stops; `none` means that there was nothing to write. */
  outcome: 'planned' | 'applied' | 'failed' | 'none';
  before?: RecordSet;
  after?: RecordSet;
  /** In the order in which they arose. The last one decided. */
  reasons: readonly Reason[];
  /** Who declares it, and what that was made from. */
  resource?: string;
  origin?: string;
  /** Something that the user can and probably wants to fix. */
  warn?: boolean;
  /** The set is left with an address that is out of date. */
  stale?: boolean;
  /** A record of ours stays, though nothing is seen to ask for it. */
  kept?: boolean;
  /** An update that takes our last value out of a shared set. It counts against `max-deletes`. */
  withdraws?: boolean;
  /** Why the rest of an update was left out, while its address went ahead. It fails the run. */
  shortfall?: string;
  /** One of the run's errors explains this failure and those like it. */
  explained?: boolean;
}

/** An entry with its reasons put into words. */
export interface Entry extends PlanEntry {
  code: ReasonCode;
  reason: string;
}

/** Values to add to and remove from a set. Edits, unlike whole sets, can share a TXT set. */
export interface Edit extends SetId {
  add: readonly string[];
  remove: readonly string[];
  /** Given for the record itself, and not for its claim. */
  record?: RecordSet;
  /** For a set that the edit creates. */
  ttl?: number;
  routing?: Routing;
}

/** An entry with the writes that carry out its operations. */
export interface Step {
  entry: PlanEntry;
  edits: readonly Edit[];
  /** Those of the address operation and what it needs, for when the provider refuses the whole step. */
  addressEdits?: readonly Edit[];
  /** The claims that entitle us to the edits. */
  claims: readonly Claim[];
  /** The claims of the owners that remain after we leave a shared set. */
  heirs?: readonly Claim[];
}

/** Whether the entry moves a name to another address. Nothing else is as urgent. */
export function changesAddress({ action, type, before, after }: PlanEntry): boolean {
  return action === 'update' && isAddressType(type) && !sameValues(before?.values, after?.values);
}
