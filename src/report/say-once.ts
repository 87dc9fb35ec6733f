import { groupBy, sortedSet } from '../base/collections.ts';
import type { Entry } from '../plan/entry.ts';
import { listed, typeOf } from './describe.ts';
import { isFailure, type Result } from './result.ts';

/** A reason up to this long reads better beside each name than a pointer would. */
const SHORT_REASON = 100;
const ZONE = '\0';

/** The result with each long explanation given once, for all the names and zones that it is about. */
export function sayOnce(result: Result): Result {
  const failures = alikeEntries(result.entries.filter(isFailure));
  const warnings = alikeEntries(result.entries.filter((entry) => entry.warn && !isFailure(entry)));
  const pointers = new Map([
    ...failures.flat().map((entry) => [entry, pointerToError(entry)] as const),
    ...warnings.flat().map((entry) => [entry, 'see the warning'] as const),
  ]);
  return {
    ...result,
    errors: [...mergeZones(result.errors), ...failures.map(messageAbout)],
    warnings: [...result.warnings, ...warnings.map(messageAbout)],
    entries: result.entries.map((entry) => {
      const reason = pointers.get(entry);
      return reason ? { ...entry, reason, explained: true } : entry;
    }),
  };
}

function pointerToError({ action, stale }: Entry): string {
  return action === 'update' && stale ? 'it keeps its old address; see the error' : 'see the error';
}

/** A provider gives the same sentence for each zone, with that zone's name in it. */
const withoutZone = (text: string, zone: string) => (zone ? text.replaceAll(` ${zone}`, ` ${ZONE}`) : text);
const withZones = (text: string, zones: readonly string[]) => text.split(ZONE).join(listed(sortedSet(zones)));

function alikeEntries(entries: readonly Entry[]): Entry[][] {
  const long = entries.filter(({ reason, explained }) => reason.length > SHORT_REASON && !explained);
  const groups = groupBy(long, ({ reason, zone }) => withoutZone(reason, zone));
  return [...groups.values()].filter((group) => group.length > 1);
}

function messageAbout(entries: readonly Entry[]): string {
  const [reason = ''] = entries.slice(0, 1).map((entry) => withoutZone(entry.reason, entry.zone));
  const zones = entries.map(({ zone }) => zone);
  return `${listed(entries.map((entry) => `${entry.name} ${typeOf(entry)}`))}: ${withZones(reason, zones)}`;
}

/** For the errors that read `zone: cause`. */
function mergeZones(errors: readonly string[]): string[] {
  const parts = errors.map((error) => {
    const [, zone = '', cause = ''] = /^([^\s/]+\.[^\s/]+): (.*)/s.exec(error) ?? [];
    return { error, zone, key: cause.length > SHORT_REASON ? withoutZone(cause, zone) : error };
  });
  return Array.from(groupBy(parts, ({ key }) => key)).flatMap(([cause, group]) => {
    const zones = sortedSet(group.map(({ zone }) => zone));
    return zones.length > 1
      ? `${listed(zones)}: ${withZones(cause, zones)}`
      : group.map(({ error }) => error);
  });
}
