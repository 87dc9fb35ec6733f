import { Fault } from '../../base/fault.ts';
import { type Runtime, Transient } from '../../base/runtime.ts';
import { parseJson } from '../../net/json.ts';
import type { Client } from '../api/client.ts';
import { type Collection, urlOf } from '../api/list.ts';
import { isFields, type LiveObject } from '../api/object.ts';

/** The server ends a watch after five to ten minutes, which is when it looks at our permissions again. */
const LEAST_SECONDS = 300;
/** A watch that is not ended in time has stalled. Bookmarks cannot tell us: they may not come at all. */
const GRACE_SECONDS = 30;
const EXPIRED = 410;

export interface Listener {
  /** The server has taken the watch on. */
  opened(): void;
  put(object: LiveObject): void;
  remove(object: LiveObject): void;
}

/** Follows one watch to its end. Gives the version to go on from, or nothing if it takes a new list. */
export async function watch(
  {
    client,
    collection,
    runtime,
    stop,
  }: { client: Client; collection: Collection; runtime: Runtime; stop: AbortSignal },
  from: string,
  listener: Listener,
): Promise<string | undefined> {
  const seconds = Math.round(LEAST_SECONDS * (1 + Math.random()));
  const query = {
    watch: 'true',
    resourceVersion: from,
    allowWatchBookmarks: 'true',
    timeoutSeconds: `${seconds}`,
  };
  const controller = new AbortController();
  const abort = () => controller.abort();
  const timer = setTimeout(abort, (seconds + GRACE_SECONDS) * 1000);
  stop.addEventListener('abort', abort);
  try {
    if (stop.aborted) return undefined;
    const lines = await client.stream(urlOf(collection, query), runtime, controller.signal);
    listener.opened();
    const version = await follow(lines, from, collection, listener);
    return controller.signal.aborted ? undefined : version;
  } finally {
    clearTimeout(timer);
    stop.removeEventListener('abort', abort);
  }
}

async function follow(
  lines: AsyncIterable<Buffer> | Iterable<Buffer>,
  from: string,
  { resource, trim }: Collection,
  listener: Listener,
): Promise<string | undefined> {
  let version = from;
  try {
    for await (const line of lines) {
      const event = parseJson(line);
      if (!isFields(event) || !isFields(event.object))
        throw new Fault(`The watch of ${resource.plural} sent something that is no event.`);
      const { type, object } = event;
      // These come inside a reply whose status is 200.
      if (type === 'ERROR' && object.code === EXPIRED) return undefined;
      if (type === 'ERROR')
        throw new Fault(`The watch of ${resource.plural} failed: ${String(object.message).slice(0, 400)}`);
      if (type === 'DELETED') listener.remove(trim(object));
      else if (type === 'ADDED' || type === 'MODIFIED') listener.put(trim(object));
      if (isFields(object.metadata)) version = String(object.metadata.resourceVersion ?? version);
    }
  } catch (error) {
    // Load balancers cut quiet connections. If the server itself is away, the next watch finds that out.
    if (!(error instanceof Transient)) throw error;
  }
  return version;
}
