import type { KubeObject } from '../manifests/object.ts';

/** A kind of object to read from a cluster. The server says which version it has, and whether it has namespaces. */
export interface Want {
  /** The core group is ''. */
  group: string;
  /** In lower case. */
  kind: string;
  /**
   * The fields to keep, such as `spec.rules.host`. A path goes through lists, and keeps all that is below its end.
   * Labels and annotations are always kept.
   */
  keep: readonly string[];
  /** When unset, all. It means nothing to a kind without namespaces. */
  namespaces?: readonly string[];
  /** Only the objects that the server finds by these. */
  selectors?: { labelSelector?: string; fieldSelector?: string };
  /** Its first word in a claim, if its objects declare names. Such a kind is always read. */
  declaresAs?: string;
  /**
   * Whether any of the objects read so far refers to this kind. A kind that declares nothing is read only then, so
   * that it needs no permission until it is of use. While a needed kind cannot be read, the reading is incomplete.
   */
  isNeededBy?(objects: readonly KubeObject[]): boolean;
  /** It is only for a hint. If it cannot be read, there is none of it, and nothing is said. */
  optional?: boolean;
}
