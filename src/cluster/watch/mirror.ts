import { type Runtime, Transient } from '../../base/runtime.ts';
import type { Client } from '../api/client.ts';
import { type Collection, list } from '../api/list.ts';
import { keyOf, type LiveObject } from '../api/object.ts';
import { isRefused } from '../api/refusal.ts';
import { watch } from './stream.ts';

const FIRST_PAUSE_MS = 250;
const LONGEST_PAUSE_MS = 30_000;
/** A watch that ends sooner has not worked, and is not started again at once. */
const STEADY_MS = 1000;
/** How long a pass waits for a server that failed the last time. A new address waits with it. */
const SECOND_CHANCE_SECONDS = 2;
/** In effect, until the pass's deadline. Each request of a list has its own timeout. */
const FIRST_CHANCE_SECONDS = 86_400;

export interface Observer {
  /** An object came, went, or differs in what we keep of it. */
  changed(before: LiveObject | undefined, after: LiveObject | undefined): void;
  /** A pass was told that the objects cannot be read, and now they can. */
  recovered(): void;
}

/** A copy of one collection, which a list fills and a watch keeps up to date. It is read only while it is watched. */
export class Mirror {
  private objects?: Map<string, LiveObject>;
  private isWatching = false;
  /** Why the last try failed. */
  private failure?: unknown;
  private hasFailedAPass = false;
  private waiting: (() => void)[] = [];
  private endPause = () => {};
  private hasGivenUp = false;
  private readonly closing = new AbortController();

  /** `runtime` must outlast the pass. An optional collection is not asked for again once it is forbidden. */
  constructor(
    private readonly client: Client,
    private readonly collection: Collection,
    private readonly observer: Observer,
    private readonly options: { runtime: Runtime; optional?: boolean },
  ) {
    void this.run();
  }

  /** The objects as they are now. It asks the server nothing, unless the watch is down. */
  async read(pass: Runtime): Promise<LiveObject[]> {
    try {
      if (!this.isWatching && !this.hasGivenUp) await this.tryNow(pass);
      if (this.failure) throw this.failure;
      return [...(this.objects?.values() ?? [])];
    } catch (error) {
      this.hasFailedAPass = true;
      throw this.failure ?? error;
    }
  }

  close(): void {
    this.closing.abort();
    this.endPause();
  }

  private tryNow(pass: Runtime): Promise<void> {
    const tried = new Promise<void>((resolve) => this.waiting.push(resolve));
    this.endPause();
    const seconds = this.failure ? SECOND_CHANCE_SECONDS : FIRST_CHANCE_SECONDS;
    return pass.request(this.client.host, { seconds }, () => tried);
  }

  private async run(): Promise<void> {
    const { runtime, optional } = this.options;
    const source = { client: this.client, collection: this.collection, runtime, stop: this.closing.signal };
    let version: string | undefined;
    let setbacks = 0;
    while (!source.stop.aborted && !this.hasGivenUp) {
      try {
        version ??= await this.listAgain();
        const began = performance.now();
        version = await watch(source, version, {
          opened: () => this.settle(undefined),
          put: (object) => this.put(object),
          remove: (object) => this.remove(keyOf(object)),
        });
        this.isWatching = false;
        setbacks = performance.now() - began < STEADY_MS ? setbacks + 1 : 0;
      } catch (error) {
        this.settle(error);
        this.hasGivenUp = Boolean(optional) && isRefused(error, 403);
        setbacks++;
      }
      if (setbacks === 0) continue;
      // The server may be back with an older etcd. A watch from a version that it has yet to reach would be silent.
      version = undefined;
      if (!source.stop.aborted && this.waiting.length === 0) await this.pause(setbacks);
    }
  }

  private async listAgain(): Promise<string> {
    const { objects, version } = await list(this.client, this.collection, this.options.runtime);
    if (this.objects) {
      for (const key of this.objects.keys()) if (!objects.has(key)) this.remove(key);
      for (const object of objects.values()) this.put(object);
    } else this.objects = objects;
    return version;
  }

  private put(object: LiveObject): void {
    const key = keyOf(object);
    const before = this.objects?.get(key);
    if (before?.uid === object.uid && JSON.stringify(before.body) === JSON.stringify(object.body)) return;
    this.objects?.set(key, object);
    this.observer.changed(before, object);
  }

  private remove(key: string): void {
    const before = this.objects?.get(key);
    this.objects?.delete(key);
    if (before) this.observer.changed(before, undefined);
  }

  /** Ends a try, and lets the pass that waits for it go on. */
  private settle(failure: unknown): void {
    const waiting = this.waiting.splice(0);
    this.failure = failure;
    this.isWatching = !failure;
    for (const resume of waiting) resume();
    if (failure || !this.hasFailedAPass) return;
    this.hasFailedAPass = false;
    this.observer.recovered();
  }

  private pause(setbacks: number): Promise<void> {
    const own = Math.min(FIRST_PAUSE_MS * 2 ** (setbacks - 1), LONGEST_PAUSE_MS) * (1 - Math.random() / 4);
    const asked = this.failure instanceof Transient ? (this.failure.retryAfter ?? 0) : 0;
    return new Promise((resolve) => {
      const timer = setTimeout(resolve, Math.max(own, Math.min(asked, LONGEST_PAUSE_MS)));
      this.endPause = () => {
        clearTimeout(timer);
        resolve();
      };
    });
  }
}
