import { Fault } from '../../base/fault.ts';
import { MIB } from '../../files/read.ts';
import { globSource } from '../repository/glob.ts';

/** A variable's value. It is null when the variable is surely unset, and undefined when we cannot tell. */
export type Lookup = (name: string) => string | null | undefined;

const MAX_NESTING = 20;
const MAX_LENGTH = 8 * MIB;
const DEFAULT = /^(?::[-=?+]|[-=])/;

/**
 * Flux's `${NAME}` and its shell-like forms. What has no value stays as `${NAME}`, where Flux would put
 * nothing or fail, so that `app.${DOMAIN}` is reported and never published as `app.`.
 */
export function envsubst(text: string, lookup: Lookup, depth = 0): string {
  let result = '';
  let position = 0;
  for (const { 0: sign, index } of text.matchAll(/\$[${]/g)) {
    if (index < position) continue;
    const end = sign === '$$' ? index + 2 : closingBrace(text, index + 2);
    if (end === undefined || depth > MAX_NESTING) break;
    const inner = (part: string) => envsubst(part, lookup, depth + 1);
    const value = sign === '$$' ? '$' : expand(text.slice(index + 2, end - 1), lookup, inner);
    result += text.slice(position, index) + value;
    checkLength(result.length);
    position = end;
  }
  return result + text.slice(position);
}

function checkLength(length: number): void {
  if (length > MAX_LENGTH)
    throw new Fault(`with its variables filled in, an object passes the limit of ${MAX_LENGTH / MIB} MiB.`);
}

function closingBrace(text: string, start: number): number | undefined {
  let open = 1;
  for (let index = start; index < text.length; index++) {
    if (text.startsWith('${', index)) open++;
    if (text[index] === '}' && --open === 0) return index + 1;
  }
  return undefined;
}

function expand(expression: string, lookup: Lookup, inner: (part: string) => string): string {
  const [, counts, name = '', operation = ''] = /^(#?)(\w+)(.*)$/s.exec(expression) ?? [];
  const unexpanded = `\${${name || expression}}`;
  const value = name ? lookup(name) : undefined;
  if (value === undefined) return unexpanded;
  if (DEFAULT.test(operation)) return value || inner(operation.replace(DEFAULT, ''));
  if (value === null) return unexpanded;
  // A value that holds an unknown one cannot be cut or counted.
  if (value.includes('${') || !(counts || operation)) return value;
  const argument = inner(operation);
  if (argument.includes('${')) return unexpanded;
  return counts ? String(value.length) : (apply(value, argument) ?? unexpanded);
}

function apply(value: string, operation: string): string | undefined {
  const [, sign, argument = ''] = /^(\^\^?|,,?|##?|%%?|\/[/#%]?|:)(.*)$/s.exec(operation) ?? [];
  switch (sign) {
    case '^':
      return value.replace(/^./, (first) => first.toUpperCase());
    case ',':
      return value.replace(/^./, (first) => first.toLowerCase());
    case '^^':
      return value.toUpperCase();
    case ',,':
      return value.toLowerCase();
    case ':': {
      const [start = 0, length] = argument.split(':').map(Number);
      return value.slice(start).slice(0, length);
    }
    case undefined:
      return undefined;
    default:
      return sign.startsWith('/') ? replace(value, sign, argument) : trim(value, sign, argument);
  }
}

/** `#` takes a pattern off the start and `%` off the end. Doubled, they take the longest match. */
function trim(value: string, sign: string, glob: string): string {
  const pattern = new RegExp(`^${globSource(glob, '.')}$`, 's');
  const lengths = Array.from({ length: value.length + 1 }, (_, length) => length);
  for (const length of sign.length === 2 ? lengths.reverse() : lengths) {
    const cut = sign.startsWith('#') ? length : value.length - length;
    const [head, tail] = [value.slice(0, cut), value.slice(cut)];
    if (pattern.test(sign.startsWith('#') ? head : tail)) return sign.startsWith('#') ? tail : head;
  }
  return value;
}

/** Unlike the shell, Flux takes what is to be replaced literally. */
function replace(value: string, sign: string, argument: string): string {
  const [old = '', by = ''] = argument.split(/(?<!\\)\//).map((part) => part.replace(/\\([/\\])/g, '$1'));
  if (sign === '/#') return value.startsWith(old) ? by + value.slice(old.length) : value;
  if (sign === '/%') return value.endsWith(old) ? value.slice(0, value.length - old.length) + by : value;
  if (sign === '/') return value.replace(old, () => by);
  checkLength(value.split(old).length * by.length);
  return value.replaceAll(old, () => by);
}
