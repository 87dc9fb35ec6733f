import { groupBy } from '../../../base/collections.ts';
import type { KubeObject } from '../../../manifests/object.ts';

const kindKey = ({ group, kind }: Pick<KubeObject, 'group' | 'kind'>) => `${group}/${kind}`;
export const objectKey = (object: Pick<KubeObject, 'group' | 'kind' | 'namespace' | 'name'>) =>
  `${kindKey(object)}/${object.namespace}/${object.name}`;

/** The objects of one cluster, or of all files, filtered out or not, for kinds that refer to others. */
export class Inventory {
  /** About the input as a whole, however many objects come across them. */
  readonly warnings = new Set<string>();
  /** Why objects may be missing. */
  readonly incomplete?: string;
  private readonly isCluster;
  private readonly byKind;
  private readonly byName = new Map<string, Map<string, KubeObject[]>>();
  private readonly remembered = new Map<string, unknown>();
  /** The keys of the objects, and of the whole kinds, that were asked for, found or not. */
  private asked = new Set<string>();
  private askedKinds = new Set<string>();

  constructor(objects: readonly KubeObject[], about: { incomplete?: string; isCluster?: boolean }) {
    this.incomplete = about.incomplete;
    this.isCluster = Boolean(about.isCluster);
    this.byKind = groupBy(objects, kindKey);
  }

  /** The same place at a later time. What is asked of either counts for both. */
  with(objects: readonly KubeObject[]): Inventory {
    const later = new Inventory(objects, { incomplete: this.incomplete, isCluster: this.isCluster });
    later.asked = this.asked;
    later.askedKinds = this.askedKinds;
    return later;
  }

  isLive(object: KubeObject): boolean {
    return this.isCluster || Boolean(object.live);
  }

  all(group: string, kind: string): readonly KubeObject[] {
    const key = kindKey({ group, kind });
    this.asked.add(key);
    this.askedKinds.add(key);
    return this.byKind.get(key) ?? [];
  }

  /** An object without a namespace of its own, such as a Namespace, is in `default`. */
  find(group: string, kind: string, namespace: string, name: string): KubeObject | undefined {
    const [ofKind, key] = [
      kindKey({ group, kind }),
      objectKey({ group, kind, namespace: namespace.toLowerCase(), name }),
    ];
    this.asked.add(key);
    this.askedKinds.add(ofKind);
    if (!this.byName.has(ofKind)) this.byName.set(ofKind, groupBy(this.byKind.get(ofKind) ?? [], objectKey));
    return this.byName.get(ofKind)?.get(key)?.[0];
  }

  /** For what thousands of objects ask alike, such as their gateway's addresses. */
  remember<T>(key: string, compute: () => T): T {
    if (!this.remembered.has(key)) this.remembered.set(key, compute());
    return this.remembered.get(key) as T;
  }

  /** How many different things have been looked up. */
  get lookups(): number {
    return this.asked.size;
  }

  wasLookedUp(object: KubeObject): boolean {
    return this.asked.has(kindKey(object)) || this.asked.has(objectKey(object));
  }

  wasAskedFor(kind: { group: string; kind: string }): boolean {
    return this.askedKinds.has(kindKey(kind));
  }
}
