import { sortedSet } from '../base/collections.ts';
import type { Runtime } from '../base/runtime.ts';
import type { KubeObject } from '../manifests/object.ts';
import { patcherOf } from './answer/index.ts';
import type { ApiResource } from './api/catalog.ts';
import { keyOf, type LiveObject, trimmer } from './api/object.ts';
import { isRefused, withRule } from './api/refusal.ts';
import type { Connection } from './connection.ts';
import type { Want } from './want.ts';

/** A part of a cluster that cannot be read. */
export interface Gap {
  want: Want;
  /** When unset, all. */
  namespace?: string;
  error: unknown;
}

export interface Gathered {
  objects: readonly LiveObject[];
  gaps: readonly Gap[];
}

/** Reads the kinds that declare names, then those that their objects refer to, and so on. */
export function gather(
  connection: Connection,
  wants: readonly Want[],
  place: string,
  runtime: Runtime,
): Promise<Gathered> {
  return connection.during(() => new Gathering(connection, wants, place, runtime).run());
}

class Gathering {
  /** Two wants may overlap, and each object counts once. */
  private readonly objects = new Map<string, LiveObject>();
  private readonly gaps: Gap[] = [];
  private readonly reads = new Map<string, Promise<LiveObject[]>>();
  /** The namespaces in which objects may declare names, each with the kinds that were read there. */
  private readonly namespaces = new Map<string, { resource: ApiResource; wants: Want[] }>();

  constructor(
    private readonly connection: Connection,
    private readonly wants: readonly Want[],
    private readonly place: string,
    private readonly runtime: Runtime,
  ) {}

  async run(): Promise<Gathered> {
    const unread = new Set(this.wants);
    for (;;) {
      const objects = this.inOrder();
      const due = [...unread].filter((want) => want.declaresAs || want.isNeededBy?.(objects));
      if (due.length === 0) {
        await Promise.all(Array.from(this.namespaces.keys(), (name) => this.checkNamespace(name, objects)));
        return { objects, gaps: this.gaps.filter(({ want }) => !want.optional) };
      }
      for (const want of due) unread.delete(want);
      await Promise.all(due.map((want) => this.readKind(want)));
    }
  }

  /** The order must not depend on which reply or event came first. */
  private inOrder(): LiveObject[] {
    return [...this.objects.keys()].sort().flatMap((key) => this.objects.get(key) ?? []);
  }

  private async readKind(want: Want): Promise<void> {
    let gaps = await this.tryKind(want);
    // Its CRD has just been deleted, or no longer has this version.
    if (gaps.some(({ error }) => isRefused(error, 404))) {
      this.connection.forgetKinds();
      gaps = await this.tryKind(want);
    }
    this.gaps.push(...gaps);
  }

  private async tryKind(want: Want): Promise<Gap[]> {
    let resource: ApiResource | undefined;
    try {
      resource = await this.connection.find(want, this.runtime);
    } catch (error) {
      return [{ want, error }];
    }
    if (!resource) return [];
    const namespaces = (resource.isNamespaced && want.namespaces) || [undefined];
    const reading = namespaces.map((namespace) => this.readPart(want, resource, namespace));
    return (await Promise.all(reading)).flat();
  }

  private async readPart(want: Want, resource: ApiResource, namespace?: string): Promise<Gap[]> {
    const { group, plural } = resource;
    try {
      for (const object of await this.readOnce(want, resource, namespace))
        this.objects.set(`${group}/${plural}/${keyOf(object)}`, object);
    } catch (error) {
      const permission = { group, resource: plural, verbs: this.connection.verbs, namespace };
      const otherWay = want.declaresAs && 'Leave the kind out of resource-kinds';
      return [{ want, namespace, error: withRule(error, permission, otherWay) }];
    }
    if (namespace && want.declaresAs) {
      const others = this.namespaces.get(namespace)?.wants ?? [];
      this.namespaces.set(namespace, { resource, wants: [...others, want] });
    }
    return [];
  }

  private readOnce(want: Want, resource: ApiResource, namespace?: string): Promise<LiveObject[]> {
    const { group, kind, selectors, optional } = want;
    const alike = this.wants.filter((other) => other.group === group && other.kind === kind);
    const keep = sortedSet([...alike.flatMap((other) => other.keep), ...(patcherOf(want)?.keep ?? [])]);
    const key = JSON.stringify([resource.apiVersion, kind, namespace, selectors, keep, optional]);
    const origin: Pick<KubeObject, 'place' | 'deployedBy'> = {
      place: this.place,
      deployedBy: this.connection.client.fingerprint,
    };
    const request = { key, resource, namespace, selectors, optional, trim: trimmer(resource, keep, origin) };
    const reading = this.reads.get(key) ?? this.connection.read(request, this.runtime);
    this.reads.set(key, reading);
    return reading;
  }

  private async checkNamespace(namespace: string, objects: readonly LiveObject[]): Promise<void> {
    const { resource, wants = [] } = this.namespaces.get(namespace) ?? {};
    if (!resource) return;
    const hasObjects = objects.some(
      (object) => object.namespace === namespace && object.resource.isNamespaced,
    );
    try {
      await this.connection.checkNamespace(namespace, { resource, hasObjects }, this.runtime);
    } catch (error) {
      this.gaps.push(...wants.map((want) => ({ want, namespace, error })));
    }
  }
}
