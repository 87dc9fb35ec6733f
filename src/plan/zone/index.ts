import { sortedSet } from '../../base/collections.ts';
import { passes } from '../../dns/filter.ts';
import type { WantedSet } from '../../dns/record.ts';
import type { Scope } from '../../zones/scope.ts';
import type { ZoneState } from '../../zones/zone-state.ts';
import type { PlanContext } from '../context.ts';
import type { PlanEntry, Step } from '../entry.ts';
import type { Block, Slot } from '../slot.ts';
import { toStep } from '../step.ts';
import { planName } from './name.ts';

export interface ZonePlan {
  slots: readonly Slot[];
  steps: readonly Step[];
  entries: readonly PlanEntry[];
}

/** The whole plan for one zone. Pure: the same input gives the same plan. */
export function planZone(state: ZoneState, context: PlanContext): ZonePlan {
  const { registry, scope, desired, remove } = context;
  const { zone } = state;
  const claimed = [...state.claims].filter(([, claims]) => claims.some((claim) => registry.isOurs(claim)));
  const names = sortedSet([
    ...state.sets.filter((set) => set.type === 'AAAA').map((set) => set.name),
    ...claimed.map(([name]) => name),
    ...desired.byName.keys(),
  ]);
  const counts = (name: string) => {
    const isOursToRemove =
      remove.has(name) && state.claims.has(name) && (!zone.filter || passes(zone.filter, name));
    return (
      isOursToRemove ||
      (scope.covers(zone, name) && !(scope.hasDeeperZone(zone, name) && state.hiddenBy(name, 'A')))
    );
  };
  const slots = names.filter(counts).flatMap((name) => planName(name, state, context));
  const steps = slots.map(toStep);
  return { slots, steps, entries: steps.map(({ entry }) => entry) };
}

/** Entries for declared names that no zone in scope holds. */
export function planHomeless({ desired, scope, remove }: PlanContext): PlanEntry[] {
  return [...desired.byName.values()].flat().flatMap((set) => {
    const block = set.onlyIfOwned || remove.has(set.name) ? undefined : whyHomeless(set, scope);
    if (!block) return [];
    const { name, type, identifier, resource, origin } = set;
    const entry = { zone: '', zoneId: '', name, type, identifier, resource, origin, reasons: [block] };
    const outcome = block.level === 'fail' ? 'failed' : 'none';
    return { ...entry, action: 'skip', outcome, warn: block.level === 'warn' };
  });
}

function whyHomeless({ name, required }: WantedSet, scope: Scope): Block | undefined {
  if (scope.isHomeless(name))
    return required ? { code: 'no-zone', about: scope.inSight(), level: 'fail' } : { code: 'no-zone' };
  // Filters are there to pass over objects. A name that was typed in must not be missed in silence.
  if (!required || scope.zones.some((zone) => scope.includes(zone, name))) return undefined;
  const about = scope.whyClosed(name);
  return about ? { code: 'closed-zone', about, level: 'fail' } : { code: 'filtered', level: 'warn' };
}
