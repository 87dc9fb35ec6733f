import { type RecordSet, sameRouting } from '../dns/record.ts';
import type { Entry } from '../plan/entry.ts';
import { count, isFailure, isWrite, type Result, succeeded } from './result.ts';

/** Words that the log, the summary and the issue share. */

const PLANNED: Record<string, string> = { created: 'to create', updated: 'to update', deleted: 'to delete' };

const MAX_LISTED = 10;

export function listed(items: readonly string[]): string {
  const more = items.length - MAX_LISTED;
  return items.slice(0, MAX_LISTED).join(', ') + (more > 0 ? ` and ${more} more` : '');
}

/** One line: what happened, the address, dry run or not. */
export function headline(result: Result): string {
  const { dryRun, entries, addresses, ipv6Prefix } = result;
  const parts = Object.entries(count(result))
    .filter(([, number]) => number > 0)
    .map(([word, number]) => `${number} ${(dryRun && PLANNED[word]) || word}`);
  const claims = entries.filter(
    (entry) => isWrite(entry) && ['claim', 'release'].includes(entry.action),
  ).length;
  if (claims > 0)
    parts.push(`${claims} ${claims === 1 ? 'claim' : 'claims'} ${dryRun ? 'to change' : 'changed'}`);

  const changed = entries.some(isWrite);
  const good = changed ? (dryRun ? 'Changes planned' : 'Synced') : 'Nothing to change';
  const state = succeeded(result) ? good : 'Failed';
  const detail =
    parts.join(', ') || (succeeded(result) ? 'no AAAA or declared name in scope' : 'nothing was written');
  const address = addresses.length > 0 ? ` IPv4: ${addresses.join(', ')}` : '';
  return `${state}${dryRun ? ' (dry run)' : ''}: ${detail}.${address}${ipv6Prefix ? ` IPv6: ${ipv6Prefix}` : ''}`;
}

/** A claim that moves changes no answer. */
export function changesRecords({ outcome, action }: Entry): boolean {
  return outcome === 'applied' && ['create', 'update', 'delete'].includes(action);
}

export function actionOf(entry: Entry): string {
  if (!isFailure(entry)) return entry.action;
  return entry.action === 'skip' ? 'failed' : `${entry.action} failed`;
}

/** The values before and after, each with the options that change. */
export function sidesOf({ before, after }: Entry): [string, string] {
  const differs = (option: 'ttl' | 'proxied') =>
    after?.[option] !== undefined && after[option] !== before?.[option];
  const rerouted = after?.routing && !sameRouting(before?.routing, after.routing);
  const describe = (set?: RecordSet) => {
    if (!set) return '';
    const options = [
      differs('ttl') && `TTL ${set.ttl ?? 'unknown'}`,
      differs('proxied') && (set.proxied ? 'proxied' : before && 'DNS only'),
      ...(rerouted ? Object.entries(set.routing ?? {}).map((part) => part.join(' ').trim()) : []),
    ].filter(Boolean);
    return set.values.join(', ') + (options.length > 0 ? ` (${options.join(', ')})` : '');
  };
  return [describe(before), describe(after)];
}

/** The values of a set, with an arrow between the sides if they differ. */
export function valuesOf(entry: Entry, arrow = '->'): string {
  const [before, after] = sidesOf(entry);
  return before && after && before !== after ? `${before} ${arrow} ${after}` : after || before;
}

/** Failures, then changes, then skips, then the rest. */
export function byImportance(entries: readonly Entry[]): Entry[] {
  const rank = (entry: Entry) =>
    [isFailure(entry), isWrite(entry), entry.warn || entry.stale, entry.action === 'skip', true].findIndex(
      Boolean,
    );
  return entries.toSorted((a, b) => rank(a) - rank(b));
}

/** The type, and the identifier if the set has one. */
export function typeOf({ type, identifier }: Entry): string {
  return identifier ? `${type} [${identifier}]` : type;
}

export function declarerOf({ resource = '', origin }: Entry): string {
  return origin ? `${resource}, from ${origin}` : resource;
}

export function sentenceOf(entry: Entry): string {
  const declarer = entry.resource ? ` (${declarerOf(entry)})` : '';
  const stale = entry.stale && entry.action !== 'update' ? ', so its address is out of date' : '';
  return `${entry.name} ${typeOf(entry)}${declarer}: ${actionOf(entry)}: ${entry.reason}${stale}`;
}

/** For each set with an out-of-date address that is no failure, because it may not be ours to change. */
export function staleWarnings(entries: readonly Entry[]): string[] {
  return entries
    .filter((entry) => entry.stale && !entry.warn && !isFailure(entry))
    .map(
      (entry) =>
        `${entry.name} ${typeOf(entry)} holds ${entry.before?.values.join(', ')}, which looks out of date, and was left as it is: ${entry.reason}.`,
    );
}

export function shortfallErrors(entries: readonly Entry[]): string[] {
  return entries.flatMap((entry) =>
    entry.shortfall
      ? [`${entry.name} ${typeOf(entry)}: only its address can be changed: ${entry.shortfall}`]
      : [],
  );
}

export function failuresOf(result: Result): string[] {
  const unexplained = result.entries.filter((entry) => isFailure(entry) && (!entry.explained || entry.stale));
  return [...result.errors, ...unexplained.map(sentenceOf)];
}

export function warningsOf(result: Result): string[] {
  return [
    ...result.warnings,
    ...result.entries.filter((entry) => entry.warn && !entry.explained).map(sentenceOf),
  ];
}
