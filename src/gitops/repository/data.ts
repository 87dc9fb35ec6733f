import { Fault } from '../../base/fault.ts';
import { parseYamlDocuments, type YamlOptions } from '../../manifests/yaml.ts';

/** Data of no fixed shape, such as Helm values. */

export type Fields = Record<string, unknown>;

export function isFields(value: unknown): value is Fields {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function at(value: unknown, ...path: readonly (string | number)[]): unknown {
  return path.reduce(
    (parent, key) =>
      typeof parent === 'object' && parent && Object.hasOwn(parent, key)
        ? (parent as Fields)[key]
        : undefined,
    value,
  );
}

export function fieldsAt(value: unknown, ...path: string[]): Fields {
  const found = at(value, ...path);
  return isFields(found) ? found : {};
}

export function textAt(value: unknown, ...path: string[]): string {
  const found = at(value, ...path);
  return found === undefined || typeof found === 'object' ? '' : String(found).trim();
}

/** A lone value counts as a list of one. */
export function listAt(value: unknown, ...path: string[]): unknown[] {
  return [at(value, ...path) ?? []].flat();
}

/** Later layers win. Mappings are merged, and all else is replaced, as Helm does it. */
export function merge(...layers: readonly Fields[]): Fields {
  const merged = new Map<string, unknown>();
  for (const [key, value] of layers.flatMap(Object.entries)) {
    const earlier = merged.get(key);
    merged.set(key, isFields(earlier) && isFields(value) ? merge(earlier, value) : value);
  }
  return Object.fromEntries(merged);
}

/** A copy with every string changed, keys included. */
export function mapText<T>(value: T, change: (text: string) => string): T {
  if (typeof value === 'string') return change(value) as T;
  if (Array.isArray(value)) return value.map((item) => mapText(item, change)) as T;
  if (!isFields(value)) return value;
  return Object.fromEntries(
    Object.entries(value).map(([key, item]) => [change(key), mapText(item, change)]),
  ) as T;
}

/**
 * The documents in YAML or JSON, as Helm, Argo CD and Flux read them: `no` and `off` are false, and the last of two
 * equal keys wins. Kustomize takes such words for text, which `yaml11: false` asks for.
 */
export function parseAll(text: string, place: string, options?: YamlOptions): unknown[] {
  const all = { lastKeyWins: true, yaml11: true, ...options };
  const documents = Array.from(
    parseYamlDocuments(text.replace(/\r\n?/g, '\n'), place, all),
    ({ value }) => value,
  );
  return documents.filter((value) => value !== null && value !== undefined);
}

/** For what is written out again for Kustomize. */
export const AS_KUSTOMIZE: YamlOptions = { yaml11: false };

export function parseFields(text: string, place: string, options?: YamlOptions): Fields {
  const documents = parseAll(text, place, options);
  if (!documents.every(isFields)) throw new Fault(`${place} is not a YAML mapping.`);
  return merge(...documents);
}
