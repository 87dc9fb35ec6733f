import type { Runtime } from '../../base/runtime.ts';

/** Azure allows a zone 200 creations, 200 updates and 200 deletions a minute. One budget for all is within each. */
const WRITES_PER_MINUTE = 200;
const MINUTE_MS = 60_000;

/** Keeps one zone's writes within the limit. A run with fewer than 200 never waits. */
export class Pace {
  /** When the latest writes ended, oldest first. In the loop, they count for the next pass too. */
  private readonly ends: number[];

  constructor(
    private readonly zone: { id: string; name: string },
    private readonly runtime: Runtime,
  ) {
    this.ends = runtime.loop?.keep(`azure writes ${zone.id}`, () => []) ?? [];
  }

  /** Waits until all of `count` writes may go out, so that no wait falls between a claim and its record. */
  async waitFor(count: number): Promise<void> {
    const mustBeOld = this.ends.at(Math.min(count, WRITES_PER_MINUTE) - WRITES_PER_MINUTE - 1);
    const wait = mustBeOld === undefined ? 0 : Math.ceil(mustBeOld + MINUTE_MS - performance.now());
    if (wait <= 0) return;
    this.runtime.progress(
      `${this.zone.name}: waiting ${Math.ceil(wait / 1000)} s, as Azure takes ${WRITES_PER_MINUTE} writes a minute`,
    );
    await this.runtime.pause(wait);
  }

  /** A write counts from its reply, so that no delay on the way can bunch writes up. */
  count<T>(write: Promise<T>): Promise<T> {
    return write.finally(() => {
      if (this.ends.push(performance.now()) > WRITES_PER_MINUTE) this.ends.shift();
    });
  }
}
