import type { ObjectOutcome } from '../../manifests/reading.ts';
import type { LiveObject } from '../api/object.ts';
import { type Event, eventsOf, newId } from './events.ts';

/** The server drops an Event after an hour. A state that lasts is then told again. */
const LIFETIME_MS = 61 * 60_000;

/** Decides which Events a pass gives. In the loop, it remembers the failures and skips that have been told. */
export class Journal {
  private readonly states = new Map<string, { toldAt: number; hasEnded: boolean }>();

  /** Warnings come first, then changes, then skips. A state that is not `told` is news the next time too. */
  news(outcomes: ReadonlyMap<LiveObject, ObjectOutcome>): Event[] {
    const all = [...outcomes].flatMap(([object, outcome]) => eventsOf(object, outcome));
    const standing = new Set(all.map(({ gist }) => gist));
    for (const [gist, state] of this.states) {
      if (Date.now() - state.toldAt >= LIFETIME_MS) this.states.delete(gist);
      else state.hasEnded ||= !standing.has(gist);
    }
    const news = all.flatMap((event) => {
      const earlier = event.gist && this.states.get(event.gist);
      if (!earlier) return event;
      // A state that is back must be the object's last word, so it cannot have the name of its first Event.
      return earlier.hasEnded ? { ...event, id: newId() } : [];
    });
    return news.sort((a, b) => rankOf(a) - rankOf(b));
  }

  told({ gist }: Event): void {
    if (gist) this.states.set(gist, { toldAt: Date.now(), hasEnded: false });
  }
}

function rankOf({ type, gist }: Event): number {
  if (type === 'Warning') return 0;
  return gist ? 2 : 1;
}
