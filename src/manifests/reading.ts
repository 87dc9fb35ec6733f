import type { KubeObject } from './object.ts';

/** Where objects come from: `resources`, `gitops` or `cluster`. */
export type Source = 'files' | 'gitops' | 'cluster';

/** The objects that one input gave, and what it could not give. */
export interface Reading {
  source: Source;
  objects: readonly KubeObject[];
  errors: readonly string[];
  warnings: readonly string[];
  /** Information that is no warning. */
  notes?: readonly string[];
  /** The warning to give if it has no errors, and none of its objects has a name. */
  ifNameless?: string;
  /** Why any object may be missing, as a clause: "apps/web.yaml cannot be read". */
  incomplete?: string;
  /** Why objects that others refer to may be missing, though `whyUnseen` still answers for each claim. */
  failed?: string;
  /** Why objects of a kind may be missing, by the kind's word in a claim. */
  unreadKinds?: ReadonlyMap<string, string>;
  /** Why this one object may still declare its name, though it is not seen to. Without a reason, it does not. */
  whyUnseen?(claimed: Claimed): string | undefined;
  /** Why a part that failed may be asking for this name, whoever had it before. */
  mayWant?(name: string): string | undefined;
  /** The Helm releases that it came across. */
  releases?: readonly Release[];
  /** Is told what became of its objects' records, after a pass that is not a dry run. It gives warnings. */
  hear?(outcomes: readonly ObjectOutcome[]): Promise<string[]>;
  /** In the loop, is given the way to tell whether a change to an object bears on a name. */
  follow?(matters: (before: KubeObject | undefined, after: KubeObject | undefined) => boolean): void;
}

/** A name of ours, with what its claim remembers. */
export interface Claimed {
  name: string;
  /** As in `ingress/web/blog`. */
  resource: string;
  /** The object's `deployedBy` when the claim was written. Unset in a claim that an earlier release wrote. */
  deployedBy?: string;
}

/** A chart that Flux, Argo CD or Kustomize would install. */
export interface Release {
  /** That of its HelmRelease or Application, and its release name. */
  names: readonly string[];
  /** That of its HelmRelease or Application, and the one that it is installed in. */
  namespaces: readonly string[];
  chart?: string;
  /** Merged, with the variables that have a value filled in. */
  values: unknown;
  /** Why some values may be missing. */
  incomplete?: string;
  /** The text of the patches that may change the flags of its workloads. They are not applied. */
  patches?: readonly string[];
  place: string;
}

/** What became of one object in a pass. */
export interface ObjectOutcome {
  /** Unset when the object is gone. */
  object?: KubeObject;
  resource: string;
  /** Why it cannot be read. */
  error?: string;
  warnings?: readonly string[];
  records: readonly RecordOutcome[];
}

export interface RecordOutcome {
  name: string;
  type: string;
  /** What the set holds in DNS after the pass, or held before it was deleted. */
  values: readonly string[];
  /** `right` needed no write, and `skipped` was left alone for the reason given. */
  result: 'created' | 'updated' | 'deleted' | 'right' | 'skipped' | 'failed';
  reason: string;
  /** The user can, and probably wants to, fix it. */
  warn?: boolean;
  /** It stays, though the object no longer asks for it. */
  kept?: boolean;
}
