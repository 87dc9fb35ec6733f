import type { Result } from '../report/result.ts';

/**
 * Passes that the interval did not ask for spend from an allowance of provider requests. It lets them have about
 * 400 in five minutes, a third of Cloudflare's quota.
 */
const ALLOWANCE = 100;
const REFILL_MS_PER_REQUEST = 1000;
/** A pass also costs the address services and the monitor something, even when the provider is a file. */
const LEAST_COST = 5;

/**
 * The pauses between the passes that follow a call. A router calls the moment that its line is up, when resolvers
 * may still hold its former address.
 */
const FOLLOW_UPS_MS = [5000, 10_000, 20_000, 40_000, 80_000, 160_000];

type Answer = (result?: Result) => void;

/** When the next pass begins, and which calls it answers. */
export class Schedule {
  private isBusy = false;
  private lastBegan = Number.NEGATIVE_INFINITY;
  private allowanceFullAt = 0;
  private followUps: readonly number[] = [];
  private nextCall?: { answered: Promise<Result | undefined>; answer: Answer };
  private wake = () => {};

  /** An interval of 0 asks for no pass by itself: the allowance sets the pace. */
  constructor(
    private readonly intervalMs: number,
    private readonly stop: AbortSignal,
  ) {
    stop.addEventListener('abort', () => this.wake());
  }

  /** How long the pass under way has taken. */
  get busySeconds(): number {
    return this.isBusy ? (performance.now() - this.lastBegan) / 1000 : 0;
  }

  /** How long it is until the next pass, if nothing asks for one sooner. */
  get secondsToNext(): number {
    return Math.max(0, this.dueAt() - performance.now()) / 1000;
  }

  /** Asks for a pass. Gives the result of one that began after now, or nothing if the loop ends first. */
  call(): Promise<Result | undefined> {
    if (this.stop.aborted) return Promise.resolve(undefined);
    if (!this.nextCall) {
      let answer: Answer = () => {};
      const answered = new Promise<Result | undefined>((resolve) => {
        answer = resolve;
      });
      this.nextCall = { answered, answer };
      this.wake();
    }
    return this.nextCall.answered;
  }

  /** Makes passes until `stop`. Each is given the way to answer its calls. */
  async run(pass: (answer: Answer) => Promise<Result>): Promise<void> {
    while (await this.untilDue()) {
      const call = this.nextCall;
      const began = performance.now();
      const isExtra = began < this.regularAt();
      this.nextCall = undefined;
      this.followUps = call ? FOLLOW_UPS_MS : this.followUps.slice(1);
      this.lastBegan = began;

      this.isBusy = true;
      const result = await pass((known) => call?.answer(known));
      this.isBusy = false;
      const cost = Math.max(result.requests ?? 0, LEAST_COST);
      if (isExtra) this.spend(cost);
      // One more pass of this size would leave nothing for the next call.
      if (cost >= ALLOWANCE) this.followUps = [];
    }
    this.nextCall?.answer();
  }

  private regularAt(): number {
    return this.lastBegan + (this.intervalMs || Number.MAX_SAFE_INTEGER);
  }

  private dueAt(): number {
    if (this.nextCall) {
      const notEmptyAt = this.allowanceFullAt - (ALLOWANCE - 1) * REFILL_MS_PER_REQUEST;
      return Math.min(this.regularAt(), notEmptyAt);
    }
    // Our own extra passes wait for a full allowance, so that they leave enough for a call.
    const pause = this.intervalMs === 0 ? 0 : this.followUps[0];
    if (pause === undefined) return this.regularAt();
    return Math.min(this.regularAt(), Math.max(this.lastBegan + pause, this.allowanceFullAt));
  }

  private spend(cost: number): void {
    this.allowanceFullAt = Math.max(this.allowanceFullAt, this.lastBegan) + cost * REFILL_MS_PER_REQUEST;
  }

  /** False when the loop is to end. It always yields once, so that signals and requests are heard. */
  private async untilDue(): Promise<boolean> {
    do {
      if (this.stop.aborted) break;
      await new Promise<void>((resolve) => {
        const timer = setTimeout(resolve, Math.max(0, Math.ceil(this.dueAt() - performance.now())));
        this.wake = () => {
          clearTimeout(timer);
          resolve();
        };
      });
    } while (performance.now() < this.dueAt());
    return !this.stop.aborted;
  }
}
