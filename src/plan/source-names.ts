import type { ZoneState } from './zone-state.ts';

/**
 * The source hostname and the names that it is an alias of.
 * If we wrote one of them, we would read our own answer back, and the address could never change.
 */
export function sourceNames(hostname: string | undefined, zones: readonly ZoneState[]): Set<string> {
  const names = new Set(hostname ? [hostname] : []);
  // A set's iterator also visits what is added on the way.
  for (const name of names) {
    for (const target of zones.flatMap((zone) => zone.get(name, 'CNAME')?.values ?? [])) names.add(target);
  }
  return names;
}
