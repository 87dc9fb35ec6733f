import { posix } from 'node:path';
import { type Fields, fieldsAt, listAt, textAt } from '../repository/data.ts';
import { knownFields } from './file.ts';
import { type Folder, isLocal } from './folder.ts';

export const GENERATOR_FIELDS = [
  'name',
  'namespace',
  'behavior',
  'type',
  'literals',
  'files',
  'envs',
  'env',
  'options',
];

export function stageGenerators(folder: Folder, written: Fields): Fields {
  const stageAll = (key: string) =>
    listAt(written, key)
      .map((entry) => knownFields(entry, GENERATOR_FIELDS, `${key} in ${folder.path}`))
      .filter((generator) => hasBase(folder, generator))
      .map((generator) => stageGenerator(folder, generator));
  return {
    configMapGenerator: stageAll('configMapGenerator'),
    secretGenerator: stageAll('secretGenerator'),
    generatorOptions: fieldsAt(written, 'generatorOptions'),
  };
}

/**
 * No hash is added to the name. It reaches no DNS record, and to put it into the objects that refer to the
 * name is the one step for which builds could not share a run.
 */
export function stageGenerator(folder: Folder, { env, ...generator }: Fields): Fields {
  const { tree } = folder;
  tree.local.push(`  name: ${textAt(generator, 'name')}`);
  const files = listAt(generator, 'files').flatMap((entry) => {
    const [, key, reference = ''] = /^(?:([\w.-]+)=)?(.*)$/s.exec(String(entry)) ?? [];
    if (folder.passesOver(reference)) return [];
    const path = folder.locate(reference);
    const name = (key ?? posix.basename(path)).replace(/[^\w.-]/g, '_');
    // Only values need to be text. Other files may be anything.
    const copy = /\.(?:ya?ml|json)$/.test(path)
      ? folder.copy(reference)
      : folder.add(tree.reader.checkout.read(path), path);
    return [`${name}=${copy}`];
  });
  return {
    ...generator,
    files,
    envs: [...listAt(generator, 'envs'), ...listAt(env)].map((reference) => folder.copy(reference)),
    options: { ...fieldsAt(generator, 'options'), disableNameSuffixHash: true },
  };
}

/** One that changes a ConfigMap of a chart or a remote base would fail without it. */
function hasBase({ tree }: Folder, generator: Fields): boolean {
  if (!tree.partial || !/^(?:merge|replace)$/.test(textAt(generator, 'behavior'))) return true;
  return isLocal(tree, textAt(generator, 'name'));
}
