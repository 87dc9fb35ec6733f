import * as z from 'zod/mini';
import { Fault } from '../../base/fault.ts';
import type { Runtime } from '../../base/runtime.ts';
import { type ApiResource, pathOf } from './catalog.ts';
import type { Client } from './client.ts';
import { keyOf, type LiveObject } from './object.ts';
import { isRefused } from './refusal.ts';

/** The objects that one list, or one watch, is about. */
export interface Collection {
  resource: ApiResource;
  /** When unset, all. */
  namespace?: string;
  selectors?: Record<string, string | undefined>;
  trim(item: unknown): LiveObject;
}

export interface Snapshot {
  objects: Map<string, LiveObject>;
  /** Where a watch goes on from. */
  version: string;
}

const PAGE_SIZE = 500;
const MAX_OBJECTS = 200_000;
const MAX_PAGES = 2000;
const TRIES = 3;

const Page = z.object({
  items: z.nullable(z.array(z.unknown())),
  metadata: z.object({ resourceVersion: z.optional(z.string()), continue: z.nullish(z.string()) }),
});

export function urlOf(
  { resource, namespace, selectors }: Collection,
  query: Collection['selectors'],
): string {
  const given = Object.entries({ ...selectors, ...query }).filter((entry): entry is [string, string] =>
    Boolean(entry[1]),
  );
  return `${pathOf(resource, namespace)}?${new URLSearchParams(given)}`;
}

/** All of a collection as it was at one moment, or an error. It never gives a part. */
export async function list(client: Client, collection: Collection, runtime: Runtime): Promise<Snapshot> {
  for (let tries = 1; ; tries++) {
    try {
      return await readPages(client, collection, runtime);
    } catch (error) {
      // The moment has left etcd's history. The token that the server offers instead would mix two moments.
      if (!isRefused(error, 410) || tries === TRIES) throw error;
    }
  }
}

async function readPages(client: Client, collection: Collection, runtime: Runtime): Promise<Snapshot> {
  const { plural } = collection.resource;
  const objects = new Map<string, LiveObject>();
  let next: string | undefined;
  for (let pages = 0; pages < MAX_PAGES && objects.size <= MAX_OBJECTS; pages++) {
    // With resourceVersion=0 the server would ignore the limit, and might answer from a cache that is behind.
    const url = urlOf(collection, { limit: String(PAGE_SIZE), continue: next });
    const page = Page.safeParse(await client.get(url, runtime)).data;
    if (!page || (next && page.metadata.continue === next))
      throw new Fault(`${client.host} sent a broken page of ${plural}.`);
    for (const item of page.items ?? []) {
      const object = collection.trim(item);
      objects.set(keyOf(object), object);
    }
    if (!page.metadata.continue) return { objects, version: page.metadata.resourceVersion ?? '' };
    next = page.metadata.continue;
  }
  throw new Fault(
    `The ${plural} pass the limit of ${MAX_OBJECTS} objects or ${MAX_PAGES} pages. Narrow them with namespace.`,
  );
}
