import { AS_KUSTOMIZE, type Fields, listAt, parseAll, textAt } from '../repository/data.ts';
import { Unknowable } from '../repository/faults.ts';
import { knownFields, kustomizationIn } from './file.ts';
import { Folder } from './folder.ts';
import { GENERATOR_FIELDS, stageGenerator } from './generators.ts';
import { stageReplacements } from './patches.ts';

/** `generators` and `transformers`. Only Kustomize's built-in ones are passed on. */

/** The fields of those that name no file. */
const PLAIN = [
  'fieldSpecs',
  'labels',
  'annotations',
  'prefix',
  'suffix',
  'unsetOnly',
  'setRoleBindingSubjects',
];
const PATCH = ['path', 'patch', 'jsonOp', 'target', 'options'];
const NO_BEARING = /^(?:ImageTag|ReplicaCount)Transformer$/;
/** These make only Secrets, which have no names. What refers to one takes it for a Secret that is made by hand. */
const SECRET_PLUGIN = /^(?:ksops|SopsSecretGenerator)/i;

export function stagePlugins(folder: Folder, written: Fields): Fields {
  const stageAll = (key: string) =>
    listAt(written, key)
      .flatMap((entry) => configsIn(folder, entry))
      .filter(({ config }) => !(key === 'generators' && isChartGenerator(config)))
      .flatMap(({ config, home }) => {
        const kind = textAt(config, 'kind');
        if (textAt(config, 'apiVersion') === 'builtin') {
          folder.tree.alone = true;
          return NO_BEARING.test(kind)
            ? []
            : [folder.add(JSON.stringify(stageBuiltin(folder, kind, config)), home)];
        }
        const problem = `${home} needs the Kustomize plugin ${kind}, and no plugin is run.`;
        // Without a transformer, the names that the build gives may be placeholders.
        if (key === 'transformers') throw new Unknowable(problem);
        if (!SECRET_PLUGIN.test(kind)) folder.tree.reader.cannotKnow(problem);
        folder.tree.partial = true;
        return [];
      });
  return { generators: stageAll('generators'), transformers: stageAll('transformers') };
}

/** The long form of `helmCharts`. These are staged as charts, since Kustomize would run Helm for them. */
export function chartGenerators(folder: Folder, written: Fields): unknown[] {
  return listAt(written, 'generators')
    .flatMap((entry) => configsIn(folder, entry))
    .map(({ config }) => config)
    .filter(isChartGenerator);
}

function isChartGenerator(config: unknown): boolean {
  return (
    textAt(config, 'apiVersion') === 'builtin' && textAt(config, 'kind') === 'HelmChartInflationGenerator'
  );
}

/** An entry is the configuration itself, a file, or a folder that only lists files. */
function configsIn(folder: Folder, entry: unknown): { config: unknown; home: string }[] {
  const inText = (text: string, home: string) =>
    parseAll(text, home, AS_KUSTOMIZE).map((config) => ({ config, home }));
  if (String(entry).includes('\n')) return inText(String(entry), folder.path);
  const { checkout } = folder.tree.reader;
  const path = folder.locate(entry);
  const file = checkout.find(path)?.isFolder && kustomizationIn(checkout, path);
  if (!file) return inText(checkout.text(path), path);
  const inner = new Folder(folder.tree, checkout.folder(path));
  return listAt(
    knownFields(checkout.fields(file), ['apiVersion', 'kind', 'resources'], file),
    'resources',
  ).flatMap((reference) => inText(inner.text(reference), inner.locate(reference)));
}

function stageBuiltin(folder: Folder, kind: string, config: unknown): Fields {
  const read = (known: string[]) =>
    knownFields(config, ['apiVersion', 'kind', 'metadata', ...known], `the ${kind} in ${folder.path}`);
  if (/^(?:Annotations|Label|Namespace|Prefix|Suffix|PrefixSuffix)Transformer$/.test(kind))
    return read(PLAIN);
  if (/^(?:ConfigMap|Secret)Generator$/.test(kind)) return stageGenerator(folder, read(GENERATOR_FIELDS));
  if (/^Patch(?:Json6902)?Transformer$/.test(kind)) {
    const { path, ...rest } = read(PATCH);
    return { ...rest, path: path ? folder.copy(path) : undefined };
  }
  if (kind === 'PatchStrategicMergeTransformer') {
    const fields = read(['paths', 'patches']);
    const stageOne = (entry: unknown) =>
      String(entry).includes('\n') ? folder.add(String(entry)) : folder.copy(entry);
    return { ...fields, paths: listAt(fields, 'paths').map(stageOne) };
  }
  if (kind === 'ReplacementTransformer') {
    const fields = read(['replacements']);
    return { ...fields, replacements: stageReplacements(folder, listAt(fields, 'replacements')) };
  }
  throw new Unknowable(`${folder.path} uses Kustomize's ${kind}, which we do not run.`);
}
