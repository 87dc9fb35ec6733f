// What YAML's unquoted words and tags mean. The library's own schemas would make dates, refuse the tags of other
// tools (`!secret`, `!Ref`), and turn the key `1.10` into "1.1".
import { FAILSAFE_SCHEMA, type Schema, Type } from 'js-yaml';

type Scalar = null | boolean | number;

/** Gives what an unquoted word stands for, or undefined if it is just text. */
type Resolve = (word: string) => Scalar | undefined;

const meaning = (value: Scalar, words: string) => words.split(' ').map((word) => [word, value] as const);

const WORDS = new Map([
  ...meaning(null, '~ null Null NULL'),
  ...meaning(true, 'true True TRUE'),
  ...meaning(false, 'false False FALSE'),
  ...meaning(Number.POSITIVE_INFINITY, '.inf .Inf .INF +.inf +.Inf +.INF'),
  ...meaning(Number.NEGATIVE_INFINITY, '-.inf -.Inf -.INF'),
  ...meaning(Number.NaN, '.nan .NaN .NAN'),
]);
const WORDS_OF_1_1 = new Map([
  ...WORDS,
  ...meaning(true, 'y Y yes Yes YES on On ON'),
  ...meaning(false, 'n N no No NO off Off OFF'),
]);
const DECIMAL = /^[-+]?(?:\.\d+|\d+(?:\.\d*)?)(?:[eE][-+]?\d+)?$/;

const asYaml12: Resolve = (word) =>
  DECIMAL.test(word) || /^0(?:o[0-7]+|x[\da-fA-F]+)$/.test(word) ? Number(word) : WORDS.get(word);

/** As Helm, Argo CD and kubectl read it: `no` is false and `0777` is octal, but `1:30` and dates are text. */
const asYaml11: Resolve = (word) => {
  if (!/^[-+.\d]/.test(word) || WORDS.has(word)) return WORDS_OF_1_1.get(word);
  const digits = word.replaceAll('_', '');
  const [, sign, integer] = /^([-+]?)(0(?:o?[0-7]+|b[01]+|x[\da-f]+))$/i.exec(digits) ?? [];
  if (integer) return (sign === '-' ? -1 : 1) * Number(integer.replace(/^0(?=\d)/, '0o'));
  return DECIMAL.test(digits) ? Number(digits) : undefined;
};

/**
 * A scalar that is written otherwise than it prints, such as `1.10` or `True`. The parser makes a key of it with
 * `toString`, so a key stays as it is written. `unwrapped` then puts the value in every other place.
 */
class Spelled {
  constructor(
    private readonly word: string,
    readonly value: Scalar,
  ) {}

  toString(): string {
    return this.word;
  }

  /** Without this, the parser would take it for a mapping. */
  get [Symbol.toStringTag](): string {
    return 'Spelled';
  }
}

/** Turns what the parser gave into plain data, in place. */
export function unwrapped(value: unknown): unknown {
  if (typeof value !== 'object' || value === null) return value;
  if (value instanceof Spelled) return value.value;
  const members = value as Record<string | number, unknown>;
  for (const key of Array.isArray(value) ? value.keys() : Object.keys(value)) {
    if (typeof members[key] === 'object') members[key] = unwrapped(members[key]);
  }
  return value;
}

const STANDARD = 'tag:yaml.org,2002:';

/** What a node becomes that has a tag of some other tool, such as Compose's `!reset`. */
export type OnTag = (tag: string, value: unknown) => unknown;

function makeSchema(resolve: Resolve, onTag: OnTag = (_, value) => value): Schema {
  const construct = (word: string | null) => {
    const value = word === null ? null : resolve(word);
    if (value === undefined) return word;
    return word === null || String(value) === word ? value : new Spelled(word, value);
  };
  return FAILSAFE_SCHEMA.extend({
    implicit: [
      new Type('!unquoted', { kind: 'scalar', resolve: (word) => resolve(word) !== undefined, construct }),
      new Type(`${STANDARD}merge`, { kind: 'scalar', resolve: (word) => word === '<<' }),
    ],
    explicit: [
      ...['null', 'bool', 'int', 'float'].map(
        (name) => new Type(STANDARD + name, { kind: 'scalar', construct }),
      ),
      // The empty prefix matches every other tag.
      ...(['scalar', 'sequence', 'mapping'] as const).map(
        (kind) =>
          new Type('', { kind, multi: true, construct: (value, tag = '') => onTag(tag, value ?? '') }),
      ),
    ],
  });
}

const [YAML_1_1, YAML_1_2] = [makeSchema(asYaml11), makeSchema(asYaml12)];

export function schemaFor(yaml11: boolean, onTag?: OnTag): Schema {
  if (onTag) return makeSchema(yaml11 ? asYaml11 : asYaml12, onTag);
  return yaml11 ? YAML_1_1 : YAML_1_2;
}
