import { setMaxListeners } from 'node:events';
import { setTimeout as delay } from 'node:timers/promises';
import { Fault } from './fault.ts';
import type { Loop } from './loop.ts';

/** A failure that may pass: a timeout, a reset, a 5xx. A write that ends this way may have landed. */
export class Transient extends Fault {
  constructor(
    message: string,
    /** The wait that the server asked for, in milliseconds. */
    readonly retryAfter?: number,
  ) {
    super(message);
  }
}

/** The server turned the request away unread, so even a write is safe to send again. */
export class Throttled extends Transient {}

export interface RuntimeOptions {
  runSeconds: number;
  requestSeconds: number;
  /** Ends reads and waits. A write in flight is allowed to finish. */
  stop?: AbortSignal;
  debug?: (text: string) => void;
  progress?: (text: string) => void;
  /** The first wait between tries, in milliseconds. With 0, nothing waits of its own accord. */
  backoff?: number;
  loop?: Loop;
}

export interface RequestOptions {
  write?: boolean;
  /** A timeout in place of the run's. */
  seconds?: number;
  /** A timeout that applies if it is shorter than the run's. */
  atMost?: number;
}

const TRIES = 4;
const THROTTLED_TRIES = 10;
const MAX_BACKOFF = 16_000;

/** The time limits of one pass, and the retries that fit inside them. */
export class Runtime {
  /** How many requests have been started. */
  requests = 0;

  constructor(
    private readonly options: RuntimeOptions,
    private readonly deadline = Date.now() + options.runSeconds * 1000,
    /** Who has only the first half of the run's time. */
    private readonly early?: string,
  ) {
    // Every request in flight listens.
    if (options.stop) setMaxListeners(0, options.stop);
  }

  /** Unset unless this pass is one of the loop's. */
  get loop(): Loop | undefined {
    return this.options.loop;
  }

  /** The same limits, with a count of its own. */
  branch(): Runtime {
    return new Runtime(this.options, this.deadline, this.early);
  }

  /** The same request timeout and no deadline, for work that goes on between passes. */
  lasting(): Runtime {
    return new Runtime({ ...this.options, progress: undefined }, Number.POSITIVE_INFINITY);
  }

  /** For a reading that the run can do without: if it hangs, there is still time to write the rest. */
  firstHalf(who: string): Runtime {
    return this.early ? this : new Runtime(this.options, this.deadline - this.options.runSeconds * 500, who);
  }

  debug(text: string): void {
    this.options.debug?.(text);
  }

  progress(text: string): void {
    this.options.progress?.(text);
  }

  /** Throws when no more work may start. */
  check(): void {
    if (this.options.stop?.aborted) throw new Fault('Stopped by a signal. The next run does the rest.');
    if (Date.now() < this.deadline) return;
    const deadline = `deadline of ${this.options.runSeconds} s`;
    throw new Fault(
      this.early
        ? `${this.early} took half of the time to the run's ${deadline}, and was given up.`
        : `The run reached its ${deadline}. The next run does the rest.`,
    );
  }

  /** Runs one request to `peer` under its timeout. `start` should drop its connection on the signal. */
  async request<T>(
    peer: string,
    options: RequestOptions,
    start: (signal: AbortSignal) => Promise<T>,
  ): Promise<T> {
    this.check();
    this.requests++;
    const { seconds = this.options.requestSeconds, atMost = seconds } = options;
    const limit = Math.min(seconds * 1000, atMost * 1000, this.deadline - Date.now());
    const controller = new AbortController();
    const stop = options.write ? undefined : this.options.stop;
    let giveUp = () => {};
    const abandoned = new Promise<never>((_, reject) => {
      giveUp = () => {
        reject(new Transient(`${peer} did not answer within ${Math.ceil(limit / 100) / 10} s.`));
        controller.abort();
      };
    });
    const timer = setTimeout(giveUp, limit);
    stop?.addEventListener('abort', giveUp);
    try {
      return await Promise.race([abandoned, start(controller.signal)]);
    } finally {
      clearTimeout(timer);
      stop?.removeEventListener('abort', giveUp);
    }
  }

  /** Waits to stay under a server's rate limit. */
  async pause(milliseconds: number): Promise<void> {
    const { backoff, stop } = this.options;
    const wait = Math.min(milliseconds, this.deadline - Date.now());
    if (wait > 0 && backoff !== 0) await delay(wait, undefined, { signal: stop }).catch(() => {});
  }

  /** Waits before the next try. A wait that would pass the deadline fails now. */
  async backOff(cause: Transient, tries: number): Promise<void> {
    const { backoff = 400, stop, runSeconds } = this.options;
    const own = Math.min(backoff * 2 ** (tries - 1), MAX_BACKOFF) * (1 + Math.random() / 4);
    const wait = Math.max(cause.retryAfter ?? 0, own);
    if (Date.now() + wait >= this.deadline) {
      throw new Fault(
        `${cause.message} Waiting ${Math.ceil(wait / 1000)} s to try again would pass ${this.early ? 'half of ' : ''}the run's deadline of ${runSeconds} s.`,
      );
    }
    this.debug(`${cause.message} Trying again in ${Math.round(wait)} ms.`);
    this.progress(`${cause.message} Trying again in ${Math.ceil(wait / 1000)} s.`);
    if (wait > 0) await delay(wait, undefined, { signal: stop }).catch(() => {});
    this.check();
  }

  /** Repeats a read after any passing failure, and a write only when it was throttled. */
  async retry<T>(kind: 'read' | 'write', attempt: () => Promise<T>): Promise<T> {
    for (let tries = 1; ; tries++) {
      try {
        return await attempt();
      } catch (error) {
        if (!(error instanceof (kind === 'read' ? Transient : Throttled))) throw error;
        if (tries >= (error instanceof Throttled ? THROTTLED_TRIES : TRIES)) {
          throw new Fault(`${error.message} Gave up after ${tries} tries; the next run tries again.`);
        }
        await this.backOff(error, tries);
      }
    }
  }
}
