import type { Runtime } from '../base/runtime.ts';
import { Journal } from './answer/journal.ts';
import { type ApiResource, Catalog } from './api/catalog.ts';
import type { Client } from './api/client.ts';
import { type Collection, list } from './api/list.ts';
import { checkNamespace, type Seen } from './api/namespace.ts';
import type { LiveObject } from './api/object.ts';
import type { Want } from './want.ts';
import type { Matters } from './watch/changes.ts';

/** A collection, with what tells it from all others. */
export interface Request extends Collection {
  key: string;
  optional?: boolean;
}

/** One cluster as a single run reads it: with a list for each collection. */
export class Connection {
  /** What an RBAC rule must allow for reading. */
  readonly verbs: readonly string[] = ['list'];
  readonly journal = new Journal();
  protected catalog;

  constructor(readonly client: Client) {
    this.catalog = new Catalog(client);
  }

  /** Nothing if the server does not have the kind. */
  find({ group, kind }: Want, runtime: Runtime): Promise<ApiResource | undefined> {
    return this.catalog.find(group, kind, runtime);
  }

  /** For when the server no longer has a kind that it had. */
  forgetKinds(): void {
    this.catalog = new Catalog(this.client);
  }

  async read(request: Request, runtime: Runtime): Promise<LiveObject[]> {
    return [...(await list(this.client, request, runtime)).objects.values()];
  }

  checkNamespace(name: string, seen: Seen, runtime: Runtime): Promise<void> {
    return checkNamespace(this.client, name, seen, runtime);
  }

  /** Surrounds all the reading of one pass. */
  during<T>(reading: () => Promise<T>): Promise<T> {
    return reading();
  }

  follow(_matters: Matters): void {}

  close(): void {}
}
