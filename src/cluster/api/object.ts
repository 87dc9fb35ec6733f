import { Fault } from '../../base/fault.ts';
import type { KubeObject } from '../../manifests/object.ts';
import type { ApiResource } from './catalog.ts';

type Fields = Record<string, unknown>;

/** An object of a cluster, with what it takes to write to it. */
export interface LiveObject extends KubeObject {
  uid: string;
  resource: ApiResource;
}

/** The fields to keep. One with an empty shape is kept whole. */
type Shape = Map<string, Shape>;

/** Annotations in which kubectl, k3s, Rancher and kapp keep a copy of the whole object. */
const COPIES = new Set([
  'kubectl.kubernetes.io/last-applied-configuration',
  'objectset.rio.cattle.io/applied',
  'kapp.k14s.io/original',
]);

export function isFields(value: unknown): value is Fields {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function keyOf({ namespace, name }: KubeObject): string {
  return `${namespace}/${name}`;
}

/** Gives the way to cut the server's items down to the fields that we read. `origin` goes into each as it is. */
export function trimmer(
  resource: ApiResource,
  keep: readonly string[],
  { place, deployedBy }: Pick<KubeObject, 'place' | 'deployedBy'>,
): (item: unknown) => LiveObject {
  const shape = shapeOf(keep.map((path) => path.split('.')));
  const { group } = resource;
  const kind = resource.kind.toLowerCase();
  return (item) => {
    const metadata = isFields(item) && isFields(item.metadata) ? item.metadata : {};
    const { name, namespace = 'default', uid = '', labels, annotations } = metadata;
    if (!isFields(item) || typeof name !== 'string' || typeof namespace !== 'string')
      throw new Fault(`One of the ${resource.plural} has no name.`);
    const body = Object.assign(trimFields(item, shape), { labels, annotations: withoutCopies(annotations) });
    return { kind, group, name, namespace, body, place, deployedBy, uid: String(uid), resource };
  };
}

function shapeOf(paths: readonly string[][]): Shape {
  const shape: Shape = new Map();
  if (paths.some((path) => path.length === 0)) return shape;
  for (const field of new Set(paths.flatMap((path) => path.slice(0, 1))))
    shape.set(field, shapeOf(paths.filter(([first]) => first === field).map((path) => path.slice(1))));
  return shape;
}

function trim(value: unknown, shape: Shape): unknown {
  if (shape.size === 0) return value;
  if (Array.isArray(value)) return value.map((item) => trim(item, shape));
  // A value of the wrong type stays, so that whoever reads it can say so.
  return isFields(value) ? trimFields(value, shape) : value;
}

function trimFields(value: Fields, shape: Shape): Fields {
  const kept: Fields = {};
  for (const [field, inner] of shape) if (value[field] !== undefined) kept[field] = trim(value[field], inner);
  return kept;
}

function withoutCopies(annotations: unknown): unknown {
  if (!isFields(annotations)) return annotations;
  const kept = Object.entries(annotations).filter(([key]) => !COPIES.has(key));
  return kept.length > 0 ? Object.fromEntries(kept) : undefined;
}
