import { compareText } from '../../base/collections.ts';
import { Fault } from '../../base/fault.ts';
import { toYaml } from '../../manifests/write.ts';
import { at, type Fields, fieldsAt, isFields, listAt, mapText, merge } from '../repository/data.ts';
import { ON_TEXT } from './text-functions.ts';
import { checkLength, isNil, isTrue, show, unknown, until, writable } from './value.ts';

/** Go's own functions, and those of Sprig, Helm and Argo CD that names and paths are commonly made with. */

type Run = (...args: unknown[]) => unknown;

function printf(format: unknown, ...args: unknown[]): string {
  writable(args);
  return show(format).replace(/%(.)/g, (_, verb: string) => {
    if (verb === '%') return '%';
    if (!'sdvqt'.includes(verb)) throw unknown(`the format %${verb}`);
    const value = args.shift() ?? `%!${verb}(<nil>)`;
    return verb === 'q' ? JSON.stringify(show(value)) : show(value);
  });
}

/** Go puts a space between two operands if neither is text. */
function print(...parts: unknown[]): string {
  const isText = (index: number) => index < 0 || typeof parts[index] === 'string';
  return writable(parts)
    .map((part, index) => (isText(index) || isText(index - 1) ? '' : ' ') + show(part ?? '<nil>'))
    .join('');
}

const GO_TYPES = new Map([
  ['slice', '[]interface {}'],
  ['map', 'map[string]interface {}'],
  ['invalid', '<nil>'],
]);

function kindOf(value: unknown): string {
  if (isNil(value)) return 'invalid';
  if (typeof value === 'object') return Array.isArray(value) ? 'slice' : 'map';
  return typeof value === 'number' ? 'float64' : typeof value === 'boolean' ? 'bool' : 'string';
}

const typeOf = (value: unknown) => GO_TYPES.get(kindOf(value)) ?? kindOf(value);

function fail(message: unknown): never {
  throw new Fault(`the template fails: ${show(message).slice(0, 200)}`);
}

/** Sprig changes a mapping in place, and templates rely on it. */
function assign(target: unknown, fields: Fields): Fields {
  return Object.defineProperties(fieldsAt(target), Object.getOwnPropertyDescriptors(fields));
}

/** The first wins, except where it is empty. */
function fillIn(first: Fields, second: Fields): Fields {
  const entries = Object.entries(second).map(([key, value]) => {
    const own = at(first, key);
    return [key, isFields(own) && isFields(value) ? fillIn(own, value) : isTrue(own) ? own : value];
  });
  return { ...first, ...Object.fromEntries(entries) };
}

const int = (value: unknown) => Math.trunc(Number(value)) || 0;
const order = (a: unknown, b: unknown) =>
  typeof a === 'string' ? compareText(a, show(b)) : Number(a) - Number(b);
const words = (parts: unknown[], wrap: (text: string) => string) =>
  writable(parts)
    .flatMap((part) => (isNil(part) ? [] : wrap(show(part))))
    .join(' ');
const withKeys = (value: unknown, isKept: (key: string) => boolean) =>
  Object.fromEntries(Object.entries(fieldsAt(value)).filter(([key]) => isKept(key)));

