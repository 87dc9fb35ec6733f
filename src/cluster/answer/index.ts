import pLimit from 'p-limit';
import { explain } from '../../base/fault.ts';
import type { Runtime } from '../../base/runtime.ts';
import type { KubeObject } from '../../manifests/object.ts';
import type { ObjectOutcome } from '../../manifests/reading.ts';
import { pathOf } from '../api/catalog.ts';
import type { Client } from '../api/client.ts';
import type { LiveObject } from '../api/object.ts';
import { isRefused, Refused, withRule } from '../api/refusal.ts';
import { challenge } from './challenge.ts';
import { dnsEndpoint } from './dns-endpoint.ts';
import { type Event, toManifest } from './events.ts';
import type { Journal } from './journal.ts';
import type { Patch, Patcher } from './patcher.ts';

const PATCHERS: readonly Patcher[] = [challenge, dnsEndpoint];
const AT_ONCE = 4;
/** A new address changes every record, and the next pass waits for their Events. */
const MAX_EVENTS = 500;
/** No write starts after this. The next pass makes up for a patch, and for the Event of a failure. */
const TIME_LIMIT_MS = 15_000;

export function patcherOf({ group, kind }: Pick<KubeObject, 'group' | 'kind'>): Patcher | undefined {
  return PATCHERS.find((patcher) => patcher.kind === kind && patcher.group === group);
}

/** Writes that fail alike are one warning. */
interface Write {
  consequence: string;
  namespace: string;
  send(): Promise<void>;
  /** The server has taken it, or refuses its like. */
  settled?(): void;
}

/** Tells a cluster's objects what became of them, and gives warnings. Without a journal, there are no Events. */
export async function answer(
  { client, journal, runtime }: { client: Client; journal?: Journal; runtime: Runtime },
  objects: readonly LiveObject[],
  outcomes: readonly ObjectOutcome[],
): Promise<string[]> {
  const byObject = new Map(outcomes.map((outcome) => [outcome.object, outcome]));
  const heard = new Map<LiveObject, ObjectOutcome>();
  const writes: Write[] = [];
  for (const object of objects) {
    const outcome = byObject.get(object);
    if (outcome) heard.set(object, outcome);
    const patcher = patcherOf(object);
    const patches = patcher?.patchesFor(object, outcome) ?? [];
    if (!patcher || patches.length === 0) continue;
    const send = () => sendPatches(client, object, patches, runtime);
    writes.push({ consequence: patcher.consequence, namespace: object.namespace, send });
  }
  for (const event of journal?.news(heard).slice(0, MAX_EVENTS) ?? []) {
    writes.push({
      consequence: 'Events are not written',
      namespace: event.object.namespace,
      send: () => sendEvent(client, event, runtime),
      settled: () => journal?.told(event),
    });
  }
  return sendAll(writes);
}

async function sendAll(writes: readonly Write[]): Promise<string[]> {
  const warnings = new Map<string, string>();
  const refusedIn = new Set<string>();
  let isAway = false;
  const deadline = Date.now() + TIME_LIMIT_MS;
  await pLimit(AT_ONCE).map(writes, async ({ consequence, namespace, send, settled }) => {
    if (isAway || Date.now() > deadline) return;
    const alike = `${namespace} ${consequence}`;
    try {
      if (!refusedIn.has(alike)) await send();
      settled?.();
    } catch (error) {
      if (isRefused(error, 403)) refusedIn.add(alike);
      if (error instanceof Refused) settled?.();
      else isAway = true;
      if (!warnings.has(consequence)) warnings.set(consequence, `${consequence}. ${explain(error)}`);
    }
  });
  return [...warnings.values()];
}

async function sendPatches(client: Client, object: LiveObject, patches: readonly Patch[], runtime: Runtime) {
  const { resource, namespace, name, uid } = object;
  // Another object may have taken the name. A merge patch cannot rule that out: for a status, its uid is ignored.
  const isSameObject = { op: 'test', path: '/metadata/uid', value: uid };
  for (const { part, operations } of patches) {
    const path = `${pathOf(resource, namespace)}/${encodeURIComponent(name)}${part}`;
    try {
      await client.write('PATCH', path, [isSameObject, ...operations], runtime);
    } catch (error) {
      // The object is gone, or has changed, which the next pass sees. A test that fails gives 422, with no cause.
      if (isRefused(error, 404, 409) || (isRefused(error, 422) && !error.message.includes('is invalid')))
        return;
      throw withRule(error, { group: resource.group, resource: resource.plural + part, verbs: ['patch'] });
    }
  }
}

async function sendEvent(client: Client, event: Event, runtime: Runtime): Promise<void> {
  const path = `/apis/events.k8s.io/v1/namespaces/${encodeURIComponent(event.object.namespace)}/events`;
  try {
    await client.write('POST', path, toManifest(event), runtime);
  } catch (error) {
    // An earlier run has told it, or the namespace is going away.
    if (isRefused(error, 404, 409) || (isRefused(error, 403) && error.message.includes('being terminated')))
      return;
    throw withRule(
      error,
      { group: 'events.k8s.io', resource: 'events', verbs: ['create'] },
      'Set cluster-events: false',
    );
  }
}
