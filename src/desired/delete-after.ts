import type { Loop } from '../base/loop.ts';
import { setKey } from '../dns/record.ts';
import type { Producer } from '../plan/producer.ts';

/** In the loop, what a live source no longer declares is unknown until it has been gone for `delete-after`. */
export function withDeleteAfter(producers: readonly Producer[], loop?: Loop): readonly Producer[] {
  if (!loop || loop.deleteAfterMs === 0) return producers;
  const kept = loop.keep('gone since', () => ({ since: new Map<string, number>() }));
  // What this pass does not ask about is back, or in doubt for another reason. Its time starts anew.
  const earlier = kept.since;
  const since = new Map<string, number>();
  kept.since = since;
  const now = performance.now();

  return producers.map((producer) => ({
    ...producer,
    doubt(declarer, set) {
      const doubt = producer.doubt(declarer, set);
      if (doubt || !producer.isLive?.(declarer)) return doubt;
      const key = `${setKey(set)} ${declarer.resource}`;
      const gone = earlier.get(key) ?? now;
      const left = gone + loop.deleteAfterMs - now;
      if (left > 0 && !since.has(key)) loop.wake(Math.ceil(left));
      since.set(key, gone);
      return left > 0 ? { reason: 'kept: it has been gone for less than delete-after' } : undefined;
    },
  }));
}
