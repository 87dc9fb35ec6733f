import { existsSync } from 'node:fs';
import { posix, relative, resolve, sep } from 'node:path';
import { Fault } from '../../../base/fault.ts';
import { Checkout, type Entry, isWithin } from '../../../gitops/repository/checkout.ts';
import { DOUBLESTAR, fixedPart, matchesGlob } from '../../../gitops/repository/glob.ts';

export interface Project {
  checkout: Checkout;
  folder: string;
  /** Its first Compose file. */
  file: string;
  /** The user named that file, so no other is merged into it: as with `docker compose --file`. */
  isNamed: boolean;
}

/** What one entry of `compose` has found. */
export interface Search {
  checkout: Checkout;
  projects: Project[];
  /** Whether a project at this path would have been found. */
  covers(path: string): boolean;
  /** Folders that could not be looked into. Next to a Compose file, most are a container's data. */
  closed: string[];
}

/** In Compose's order of preference. */
const NAMES = ['compose.yaml', 'compose.yml', 'docker-compose.yml', 'docker-compose.yaml'];
const OVERRIDES = ['compose', 'docker-compose'].flatMap((stem) => [
  `${stem}.override.yml`,
  `${stem}.override.yaml`,
]);
const MAX_FOLDERS = 50_000;
const MAX_PROJECTS = 2000;

export const hasDefaultName = (file: string) => NAMES.includes(posix.basename(file));

/** The file that Compose takes in a folder, and its override if there is one. */
export function defaultFilesIn(checkout: Checkout, folder: string): string[] {
  const first = (names: string[]) =>
    names.map((name) => posix.join(folder, name)).find((path) => checkout.isFile(path));
  const main = first(NAMES);
  return main ? [main, first(OVERRIDES) ?? []].flat() : [];
}

/** `checkouts` are those of the entries before, by their roots. */
export function search(
  written: string,
  leftOut: readonly string[],
  checkouts: Map<string, Checkout>,
): Search {
  const base = existsSync(written) ? written : fixedPart(written);
  if (!existsSync(base))
    throw new Fault(`there is no ${written}. In a workflow, check out the repository first.`);
  const { root, path } = Checkout.locate(base);
  const checkout = checkouts.get(root) ?? new Checkout(root);
  checkouts.set(root, checkout);

  const fromRoot = (other: string) =>
    posix.join(path, relative(resolve(base), resolve(other)).replaceAll(sep, '/'));
  const exclusions = leftOut.map(fromRoot);
  const isLeftOut = (found: string) => exclusions.some((pattern) => matchesWithin(found, pattern));
  const pattern = base === written ? undefined : fromRoot(written);
  const named = (file: string) => ({ checkout, folder: posix.dirname(file), file, isNamed: true });
  if (checkout.isFile(path)) return { checkout, projects: [named(path)], covers: () => false, closed: [] };

  const { files, closed } = listFiles(checkout, path, isLeftOut);
  const projects = new Map<string, Project>();
  for (const file of files.sort(byPreference)) {
    const folder = posix.dirname(file);
    if (pattern && matchesGlob(file, pattern, DOUBLESTAR)) projects.set(file, named(file));
    else if (hasDefaultName(file) && !projects.has(folder) && (!pattern || matchesWithin(folder, pattern)))
      projects.set(folder, { checkout, folder, file, isNamed: false });
  }
  if (projects.size === 0)
    throw new Fault(`${written} has no Compose file. In a folder, we look for ${NAMES.join(', ')}.`);
  if (projects.size > MAX_PROJECTS)
    throw new Fault(`${written} has ${projects.size} projects, more than the limit of ${MAX_PROJECTS}.`);
  return {
    checkout,
    projects: [...projects.values()],
    covers: (other) => isWithin(other, path) && !isLeftOut(other),
    closed: [...closed, ...checkout.missingSubmodules()],
  };
}

/** Whether a path, or a folder above it, is the one that is given or matches it as a glob. */
function matchesWithin(path: string, pattern: string): boolean {
  return (
    isWithin(path, pattern) || [pattern, `${pattern}/**`].some((glob) => matchesGlob(path, glob, DOUBLESTAR))
  );
}

const byPreference = (a: string, b: string) =>
  NAMES.indexOf(posix.basename(a)) - NAMES.indexOf(posix.basename(b));

/** The YAML files below a folder. Hidden folders, such as .devcontainer, hold nothing that is deployed. */
function listFiles(checkout: Checkout, top: string, isLeftOut: (path: string) => boolean) {
  const [folders, files, closed] = [[top], [] as string[], [] as string[]];
  for (const folder of folders) {
    for (const { path, isFolder } of entriesOf(checkout, folder, closed)) {
      if (!(isFolder || /\.ya?ml$/.test(path)) || isLeftOut(path)) continue;
      if (!isFolder) files.push(path);
      else if (!/^\.|^node_modules$/.test(posix.basename(path))) folders.push(path);
    }
    if (folders.length > MAX_FOLDERS) {
      throw new Fault(
        `${top} has more than the limit of ${MAX_FOLDERS} folders. Leave out those with data, with an entry such as !data.`,
      );
    }
  }
  return { files, closed };
}

function entriesOf(checkout: Checkout, folder: string, closed: string[]): Entry[] {
  try {
    return [...checkout.walk(folder, () => false)];
  } catch (error) {
    if (!(error instanceof Fault)) throw error;
    closed.push(folder);
    return [];
  }
}
