import type { Release } from '../../manifests/reading.ts';
import type { Checkout } from './checkout.ts';
import type { Fields } from './data.ts';
import type { Identity } from './identity.ts';
import type { Manifest } from './manifest.ts';

/** The checkout, and where to say what could not be worked out from it. */
export interface Reader {
  readonly checkout: Checkout;
  /** Any name may be missing because of this. The run fails, and deletes nothing. */
  problem(text: string): void;
  /** What we never read, such as a remote base. It is listed, and holds nothing back. */
  passOver(what: string): void;
  /** Keeps the records of one Helm release. With `error`, the run fails too. */
  keep(namespace: string, release: string, reason: string, error?: string): void;
  /** Lists a chart that would be installed. */
  installs(release: Release): void;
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

export interface Context extends Reader {
  readonly identity: Identity;
  /** From `substitute`. */
  readonly variables: ReadonlyMap<string, string>;
  build(build: Build): Promise<Manifest[]>;
  /** A deployed object, or else the one that makes it in the cluster. One built with `near` comes first. */
  find(kind: string, namespace: string, name: string, near: Manifest): Manifest | undefined;
  /** Makes a problem of a fault, so that it hides nothing else. */
  attempt(subject: string, work: () => Manifest[] | Promise<Manifest[]>): Promise<Manifest[]>;
  /** Says that an object deploys a folder of the checkout. */
  deploys(owner: Manifest, folder: string): void;
}

/** Gives the objects that a controller would make of one object. */
export type Controller = (manifest: Manifest, context: Context) => Manifest[] | Promise<Manifest[]>;
