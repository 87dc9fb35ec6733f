import { Fault } from '../../base/fault.ts';
import type { Build, Reader } from '../repository/context.ts';
import { type Fields, fieldsAt, isFields, listAt, merge, parseAll, textAt } from '../repository/data.ts';
import { stageCharts, toResource } from './charts.ts';
import { knownFields, kustomizationIn } from './file.ts';
import { Folder, type Tree } from './folder.ts';
import { stageGenerators } from './generators.ts';
import { stagePatches, stageReplacements } from './patches.ts';
import { stagePlugins } from './plugins.ts';

/** These name no file, and go to Kustomize as they are. */
const PLAIN = [
  'apiVersion',
  'kind',
  'namespace',
  'namePrefix',
  'nameSuffix',
  'labels',
  'commonLabels',
  'commonAnnotations',
  'vars',
];
/** These have no bearing on names, and can fail for want of a chart's objects. */
const LEFT_OUT = [
  'metadata',
  'images',
  'imageTags',
  'replicas',
  'sortOptions',
  'buildMetadata',
  'validators',
];
const REWRITTEN = [
  ...['resources', 'bases', 'components', 'crds', 'configurations', 'openapi', 'helmCharts', 'helmGlobals'],
  ...['patches', 'patchesStrategicMerge', 'patchesJson6902', 'replacements', 'generators', 'transformers'],
  ...['configMapGenerator', 'secretGenerator', 'generatorOptions'],
];
const MAX_FOLDERS = 5000;

export interface Staged {
  /** The folder to build. Equal names mean equal results. */
  name: string;
  folders: ReadonlyMap<string, Folder>;
  alone: boolean;
}

/**
 * Copies all that a build needs. Kustomize never sees the checkout, nor a path, a URL or a plugin that the
 * repository wrote: that is what keeps it off the network and out of other files.
 */
export function stage(build: Build, reader: Reader): Staged {
  const { included = [] } = build;
  const attempt = (partial: boolean) => {
    const tree: Tree = { reader, included, folders: new Map(), partial, alone: false, local: [] };
    return { tree, name: new Stager(tree).top(build) };
  };
  // A component's patches come before or after the chart that they aim at, so a partial build starts again.
  const first = attempt(build.objects !== undefined);
  const { tree, name } = first.tree.partial ? attempt(true) : first;
  return { name, folders: tree.folders, alone: tree.alone };
}

class Stager {
  private readonly open: string[] = [];
  private count = 0;

  constructor(private readonly tree: Tree) {}

  top({ folder: path, resources, objects, edits = {} }: Build): string {
    const folder = new Folder(this.tree, path);
    if (!resources && !objects) return this.stage(folder, edited(this.read(path), edits));
    const made = objects
      ? [folder.add(toResource(objects))]
      : (resources ?? []).map((file) => this.resource(folder, file));
    return this.stage(folder, edits, made);
  }

  private read(path: string): Fields {
    const { checkout } = this.tree.reader;
    const file = kustomizationIn(checkout, path);
    if (!file) throw new Fault(`${path} has no kustomization file.`);
    const fields = checkout.fields(file);
    if (Object.keys(fields).length === 0) throw new Fault(`${file} is empty.`);
    return knownFields(fields, [...PLAIN, ...LEFT_OUT, ...REWRITTEN], file);
  }

  private stage(folder: Folder, written: Fields, made: string[] = []): string {
    const { path } = folder;
    if (this.open.includes(path)) throw new Fault(`the kustomization in ${path} includes itself.`);
    if (++this.count > MAX_FOLDERS)
      throw new Fault(`the build has more than the limit of ${MAX_FOLDERS} folders.`);
    this.open.push(path);
    const local = (...keys: string[]) =>
      keys
        .flatMap((key) => listAt(written, key))
        .filter((reference) => reference !== null && !folder.passesOver(reference));
    const resources = [
      ...made,
      ...local('resources', 'bases').map((reference) => this.resource(folder, folder.locate(reference))),
    ];
    const kustomization = {
      ...Object.fromEntries(PLAIN.map((key) => [key, written[key]])),
      resources: [...resources, ...stageCharts(folder, written)],
      ...stageGenerators(folder, written),
      components: local('components').map((reference) => this.base(folder.locate(reference))),
      ...stagePatches(folder, written),
      replacements: stageReplacements(folder, listAt(written, 'replacements')),
      ...stagePlugins(folder, written),
      ...stageSchemas(folder, written),
    };
    this.tree.alone ||= ['namePrefix', 'nameSuffix', 'vars'].some((key) => written[key]);
    this.open.pop();
    return folder.close(kustomization);
  }

  private resource(folder: Folder, path: string): string {
    const { checkout } = this.tree.reader;
    if (checkout.find(path)?.isFolder) return this.base(path);
    const text = checkout.text(path);
    this.tree.local.push(text);
    return folder.add(text, path);
  }

  private base(path: string): string {
    const real = this.tree.reader.checkout.folder(path);
    return `../${this.stage(new Folder(this.tree, real), this.read(real))}`;
  }
}

function edited(written: Fields, edits: Fields): Fields {
  const changes = Object.entries(edits).flatMap(([key, value]) => {
    if (Array.isArray(value)) return [[key, [...listAt(written, key), ...value]]];
    return value && (!isFields(value) || Object.keys(value).length > 0) ? [[key, value]] : [];
  });
  return merge(written, Object.fromEntries(changes));
}

/** The files that teach Kustomize other kinds. They hold for a whole run. */
function stageSchemas(folder: Folder, written: Fields): Fields {
  const configurations = listAt(written, 'configurations');
  const crds = listAt(written, 'crds').filter((reference) => !folder.passesOver(reference));
  const schema = textAt(written, 'openapi', 'path');
  const hasSchema = schema !== '' && !folder.passesOver(schema);
  // The usual one points a HelmRelease to a generated ConfigMap. Generated names are left as they are, so it is idle.
  const isIdle = (reference: unknown) =>
    parseAll(folder.text(reference), folder.locate(reference)).every(
      (config) =>
        Object.keys(fieldsAt(config)).join() === 'nameReference' &&
        listAt(config, 'nameReference').every((entry) =>
          /^(?:ConfigMap|Secret)$/.test(textAt(entry, 'kind')),
        ),
    );
  folder.tree.alone ||= hasSchema || crds.length > 0 || !configurations.every(isIdle);
  return {
    configurations: configurations.map((reference) => folder.copy(reference)),
    crds: crds.map((reference) => folder.copy(reference)),
    openapi: hasSchema ? { path: folder.copy(schema) } : undefined,
  };
}
