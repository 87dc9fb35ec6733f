import {
  AS_KUSTOMIZE,
  type Fields,
  fieldsAt,
  isFields,
  listAt,
  parseAll,
  textAt,
} from '../repository/data.ts';
import { escapePattern } from '../repository/glob.ts';
import { knownFields } from './file.ts';
import { type Folder, isLocal } from './folder.ts';

const PATCH_FIELDS = ['path', 'patch', 'target', 'options'];
const REPLACEMENT_FIELDS = ['path', 'source', 'sourceValue', 'targets'];
/** Kustomize ends a run by mending the references to renamed objects. */
const RENAMES = /\/metadata\/name\b|metadata\.name\b|allow(?:Name|Kind)Change/i;

export function stagePatches(folder: Folder, written: Fields): Fields {
  const entries = (key: string) =>
    listAt(written, key).map((entry) => knownFields(entry, PATCH_FIELDS, `${key} in ${folder.path}`));
  const merges = listAt(written, 'patchesStrategicMerge').map((entry) =>
    /\n|^\s*\{/.test(String(entry)) ? { patch: entry } : { path: entry },
  );
  // The old form runs first, and is otherwise the same as a patch without a target.
  const patches = [
    ...merges.flatMap((patch) => stagePatch(folder, patch)),
    ...entries('patches').flatMap((patch) => stagePatch(folder, patch)),
  ];
  return {
    patches,
    patchesJson6902: entries('patchesJson6902').flatMap((patch) => stagePatch(folder, patch)),
  };
}

function stagePatch(folder: Folder, { path, patch, ...rest }: Fields): Fields[] {
  const text = path ? folder.text(path) : String(patch ?? '');
  const source = path ? folder.locate(path) : `a patch in ${folder.path}`;
  folder.tree.reader.patches(text);
  folder.tree.alone ||= RENAMES.test(text + JSON.stringify(rest));
  if (rest.target || !folder.tree.partial) return [{ ...rest, path: folder.add(text, source) }];

  // A patch with a target may match nothing, and one without may not.
  return parseAll(text, source, AS_KUSTOMIZE).map((body) => {
    const [name, namespace] = ['name', 'namespace'].map((key) =>
      escapePattern(textAt(body, 'metadata', key)),
    );
    const target = isFields(body) ? { kind: textAt(body, 'kind'), name, namespace } : undefined;
    return { ...rest, target, path: folder.add(JSON.stringify(body), source) };
  });
}

export function stageReplacements(folder: Folder, entries: readonly unknown[]): Fields[] {
  const { tree } = folder;
  const read = (entry: unknown) => knownFields(entry, REPLACEMENT_FIELDS, `replacements in ${folder.path}`);
  return entries
    .map(read)
    .flatMap((entry) =>
      entry.path
        ? parseAll(folder.text(entry.path), folder.locate(entry.path), AS_KUSTOMIZE).flat().map(read)
        : [entry],
    )
    .map(({ path: _, ...replacement }) => replacement)
    .filter((replacement) => {
      const targets = listAt(replacement, 'targets');
      tree.alone ||= RENAMES.test(JSON.stringify(targets));
      const source = textAt(replacement, 'source', 'name');
      // Without its source it would fail the build, which is right only if it could change a name.
      const isForWorkloads = targets.every((target) =>
        WORKLOAD.test(textAt(fieldsAt(target, 'select'), 'kind')),
      );
      return !(tree.partial && source && isForWorkloads && !isLocal(tree, source));
    });
}

const WORKLOAD = /^(?:Deployment|StatefulSet|DaemonSet|Job|CronJob)$/;
