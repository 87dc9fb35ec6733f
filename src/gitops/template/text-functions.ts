import { posix } from 'node:path';
import { runInNewContext } from 'node:vm';
import { Fault } from '../../base/fault.ts';
import { parseAll } from '../repository/data.ts';
import { checkLength, MAX_ITEMS, tooLarge, unknown } from './value.ts';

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
  let [start, end] = [0, text.length];
  while (start < end && letters.includes(text.charAt(start))) start++;
  while (start < end && letters.includes(text.charAt(end - 1))) end--;
  return text.slice(start, end);
}

function pieces(text: string, by: string): string[] {
  const all = text.split(by, MAX_ITEMS + 1);
  if (all.length > MAX_ITEMS) throw tooLarge();
  return all;
}

/** Go finds an empty text at both ends too. */
function replace(old: string, by = '', text = ''): string {
  const parts = old ? pieces(text, old) : ['', ...pieces(text, ''), ''];
  checkLength((parts.length - 1) * by.length);
  return parts.join(by);
}

/** `by` may refer to groups, unless it is `literal`. */
function replaceMatches(source: string, text: string, by: string, literal: boolean): string {
  const { length } = withPattern(source, (pattern) => text.match(pattern) ?? []);
  checkLength(length * by.length + (literal ? 0 : (by.split('$').length - 1) * text.length));
  return withPattern(source, (pattern) =>
    literal ? text.replace(pattern, () => by) : text.replace(pattern, by.replace(/\$\{(\d)\}/g, '$$0$1')),
  );
}

/** Where Sprig parts words: `myApp2Web` is `my app2 web`, `HTTPServer` is `http server`, and `http2xx` is `http 2xx`. */
const WORD_GAP =
  /((?![-_])\p{P}+)|[-_\s]|(?<=[a-z\d])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])|(?<=[A-Za-z])(?=\d+[a-z])(?<!\d[a-z]+)/gu;
/** A dash after other punctuation stays as it is. */
const joinWords = (by: string, text: string) =>
  text.replace(WORD_GAP, (_, punctuation?: string) => punctuation ?? by).toLowerCase();

function indent(width: string, text: string): string {
  const spaces = ' '.repeat(Math.min(Math.abs(+width), 200));
  return spaces + replace('\n', `\n${spaces}`, text);
}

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
  base: (path) => posix.basename(path) || (path ? '/' : '.'),
  dir: (path) => posix.dirname(path),
  ext: (path) => /\.[^./]*$/.exec(path)?.[0] ?? '',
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
  regexReplaceAll: (source, text = '', by = '') => replaceMatches(source, text, by, false),
  regexReplaceAllLiteral: (source, text = '', by = '') => replaceMatches(source, text, by, true),
  regexSplit(source, text = '', count = '') {
    if (+count >= 0) throw unknown('regexSplit with a limit');
    return withPattern(source, (pattern) => text.split(pattern));
  },
  replace,
  semverCompare,
  slugify,
  split: (by, text = '') => Object.fromEntries(pieces(text, by).map((part, index) => [`_${index}`, part])),
  splitList: (by, text = '') => pieces(text, by),
  substr: (start, end = '', text = '') => text.slice(Math.max(+start, 0), +end < 0 ? undefined : +end),
  trim: (text) => text.trim(),
  trimAll,
  trimPrefix: (part, text = '') => (text.startsWith(part) ? text.slice(part.length) : text),
  trimSuffix: (part, text = '') => (part && text.endsWith(part) ? text.slice(0, -part.length) : text),
  trunc: (length, text = '') => (+length < 0 ? text.slice(+length) : text.slice(0, +length)),
};
