import { groupBy } from '../../../../base/collections.ts';
import { fields, list, readHostName, readPart, text, textMap } from '../../../../manifests/fields.ts';
import type { KubeObject } from '../../../../manifests/object.ts';
import type { Lookup, Publication } from '../../subject/kind.ts';
import type { Subject } from '../../subject/subject.ts';
import { NODES } from '../node/index.ts';
import { nodeTargets, PODS, readPod } from '../pod/index.ts';

const SLICES: Lookup = {
  group: 'discovery.k8s.io',
  kind: 'endpointslice',
  keep: [
    'addressType',
    'endpoints.addresses',
    'endpoints.conditions.ready',
    'endpoints.targetRef.kind',
    'endpoints.targetRef.name',
  ],
  namespaces: 'own',
};
export const BEHIND_HEADLESS = [SLICES, PODS, NODES];

const Spec = fields({ publishNotReadyAddresses: text });
const Endpoints = list(
  fields({
    addresses: list(text),
    conditions: fields({ ready: text }),
    targetRef: fields({ kind: text, name: text }),
  }),
);

/** Gives each name the addresses of a headless Service's Pods, and each Pod with a `hostname` a name below it. */
export function publishPods(subject: Subject, names: readonly string[]): Publication[] {
  if (names.length === 0) return [];
  return endpointsOf(subject).flatMap(({ addresses, targetRef }) => {
    const pod = subject.inventory.find('', 'pod', subject.object.namespace, targetRef.name);
    if (!pod) {
      // In a cluster, a Pod goes a moment before its endpoint.
      if (subject.inventory.isLive(subject.object)) subject.mayLack(`its Pod ${targetRef.name}`);
      else subject.lacks(`its Pod ${targetRef.name}`);
      return [];
    }
    const { hostname } = readPod(pod);
    const below = hostname ? names.filter((name) => !name.startsWith('*')) : [];
    const found = targetsOf(pod, addresses, subject);
    return [...names, ...below.map((name) => readHostName(`${hostname}.${name}`))].map((name) => ({
      name,
      ...found,
    }));
  });
}

function endpointsOf(subject: Subject) {
  const { object, inventory } = subject;
  const byService = inventory.remember('endpoint slices', () =>
    groupBy(inventory.all(SLICES.group, SLICES.kind), ({ namespace, body }) => {
      const service = textMap.safeParse(body.labels).data?.get('kubernetes.io/service-name');
      return `${namespace}/${service}`;
    }),
  );
  // Even a Service without Pods has one.
  const slices = byService.get(`${object.namespace}/${object.name}`) ?? [];
  if (slices.length === 0) subject.lacks('its EndpointSlice');
  const takesUnready = readPart(object, 'spec', Spec).publishNotReadyAddresses === 'true';
  return slices
    .filter(({ body }) => body.addressType !== 'FQDN')
    .flatMap((slice) => readPart(slice, 'endpoints', Endpoints))
    .filter(
      ({ conditions, targetRef }) =>
        targetRef.kind === 'Pod' && (takesUnready || conditions.ready !== 'false'),
    );
}

function targetsOf(
  pod: KubeObject,
  addresses: readonly string[],
  subject: Subject,
): Omit<Publication, 'name'> {
  const written = subject.annotationsOf(pod).targets();
  if (written.length > 0) return { targets: written };
  const type = subject.annotations.get('endpoints-type')?.toLowerCase();
  if (type === 'nodeexternalip') return { targets: nodeTargets(pod, subject) };
  if (type === 'hostip') return { targets: [readPod(pod).hostIP].filter(Boolean) };
  // Kubernetes gives meaning only to an endpoint's first address.
  return { targets: addresses.slice(0, 1), internal: true };
}
