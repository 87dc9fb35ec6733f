import { stat } from 'node:fs/promises';
import { relative, resolve } from 'node:path';
import { glob, isDynamicPattern } from 'tinyglobby';
import { Fault } from '../base/fault.ts';

export interface ManifestFile {
  path: string;
  /** The user named this very file, so it is meant to hold objects. */
  named: boolean;
}

const MAX_FILES = 20_000;
const MANIFEST = /\.(?:ya?ml|json)$/i;
const OPTIONS = { absolute: true, expandDirectories: false, ignore: ['**/node_modules/**'] };

/**
 * The files behind paths, folders and globs, and the entries that match none.
 * An entry that starts with `!` takes files away.
 */
export async function findFiles(
  entries: readonly string[],
): Promise<{ files: ManifestFile[]; unmatched: string[] }> {
  const unmatched: string[] = [];
  const found = new Map<string, ManifestFile>();
  for (const entry of entries.filter((candidate) => !candidate.startsWith('!'))) {
    const files = await expand(entry);
    if (files.length === 0) unmatched.push(entry);
    for (const file of files) if (!found.get(resolve(file.path))?.named) found.set(resolve(file.path), file);
  }
  for (const entry of entries.filter((candidate) => candidate.startsWith('!'))) {
    for (const { path } of await expand(entry.slice(1))) found.delete(resolve(path));
  }
  if (found.size > MAX_FILES)
    throw new Fault(`resources: ${found.size} files are more than the limit of ${MAX_FILES}.`);
  return { files: [...found.values()], unmatched };
}

async function expand(entry: string): Promise<ManifestFile[]> {
  if (entry === '-') return [{ path: entry, named: true }];
  const stats = await stat(entry).catch(() => undefined);
  if (stats && !stats.isDirectory()) return [{ path: entry, named: true }];
  if (!stats && !isDynamicPattern(entry)) return [];

  // A glob may match folders too: `apps/*`.
  const matches = await (stats
    ? glob('**', { ...OPTIONS, cwd: entry })
    : glob([entry, `${entry}/**`], OPTIONS));
  return matches
    .filter((path) => MANIFEST.test(path))
    .sort()
    .map((path) => ({ path: entry.startsWith('/') ? path : relative('.', path), named: false }));
}
