import type { RecordSet } from '../dns/record.ts';
import type { Claim } from '../registry/claim.ts';

/** `claim` and `release` change only the claim: it is rewritten, or its record is already gone. */
export type Action = 'create' | 'update' | 'delete' | 'claim' | 'release' | 'unchanged' | 'skip';

/** `planned` is where a dry run stops; `none` means that there was nothing to write. */
export type Outcome = 'planned' | 'applied' | 'failed' | 'none';

/** What a run does about one record set, and why. */
export interface Entry {
  zone: string;
  zoneId: string;
  name: string;
  type: string;
  action: Action;
  outcome: Outcome;
  before?: RecordSet;
  after?: RecordSet;
  reason: string;
  /** The Kubernetes object behind it. */
  resource?: string;
  /** A skip that the user can and probably wants to fix. */
  warn?: boolean;
}

/** Values to add to and remove from a set. Edits, unlike whole sets, can share a TXT set. */
export interface Edit {
  name: string;
  type: string;
  add: readonly string[];
  remove: readonly string[];
  /** Given for the record itself, and not for its claim. */
  record?: RecordSet;
  /** For a set that the edit creates. */
  ttl?: number;
}

/** An entry with the writes that carry it out. */
export interface Step {
  entry: Entry;
  edits: readonly Edit[];
  /** The claims that entitle us to them. */
  claims: readonly Claim[];
}
