import type { Reading } from './reading.ts';

/** What a run needs from a live cluster. */
export interface Query {
  /** What the answer is for. In the loop, a query takes over the watches of the last one with this purpose. */
  purpose: 'names' | 'filters';
  /** No two have the same group and plural. */
  resources: readonly ApiResource[];
  /**
   * Whether the clusters, as they are now, call for another pass. It reads every object, so the loop asks once for a
   * burst of changes.
   */
  callsForPass(now: readonly Reading[]): boolean;
}

/** One kind of object, as the API server offers it. Its version is for discovery to tell. */
export interface ApiResource {
  /** The core group is ''. */
  group: string;
  plural: string;
  /** In lower case, as in `KubeObject`. */
  kind: string;
  /** It has no namespace. */
  clusterWide?: boolean;
  /** When unset, all. */
  namespaces?: readonly string[];
  /**
   * What we read besides the name, namespace, labels and annotations, as in `spec.rules.host`. A path goes on through
   * every item of a list, and takes all that is below its end.
   */
  fields: readonly string[];
  labelSelector?: string;
  /** It serves only for a hint. If the server refuses it, there is none of it, and that is no error. */
  optional?: boolean;
}
