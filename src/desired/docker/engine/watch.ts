import { setTimeout as delay } from 'node:timers/promises';
import { explain } from '../../../base/fault.ts';
import type { Loop } from '../../../base/loop.ts';
import { Runtime } from '../../../base/runtime.ts';
import { MIB } from '../../../files/read.ts';
import { openStream } from '../../../net/stream.ts';
import { Client } from './client.ts';
import type { Engine, Found } from './engine.ts';

/** A stopped container keeps its names, so starts and stops change nothing. Podman says `remove` for `destroy`. */
const FILTERS = JSON.stringify({ type: ['container'], event: ['create', 'destroy', 'remove', 'rename'] });
const REQUEST_SECONDS = 20;
const [FIRST_PAUSE_MS, LONGEST_PAUSE_MS] = [250, 15_000];

/**
 * Hears an engine's events between passes. An event only makes it look at the containers again, and it asks for a
 * pass if they declare something else than the last pass saw. So a container without names costs the provider no
 * request, and it does not matter what was missed while the stream was broken.
 */
export class Watch {
  /** The HTTP status, while a socket proxy keeps the events from us. */
  refusedWith?: number;
  /** What the last pass saw. Unset if the engine was away. */
  private seen?: string;
  private events = 0;
  private isLooking = false;
  private listening?: Promise<void>;

  constructor(
    private readonly engine: Engine,
    private readonly loop: Loop,
    private readonly debug: (text: string) => void,
  ) {}

  /** Runs a pass's reading of the engine, and notes what it saw. */
  async around<T extends { containers: readonly Found[] }>(read: () => Promise<T>): Promise<T> {
    const before = this.events;
    let seen: string | undefined;
    try {
      const reading = await read();
      seen = digestOf(reading.containers);
      return reading;
    } finally {
      this.seen = seen;
      this.listening ??= this.listen();
      // Those events were held against the pass before.
      if (this.events !== before) void this.look();
    }
  }

  private async listen(): Promise<void> {
    const { stop } = this.loop;
    for (let pause = FIRST_PAUSE_MS; !stop.aborted; pause = Math.min(pause * 2, LONGEST_PAUSE_MS)) {
      const began = performance.now();
      await this.hear().catch((error) => this.note(error));
      if (performance.now() - began > LONGEST_PAUSE_MS) pause = FIRST_PAUSE_MS;
      await delay(pause, undefined, { signal: stop }).catch(() => {});
    }
  }

  private async hear(): Promise<void> {
    const client = await Client.open(this.engine.address, this.runtime());
    const destination = client.destination(`events?filters=${encodeURIComponent(FILTERS)}`);
    const request = { ...destination, seconds: REQUEST_SECONDS, maxLineBytes: 4 * MIB };
    const { status, lines } = await openStream(request, this.loop.stop);
    this.refusedWith = status >= 400 && status < 500 ? status : undefined;
    if (status !== 200) return;
    void this.look();
    for await (const _event of lines) void this.look();
  }

  /** Events that come while it looks share one more look. */
  private async look(): Promise<void> {
    this.events++;
    if (this.isLooking) return;
    this.isLooking = true;
    for (let handled = 0; handled !== this.events && !this.loop.stop.aborted; ) {
      handled = this.events;
      await this.compare().catch((error) => this.note(error));
    }
    this.isLooking = false;
  }

  private async compare(): Promise<void> {
    const runtime = this.runtime();
    const containers = await this.engine.containers(await Client.open(this.engine.address, runtime), runtime);
    if (digestOf(containers) !== this.seen) this.loop.wake();
  }

  /** A pass's own has a deadline that is long past. */
  private runtime(): Runtime {
    return new Runtime({
      runSeconds: 3 * REQUEST_SECONDS,
      requestSeconds: REQUEST_SECONDS,
      stop: this.loop.stop,
    });
  }

  /** The next pass reports an engine that is away. */
  private note(error: unknown): void {
    this.debug(`The events of ${this.engine.address.shown}: ${explain(error)}`);
  }
}

function digestOf(containers: readonly Found[]): string {
  // A container that went while it was read is no reason for a pass.
  const telling = containers.filter(
    ({ hosts, problems }) => hosts.length > 0 || problems.some(({ severity }) => severity !== 'silent'),
  );
  return [...new Set(telling.map((container) => JSON.stringify(container)))].sort().join('\n');
}
