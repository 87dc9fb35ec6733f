import { posix } from 'node:path';
import { manifestsInText } from '../helm-values/documents.ts';
import type { Reader } from '../repository/context.ts';
import { isLocalFault } from '../repository/faults.ts';
import { GOBWAS, matchesGlob } from '../repository/glob.ts';
import type { Manifest } from '../repository/manifest.ts';

export interface DirectoryOptions {
  recurse: boolean;
  include: string;
  exclude: string;
}

export function readDirectory(
  folder: string,
  { recurse, include, exclude }: DirectoryOptions,
  reader: Reader,
): Manifest[] {
  const isChosen = (file: string) => {
    const path = folder === '.' ? file : file.slice(folder.length + 1);
    return (
      (!include || matchesGlob(path, include, GOBWAS)) && !(exclude && matchesGlob(path, exclude, GOBWAS))
    );
  };
  return reader.checkout
    .files(folder, () => recurse)
    .filter((file) => /^\.(?:ya?ml|json|jsonnet)$/.test(posix.extname(file)) && isChosen(file))
    .flatMap((file) => readPlainFile(file, reader));
}

/** The objects in a file. As in Argo CD, a file that does not look like one is passed by, valid or not. */
export function readPlainFile(file: string, reader: Reader): Manifest[] {
  if (file.endsWith('.jsonnet')) {
    reader.cannotKnow(`${file} is Jsonnet, which we do not run.`);
    return [];
  }
  try {
    const text = reader.checkout.text(file);
    const isManifest = /\bkind"?:/.test(text) && /\b(?:apiVersion|metadata)"?:/.test(text);
    return isManifest && !text.includes('+argocd:skip-file-rendering')
      ? manifestsInText(text, file, reader.budget)
      : [];
  } catch (error) {
    if (!isLocalFault(error)) throw error;
    reader.problem(error.message);
    return [];
  }
}
