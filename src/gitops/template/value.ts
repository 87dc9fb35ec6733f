import { compareText } from '../../base/collections.ts';
import { Fault } from '../../base/fault.ts';
import { type Fields, isFields } from '../repository/data.ts';
import { Unknowable } from '../repository/faults.ts';

/** Values as Go's templates see them, and the faults of a template. */

export const MAX_STEPS = 1_000_000;
export const MAX_LENGTH = 8_000_000;
export const MAX_ITEMS = 100_000;

export const tooLarge = () => new Fault('the template takes too many steps, or makes too much text.');
export const unknown = (what: string) =>
  new Unknowable(`the template uses ${what}, which we cannot work out.`);

export const isNil = (value: unknown) => value === undefined || value === null;

export function isTrue(value: unknown): boolean {
  return typeof value === 'object' && value ? Object.keys(value).length > 0 : Boolean(value);
}

export function sortedEntries(fields: Fields): [string, unknown][] {
  return Object.entries(fields).sort(([a], [b]) => compareText(a, b));
}

/** For a function that can multiply its text, before it does. */
export function checkLength(length: number): void {
  if (length > MAX_LENGTH) throw tooLarge();
}

/** Refuses a value that is too long written out. A short list may hold one long text many times. */
export function writable<T>(value: T): T {
  let length = 0;
  const measure = (part: unknown) => {
    length += typeof part === 'string' ? part.length + 1 : 1;
    checkLength(length);
    if (typeof part !== 'object' || !part) return;
    for (const item of Array.isArray(part) ? part : Object.entries(part).flat()) measure(item);
  };
  measure(value);
  return value;
}

export const show = (value: unknown) => written(typeof value === 'object' ? writable(value) : value);

function written(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(written).join(' ')}]`;
  if (isFields(value))
    return `map${written(sortedEntries(value).map(([key, item]) => `${key}:${written(item)}`))}`;
  return String(value ?? '');
}

export function until(count: unknown): number[] {
  if (Number(count) > MAX_STEPS) throw tooLarge();
  return Array.from({ length: Number(count) }, (_, index) => index);
}
