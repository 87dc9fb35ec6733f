import type { Loop } from '../base/loop.ts';
import type { Schedule } from './schedule.ts';

/** What lasts from one pass to the next, and the way for it to ask for a pass. */
export function loopFor(schedule: Schedule, deleteAfterSeconds: number, stop: AbortSignal): Loop {
  const kept = new Map<string, unknown>();
  return {
    keep<T>(key: string, make: () => T): T {
      if (!kept.has(key)) kept.set(key, make());
      return kept.get(key) as T;
    },
    wake: (delayMs) => schedule.change(delayMs),
    stop,
    deleteAfterMs: deleteAfterSeconds * 1000,
  };
}
