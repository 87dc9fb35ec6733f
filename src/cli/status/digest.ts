import { compareText, groupBy, sortedSet } from '../../base/collections.ts';
import type { Entry } from '../../plan/entry.ts';
import { declarerOf } from '../../report/describe.ts';
import type { Redact } from '../../report/redact.ts';
import { isFailure, type Result } from '../../report/result.ts';
import { sayOnce } from '../../report/say-once.ts';
import { redactWithStandIns } from '../../report/stand-ins.ts';

/** The worst comes first. */
export const STATES = ['failed', 'warning', 'planned', 'skipped', 'right'] as const;

export type State = (typeof STATES)[number];

export interface Name {
  name: string;
  /** That of its worst record set. */
  state: State;
  entries: readonly Entry[];
  sources: readonly string[];
  /** All that a search can find, in lower case. */
  keywords: string;
}

/** A result as the page shows it: redacted, and arranged by name. */
export interface Digest {
  result: Result;
  /** Those with the worst state come first. */
  names: readonly Name[];
  counts: Record<State, number>;
}

export function digestOf(unredacted: Result, redact: Redact): Digest {
  const result = sayOnce(redactWithStandIns(unredacted, redact));
  const standing = result.entries.filter((entry) => !isGone(entry));
  const names = Array.from(
    groupBy(standing, (entry) => entry.name),
    ([name, entries]) => describe(name, entries),
  );
  names.sort((a, b) => STATES.indexOf(a.state) - STATES.indexOf(b.state) || compareText(a.name, b.name));

  const counts = { failed: 0, warning: 0, planned: 0, skipped: 0, right: 0 };
  for (const { state } of names) counts[state]++;
  return { result, names, counts };
}

export function stateOf(entry: Entry): State {
  if (isFailure(entry) || entry.shortfall) return 'failed';
  if (entry.warn || entry.stale) return 'warning';
  if (entry.outcome === 'planned') return 'planned';
  return entry.action === 'skip' ? 'skipped' : 'right';
}

function isGone({ action, outcome }: Entry): boolean {
  return outcome === 'applied' && (action === 'delete' || action === 'release');
}

function describe(name: string, entries: readonly Entry[]): Name {
  const states = entries.map(stateOf);
  const state = STATES.find((candidate) => states.includes(candidate)) ?? 'right';
  const sources = sortedSet(entries.map(sourceOf));
  const values = entries.flatMap(({ before, after }) => [
    ...(before?.values ?? []),
    ...(after?.values ?? []),
  ]);
  return { name, state, entries, sources, keywords: [name, ...sources, ...values].join('\n').toLowerCase() };
}

function sourceOf(entry: Entry): string {
  if (entry.resource === 'names') return 'The list of names';
  if (entry.resource === 'wildcard') return `A copy of ${entry.origin ?? 'a wildcard'}`;
  if (entry.resource) return declarerOf(entry);
  if (entry.kept) return 'Unknown';
  const isUnwanted = ['delete', 'release'].includes(entry.action) || entry.code === 'policy-no-delete';
  return isUnwanted ? 'Nothing any more' : 'Its AAAA record';
}
