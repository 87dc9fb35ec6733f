import { type Fields, fieldsAt, isFields, listAt, textAt } from '../repository/data.ts';

/** A mapping somewhere in the values. */
export interface Block {
  fields: Fields;
  /** The keys that lead to it. */
  path: readonly string[];
  /** The mappings that hold it, nearest first. */
  parents: readonly Fields[];
  /** The names of the release and of its chart. */
  titles: readonly string[];
}

/** An object that a block describes. It gets its name and namespace from the release. */
export interface Described {
  apiVersion: string;
  kind: string;
  /** Missing if too little is said to make an object. */
  spec?: Fields;
  /** Where its `labels` and `annotations` are, if not in the block itself. */
  metadata?: Fields;
  /** What the values leave to the chart, such as "host". */
  leftToChart?: string;
}

/** Knows one way in which charts describe an object. */
export type Convention = (block: Block) => Described | undefined;

export const HOST_KEYS = ['hostnames', 'hostNames', 'hosts', 'hostname', 'hostName', 'host'];

/** A chart may compare the text too, so a word in quotes counts as it was meant. */
export const isOff = (value: unknown) => /^(?:false|no|off)$/i.test(String(value));
export const isOn = (value: unknown) => /^(?:true|yes|on)$/i.test(String(value));

/** Under the key itself, or one further down, as in `route.main`. */
export function keyOf({ path }: Block, pattern: RegExp): string | undefined {
  return path.slice(-2).findLast((key) => pattern.test(key));
}

/** Whether a block turns on the object of such a key. Network policies have an `ingress` too. */
export function turnsOn({ fields, path }: Block, pattern: RegExp): boolean {
  const key = path.at(path.at(-1) === 'main' ? -2 : -1) ?? '';
  return isOn(fields.enabled) && pattern.test(key) && !path.some((part) => /polic|netpol/i.test(part));
}

/** Each is text, or a mapping that holds it. Harbor's is under `core`. */
export function hostsIn(fields: unknown, keys = HOST_KEYS): string[] {
  return keys
    .flatMap((key) => listAt(fields, key))
    .map((host) => (isFields(host) ? (host.host ?? host.name ?? host.hostname ?? host.core) : host))
    .filter((host) => typeof host === 'string' && host !== '')
    .map(String);
}

/** The annotations may still be text. */
export function hasAnnotation(fields: Fields, pattern: RegExp): boolean {
  const keys = [...Object.keys(fieldsAt(fields, 'annotations')), textAt(fields, 'annotations')];
  return keys.some((key) => pattern.test(key));
}

/** `annotation-prefix` may put any prefix before it. */
export const hasHostAnnotation = (fields: Fields) => hasAnnotation(fields, /\/(?:internal-)?hostname\b/);
