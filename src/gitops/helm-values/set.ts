import { Fault } from '../../base/fault.ts';
import { at, type Fields, fieldsAt } from '../repository/data.ts';

const MAX_INDEX = 1000;
const MAX_KEYS = 100;

/** A copy of the values with one set, as `helm --set a.b[0].c=text` does it. */
export function setValue(values: Fields, path: string, text: string, literal = false): Fields {
  return fieldsAt(set(values, keysOf(path), literal ? text : typed(text)));
}

export function keysOf(path: string): (string | number)[] {
  const keys = Array.from(path.matchAll(/\[(\d+)\]|((?:\\.|[^.[\\])+)/g), ([, index, key = '']) =>
    index ? Number(index) : key.replace(/\\(.)/g, '$1'),
  );
  if (keys.length > MAX_KEYS || keys.some((key) => typeof key === 'number' && key > MAX_INDEX))
    throw new Fault(`the path ${path.slice(0, 100)} is too long, or has an index above ${MAX_INDEX}.`);
  return keys;
}

function set(parent: unknown, [key, ...rest]: (string | number)[], value: unknown): unknown {
  if (key === undefined) return value;
  const child = set(at(parent, key), rest, value);
  if (typeof key === 'string') return { ...fieldsAt(parent), [key]: child };
  return Object.assign(Array.isArray(parent) ? [...parent] : [], { [key]: child });
}

function typed(text: string): unknown {
  if (/^\{[^{].*\}$/.test(text))
    return text
      .slice(1, -1)
      .split(',')
      .map((item) => item.trim());
  if (/^(["']).*\1$/.test(text)) return text.slice(1, -1);
  return /^(?:true|false|null|0|-?[1-9]\d{0,14})$/i.test(text) ? JSON.parse(text.toLowerCase()) : text;
}
