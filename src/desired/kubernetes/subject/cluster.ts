import { groupBy } from '../../../base/collections.ts';
import type { KubeObject } from '../../../manifests/object.ts';

/** All objects of the run, filtered out or not, for kinds that refer to others. */
export class Cluster {
  /** About the input as a whole, however many objects come across them. */
  readonly warnings = new Set<string>();
  private readonly byKind;
  private readonly byName;
  private readonly remembered = new Map<string, unknown>();

  /** `incomplete` says why objects may be missing. */
  constructor(
    objects: readonly KubeObject[],
    readonly incomplete?: string,
  ) {
    this.byKind = groupBy(objects, ({ group, kind }) => `${group}/${kind}`);
    this.byName = groupBy(
      objects,
      ({ group, kind, namespace, name }) => `${group}/${kind}/${namespace}/${name}`,
    );
  }

  all(group: string, kind: string): readonly KubeObject[] {
    return this.byKind.get(`${group}/${kind}`) ?? [];
  }

  /** An object without a namespace of its own, such as a Namespace, is in `default`. */
  find(group: string, kind: string, namespace: string, name: string): KubeObject | undefined {
    return this.byName.get(`${group}/${kind}/${namespace.toLowerCase()}/${name}`)?.[0];
  }

  /** For what thousands of objects ask alike, such as their gateway's addresses. */
  remember<T>(key: string, compute: () => T): T {
    if (!this.remembered.has(key)) this.remembered.set(key, compute());
    return this.remembered.get(key) as T;
  }
}
