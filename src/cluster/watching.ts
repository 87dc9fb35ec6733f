import type { Loop } from '../base/loop.ts';
import type { Runtime } from '../base/runtime.ts';
import { patcherOf } from './answer/index.ts';
import { type ApiResource, Catalog } from './api/catalog.ts';
import type { Client } from './api/client.ts';
import type { Seen } from './api/namespace.ts';
import type { LiveObject } from './api/object.ts';
import { Connection, type Request } from './connection.ts';
import type { Want } from './want.ts';
import { Changes, type Matters } from './watch/changes.ts';
import { Mirror } from './watch/mirror.ts';

/** Watching the CRDs themselves would take a permission on the whole cluster, and megabytes of schemas. */
const LOOK_FOR_KINDS_MS = 30_000;
/** For a server that did not even say which kinds it has. */
const FIRST_LOOK_MS = 500;

/** One cluster as the loop reads it: from watches that go on between passes. */
export class Watching extends Connection {
  override readonly verbs = ['list', 'watch'];
  private readonly mirrors = new Map<string, Mirror>();
  private readonly changes;
  /** What the latest pass has read, by the keys of the mirrors. */
  private readonly used = new Map<string, ApiResource>();
  /** The kinds that the latest pass did not find, and whether that is because the server failed. */
  private readonly lacking = new Map<Want, 'missing' | 'failed'>();
  private readonly existingNamespaces = new Set<string>();
  private nextLook?: NodeJS.Timeout;
  private isClosed = false;
  private readonly onStop = () => this.close();

  /** `lasting` has no deadline. */
  constructor(
    client: Client,
    private readonly loop: Loop,
    private readonly lasting: Runtime,
  ) {
    super(client);
    this.changes = new Changes(loop);
    this.isClosed = loop.stop.aborted;
    loop.stop.addEventListener('abort', this.onStop);
  }

  override async during<T>(reading: () => Promise<T>): Promise<T> {
    this.changes.beginPass();
    this.used.clear();
    this.lacking.clear();
    const result = await reading();
    for (const [key, mirror] of this.mirrors) {
      if (this.used.has(key) && !this.isClosed) continue;
      mirror.close();
      this.mirrors.delete(key);
    }
    if ([...this.lacking.values()].includes('failed')) this.lookLater(FIRST_LOOK_MS);
    else if (!this.nextLook) this.lookLater(LOOK_FOR_KINDS_MS);
    return result;
  }

  override async find(want: Want, runtime: Runtime): Promise<ApiResource | undefined> {
    if (want.optional) return super.find(want, runtime);
    this.lacking.set(want, 'failed');
    const resource = await super.find(want, runtime);
    if (resource) {
      this.lacking.delete(want);
      return resource;
    }
    this.lacking.set(want, 'missing');
    // This pass may have asked a mirror of it before it learnt that the CRD is gone.
    for (const [key, { group, kind }] of this.used)
      if (group === want.group && kind.toLowerCase() === want.kind) this.used.delete(key);
    return undefined;
  }

  override read(request: Request, runtime: Runtime): Promise<LiveObject[]> {
    const mirror = this.mirrors.get(request.key) ?? this.startMirror(request);
    this.mirrors.set(request.key, mirror);
    this.used.set(request.key, request.resource);
    return mirror.read(runtime);
  }

  override async checkNamespace(name: string, seen: Seen, runtime: Runtime): Promise<void> {
    if (this.existingNamespaces.has(name)) return;
    await super.checkNamespace(name, seen, runtime);
    this.existingNamespaces.add(name);
  }

  override follow(matters: Matters): void {
    // An object that waits for an answer needs a pass even if its names are the same, provided that it has any.
    const awaitsUs = (object?: LiveObject) =>
      Boolean(object && patcherOf(object)?.awaits(object) && matters(undefined, object));
    this.changes.follow((before, after) => matters(before, after) || awaitsUs(after));
  }

  override close(): void {
    this.isClosed = true;
    this.loop.stop.removeEventListener('abort', this.onStop);
    clearTimeout(this.nextLook);
    for (const mirror of this.mirrors.values()) mirror.close();
  }

  private startMirror(request: Request): Mirror {
    const changed = (before?: LiveObject, after?: LiveObject) => {
      // It may have gone with its namespace.
      if (before && !after) this.existingNamespaces.delete(before.namespace);
      this.changes.note(before, after);
    };
    const observer = { changed, recovered: () => this.loop.wake() };
    return new Mirror(this.client, request, observer, { runtime: this.lasting, optional: request.optional });
  }

  private lookLater(delayMs: number): void {
    clearTimeout(this.nextLook);
    this.nextLook = undefined;
    if (this.isClosed || this.lacking.size === 0) return;
    this.nextLook = setTimeout(async () => {
      if (await this.hasNewKinds().catch(() => false)) this.loop.wake();
      this.lookLater(Math.min(delayMs * 2, LOOK_FOR_KINDS_MS));
    }, delayMs);
  }

  /** Whether a CRD has been installed, or the server now answers. */
  private async hasNewKinds(): Promise<boolean> {
    const catalog = new Catalog(this.client);
    for (const [{ group, kind }, state] of [...this.lacking]) {
      if (!(await catalog.find(group, kind, this.lasting)) && state === 'missing') continue;
      this.catalog = catalog;
      this.lacking.clear();
      return true;
    }
    return false;
  }
}
