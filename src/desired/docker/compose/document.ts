import { Fault } from '../../../base/fault.ts';
import { type Fields, isFields } from '../../../gitops/repository/data.ts';
import { parseYamlDocuments } from '../../../manifests/yaml.ts';

/** A Compose file as plain data, with the two tags by which a later file overrules an earlier one. */

const TAG = Symbol('tag');

interface Tagged {
  [TAG]: '!reset' | '!override';
  value: unknown;
}

const isTagged = (node: unknown): node is Tagged => isFields(node) && TAG in node;

function onTag(tag: string, value: unknown): unknown {
  if (tag === '!reset') return { [TAG]: tag, value: null };
  return tag === '!override' ? { [TAG]: tag, value } : value;
}

export function parseDocuments(text: string, path: string): Fields[] {
  const documents = Array.from(parseYamlDocuments(text, path, { onTag }), ({ value }) => untagged(value));
  const mappings = documents.filter((document) => document !== null);
  if (!mappings.every(isFields)) throw new Fault(`${path} is not a YAML mapping.`);
  return mappings;
}

export function untagged(node: unknown): unknown {
  return isTagged(node) ? untagged(node.value) : node;
}

/** Changes a node's value, and keeps its tag. An empty value stays so. Undefined leaves the node out. */
export function changed(node: unknown, change: (value: unknown) => unknown): unknown {
  if (!isTagged(node)) return node === null || node === undefined ? node : change(node);
  const value = changed(node.value, change);
  return value === undefined ? undefined : { ...node, value };
}

export function mapFields(fields: Fields, change: (value: unknown, key: string) => unknown): Fields {
  return Object.fromEntries(Object.entries(fields).map(([key, value]) => [key, change(value, key)]));
}

/** Every text in a node, but not the keys: Compose fills no variables into those. */
export function textsIn(node: unknown): string[] {
  if (typeof node === 'string') return [node];
  return typeof node === 'object' && node !== null ? Object.values(node).flatMap(textsIn) : [];
}

export function mapTexts(node: unknown, change: (text: string) => string): unknown {
  return changed(node, (value) => {
    if (Array.isArray(value)) return value.map((item) => mapTexts(item, change));
    if (isFields(value)) return mapFields(value, (item) => mapTexts(item, change));
    return typeof value === 'string' ? change(value) : value;
  });
}

/** JSON with tags. It has no anchors and nothing unquoted, so Compose's parser cannot read it otherwise than we did. */
export function writeDocuments(documents: readonly unknown[]): string {
  return documents.map((document) => `${write(document)}\n`).join('---\n');
}

function write(node: unknown): string {
  if (isTagged(node)) return `${node[TAG]} ${write(untagged(node))}`;
  if (Array.isArray(node)) return `[${node.filter((item) => item !== undefined).map(write)}]`;
  if (!isFields(node)) return quoted(node);
  // Merges are done. A quoted `<<` that is left must not start one.
  const entries = Object.entries(node).filter(([key, value]) => value !== undefined && key !== '<<');
  return `{${entries.map(([key, value]) => `${quoted(key)}: ${write(value)}`)}}`;
}

/** YAML refuses these characters, or takes them for line ends. JSON lets them pass. */
const UNSAFE = /[\u007f-\u009f\u2028\u2029\ufeff\ufffe\uffff]/g;

function quoted(value: unknown): string {
  return JSON.stringify(value).replace(
    UNSAFE,
    (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}
