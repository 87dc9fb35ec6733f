import { lstatSync } from 'node:fs';
import { basename, join, posix } from 'node:path';
import { Fault } from '../../../base/fault.ts';
import { beside, type Checkout } from '../../../gitops/repository/checkout.ts';
import { type Fields, isFields } from '../../../gitops/repository/data.ts';
import { withoutMarks } from '../contract/unset.ts';
import { Copies, locate, optionalText } from './copies.ts';
import {
  changed,
  mapFields,
  mapTexts,
  parseDocuments,
  textsIn,
  untagged,
  writeDocuments,
} from './document.ts';
import { MISSING_FILE } from './output.ts';
import type { Job } from './program.ts';
import type { Runner } from './runner.ts';
import { expand, type Scope } from './scope.ts';
import { defaultFilesIn, type Project } from './search.ts';
import { envFileWithMarks, withMarks, withoutVariables } from './variables.ts';

/** How one file is read. */
interface Setting {
  /** What its paths count from: the project's folder, or the file's own if it is only extended. */
  folder: string;
  scope: Scope;
  /** The files that include it. Unset if it is only extended: Compose then passes over its `include`. */
  includers?: readonly string[];
}

interface OpenFile extends Setting {
  path: string;
  /** Fills in the variables of one of its paths. */
  expanded(text: string): string;
}

/**
 * Copies all that one project needs. Compose never sees the checkout, nor a path or a URL that the repository
 * wrote: that is what keeps it off the network and out of other files. Merging, extending and filling in
 * variables are left to Compose.
 */
export class Stager {
  readonly copies = new Copies();
  /** The project's Compose files, and those that it includes, as far as staging has come. */
  readonly parts = new Set<string>();
  /** The text of those, of the files that they extend, and of their env files. */
  readonly texts: string[] = [];
  private readonly names = new Map<string, string>();
  private readonly waiting: (Setting & { path: string; name: string })[] = [];
  private readonly checkout: Checkout;
  private readonly asking: { runner: Runner; folder: string };

  constructor(
    private readonly project: Project,
    runner: Runner,
    private readonly variables: ReadonlyMap<string, string>,
  ) {
    this.checkout = project.checkout;
    this.asking = { runner, folder: basename(join(this.checkout.root, project.folder)) || 'root' };
  }

  async stage(): Promise<Job> {
    const { folder } = this.project;
    const { scope, envFile } = this.enter(
      { envFiles: [], trustsDefaults: true },
      folder,
      this.dotEnv(folder),
    );
    const paths = await this.configFiles(scope);
    const configFiles = paths.map((path) => this.nameFor(path, { folder, scope, includers: [] }));
    // The list grows while it is worked through.
    for (const { name, ...file } of this.waiting) this.copies.fill(name, await this.rewrite(file));
    return { folder: this.asking.folder, files: this.copies.files, configFiles, envFile };
  }

