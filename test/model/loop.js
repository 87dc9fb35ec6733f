import { onTestFinished } from 'vitest';
import { DELETE_AFTER_MS } from './cast.js';

/** Gives the way to put `performance.now` ahead, until the test ends. */
export function forwardableClock() {
  const real = performance.now.bind(performance);
  let ahead = 0;
  // A spy would keep a record of each call.
  performance.now = () => real() + ahead;
  onTestFinished(() => Reflect.deleteProperty(performance, 'now'));
  return (milliseconds) => {
    ahead += milliseconds;
  };
}

/**
 * What one job's loop keeps from pass to pass. Watches would make a sequence depend on timing, so each pass connects
 * anew, and only the times of `delete-after` last.
 */
export class StagedLoop {
  #goneSince;

  /** Calls `pass` with the product's `Loop`. */
  async run(pass) {
    const ending = new AbortController();
    const keep = (key, make) => {
      if (key !== 'gone since') return make();
      this.#goneSince ??= make();
      return this.#goneSince;
    };
    try {
      return await pass({ keep, wake() {}, stop: ending.signal, deleteAfterMs: DELETE_AFTER_MS });
    } finally {
      ending.abort();
    }
  }
}
