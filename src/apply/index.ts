import type { LimitFunction } from 'p-limit';
import type { PlanEntry } from '../plan/entry.ts';
import type { PlannedZone } from './planned-zone.ts';
import { type WriterContext, ZoneWriter } from './zone-writer.ts';

/** Writes the plans, and gives their entries with the outcomes. Every zone's address updates go first. */
export async function applyPlans(
  zones: readonly PlannedZone[],
  limit: LimitFunction,
  context: WriterContext,
): Promise<PlanEntry[]> {
  const writers = new Map(
    zones
      .filter(({ plan }) => plan.entries.some(({ outcome }) => outcome === 'planned'))
      .map((zone) => [zone, new ZoneWriter(zone, context)]),
  );
  await limit.map(writers.values(), (writer) => writer.writeUrgent());
  await limit.map(writers.values(), (writer) => writer.writeRest());
  return zones.flatMap((zone) => writers.get(zone)?.entries() ?? zone.plan.entries);
}
