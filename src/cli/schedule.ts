import type { Result } from '../report/result.ts';

/**
 * Passes that the interval did not ask for spend from an allowance of provider requests. Of Cloudflare's quota for
 * five minutes, calls may have a third, and changes in a cluster or an engine a fifth. Each has an allowance of its
 * own, so that a busy cluster cannot delay a new address. A pass has a least cost, because it also asks the address
 * services and the monitor, even when the provider is a file.
 */
const FOR_CALLS = { size: 100, refillMs: 1000, leastCost: 5 };
const FOR_CHANGES = { size: 60, refillMs: 2000, leastCost: 3 };

/** Changes that are announced for nearly the same moment share a pass. */
const ANNOUNCED_STEP_MS = 1000;

/**
 * The pauses between the passes that follow a call. A router calls the moment that its line is up, when resolvers
 * may still hold its former address.
 */
const FOLLOW_UPS_MS = [5000, 10_000, 20_000, 40_000, 80_000, 160_000];

type Answer = (result?: Result) => void;

interface Terms {
  /** How many requests may be spent at once. */
  size: number;
  /** How long one request takes to come back. */
  refillMs: number;
  /** What a pass costs if it made fewer requests. */
  leastCost: number;
}

/** Provider requests that passes may spend, and that come back with time. A pass may overdraw it. */
export class Allowance {
  /** On the clock of `performance.now()`. */
  fullAt = 0;

  constructor(private readonly terms: Terms) {}

  get notEmptyAt(): number {
    return this.fullAt - (this.terms.size - 1) * this.terms.refillMs;
  }

  spend(requests: number, at: number): void {
    const { refillMs, leastCost } = this.terms;
    this.fullAt = Math.max(this.fullAt, at) + Math.max(requests, leastCost) * refillMs;
  }
}

/** When the next pass begins, and which calls it answers. */
export class Schedule {
  private isBusy = false;
  private lastBegan = Number.NEGATIVE_INFINITY;
  private readonly forCalls = new Allowance(FOR_CALLS);
  private readonly forChanges = new Allowance(FOR_CHANGES);
  /** When something changed that no pass has seen yet, or will change. Earliest first. */
  private changesAt: number[] = [];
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

  /** Asks for a pass that begins after `delayMs`: at once if changes are rare, and paced if they are not. */
  change(delayMs = 0): void {
    const now = performance.now();
    const [first = Number.POSITIVE_INFINITY] = this.changesAt;
    const at = delayMs > 0 ? Math.ceil((now + delayMs) / ANNOUNCED_STEP_MS) * ANNOUNCED_STEP_MS : now;
    if (delayMs > 0 ? this.changesAt.includes(at) : first <= now) return;
    this.changesAt = [...this.changesAt, at].sort((a, b) => a - b);
    if (at < first) this.wake();
  }

  /** Makes passes until `stop`. Each is given the way to answer its calls. */
  async run(pass: (answer: Answer) => Promise<Result>): Promise<void> {
    while (await this.untilDue()) {
      const call = this.nextCall;
      const began = performance.now();
      const isExtra = began < this.regularAt();
      const isForChange = isExtra && began < this.callAt();
      this.nextCall = undefined;
      if (call) this.followUps = FOLLOW_UPS_MS;
      else if (!isForChange) this.followUps = this.followUps.slice(1);
      this.changesAt = this.changesAt.filter((at) => at > began);
      this.lastBegan = began;

      this.isBusy = true;
      const { requests = 0 } = await pass((known) => call?.answer(known));
      this.isBusy = false;
      if (isExtra) (isForChange ? this.forChanges : this.forCalls).spend(requests, began);
      // One more pass of this size would leave nothing for the next call.
      if (requests >= FOR_CALLS.size) this.followUps = [];
    }
    this.nextCall?.answer();
  }

  private regularAt(): number {
    return this.lastBegan + (this.intervalMs || Number.MAX_SAFE_INTEGER);
  }

  private dueAt(): number {
    const [changeAt = Number.POSITIVE_INFINITY] = this.changesAt;
    return Math.min(this.regularAt(), this.callAt(), Math.max(changeAt, this.forChanges.notEmptyAt));
  }

  /** When a call is answered, or followed up. */
  private callAt(): number {
    if (this.nextCall) return this.forCalls.notEmptyAt;
    // Our own extra passes wait for a full allowance, so that they leave enough for a call.
    const pause = this.intervalMs === 0 ? 0 : this.followUps[0];
    if (pause === undefined) return Number.POSITIVE_INFINITY;
    return Math.max(this.lastBegan + pause, this.forCalls.fullAt);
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
