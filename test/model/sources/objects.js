import {
  challenge,
  dnsEndpoint,
  gateway,
  httpRoute,
  ingress,
  loadBalancer,
  object,
} from '../../support/manifests.js';
import { challengeNameOf, FIXED, HOST_PART, nameOf, OBJECTS } from '../cast.js';

export const TUNNEL = '6ff42ae2-765d-4adf-8112-31c55c1551ef.cfargotunnel.com';
export const HOME_A = { type: 'A', follows: true };
export const PREFIX_AAAA = { type: 'AAAA', follows: true };
const fixed = (type, value) => ({ type, fixed: [value] });

const targeted = (target) => (id, name) => [ingress(id, name, { annotations: { target } })];

function live(...targets) {
  return (id, name) => {
    const { metadata, ...rest } = ingress(id, name);
    const status = targets.length > 0 ? loadBalancer(...targets) : { loadBalancer: {} };
    return [
      { ...rest, metadata: { ...metadata, uid: `uid-${metadata.name}`, resourceVersion: '7' }, status },
    ];
  };
}

const route = (id, name) => httpRoute(id, name, [id]);
const service = (id, hostname) =>
  object('v1', 'Service', id, {
    annotations: { hostname },
    spec: { type: 'LoadBalancer' },
    status: loadBalancer('192.168.1.80'),
  });

/**
 * What a Kubernetes object can be: how it is written, and the sets that the manual says it `wants`.
 * `unreadable` ones may want anything. `live` ones stand only in a cluster, or in what kubectl prints.
 */
export const SHAPES = {
  ingress: { kind: 'ingress', write: targeted('192.168.1.80'), wants: [HOME_A] },
  internal: { kind: 'ingress', write: targeted('192.168.1.80'), wants: [HOME_A], internal: true },
  'host-part': { kind: 'ingress', write: targeted(`::${HOST_PART}`), wants: [PREFIX_AAAA] },
  fixed: { kind: 'ingress', write: targeted(FIXED.one), wants: [fixed('A', FIXED.one)] },
  alias: { kind: 'ingress', write: targeted('lb.example.net'), wants: [fixed('CNAME', 'lb.example.net')] },
  tunnel: { kind: 'ingress', write: targeted(TUNNEL), wants: [fixed('CNAME', TUNNEL)] },
  bad: { kind: 'ingress', write: targeted('300.1.2.3'), unreadable: true },
  ipv6: { kind: 'ingress', write: live(FIXED.ipv6), wants: [fixed('AAAA', FIXED.ipv6)], live: true },
  localhost: { kind: 'ingress', write: live('localhost'), wants: [HOME_A], live: true },
  undecided: { kind: 'ingress', write: live(), wants: [HOME_A], live: true, undecided: true },
  service: { kind: 'service', write: (id, name) => [service(id, name)], wants: [HOME_A] },
  route: {
    kind: 'httproute',
    write: (id, name) => [gateway(id, { annotations: { target: '192.168.1.80' } }), route(id, name)],
    wants: [HOME_A],
  },
  'no-gateway': { kind: 'httproute', write: (id, name) => [route(id, name)], unreadable: true },
  // No release knows this kind, and it counts only where it is listed.
  openshift: {
    kind: 'route',
    write: (id, host) => [
      object('route.openshift.io/v1', 'Route', id, {
        annotations: { target: '192.168.1.80' },
        spec: { host },
      }),
    ],
    wants: [HOME_A],
  },
  endpoint: {
    kind: 'crd',
    write: (id, name) => [dnsEndpoint(id, [name, 'A', FIXED.two])],
    wants: [fixed('A', FIXED.two)],
  },
  text: {
    kind: 'crd',
    write: (id, name) => [dnsEndpoint(id, [name, 'TXT', 'hello'])],
    wants: [fixed('TXT', 'hello')],
  },
  challenge: { kind: 'challenge', write: (id, name, key) => [challenge(id, name, key)] },
};

/** One of a site's objects: its `manifests`, and as a declarer its `resource` and what it `wants`. */
export function describeObject(site, id, shapeName) {
  const { write, wants = [], ...shape } = SHAPES[shapeName];
  const name = nameOf(OBJECTS[id]);
  const key = `${site}-${id}`;
  const labels = { tier: shape.internal ? 'internal' : 'public' };
  const token = { ...fixed('TXT', key), name: challengeNameOf(OBJECTS[id]) };
  return {
    ...shape,
    name,
    resource: `${shape.kind}/web/${id}`,
    manifests: write(`web/${id}`, name, key).map((item) => ({
      ...item,
      metadata: { ...item.metadata, labels },
    })),
    wants: shape.kind === 'challenge' ? [token] : wants.map((want) => ({ ...want, name })),
  };
}

/** What every source of Kubernetes objects has in common. */
export const KUBERNETES = {
  producer: 'kubernetes',
  shapes: Object.keys(SHAPES),
  describe: describeObject,
  declares: (resource) => Object.values(SHAPES).some(({ kind }) => resource.startsWith(`${kind}/`)),
};

/** JSON is YAML too, and far quicker to write. */
export const asDocuments = (manifests) => manifests.map((item) => JSON.stringify(item)).join('\n---\n');
