import { posix } from 'node:path';
import { Unknowable } from './faults.ts';

/** Flux, Argo CD and Helm use several kinds of pattern. This is how one kind reads each sign. */
export interface Dialect {
  /** What `?` matches, and `*` any number of times. */
  any: '.' | '[^/]';
  /** Two stars are the same as one, or match anything, or stand for any number of folders, none included. */
  doubleStar: 'single' | 'anything' | 'folders';
  /** The signs that negate a class, as in `[!a]`. */
  not: string;
  /** Whether `{a,b}` is a choice. */
  braces: boolean;
}

/** Go's `path.Match`: an ApplicationSet's `directories`. */
export const GO_PATH: Dialect = { any: '[^/]', doubleStar: 'single', not: '^', braces: false };
/** Flux's `${NAME#pattern}`. */
export const ENVSUBST: Dialect = { ...GO_PATH, any: '.' };
/** gobwas/glob with no separator: an Application's `include` and `exclude`. */
export const GOBWAS: Dialect = { any: '.', doubleStar: 'anything', not: '!', braces: true };
/** The same with the slash as separator: Helm's `.Files.Glob`. */
export const GOBWAS_PATH: Dialect = { ...GOBWAS, any: '[^/]' };
/** bmatcuk/doublestar: an Application's `valueFiles`, and `files` with Argo CD's new globbing. */
export const DOUBLESTAR: Dialect = { any: '[^/]', doubleStar: 'folders', not: '!^', braces: true };
const GIT: Dialect = { any: '.', doubleStar: 'single', not: '!^', braces: false };

const TOKEN = /(?<=^|\/)\*\*(?:\/|$)|\*+|\[(?:\\.|[^\]\\])+\]|\\?./gsu;
const NOTHING = '[]';

export function escapePattern(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
}

/** A glob that is not well-formed matches nothing, as in the programs themselves. */
export function globPattern(glob: string, dialect: Dialect): RegExp {
  let open = 0;
  const source = glob.replace(TOKEN, (token) => {
    if (token.startsWith('*')) return stars(token, dialect);
    if (token === '?') return dialect.any;
    if (token === '[' || token === '\\') return NOTHING;
    if (token.startsWith('[')) return characterClass(token.slice(1, -1), dialect);
    if (dialect.braces && (token === '{' || (open > 0 && token === '}'))) {
      open += token === '{' ? 1 : -1;
      return token === '{' ? '(?:' : ')';
    }
    if (open > 0 && token === ',') return '|';
    return escapePattern(token.replace(/^\\/, ''));
  });
  return new RegExp(`^${open > 0 ? NOTHING : source}$`, 'su');
}

function stars(token: string, { any, doubleStar }: Dialect): string {
  const slash = token.endsWith('/') ? '/' : '';
  if (token === '*' || doubleStar === 'single') return `${any}*${slash}`;
  return doubleStar === 'folders' && slash ? '(?:.*/)?' : `.*${slash}`;
}

function characterClass(written: string, { not }: Dialect): string {
  const isNegated = not.includes(written.charAt(0));
  const code = (letter: string) => letter.codePointAt(0) ?? 0;
  const ranges = Array.from(
    written.slice(isNegated ? 1 : 0).matchAll(/\\?(.)(?:-\\?(.))?/gsu),
    ([, low = '', high = low]) => [code(low), code(high)] as const,
  )
    .filter(([low, high]) => low <= high)
    .map((range) => range.map((end) => `\\u{${end.toString(16)}}`).join('-'));
  return `[${isNegated ? '^' : ''}${ranges.join('')}]`;
}

export function matchesGlob(path: string, glob: string, dialect: Dialect): boolean {
  return globPattern(glob, dialect).test(path);
}

/** A final `/.` still says that a folder is meant. */
export const normalizePattern = (glob: string) => posix.normalize(glob.replace(/\/\.$/, '/'));

/** As `git ls-files -- pathspec`: a file itself, all below a folder, or a glob whose `*` passes a slash. */
export function matchesPathspec(file: string, pathspec: string): boolean {
  if (/^:|\[:\w+:\]/.test(pathspec)) throw new Unknowable(`we cannot work out the git pattern ${pathspec}.`);
  const path = normalizePattern(pathspec);
  const folder = path.replace(/\/$/, '');
  return folder === '.' || file === path || file.startsWith(`${folder}/`) || matchesGlob(file, path, GIT);
}

/** The path up to its first part with a wildcard. */
export function fixedPart(glob: string): string {
  const parts = glob.split('/');
  const first = parts.findIndex((part) => /[*?[{\\]/.test(part));
  return first < 0 ? glob : parts.slice(0, first).join('/') || '.';
}
