import { posix } from 'node:path';
import { Fault } from '../../base/fault.ts';
import { ARGO_PARAMETERS, NEW_GLOBBING } from '../helm-values/objects.ts';
import { ANY_NAMESPACE, type Context } from '../repository/context.ts';
import { type Fields, isFields, merge, parseAll, textAt } from '../repository/data.ts';
import {
  DOUBLESTAR,
  fixedPart,
  GO_PATH,
  matchesGlob,
  matchesPathspec,
  normalizePattern,
} from '../repository/glob.ts';
import { repositoryOf } from '../repository/identity.ts';
import { readAs } from '../repository/manifest.ts';
import { fields, flag, list, mapping, text } from '../repository/schema.ts';
import { normalize } from '../template/text-functions.ts';
import type { Style } from './parameters.ts';

const Patterns = list(fields({ path: text, exclude: flag }));
const Git = fields({
  repoURL: text,
  directories: Patterns,
  files: Patterns,
  pathParamPrefix: text,
  values: mapping,
});

/** One set of parameters for each folder, or for each entry in each file. */
export function generateFromGit(written: unknown, style: Style, context: Context): Fields[] {
  const { checkout } = context;
  const { repoURL, directories, files, pathParamPrefix, values } = readAs(Git, written, 'git');
  const byFolder = directories.length > 0;
  const patterns = (byFolder ? directories : files).map(({ path, exclude }) => ({
    exclude,
    glob: byFolder ? path : normalizePattern(path),
  }));
  if (patterns.length === 0) throw new Fault('its git generator has neither directories nor files.');
  const starts = patterns.filter(({ exclude }) => !exclude).map(({ glob }) => fixedPart(glob));
  if (!context.identity.isOurs(repoURL, starts)) {
    context.passOver(repositoryOf(repoURL));
    return [];
  }

  const isVisible = (path: string) => !byFolder || !/(?:^|\/)\.[^/]/.test(path);
  const candidates = starts.flatMap((start) => {
    const found = checkout.find(start);
    if (!found) return [];
    return [{ ...found, path: start }, ...(found.isFolder ? checkout.walk(start, isVisible) : [])];
  });
  const matches = byFolder
    ? (path: string, glob: string) => matchesGlob(path, glob, GO_PATH)
    : fileMatcher(context);
  const matching = (path: string) => patterns.filter(({ glob }) => matches(path, glob));
  const paths = candidates
    .filter(({ path, isFolder }) => isFolder === byFolder && path !== '.' && isVisible(path))
    .map(({ path }) => path)
    .filter((path) => matching(path).length > 0 && !matching(path).some(({ exclude }) => exclude));

  return [...new Set(paths)].sort().flatMap((path) => {
    const own = byFolder
      ? pathParameters(style, path)
      : pathParameters(style, posix.dirname(path), posix.basename(path));
    const [content = {}] = byFolder ? [] : parseAll(checkout.text(path), path);
    return [content].flat().map((entry) => {
      if (!isFields(entry)) throw new Fault(`${path} is not a mapping or a list of them.`);
      const parameters = { ...entry, ...(pathParamPrefix ? { [pathParamPrefix]: own } : own) };
      return merge(parameters, { values: style.fill(values, parameters) });
    });
  });
}

/** Files match as in `git ls-files`, unless the repository turns on Argo CD's new globbing. */
function fileMatcher(context: Context): (path: string, glob: string) => boolean {
  const parameters = context.find('ConfigMap', ANY_NAMESPACE, ARGO_PARAMETERS);
  return textAt(parameters?.body, 'data', NEW_GLOBBING) === 'true'
    ? (path, glob) => matchesGlob(path, glob, DOUBLESTAR)
    : matchesPathspec;
}

function pathParameters({ isGo }: Style, path: string, filename?: string): Fields {
  const basename = posix.basename(path);
  const names = {
    basename,
    basenameNormalized: normalize(basename),
    ...(filename && { filename, filenameNormalized: normalize(filename) }),
  };
  const segments = path.split('/');
  if (isGo) return { path: { path, segments, ...names } };
  return Object.fromEntries([
    ['path', path],
    ...Object.entries(names).map(([key, value]) => [`path.${key}`, value]),
    ...segments.map((segment, index) => [`path[${index}]`, segment]),
  ]);
}