const ON_ANY: Record<string, Run> = {
  add: (...terms) => terms.map(int).reduce((sum, term) => sum + term, 0),
  add1: (term) => int(term) + 1,
  sub: (a, b) => int(a) - int(b),
  int,
  int64: int,
  append: (items, item) => [...listAt(items), item],
  prepend: (items, item) => [item, ...listAt(items)],
  cat: (...parts) => words(parts, String),
  coalesce: (...values) => values.find(isTrue),
  compact: (items) => listAt(items).filter(isTrue),
  concat: (...lists) => lists.flatMap((items) => listAt(items)),
  deepCopy: (value) => mapText(writable(value), String),
  default: (otherwise, value) => (isTrue(value) ? value : otherwise),
  dict: (...pairs) =>
    Object.fromEntries(pairs.flatMap((key, index) => (index % 2 ? [] : [[key, pairs[index + 1]]]))),
  dig: (...args) => at(args.at(-1), ...args.slice(0, -2).map(show)) ?? args.at(-2),
  empty: (value) => !isTrue(value),
  eq: (value, ...others) => others.some((other) => (other ?? null) === (value ?? null)),
  ne: (a, b) => (a ?? null) !== (b ?? null),
  lt: (a, b) => order(a, b) < 0,
  le: (a, b) => order(a, b) <= 0,
  gt: (a, b) => order(a, b) > 0,
  ge: (a, b) => order(a, b) >= 0,
  not: (value) => !isTrue(value),
  fail,
  first: (items) => listAt(items)[0],
  rest: (items) => listAt(items).slice(1),
  initial: (items) => listAt(items).slice(0, -1),
  last: (items) => listAt(items).at(-1),
  get: (value, key) => at(value, show(key)) ?? '',
  has: (item, items) => listAt(items).includes(item),
  hasKey: (value, key) => at(value, show(key)) !== undefined,
  index: (value, ...path) => at(value, ...path.map(show)),
  join(by, items) {
    const parts = writable(listAt(items)).map(show);
    checkLength(parts.length * show(by).length);
    return parts.join(show(by));
  },
  keys: (value) => Object.keys(fieldsAt(value)),
  values: (value) => Object.values(fieldsAt(value)),
  kindOf,
  kindIs: (kind, value) => kind === kindOf(value),
  typeOf,
  typeIs: (type, value) => type === typeOf(value),
  len: (value) => (typeof value === 'string' ? value : Object.keys(value ?? {})).length,
  list: (...items) => items,
  merge: (...layers) => assign(layers[0], layers.filter(isFields).reduce(fillIn, {})),
  mergeOverwrite: (...layers) => assign(layers[0], merge(...layers.filter(isFields))),
  omit: (value, ...keys) => withKeys(value, (key) => !keys.includes(key)),
  pick: (value, ...keys) => withKeys(value, (key) => keys.includes(key)),
  print,
  printf,
  quote: (...parts) => words(parts, JSON.stringify),
  squote: (...parts) => words(parts, (text) => `'${text}'`),
  required: (message, value) => (isNil(value) || value === '' ? fail(message) : value),
  set: (target, key, value) => assign(target, { [show(key)]: value }),
  unset(target, key) {
    delete fieldsAt(target)[show(key)];
    return target;
  },
  slice: (items, start, end) =>
    (typeof items === 'string' ? items : listAt(items)).slice(int(start), isNil(end) ? undefined : int(end)),
  sortAlpha: (items) => writable(listAt(items)).map(show).sort(compareText),
  ternary: (yes, no, test) => (isTrue(test) ? yes : no),
  toJson: (value) => JSON.stringify(mapText(writable(value) ?? null, String)),
  toString: (value: unknown) => show(value ?? '<nil>'),
  toYaml: (value) => toYaml(writable(value)).trimEnd(),
  uniq: (items) => [...new Set(listAt(items))],
  until,
  without: (items, ...unwanted) => listAt(items).filter((item) => !unwanted.includes(item)),
};

const FUNCTIONS = new Map<string, Run>([
  ...Object.entries(ON_ANY),
  ...Object.entries(ON_TEXT).map(([name, run]): [string, Run] => [
    name,
    (first, ...rest) => {
      const args = [first, ...rest];
      // Go refuses this too. Taken as empty, it would make another name.
      if (args.some(isNil)) throw new Fault(`the template gives ${name} a value that is not set.`);
      return run(...args.map(show));
    },
  ]),
]);

/** Sprig's `mustMerge` and the like differ only in how they fail. */
export function functionNamed(name: string): Run | undefined {
  return FUNCTIONS.get(name.replace(/^must([A-Z])/, (_, letter: string) => letter.toLowerCase()));
}
