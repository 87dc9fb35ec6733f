import { sortedSet } from '../../base/collections.ts';
import { passes } from '../../dns/filter.ts';
import type { WantedSet } from '../../dns/record.ts';
import type { PlanContext } from '../context.ts';
import type { PlanEntry, Step } from '../entry.ts';
import type { Reason } from '../reason.ts';
import type { Slot } from '../slot.ts';
import { toStep } from '../step.ts';
import type { ZoneState } from '../zone-state.ts';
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
  const entryFor = (set: WantedSet, reason: Reason, level?: 'warn' | 'fail'): PlanEntry => {
    const { name, type, identifier, resource, origin } = set;
    const outcome = level === 'fail' ? 'failed' : 'none';
    const warn = level === 'warn';
    return {
      zone: '',
      zoneId: '',
      name,
      type,
      identifier,
      action: 'skip',
      outcome,
      reasons: [reason],
      resource,
      origin,
      warn,
    };
  };
  return [...desired.byName.values()].flat().flatMap((set) => {
    const { name, required } = set;
    if (set.onlyIfOwned || remove.has(name)) return [];
    if (scope.isHomeless(name))
      return required
        ? entryFor(set, { code: 'no-zone', about: scope.inSight() }, 'fail')
        : entryFor(set, { code: 'no-zone' });
    // Filters are there to pass over objects. A name that was typed in must not be missed in silence.
    if (!required || scope.zones.some((zone) => scope.includes(zone, name))) return [];
    const about = scope.whyClosed(name);
    return about
      ? entryFor(set, { code: 'closed-zone', about }, 'fail')
      : entryFor(set, { code: 'filtered' }, 'warn');
  });
}
