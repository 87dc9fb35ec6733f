import type { Entry } from '../plan/entry.ts';

/** Everything that one pass found and did. Each report is a view of this. */
export interface Result {
  dryRun: boolean;
  addresses: readonly string[];
  /** As in `2001:db8:0:100::/56`. */
  ipv6Prefix?: string;
  entries: readonly Entry[];
  /** Failures that belong to no single record set. */
  errors: readonly string[];
  warnings: readonly string[];
  /** What is worth knowing, and no cause for worry. */
  notes?: readonly string[];
  /** In the loop: the A values of every name in the public zones, as they were before any write. */
  foundA?: ReadonlyMap<string, readonly string[]>;
  /** The settings are at fault, so trying again will not help. */
  badSettings?: boolean;
  /** How many requests went to the provider. */
  requests?: number;
}

export interface Counts {
  created: number;
  updated: number;
  deleted: number;
  unchanged: number;
  skipped: number;
  failed: number;
}

// Claims are not counted: a set whose claim moves is unchanged, and one that is released is already gone.
const COUNTED_AS = {
  create: 'created',
  update: 'updated',
  delete: 'deleted',
  claim: 'unchanged',
  release: undefined,
  unchanged: 'unchanged',
  skip: 'skipped',
} as const;

export function count({ entries }: Result): Counts {
  const counts = { created: 0, updated: 0, deleted: 0, unchanged: 0, skipped: 0, failed: 0 };
  for (const entry of entries) {
    const key = isFailure(entry) ? 'failed' : COUNTED_AS[entry.action];
    if (key) counts[key]++;
  }
  return counts;
}

export function isFailure(entry: Entry): boolean {
  return entry.outcome === 'failed';
}

export function isWrite(entry: Entry): boolean {
  return entry.outcome === 'applied' || entry.outcome === 'planned';
}

export function succeeded(result: Result): boolean {
  return result.errors.length === 0 && !result.entries.some(isFailure);
}

/** The result of a run that never started. */
export function refusedSettings(errors: readonly string[], dryRun: boolean): Result {
  return { dryRun, addresses: [], entries: [], errors, warnings: [], badSettings: true };
}
