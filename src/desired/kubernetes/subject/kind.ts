import type { KubeObject } from '../../../manifests/object.ts';
import type { Table, Values } from '../../../settings/setting.ts';
import type { RecordOptions } from './annotations.ts';
import type { Subject } from './subject.ts';
import type { Target } from './target.ts';

/** What the `settings.ts` of a folder in `kinds/` declares. Every run loads it. */
export interface KindEntry<T extends Table = Table> {
  /** Its words in `resource-kinds`, each with the names that external-dns's `--source` has for it. */
  ids: Record<string, readonly string[]>;
  /** Those of its ids that count only where `resource-kinds` lists them. */
  onlyIfListed?: readonly string[];
  settings?: T;
  /** `counts` tells whether the run reads the kind with an id. */
  load(values: Values<T>, counts: (id: string) => boolean): Promise<readonly Kind[]>;
}

export interface Kind {
  /** Its word in `resource-kinds`. Values that objects with one id give for a name add up. */
  id: string;
  groups: readonly string[];
  /** In lower case. */
  kinds: readonly string[];
  /** Its word in a claim, where external-dns does not use the kind. */
  label?: string;
  /** Tells its claims from those of another kind with the same word. */
  mark?: string;
  /** The fields that it reads, such as `spec.rules.host`. Of a live object, no others are kept. */
  keep: readonly string[];
  /** The other kinds that it may look up. */
  lookups?: readonly Lookup[];
  /** A run that finds such an object with names, and has no `resource-kinds`, says that it can be listed. */
  isOffered?: boolean;
  /** external-dns does not look at the `controller` annotation of this kind. */
  hasNoController?: boolean;
  /** It has no namespace, and objects that ask for one name count as one. */
  clusterWide?: boolean;
  /** A controller makes these objects for a moment. Nobody can label them, and there is often none. */
  transient?: boolean;
  choice?: Choice;
  /** The object that a controller makes from this one, to be filtered and read in its place. */
  derive?(object: KubeObject): KubeObject;
  /** Throws `BadValue` for what it cannot read. */
  read(subject: Subject): Publication[];
}

/** A kind of object that others refer to. */
export interface Lookup {
  group: string;
  kind: string;
  keep: readonly string[];
  /** Where to look: in these, or with `own` in the namespaces of those that refer to it. When unset, everywhere. */
  namespaces?: readonly string[] | 'own';
}

/** Ways into a cluster, of which some may be internal: Gateways, or ingress classes. */
export interface Choice {
  /** In the plural. */
  among: string;
  /** The setting that chooses. */
  setting: string;
  made: boolean;
}

/** A name that an object asks for. */
export interface Publication {
  name: string;
  /** Addresses and host names or, with a `type`, that type's values. */
  targets: readonly Target[];
  type?: string;
  /** In place of the object's annotations. */
  options?: RecordOptions;
  /** The name is for an address inside the cluster. The home's address would be no way to it. */
  internal?: boolean;
  /** See `WantedSet`. */
  since?: 3;
  /** It is never created. Where it is ours, it stays, with this warning. */
  onlyIfOwned?: string;
}

export function isOfKind({ kind, group }: KubeObject, { kinds, groups }: Kind): boolean {
  // The group matters: Knative has a Service too, and both Istio and the Gateway API have a Gateway.
  return kinds.includes(kind) && group !== undefined && groups.includes(group);
}

/** Asks for the targets only when there is a name, so that an object with none is never at fault. */
export function publish(names: readonly string[], findTargets: () => readonly Target[]): Publication[] {
  const targets = names.length > 0 ? findTargets() : [];
  return names.map((name) => ({ name, targets }));
}
