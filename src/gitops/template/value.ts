import { compareText } from '../../base/collections.ts';
import { Fault } from '../../base/fault.ts';
import { type Fields, isFields } from '../repository/data.ts';
import { Unknowable } from '../repository/faults.ts';

/** Values as Go's templates see them, and the faults of a template. */

export const MAX_STEPS = 1_000_000;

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

export function show(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(show).join(' ')}]`;
  if (isFields(value)) return `map${show(sortedEntries(value).map(([key, item]) => `${key}:${show(item)}`))}`;
  return String(value ?? '');
}

export function until(count: unknown): number[] {
  if (Number(count) > MAX_STEPS) throw tooLarge();
  return Array.from({ length: Number(count) }, (_, index) => index);
}