  /** Those that `docker compose up` would take in the project's folder. */
  private async configFiles(scope: Scope): Promise<string[]> {
    const { folder, file, isNamed } = this.project;
    if (isNamed) return [file];
    const defaults = defaultFilesIn(this.checkout, folder);
    if (!this.variables.has('COMPOSE_FILE') && !/^[^#\n]*COMPOSE_FILE/m.test(scope.envFiles.join()))
      return defaults;
    const [list, separator] = ['COMPOSE_FILE-', 'COMPOSE_PATH_SEPARATOR-'].map((text) => `\${${text}}`) as [
      string,
      string,
    ];
    const expanded = await expand([list, separator], { ...scope, trustsDefaults: true }, this.asking);
    const listed = expanded(list)
      .split(expanded(separator) || ':')
      .filter(Boolean);
    return listed.length > 0 ? listed.map((path) => locate(this.checkout, folder, path)) : defaults;
  }

  /** `.env` need not be there. If it is, it counts, even where we cannot read it. */
  private dotEnv(folder: string): string[] {
    const found = lstatSync(join(this.checkout.root, folder, '.env'), { throwIfNoEntry: false });
    return found && !found.isDirectory() ? [posix.join(folder, '.env')] : [];
  }

  /** The scope of a project or an include, with its env files joined into one. */
  private enter(outer: Scope, folder: string, paths: readonly string[]): { scope: Scope; envFile: string } {
    const texts = paths.map((path) => optionalText(this.checkout, '.', path));
    this.texts.push(...texts.filter((text) => text !== undefined));
    const trustsDefaults = outer.trustsDefaults && (this.variables.size > 0 || !texts.includes(undefined));
    const text = envFileWithMarks(texts.join('\n'), trustsDefaults);
    const envFile = this.copies.add(paths.join(' or ') || posix.join(folder, '.env'), text);
    return { scope: { envFiles: [...outer.envFiles, text], trustsDefaults }, envFile };
  }

  /** The name of a Compose file's copy. Files may extend each other, so the copy is made later. */
  private nameFor(path: string, setting: Setting): string {
    if (setting.includers?.includes(path)) throw new Fault(`${path} includes itself.`);
    if (setting.includers) this.parts.add(path);
    const key = JSON.stringify([path, setting]);
    const known = this.names.get(key);
    if (known) return known;
    const name = this.copies.add(path);
    this.names.set(key, name);
    this.waiting.push({ ...setting, path, name });
    return name;
  }

  private async rewrite(setting: Setting & { path: string }): Promise<string> {
    const text = this.checkout.text(setting.path);
    this.texts.push(text);
    const documents = parseDocuments(text, setting.path);
    const file = {
      ...setting,
      expanded: await expand(documents.flatMap(pathsIn), setting.scope, this.asking),
    };
    return writeDocuments(
      documents.map((document) => mapFields(document, (node, key) => this.section(node, key, file))),
    );
  }

  private section(node: unknown, key: string, file: OpenFile): unknown {
    if (key === 'name') return marked(node, file);
    if (key === 'include')
      return (
        file.includers && changed(node, (list) => listOf(list).map((entry) => this.include(entry, file)))
      );
    if (key !== 'services') return key.startsWith('x-') ? null : withoutVariables(node, key);
    return changed(node, (services) =>
      mapFields(mappingOf(services, 'services', file), (service, name) =>
        changed(service, (fields) =>
          mapFields(mappingOf(fields, `the service ${name}`, file), (part, key) =>
            this.part(part, key, file),
          ),
        ),
      ),
    );
  }

  /** One key of a service. */
  private part(node: unknown, key: string, file: OpenFile): unknown {
    switch (key) {
      case 'labels':
      case 'environment':
        return marked(node, file);
      case 'deploy':
        return changed(node, (deploy) =>
          mapFields(mappingOf(deploy, 'deploy', file), (part, key) =>
            key === 'labels' ? marked(part, file) : withoutVariables(part, key),
          ),
        );
      // Compose cannot print an SSH key's path in JSON.
      case 'build':
        return changed(withoutVariables(node, key), (build) =>
          isFields(build) ? { ...build, ssh: undefined } : build,
        );
      case 'extends':
        return changed(node, (base) => this.extended(base, file));
      case 'env_file':
      case 'label_file':
        return changed(node, (list) => listOf(list).map((entry) => this.pairsFile(entry, key, file)));
      // Which profiles run is chosen at home. A service that is off counts as a stopped container does.
      case 'profiles':
        return undefined;
      default:
        return key.startsWith('x-') ? undefined : withoutVariables(node, key);
    }
  }

  private include(entry: unknown, file: OpenFile): Fields {
    const fields = isFields(entry) ? entry : { path: entry };
    const written = (key: string) => listOf(fields[key]).map((path) => pathOf(path, 'include', file));
    const located = (reference: string) => locate(this.checkout, file.folder, reference);
    const paths = written('path').map(located);
    if (!paths[0]) throw new Fault(`${file.path}: an entry of include has no path.`);
    const [folder = posix.dirname(paths[0])] = written('project_directory').map(located);
    // Checked before it is looked into.
    this.checkout.find(folder);

    const named = written('env_file');
    const envFiles = named.filter((path) => path !== '/dev/null').map((path) => beside(file.folder, path));
    const { scope, envFile } = this.enter(
      file.scope,
      folder,
      named.length > 0 ? envFiles : this.dotEnv(folder),
    );
    const includers = [...(file.includers ?? []), file.path];
    return { path: paths.map((path) => this.nameFor(path, { folder, scope, includers })), env_file: envFile };
  }

  private extended(base: unknown, file: OpenFile): unknown {
    if (typeof base === 'string') return marked(base, file);
    const fields = mappingOf(base, 'extends', file);
    const service = marked(untagged(fields.service), file);
    if ((untagged(fields.file) ?? null) === null) return { service };
    const path = locate(this.checkout, file.folder, pathOf(fields.file, 'extends', file));
    return { service, file: this.nameFor(path, { folder: posix.dirname(path), scope: file.scope }) };
  }

  /** A file that is not in the checkout is replaced by one that says so. */
  private pairsFile(entry: unknown, key: string, file: OpenFile): unknown {
    const fields = isFields(entry) ? entry : { path: entry };
    const reference = pathOf(fields.path, key, file);
    const text = optionalText(this.checkout, file.folder, reference);
    const shown = beside(file.folder, withoutMarks(reference));
    if (text === undefined)
      return this.copies.add(shown, `${MISSING_FILE}='${shown.replace(/['\\\n]/g, '_')}'\n`);
    if (untagged(fields.format) === 'raw') return { path: this.copies.add(shown, text), format: 'raw' };
    return this.copies.add(shown, envFileWithMarks(text, file.scope.trustsDefaults));
  }
}

/** The texts of a document that may be paths. */
function pathsIn({ include, services }: Fields): string[] {
  const all = untagged(services);
  const each = Object.values(isFields(all) ? all : {}).map(untagged);
  return textsIn([
    include,
    each.filter(isFields).map((service) => [service.extends, service.env_file, service.label_file]),
  ]);
}

function marked(node: unknown, { scope }: OpenFile): unknown {
  return mapTexts(node, (text) => withMarks(text, scope.trustsDefaults));
}

/** A lone value counts as a list of one. */
function listOf(node: unknown): unknown[] {
  return [untagged(node) ?? []].flat().map(untagged);
}

function mappingOf(value: unknown, what: string, { path }: OpenFile): Fields {
  if (!isFields(value)) throw new Fault(`${path}: ${what} is not a mapping.`);
  return value;
}

function pathOf(node: unknown, key: string, file: OpenFile): string {
  const text = untagged(node);
  if (typeof text !== 'string') throw new Fault(`${file.path}: ${key} has a path that is not text.`);
  return file.expanded(text);
}
