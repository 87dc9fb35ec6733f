import { Fault } from '../base/fault.ts';
import { renderingAdvice } from './unrendered.ts';

type Fields = Record<string, unknown>;

export interface KubeObject {
  /** In lower case, like the group. The core group is ''. */
  kind: string;
  /** Unset when `apiVersion` is missing or cannot be read. */
  group?: string;
  name: string;
  namespace: string;
  /** As they are written. Read them with `fields.ts`, so that a bad value is the fault of this object alone. */
  body: Fields;
  /** `file:line`, for messages. */
  place: string;
  /** It was printed from a cluster, so an empty status means that its controller has yet to speak. */
  live?: boolean;
  /** What it was made from, if it is not written out anywhere: `Helm values`. */
  origin?: string;
  /**
   * What deployed it, in its reading's own notation: up to 100 of `A-Za-z0-9_.:/-`. It stands in the public claim
   * and comes back in `whyUnseen`, so it must be the same on every run, and give away no secret.
   */
  deployedBy?: string;
}

const MAX_LIST_DEPTH = 5;

function isFields(value: unknown): value is Fields {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/**
 * The objects in one document. A list counts as one too, so that an empty one is not taken for no answer.
 * With `report`, what cannot be read is told there and passed over; without, it is thrown.
 */
export function objectsIn(value: unknown, place: string, report?: (problem: string) => void): KubeObject[] {
  const refuse = (problem: string): [] => {
    if (!report) throw new Fault(problem);
    report(problem);
    return [];
  };
  return collect(value, place, refuse, {}, 0);
}

function collect(
  value: unknown,
  place: string,
  refuse: (problem: string) => [],
  inherited: Fields,
  depth: number,
): KubeObject[] {
  if (depth > MAX_LIST_DEPTH)
    return refuse(`${place}: lists are nested deeper than the limit of ${MAX_LIST_DEPTH}.`);
  // Other tools' files have arrays too, of any depth.
  if (Array.isArray(value)) {
    return depth < 2 ? value.flatMap((item) => collect(item, place, refuse, inherited, depth + 1)) : [];
  }
  if (!isFields(value)) return [];

  const { kind, apiVersion, metadata, spec, status, items } = { ...inherited, ...value };
  if (typeof kind !== 'string' || !/^\w+$/.test(kind.trim())) {
    // Chart.yaml, values.yaml and the like are no objects. Something with `metadata` was meant to be one.
    const keys = Object.keys(value).map((key) => key.toLowerCase());
    if (!keys.includes('metadata') || !keys.includes('apiversion')) return [];
    return refuse(`${place}: the object has no kind that we can read.${renderingAdvice(String(kind))}`);
  }

  const text = (field: unknown) =>
    typeof field === 'string' || typeof field === 'number' ? String(field).trim() : '';
  const [, group] = /^([\w.-]+\/|)v\w+$/i.exec(text(apiVersion)) ?? [];
  const { name, namespace, labels, annotations, uid, resourceVersion } = isFields(metadata)
    ? metadata
    : ({} as Fields);
  const object: KubeObject = {
    kind: kind.trim().toLowerCase(),
    group: group?.replace('/', '').toLowerCase(),
    name: text(name),
    namespace: text(namespace).toLowerCase() || 'default',
    body: { labels, annotations, spec, status },
    place,
  };
  if (uid || resourceVersion) object.live = true;
  // It has no spec.
  if (object.kind === 'endpointslice')
    Object.assign(object.body, { addressType: value.addressType, endpoints: value.endpoints });
  if (!object.kind.endsWith('list') || (items === undefined && object.kind !== 'list')) return [object];

  if (items !== null && !Array.isArray(items))
    return refuse(`${place}: the list has no items. Is it cut off?`);
  if (isFields(metadata) && metadata.continue) refuse(`${place}: the list is only one page of a longer one.`);
  // The items of a ServiceList do not repeat their kind.
  const common = { apiVersion, kind: kind.trim().slice(0, -'list'.length) };
  const members = (items ?? []).flatMap((item, index) =>
    collect(item, `${place}, item ${index + 1}`, refuse, common, depth + 1),
  );
  return [{ ...object, kind: 'list' }, ...members];
}
