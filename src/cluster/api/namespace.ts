import { Fault } from '../../base/fault.ts';
import type { Runtime } from '../../base/runtime.ts';
import { fields, text } from '../../manifests/fields.ts';
import { type ApiResource, pathOf } from './catalog.ts';
import type { Client } from './client.ts';
import { isRefused, withRule } from './refusal.ts';

const Namespace = fields({ status: fields({ phase: text }) });

/** What a run has read in a namespace. */
export interface Seen {
  /** A kind that it may list there. */
  resource: ApiResource;
  hasObjects: boolean;
}

/** Throws unless a namespace exists. A list in a mistyped one is empty, as if all its objects were gone. */
export async function checkNamespace(
  client: Client,
  name: string,
  seen: Seen,
  runtime: Runtime,
): Promise<void> {
  let found: unknown;
  try {
    found = await client.get(`/api/v1/namespaces/${encodeURIComponent(name)}`, runtime);
  } catch (error) {
    if (isRefused(error, 404))
      throw new Fault(`The namespace ${name} does not exist. Check the setting namespace.`);
    if (!isRefused(error, 403)) throw error;
    if (seen.hasObjects || (await hasRoleIn(client, name, seen.resource, runtime))) return;
    throw withRule(error, { group: '', resource: 'namespaces', verbs: ['get'] });
  }
  if (Namespace.safeParse(found).data?.status.phase === 'Terminating')
    throw new Fault(
      `The namespace ${name} is being deleted. If that is meant, take it out of the setting namespace.`,
    );
}

/** If we may list there and not everywhere, a RoleBinding in the namespace lets us, and so it exists. */
async function hasRoleIn(
  client: Client,
  name: string,
  resource: ApiResource,
  runtime: Runtime,
): Promise<boolean> {
  const statusIn = async (namespace?: string) =>
    (await client.fetch(`${pathOf(resource, namespace)}?limit=1`, runtime)).status;
  return (await statusIn(name)) === 200 && (await statusIn()) === 403;
}
