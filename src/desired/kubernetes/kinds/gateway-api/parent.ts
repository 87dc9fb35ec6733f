import type * as z from 'zod/mini';
import { fields, list, readPart, text } from '../../../../manifests/fields.ts';
import type { KubeObject } from '../../../../manifests/object.ts';
import type { Lookup } from '../../subject/kind.ts';
import type { Subject } from '../../subject/subject.ts';
import type { Target } from '../../subject/target.ts';
import type { GatewayFilter } from './filter.ts';
import { ADDRESS_FIELDS, GATEWAY_GROUP, gatewayAddresses, idOf, type Reference } from './gateway.ts';
import { admits, Listener, Namespaces } from './listeners.ts';

export const ParentRef = fields({ kind: text, namespace: text, name: text, sectionName: text, port: text });
export type ParentRef = z.infer<typeof ParentRef>;

export const Conditions = list(fields({ type: text, status: text }));

const GatewaySpec = fields({
  listeners: list(Listener),
  allowedListeners: fields({ namespaces: Namespaces }),
});
const SetSpec = fields({ parentRef: ParentRef, listeners: list(Listener) });
const SetStatus = fields({
  conditions: Conditions,
  listeners: list(fields({ name: text, conditions: Conditions })),
});

/** The group of each kind that adds listeners to a Gateway. */
const LISTENER_SETS = new Map([
  ['listenerset', GATEWAY_GROUP],
  ['xlistenerset', 'gateway.networking.x-k8s.io'],
]);

const LISTENER_FIELDS = ['name', 'hostname', 'port', 'protocol', 'allowedRoutes'].map(
  (field) => `spec.listeners.${field}`,
);

/** The paths of what `acceptance` reads. */
export const conditionFields = (parent: string) => [
  `${parent}.conditions.type`,
  `${parent}.conditions.status`,
];

/** What a route looks up. `namespaces` are those of our Gateways. */
export function parentLookups(namespaces?: readonly string[]): Lookup[] {
  const gatewayFields = [...LISTENER_FIELDS, ...ADDRESS_FIELDS, 'spec.allowedListeners'];
  const setFields = [
    ...LISTENER_FIELDS,
    'spec.parentRef',
    'status.listeners.name',
    ...['status', 'status.listeners'].flatMap(conditionFields),
  ];
  return [
    { group: GATEWAY_GROUP, kind: 'gateway', keep: gatewayFields, namespaces },
    ...Array.from(LISTENER_SETS, ([kind, group]) => ({ group, kind, keep: setFields })),
    { group: '', kind: 'namespace', keep: [] },
  ];
}

/** What a route attaches to: a Gateway of ours, or a ListenerSet on one. */
export interface Parent {
  /** As `namespace/name`. */
  gateway: string;
  namespace: string;
  /** Unset when the Gateway is not in the input. */
  listeners?: readonly Listener[];
  targets: readonly Target[];
}

/** `True` or `False`, once a controller has spoken. A manifest in git has no status. */
export function acceptance(conditions: z.infer<typeof Conditions> = []): string | undefined {
  return conditions.find(({ type }) => type === 'Accepted')?.status;
}

/** Gives nothing for a parent that is not ours, or whose Gateway is unknown. */
export function findParent(ref: ParentRef, route: Subject, filter: GatewayFilter): Parent | undefined {
  const kind = ref.kind.toLowerCase() || 'gateway';
  const reference = { namespace: ref.namespace || route.object.namespace, name: ref.name };
  if (kind === 'gateway') return findGateway(reference, route, filter);

  const group = LISTENER_SETS.get(kind);
  const set = group && route.inventory.find(group, kind, reference.namespace, reference.name);
  if (set) return route.isHidden(route.annotationsOf(set)) ? undefined : throughSet(set, route, filter);
  route.lacks(`a Gateway for its parent ${ref.kind} ${idOf(reference)}`);
  return undefined;
}

function findGateway(reference: Reference, route: Subject, filter: GatewayFilter) {
  const { inventory } = route;
  const gateway = inventory.find(GATEWAY_GROUP, 'gateway', reference.namespace, reference.name);
  if (filter.rulesOut(reference, gateway, route)) return undefined;
  if (gateway && route.isHidden(route.annotationsOf(gateway))) return undefined;
  const id = idOf(reference);
  if (!gateway) route.lacks(`its Gateway ${id}`);
  return inventory.remember(`gateway ${id}`, () => ({
    gateway: id,
    namespace: reference.namespace.toLowerCase(),
    ...(gateway && readPart(gateway, 'spec', GatewaySpec)),
    targets: gateway ? route.annotationsOf(gateway).targets(() => gatewayAddresses(gateway, inventory)) : [],
  }));
}

function throughSet(set: KubeObject, route: Subject, filter: GatewayFilter): Parent | undefined {
  const { parentRef, listeners } = readPart(set, 'spec', SetSpec);
  const parent = findGateway(
    { ...parentRef, namespace: parentRef.namespace || set.namespace },
    route,
    filter,
  );
  if (!parent?.allowedListeners) return parent;

  const status = readPart(set, 'status', SetStatus);
  const accepted = acceptance(status.conditions);
  const rule = parent.allowedListeners.namespaces;
  // Unlike a listener, a Gateway that says nothing admits none.
  const attached =
    accepted === 'True' ||
    (accepted !== 'False' && rule.from !== '' && admits(rule, parent.namespace, set.namespace, route));
  const isRefused = ({ name }: Listener) =>
    acceptance(status.listeners.find((listener) => listener.name === name)?.conditions) === 'False';
  return {
    gateway: parent.gateway,
    namespace: set.namespace,
    listeners: attached ? listeners.filter((listener) => !isRefused(listener)) : [],
    targets: route.annotationsOf(set).targets(() => parent.targets),
  };
}
