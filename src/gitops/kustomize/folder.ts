import { createHash } from 'node:crypto';
import { Fault } from '../../base/fault.ts';
import { beside, isWithin } from '../repository/checkout.ts';
import type { Reader } from '../repository/context.ts';
import type { Fields } from '../repository/data.ts';
import { Unknowable } from '../repository/faults.ts';
import { escapePattern } from '../repository/glob.ts';
import { checkAliases } from './aliases.ts';
import { isRemote, showUrl } from './file.ts';

/** What the folders of one build share. */
export interface Tree {
  reader: Reader;
  /** By name. */
  folders: Map<string, Folder>;
  included: readonly string[];
  /** Some objects come only from a chart or a remote base, so a patch may find no target. */
  partial: boolean;
  /** Something in it makes Kustomize look from one object to another at the end, so it cannot share a run. */
  alone: boolean;
  /** The text of its resources, and the names of what it generates. */
  local: string[];
}

/** Matches the names that Kustomize knows our folders and files by. */
export const STAGED_NAME = /[^\s'"]*\b(k[\da-f]{24})(?:\/(f\d+\.yaml))?/g;

/** The copy of one kustomization that Kustomize gets. Every name in it is one that we made. */
export class Folder {
  readonly files = new Map<string, string | Buffer>();
  /** Where its files came from, for messages. */
  readonly sources = new Map<string, string>();

  constructor(
    readonly tree: Tree,
    readonly path: string,
  ) {}

  /** Gives the name to refer to it by. */
  add(content: string | Buffer, source = this.path): string {
    if (typeof content === 'string') checkAliases(content, source);
    const name = `f${this.files.size}.yaml`;
    this.files.set(name, content);
    this.sources.set(name, source);
    return name;
  }

  /** The path from the root of something that the kustomization names. */
  locate(reference: unknown): string {
    if (typeof reference !== 'string')
      throw new Fault(`the kustomization in ${this.path} has a path that is not text.`);
    if (isRemote(reference))
      throw new Unknowable(`${showUrl(reference)} is needed for the build, and is not in the checkout.`);
    return beside(this.path, reference);
  }

  text(reference: unknown): string {
    return this.tree.reader.checkout.text(this.locate(reference));
  }

  copy(reference: unknown): string {
    return this.add(this.text(reference), this.locate(reference));
  }

  /** Whether a reference leads to another repository. A URL is listed. */
  passesOver(reference: unknown): boolean {
    if (typeof reference !== 'string') return false;
    if (isRemote(reference)) this.tree.reader.passOver(showUrl(reference));
    else if (!this.tree.included.some((folder) => isWithin(this.locate(reference), folder))) return false;
    this.tree.partial = true;
    return true;
  }

  /** Gives the folder's name, which is a hash of all that is in it and below it. */
  close(kustomization: Fields): string {
    this.files.set('kustomization.yaml', JSON.stringify(kustomization));
    const hash = createHash('sha256').update(this.path);
    for (const [name, content] of this.files) hash.update(`\0${name} ${content.length}\0`).update(content);
    const name = `k${hash.digest('hex').slice(0, 24)}`;
    this.tree.folders.set(name, this);
    return name;
  }
}

/** Whether an object of this name seems to be among those staged so far. */
export function isLocal({ local }: Tree, name: string): boolean {
  const line = new RegExp(
    `(?:^ {1,4}name|metadata"?: *\\{ *"?name)"?: *(?:&\\S+ +)?["']?${escapePattern(name)}(?![\\w.-])`,
    'm',
  );
  return local.some((text) => line.test(text));
}
