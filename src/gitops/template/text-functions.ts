import { posix } from 'node:path';
import { runInNewContext } from 'node:vm';
import { Fault } from '../../base/fault.ts';
import { parseAll } from '../repository/data.ts';
import { unknown } from './value.ts';

const MAX_MATCH_MS = 1000;

/** Argo CD's way to make a Kubernetes name of any text. */
export function normalize(text: string): string {
  return trimAll(
    '.-',
    text
      .toLowerCase()
      .replace(/[^a-z\d.-]/g, '-')
      .slice(0, 253),
  );
}

/** Argo CD's: the text comes last, after an optional length and whether to cut between words. */
function slugify(...args: string[]): string {
  const [length = '50', byWord = 'true'] = args.slice(0, -1);
  const slug = normalize(args.at(-1) ?? '').replace(/[.-]+/g, '-');
  const gap = byWord === 'true' && slug.length > +length ? slug.lastIndexOf('-', +length) : -1;
  return trimAll('-', slug.slice(0, gap > 0 ? gap : +length));
}

function trimAll(letters: string, text = ''): string {
  const isKept = (letter: string) => !letters.includes(letter);
  const all = [...text];
  return all.slice(all.findIndex(isKept), all.findLastIndex(isKept) + 1).join('');
}

/** Where Sprig parts words: `myApp2Web` is `my app2 web`, `HTTPServer` is `http server`, and `http2xx` is `http 2xx`. */
const WORD_GAP =
  /[-_\s]|(?<=[a-z\d])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])|(?<=[A-Za-z])(?=\d+[a-z])(?<!\d[a-z]+)/g;
const joinWords = (by: string, text: string) => text.replace(WORD_GAP, by).toLowerCase();
const indent = (width: string, text: string) =>
  text.replace(/^/gm, ' '.repeat(Math.min(Math.abs(+width), 200)));

/** Go's expressions take linear time. JavaScript's may take for ever. */
function withPattern<T>(source: string, use: (pattern: RegExp) => T): T {
  const [, flags = '', rest = ''] = /^(?:\(\?([ims]+)\))?(.*)$/s.exec(source) ?? [];
  try {
    return runInNewContext(
      'run()',
      { run: () => use(new RegExp(rest, `g${flags}`)) },
      { timeout: MAX_MATCH_MS },
    );
  } catch (error) {
    const why = error instanceof SyntaxError ? 'cannot be read' : 'takes too long';
    throw new Fault(`the template's regular expression ${source.slice(0, 100)} ${why}.`);
  }
}

/** Plain comparisons, with which charts choose an API version. */
function semverCompare(range: string, version = ''): boolean {
  const have = version.match(/\d+/g)?.map(Number) ?? [];
  const holds = (term: string) => {
    const [, sign, numbers] = /^([<>]=?|=)v?(\d+(?:\.\d+){0,2})(?:-[\w.]+)?$/.exec(term) ?? [];
    if (!sign || !numbers) throw unknown(`the version range ${range}`);
    const gap = numbers
      .split('.')
      .map((part, index) => (have[index] ?? 0) - Number(part))
      .find(Boolean);
    return sign.includes(gap ? (gap < 0 ? '<' : '>') : '=');
  };
  return range.split('||').some((all) =>
    all
      .trim()
      .replace(/([<>=]) +/g, '$1')
      .split(/[ ,]+/)
      .every(holds),
  );
}

/** The functions that take only text. */
export const ON_TEXT: Record<string, (...args: string[]) => unknown> = {
  base: (path) => posix.basename(path),
  dir: (path) => posix.dirname(path),
  ext: (path) => posix.extname(path),
  clean: (path) => posix.normalize(path).replace(/(.)\/$/, '$1'),
  b64enc: (text) => Buffer.from(text).toString('base64'),
  b64dec: (text) => Buffer.from(text, 'base64').toString(),
  contains: (part, text = '') => text.includes(part),
  fromJson: (text) => parseAll(text, 'the text')[0],
  fromYaml: (text) => parseAll(text, 'the text')[0] ?? {},
  fromYamlArray: (text) => parseAll(text, 'the text')[0] ?? [],
  hasPrefix: (part, text = '') => text.startsWith(part),
  hasSuffix: (part, text = '') => text.endsWith(part),
  indent: (width, text = '') => indent(width, text),
  nindent: (width, text = '') => `\n${indent(width, text)}`,
  kebabcase: (text) => joinWords('-', text),
  snakecase: (text) => joinWords('_', text),
  lower: (text) => text.toLowerCase(),
  upper: (text) => text.toUpperCase(),
  title: (text) => text.replace(/\b[a-z]/g, (letter) => letter.toUpperCase()),
  normalize,
  nospace: (text) => text.replace(/\s/g, ''),
  regexFind: (source, text = '') => withPattern(source, (pattern) => pattern.exec(text)?.[0] ?? ''),
  regexMatch: (source, text = '') => withPattern(source, (pattern) => pattern.test(text)),
  regexReplaceAll: (source, text = '', by = '') =>
    withPattern(source, (pattern) => text.replace(pattern, by.replace(/\$\{(\d)\}/g, '$$0$1'))),
  regexReplaceAllLiteral: (source, text = '', by = '') =>
    withPattern(source, (pattern) => text.replace(pattern, () => by)),
  regexSplit(source, text = '', count = '') {
    if (+count >= 0) throw unknown('regexSplit with a limit');
    return withPattern(source, (pattern) => text.split(pattern));
  },
  replace: (old, by = '', text = '') => text.split(old).join(by),
  semverCompare,
  slugify,
  split: (by, text = '') => Object.fromEntries(text.split(by).map((part, index) => [`_${index}`, part])),
  splitList: (by, text = '') => text.split(by),
  substr: (start, end = '', text = '') => text.slice(Math.max(+start, 0), +end < 0 ? undefined : +end),
  trim: (text) => text.trim(),
  trimAll,
  trimPrefix: (part, text = '') => (text.startsWith(part) ? text.slice(part.length) : text),
  trimSuffix: (part, text = '') => (part && text.endsWith(part) ? text.slice(0, -part.length) : text),
  trunc: (length, text = '') => (+length < 0 ? text.slice(+length) : text.slice(0, +length)),
};
