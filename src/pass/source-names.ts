import type { Answer } from '../address/find.ts';
import { isWithin, lineage } from '../dns/name.ts';
import type { RecordSet } from '../dns/record.ts';
import type { ZoneState } from '../zones/zone-state.ts';

/**
 * The source hostname and the names that it is an alias of.
 * If we wrote one of them, we would read our own answer back, and the address could never change.
 */
export function sourceNames(
  { hostname, aliases }: Answer,
  type: string,
  zones: readonly ZoneState[],
): Set<string> {
  const names = new Set([hostname, ...aliases]);
  // A set's iterator also visits what is added on the way.
  for (const name of names) {
    const aliased = answering(name, type, zones).filter(({ set }) => set.type === 'CNAME');
    for (const target of aliased.flatMap(({ set }) => set.values)) names.add(target);
  }
  return names;
}

/** Says so if the answer is a record of ours, and not news of the home. */
export async function whyEcho(
  answer: Answer,
  type: string,
  zones: readonly ZoneState[],
): Promise<string | undefined> {
  const { hostname, addresses } = answer;
  const names = sourceNames(answer, type, zones);
  const echo = [...names]
    .flatMap((name) => answering(name, type, zones))
    .find(
      ({ set, state }) =>
        set.values.some((value) => addresses.includes(value)) && state.standing(set).ours.length > 0,
    );
  if (!echo) return undefined;
  const { name } = echo.set;
  if (!names.has(name) && (await answer.hasOwnRecord?.())) return undefined;
  const consequence = 'so it only tells us what we wrote, and the address could never change';
  return names.has(name)
    ? `${hostname} resolves to our own ${type} record at ${name}, ${consequence}. If your router keeps that record, delete our claim on it. Otherwise give the router's own name.`
    : `${hostname} has no record of its own: our own wildcard ${name} answers for it, ${consequence}. Has the router's dynamic DNS name lapsed? If only your own DNS server knows it, name that server in ipv4-hostname-dns-servers.`;
}

/** The sets that would answer a query: those at the name or, if no zone has any, the nearest wildcard's. */
function answering(
  name: string,
  type: string,
  zones: readonly ZoneState[],
): { set: RecordSet; state: ZoneState }[] {
  const holding = zones.filter((state) => isWithin(name, state.zone.name) && !state.hiddenBy(name, type));
  const wildcards = lineage(name)
    .slice(1, -1)
    .map((ancestor) => `*.${ancestor}`);
  for (const candidate of [name, ...wildcards]) {
    const found = holding.flatMap((state) =>
      state
        .at(candidate)
        .filter((set) => set.type === type || set.type === 'CNAME')
        .map((set) => ({ set, state })),
    );
    if (found.length > 0) return found;
  }
  return [];
}
