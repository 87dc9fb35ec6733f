import * as z from 'zod/mini';
import { Fault } from '../../base/fault.ts';
import { type Runtime, Transient } from '../../base/runtime.ts';
import type { Client } from './client.ts';
import { isRefused } from './refusal.ts';
import { withRetries } from './retries.ts';

/** A kind as one server offers it. */
export interface ApiResource {
  group: string;
  apiVersion: string;
  /** As the server spells it: `HTTPRoute`. */
  kind: string;
  plural: string;
  isNamespaced: boolean;
}

const segment = z.string().check(z.regex(/^\w[\w.-]*$/));
const GroupList = z.object({
  groups: z.array(z.object({ name: z.string(), versions: z.array(z.object({ version: segment })) })),
});
const ResourceList = z.object({
  resources: z.nullable(z.array(z.object({ name: z.string(), kind: z.string(), namespaced: z.boolean() }))),
});

const READY = '/readyz';
/** The checks of `/readyz` that fail until the server knows all its kinds. Others may fail for weeks. */
const STILL_STARTING = /^\[-\](?:poststarthook\/|informer-sync|autoregister-completion)/m;

/**
 * Which kinds a server has. Only this tells a CRD that is not installed from one that is forbidden: without an RBAC
 * rule, a list gives 403 for both. Each answer is asked for once, and a failure is not remembered.
 */
export class Catalog {
  private readonly answers = new Map<string, Promise<unknown>>();

  constructor(private readonly client: Client) {}

  /** The newest version of a kind, which is given in lower case. Nothing if the server does not have it. */
  async find(group: string, kind: string, runtime: Runtime): Promise<ApiResource | undefined> {
    for (const version of group ? await this.versionsOf(group, runtime) : ['v1']) {
      const resources = await this.resourcesOf(group, version, runtime);
      const found = resources.find((resource) => resource.kind.toLowerCase() === kind);
      if (found) return found;
    }
    return undefined;
  }

  private async versionsOf(group: string, runtime: Runtime): Promise<string[]> {
    const { groups } = await this.once('/apis', () => this.read('/apis', GroupList, runtime));
    return groups.find(({ name }) => name === group)?.versions.map(({ version }) => version) ?? [];
  }

  private resourcesOf(group: string, version: string, runtime: Runtime): Promise<ApiResource[]> {
    const apiVersion = group ? `${group}/${version}` : version;
    return this.once(apiVersion, async () => {
      const { resources } = await this.read(rootOf({ group, apiVersion }), ResourceList, runtime).catch(
        (error) => {
          // A group is still listed for a moment after its last CRD has gone.
          if (group && isRefused(error, 404)) return { resources: [] };
          throw error;
        },
      );
      return (resources ?? [])
        .filter(({ name }) => !name.includes('/'))
        .map(({ name, kind, namespaced }) => ({
          group,
          apiVersion,
          kind,
          plural: name,
          isNamespaced: namespaced,
        }));
    });
  }

  /** A server that is starting answers already, and leaves out the CRDs that it has not come to yet. */
  private async checkStarted(runtime: Runtime): Promise<void> {
    const { status, body } = await this.client.fetch(READY, runtime);
    if (status >= 500 && STILL_STARTING.test(body.toString()))
      throw new Transient(`${this.client.host} is still starting.`);
  }

  private async read<T>(path: string, schema: z.ZodMiniType<T>, runtime: Runtime): Promise<T> {
    const json = await withRetries(runtime, async () => {
      await this.once(READY, () => this.checkStarted(runtime));
      return this.client.getOnce(path, runtime).catch((error) => {
        // The server may have gone down, and be starting when it is asked again.
        if (error instanceof Transient) this.answers.delete(READY);
        throw error;
      });
    });
    const parsed = schema.safeParse(json);
    if (parsed.success) return parsed.data;
    throw new Fault(`${this.client.host} did not say which kinds it has at ${path}. Is it the API server?`);
  }

  private once<T>(key: string, ask: () => Promise<T>): Promise<T> {
    if (!this.answers.has(key)) {
      const answer = ask();
      this.answers.set(key, answer);
      answer.catch(() => this.answers.delete(key));
    }
    return this.answers.get(key) as Promise<T>;
  }
}

function rootOf({ group, apiVersion }: Pick<ApiResource, 'group' | 'apiVersion'>): string {
  return `${group ? '/apis' : '/api'}/${apiVersion}`;
}

/** Where the objects of a kind are, in one namespace or in all. */
export function pathOf(resource: ApiResource, namespace?: string): string {
  const inside = namespace && resource.isNamespaced ? `/namespaces/${encodeURIComponent(namespace)}` : '';
  return `${rootOf(resource)}${inside}/${encodeURIComponent(resource.plural)}`;
}
