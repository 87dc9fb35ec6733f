import { Fault } from '../../base/fault.ts';
import { MIB } from '../../files/read.ts';
import { ENVSUBST, globPattern } from '../repository/glob.ts';
import { type Part, partsOf, type Variable } from './envsubst-syntax.ts';

/** A variable's value. It is null when the variable is surely unset, and undefined when we cannot tell. */
export type Lookup = (name: string) => string | null | undefined;

const MAX_LENGTH = 8 * MIB;
/** Cutting by a pattern tries every length, and no host name comes from so long a value. */
const MAX_TRIMMED_LENGTH = 4096;
const DEFAULT = /^(?::[-=?+]|=)$/;

/**
 * Flux's `${NAME}` and its shell-like forms. What has no value stays as `${NAME}`, where Flux would put
 * nothing or fail, so that `app.${DOMAIN}` is reported and never published as `app.`.
 */
export function envsubst(text: string, lookup: Lookup): string {
  return join(partsOf(text), lookup);
}

function join(parts: Iterable<Part>, lookup: Lookup): string {
  let result = '';
  for (const part of parts) {
    result += typeof part === 'string' ? part : expand(part, lookup);
    checkLength(result.length);
  }
  return result;
}

function checkLength(length: number): void {
  if (length > MAX_LENGTH)
    throw new Fault(`with its variables filled in, an object passes the limit of ${MAX_LENGTH / MIB} MiB.`);
}

function expand({ name, operator, operands }: Variable, lookup: Lookup): string {
  const unexpanded = `\${${name}}`;
  const value = lookup(name);
  if (value === undefined) return unexpanded;
  if (DEFAULT.test(operator)) return value || join(operands, lookup);
  if (value === null) return unexpanded;
  // A value that holds an unknown one cannot be cut or counted.
  if (!operator || value.includes('${')) return value;
  const texts = operands.map((operand) => join([operand], lookup));
  const isUnknown = texts.some((text, index) => typeof operands[index] !== 'string' && text.includes('${'));
  return (isUnknown ? undefined : apply(value, operator, texts)) ?? unexpanded;
}

function apply(value: string, operator: string, [first = '', second]: string[]): string | undefined {
  switch (operator) {
    case 'length':
      return String(Buffer.byteLength(value));
    case '^':
      return value.replace(/^./u, (letter) => letter.toUpperCase());
    case ',':
      return value.replace(/^./u, (letter) => letter.toLowerCase());
    case '^^':
      return value.toUpperCase();
    case ',,':
      return value.toLowerCase();
    case ':':
      return substring(value, first, second);
    default:
      if (operator.startsWith('/')) return replace(value, operator, first, second);
      return /^[#%]/.test(operator) ? trim(value, operator, first) : value;
  }
}

/** Flux counts bytes, and leaves the value whole unless it gets plain numbers. */
function substring(value: string, offset: string, length?: string): string {
  if (![offset, length ?? '0'].every((number) => /^[-+]?\d+$/.test(number))) return value;
  const bytes = Buffer.from(value);
  const start = +offset < 0 ? Math.max(0, bytes.length + +offset) : +offset;
  const end = length === undefined ? bytes.length : start + +length;
  if (end < Math.min(start, bytes.length))
    throw new Fault(`Flux refuses the length ${length} of a substring.`);
  return bytes.subarray(start, end).toString();
}

/** `#` takes a pattern off the start and `%` off the end. Doubled, they take the longest match. */
function trim(value: string, operator: string, glob: string): string | undefined {
  if (value.length > MAX_TRIMMED_LENGTH) return undefined;
  // For the end, Flux turns both around. The brackets of a class then face the wrong way, as they do here.
  const turn = (text: string) => (operator.startsWith('%') ? [...text].reverse().join('') : text);
  const [text, pattern] = [turn(value), globPattern(turn(glob), ENVSUBST)];
  const lengths = Array.from({ length: text.length }, (_, index) => index + 1);
  if (operator.length === 2) lengths.reverse();
  return turn(text.slice(lengths.find((length) => pattern.test(text.slice(0, length))) ?? 0));
}

/** Unlike the shell, Flux takes what is to be replaced literally, and does not replace an end with nothing. */
function replace(value: string, operator: string, old: string, by?: string): string {
  if (operator === '/#')
    return by !== undefined && value.startsWith(old) ? by + value.slice(old.length) : value;
  if (operator === '/%')
    return by !== undefined && value.endsWith(old) ? value.slice(0, value.length - old.length) + by : value;
  if (operator === '/') return value.replace(old, () => by ?? '');
  checkLength(value.split(old).length * (by?.length ?? 0));
  return value.replaceAll(old, () => by ?? '');
}
