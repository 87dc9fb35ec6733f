import type { Release } from '../../manifests/reading.ts';
import type { Budget } from './budget.ts';
import type { Checkout } from './checkout.ts';
import type { Fields } from './data.ts';
import type { Deployer } from './deployer.ts';
import type { Identity } from './identity.ts';
import type { Manifest } from './manifest.ts';

/** The checkout, and where to say what could not be worked out from it. */
export interface Reader {
  readonly checkout: Checkout;
  readonly budget: Budget;
  /** What the user can mend. The run fails. Like the next two, it keeps the names of the deployer that is read. */
  problem(text: string): void;
  /** What only the cluster knows, as a sentence. It is a warning. */
  cannotKnow(why: string): void;
  /** What we never read, such as a remote base. It is a note. */
  passOver(what: string): void;
  /** What values leave to a chart's defaults. It is a warning, and keeps the names of that one object. */
  leftToChart(object: string, what: string): void;
  /** Lists a chart that would be installed. */
  installs(release: Release): void;
  /** Lists a patch, which may be for a workload that only a chart makes. */
  patches(text: string): void;
}

/** A Kustomize build, with what Flux or Argo CD changes in the kustomization file first. */
export interface Build {
  folder: string;
  /** For a folder without a kustomization file: its files and folders, from the root. */
  resources?: readonly string[];
  /** In place of the folder: the objects to change. */
  objects?: readonly Manifest[];
  /** Fields of a kustomization file. Lists are added to its own, and all else replaces them. */
  edits?: Fields;
  /** Folders that the cluster fills from other repositories. What is named in them is left out. */
  included?: readonly string[];
  /** Changes the text of each object that was built. */
  finish?: (text: string) => string;
}

/** For `find`. */
export const ANY_NAMESPACE = '*';

export interface Context extends Reader {
  /** What is being read. */
  readonly deployer: Deployer;
  readonly identity: Identity;
  /** From `substitute`. */
  readonly variables: ReadonlyMap<string, string>;
  build(build: Build): Promise<Manifest[]>;
  /** A deployed object, or else the one that makes it in the cluster. One built with `near` comes first. */
  find(kind: string, namespace: string, name: string, near?: Manifest): Manifest | undefined;
  /** The cluster no longer follows the files here, so no name is deleted from here down. */
  suspended(what: string): void;
  /** Reports a fault, so that it hides nothing else. */
  attempt(work: () => Manifest[] | Promise<Manifest[]>): Promise<Manifest[]>;
  /** Says that an object deploys a folder of the checkout. */
  deploys(owner: Manifest, folder: string): void;
}

/** Gives the objects that a controller would make of one object. */
export type Controller = (manifest: Manifest, context: Context) => Manifest[] | Promise<Manifest[]>;
