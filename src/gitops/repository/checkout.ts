import { existsSync, readdirSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { dirname, isAbsolute, join, posix, relative, resolve, sep } from 'node:path';
import { compareText } from '../../base/collections.ts';
import { codeOf, Fault, messageOf } from '../../base/fault.ts';
import type { Spend } from '../../base/room.ts';
import { decodeFile } from '../../files/encoding.ts';
import { MIB } from '../../files/read.ts';
import { type Fields, parseFields } from './data.ts';

const MAX_FILE_BYTES = 32 * MIB;
const MAX_TOTAL_BYTES = 128 * MIB;

export interface Entry {
  /** From the root, with forward slashes. The root is `.`. */
  path: string;
  isFolder: boolean;
}

/**
 * A git checkout, and the only way that `gitops` reads files. It follows symbolic links, refuses any path
 * that ends outside the checkout or in `.git`, where a token may be, and never writes.
 */
export class Checkout {
  private readonly entries = new Map<string, Entry | undefined>();
  private readonly contents = new Map<string, Buffer>();
  private readonly parsed = new Map<string, Fields>();
  private bytes = 0;

  constructor(
    readonly root: string,
    /** Accounts for the parsed files that it keeps. */
    private readonly spend?: Spend,
  ) {}

  /** The checkout that holds a path, and the path from its root. Without `.git`, the working folder is the root. */
  static locate(written: string): { root: string; path: string } {
    if (!existsSync(written))
      throw new Fault(`gitops: there is no ${written}. In a workflow, check out the repository first.`);
    const path = resolve(written);
    const folder = statSync(path).isDirectory() ? path : dirname(path);
    const cwd = process.cwd();
    const root = gitRoot(folder) ?? (cwd !== dirname(cwd) && pathWithin(cwd, path) ? cwd : folder);
    return { root: realpathSync(root), path: pathWithin(root, path) ?? '.' };
  }

  /** What is at a path, with its links resolved. */
  find(path: string): Entry | undefined {
    if (!this.entries.has(path)) this.entries.set(path, this.resolve(path));
    return this.entries.get(path);
  }

  private resolve(path: string): Entry | undefined {
    const outside = () => new Fault(`${path} is outside the checkout, so it is not read.`);
    const written = resolve(this.root, path);
    if (isAbsolute(path) || !pathWithin(this.root, written)) throw outside();
    if (!existsSync(written)) return undefined;
    const real = pathWithin(this.root, realpathSync.native(written));
    if (!real || real.toLowerCase().split('/').includes('.git')) throw outside();
    const stats = statSync(written);
    if (!stats.isFile() && !stats.isDirectory()) throw new Fault(`${path} is not a file or a folder.`);
    return { path: real, isFolder: stats.isDirectory() };
  }

  isFile(path: string): boolean {
    return this.find(path)?.isFolder === false;
  }

  folder(path: string): string {
    const found = this.find(path);
    if (!found?.isFolder) throw new Fault(`there is no folder ${path} in the checkout.`);
    return found.path;
  }

  read(path: string): Buffer {
    const known = this.contents.get(path);
    if (known) return known;
    const found = this.find(path);
    if (found?.isFolder !== false) throw new Fault(`there is no file ${path} in the checkout.`);
    const file = join(this.root, found.path);
    const { size } = statSync(file);
    if (size > MAX_FILE_BYTES)
      throw new Fault(`${path} is larger than the limit of ${MAX_FILE_BYTES / MIB} MiB.`);
    this.bytes += size;
    if (this.bytes > MAX_TOTAL_BYTES)
      throw new Fault(`the files pass the limit of ${MAX_TOTAL_BYTES / MIB} MiB in all.`);
    const content = readable(path, () => readFileSync(file));
    this.contents.set(path, content);
    return content;
  }

  /** A file that holds one mapping. The result is shared, and must not be changed. */
  fields(path: string): Fields {
    const fields = this.parsed.get(path) ?? parseFields(this.text(path), path, { spend: this.spend });
    this.parsed.set(path, fields);
    return fields;
  }

  text(path: string): string {
    const decoded = decodeFile(this.read(path));
    if (!decoded) throw new Fault(`${path} is not a text file.`);
    return decoded.bytes
      .toString()
      .replace(/\r\n?/g, '\n')
      .replace(/^\ufeff/gm, '');
  }

  /** Everything below a folder, in order. It enters the folders that `enter` allows, and never a link. */
  *walk(folder: string, enter: (path: string) => boolean = () => true): Generator<Entry> {
    const entries = readable(folder, () =>
      readdirSync(join(this.root, this.folder(folder)), { withFileTypes: true }),
    );
    for (const entry of entries.sort((a, b) => compareText(a.name, b.name))) {
      if (entry.name === '.git') continue;
      const path = posix.join(folder, entry.name);
      yield { path, isFolder: entry.isDirectory() };
      if (entry.isDirectory() && enter(path)) yield* this.walk(path, enter);
    }
  }

  files(folder: string, enter?: (path: string) => boolean): string[] {
    return [...this.walk(folder, enter)].filter(({ isFolder }) => !isFolder).map(({ path }) => path);
  }

  /** The folders that git leaves empty until their submodules are checked out. */
  missingSubmodules(): string[] {
    if (!this.isFile('.gitmodules')) return [];
    const listed = this.text('.gitmodules').matchAll(/^[ \t]*path *= *(.*\S)/gm);
    return Array.from(listed, ([, path = '']) => fromRoot(path)).filter(
      (path) => this.find(path)?.isFolder && this.walk(path).next().done,
    );
  }

  /** The URLs that it was cloned from. */
  remotes(): string[] {
    const file = join(this.root, '.git', 'config');
    if (!existsSync(file) || realpathSync(file) !== file || !statSync(file).isFile()) return [];
    const config = readable('.git/config', () => readFileSync(file, 'utf8'));
    return Array.from(config.matchAll(/^\[remote .*\]\s*url\s*=\s*(\S+)/gm), ([, url = '']) => url);
  }
}

/** A path that a Flux or Argo CD object gives. Both count from the root, even with a leading slash. */
export function fromRoot(path: string): string {
  return posix.join('.', path).replace(/\/$/, '');
}

/** A path that a file in `folder` gives. An absolute one stays so, and is refused when it is read. */
export function beside(folder: string, path: string): string {
  return isAbsolute(path) ? path : posix.join(folder, path);
}

/** Both count from the root. A folder is within itself. */
export function isWithin(path: string, folder: string): boolean {
  return folder === '.' || `${path}/`.startsWith(`${folder}/`);
}

function gitRoot(folder: string): string | undefined {
  if (existsSync(join(folder, '.git'))) return folder;
  return dirname(folder) === folder ? undefined : gitRoot(dirname(folder));
}

function pathWithin(root: string, path: string): string | undefined {
  const parts = relative(root, path).split(sep);
  return parts[0] === '..' || isAbsolute(parts.join(sep)) ? undefined : parts.join('/') || '.';
}

function readable<T>(path: string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    if (error instanceof Fault) throw error;
    throw new Fault(
      `cannot read ${path}: ${codeOf(error) === 'EACCES' ? 'permission is denied' : messageOf(error)}.`,
    );
  }
}
