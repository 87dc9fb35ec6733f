import type { ValueType } from './value-types.ts';

/** How a feature declares one input, flag and variable. */
export interface Setting {
  type: ValueType<unknown>;
  about: string;
  /** The default, as a user would type it. */
  fallback?: string;
  /** As a function, it gives the texts to hide, where those are not simply the whole value. */
  secret?: boolean | ((text: string) => readonly (string | undefined)[]);
  /** Variables in which other tools take this setting. They are never read, but a message points them out. */
  otherVariables?: readonly string[];
}

/** Settings by name. */
export type Table = Record<string, Setting>;

/** The parsed settings. One with a default always has a value. */
export type Values<T extends Table> = {
  [Name in keyof T]: T[Name]['type'] extends ValueType<infer Value>
    ? Value | (T[Name] extends { fallback: string } ? never : undefined)
    : never;
};

type Intersection<U> = (U extends unknown ? (table: U) => void : never) extends (all: infer I) => void
  ? I
  : never;

export function merge<T extends Table>(tables: readonly T[]): Intersection<T> {
  return Object.assign({}, ...tables);
}
