import { type Runtime, Throttled } from '../../base/runtime.ts';

const THROTTLED_TRIES_IN_LOOP = 3;
const LONGEST_WAIT_IN_LOOP_MS = 2000;

/**
 * Repeats a read that may work the next time. The loop does not wait for a server that is away, because a new address
 * would wait too: its watches try again by themselves, and then ask for a pass. It does wait out a 429, which a
 * healthy server gives for a moment while it fills its cache of a kind.
 */
export async function withRetries<T>(runtime: Runtime, attempt: () => Promise<T>): Promise<T> {
  if (!runtime.loop) return runtime.retry('read', attempt);
  for (let tries = 1; ; tries++) {
    try {
      return await attempt();
    } catch (error) {
      if (!(error instanceof Throttled) || tries === THROTTLED_TRIES_IN_LOOP) throw error;
      if ((error.retryAfter ?? 0) > LONGEST_WAIT_IN_LOOP_MS) throw error;
      await runtime.backOff(error, tries);
    }
  }
}
