import type { ObjectOutcome } from '../../manifests/reading.ts';
import type { LiveObject } from '../api/object.ts';
import { type Event, eventsOf, newId } from './events.ts';

/** The server drops an Event after an hour. A failure that lasts is then told again. */
const LIFETIME_MS = 61 * 60_000;

/** Decides which Events a pass gives. In the loop, it remembers the failures that have been told. */
export class Journal {
  private readonly failures = new Map<string, { toldAt: number; hasEnded: boolean }>();

  /** Failures come first. One that is not `told` afterwards is news the next time too. */
  news(outcomes: ReadonlyMap<LiveObject, ObjectOutcome>): Event[] {
    const all = [...outcomes].flatMap(([object, outcome]) => eventsOf(object, outcome));
    const standing = new Set(all.map(({ gist }) => gist));
    for (const [gist, failure] of this.failures) {
      if (Date.now() - failure.toldAt >= LIFETIME_MS) this.failures.delete(gist);
      else failure.hasEnded ||= !standing.has(gist);
    }
    const failures = all.flatMap((event) => {
      if (!event.gist) return [];
      const earlier = this.failures.get(event.gist);
      if (!earlier) return event;
      // A failure that is back must be the object's last word, so it cannot have the name of its first Event.
      return earlier.hasEnded ? { ...event, id: newId() } : [];
    });
    return [...failures, ...all.filter(({ gist }) => !gist)];
  }

  told({ gist }: Event): void {
    if (gist) this.failures.set(gist, { toldAt: Date.now(), hasEnded: false });
  }
}
