import { type Fields, fieldsAt, isFields, mapText, merge, parseFields, textAt } from '../repository/data.ts';
import { type Block, type Described, isOff, isOn } from './block.ts';
import { ingress } from './ingress.ts';
import { holdsObjects, isObject, objectsIn, type Renderer } from './objects.ts';
import { route } from './route.ts';
import { service } from './service.ts';
import { ingressRoute } from './traefik.ts';

const CONVENTIONS = [route, ingress, service, ingressRoute];
/** Keys that say nothing about which of a release's objects this is. */
const GENERIC_KEY =
  /^(?:(?:http|grpc)?-?routes?|ingress(?:es)?|service|main|app|default|app-template|spec)$/i;
const BLOCK_KEY = /^(?:(?:http)?route|ingress)$/i;

export interface Found {
  kind: string;
  /** The keys that lead to it. */
  path: readonly string[];
  /** Missing if too little is said to make an object. */
  body?: Fields;
  /** What the values leave to the chart, and the name of the object that it bears on. */
  doubt?: { what: string; name: string };
}

export interface Search extends Renderer {
  chart: string;
  problem(text: string): void;
}

/** The objects that values describe. Their names are stable, and near to those that charts give. */
export function search(values: Fields, options: Search): Found[] {
  const titles = [options.name, options.chart];
  return withDistinctNames(visit({ fields: values, path: [], parents: [], titles }, options));
}

function visit(block: Block, options: Search): Found[] {
  const { fields, path } = block;
  if (isOff(fields.enabled)) return [];
  const found = inBlock(block, options);
  const unset = Object.keys(fields).filter(
    (key) =>
      (BLOCK_KEY.test(key) && /^\$\{[^}]*\}$/.test(textAt(fields, key))) ||
      (key === 'enabled' && found.length > 0 && /\$\{.*\}/.test(textAt(fields, key))),
  );
  for (const key of unset)
    options.problem(
      `${[...path, key].join('.')} is ${fields[key]}, which has no value. Give it in substitute.`,
    );
  return unset.includes('enabled') ? [] : found;
}

function inBlock(block: Block, options: Search): Found[] {
  const { path } = block;
  const described =
    path.length > 0 ? CONVENTIONS.map((convention) => convention(block)).find(Boolean) : undefined;
  if (described?.spec) {
    // The rest of the block is this object's own, but for such as ingress-nginx's and Traefik's further Services.
    const others = children(block).filter(({ fields, path: keys }) => {
      const key = keys.at(-1) ?? '';
      return (isOn(fields.enabled) && key !== 'tls') || /^(?:additional|extra)Services$/.test(key);
    });
    return [toFound(described, block, options), ...others.flatMap((child) => visit(child, options))];
  }
  const found = [
    ...objectsIn(block, options).map((body) => ({ kind: textAt(body, 'kind'), body, path })),
    ...children(block).flatMap((child) => visit(child, options)),
  ];
  return described && found.length === 0 ? [toFound(described, block, options)] : found;
}

function children(block: Block): Block[] {
  const { fields, path, parents } = block;
  const child = (own: Fields, ...keys: string[]) => ({
    ...block,
    fields: own,
    path: [...path, ...keys],
    parents: [fields, ...parents],
  });
  // Harbor has a block for each way to expose it, and uses one.
  const chosen = path.at(-1) === 'expose' && textAt(fields, 'type');
  return Object.entries(fields).flatMap(([key, value]) => {
    if (chosen && key !== chosen) return [];
    if (isFields(value)) return holdsObjects(key, value) ? [] : [child(value, key)];
    if (!Array.isArray(value)) return [];
    return value.flatMap((item, index) =>
      isFields(item) && !isObject(item) ? [child(item, key, textAt(item, 'name') || String(index))] : [],
    );
  });
}

function toFound(described: Described, block: Block, options: Search): Found {
  const { apiVersion, kind, spec, metadata = block.fields, leftToChart } = described;
  const { path } = block;
  const render = (text: string) => options.render(text, path);
  const gather = (key: 'Labels' | 'Annotations') => {
    const plain = key.toLowerCase();
    const shared = block.parents
      .toReversed()
      .flatMap((parent) => [fieldsAt(parent, 'global', plain), fieldsAt(parent, `common${key}`)]);
    // Some charts, such as Vault's, take them as text too.
    const own = [plain, `extra${key}`, `additional${key}`].map((id) =>
      typeof metadata[id] === 'string'
        ? parseFields(render(metadata[id]), [...path, id].join('.'))
        : fieldsAt(metadata, id),
    );
    return Object.fromEntries(
      Object.entries(merge(...shared, ...own)).flatMap(([id, value]) =>
        typeof value === 'object' ? [] : [[id, String(value)]],
      ),
    );
  };
  const parts = path.filter((key) => !GENERIC_KEY.test(key) && key !== options.name);
  const name = [options.name, ...parts.map((part) => part.toLowerCase().replace(/[^a-z\d.]+/g, '-'))].join(
    '-',
  );
  const body = spec && {
    apiVersion,
    kind,
    metadata: { name, labels: gather('Labels'), annotations: gather('Annotations') },
    spec,
  };
  return {
    kind,
    path,
    body: mapText(body, render),
    doubt: leftToChart ? { what: leftToChart, name } : undefined,
  };
}

function withDistinctNames(found: Found[]): Found[] {
  const counts = new Map<string, number>();
  return found.map((one) => {
    const { kind, body } = one;
    if (!body) return one;
    const [name, namespace] = [textAt(body, 'metadata', 'name'), textAt(body, 'metadata', 'namespace')];
    const key = `${kind}/${namespace}/${name}`;
    const count = (counts.get(key) ?? 0) + 1;
    counts.set(key, count);
    return count === 1 ? one : { ...one, body: merge(body, { metadata: { name: `${name}-${count}` } }) };
  });
}
