import { describe, expect, test } from 'vitest';
import { loadBalancer, object } from '../../support/manifests.js';
import { a, aaaa, OLD } from '../../support/records.js';
import { declared, declaredLive, declares } from './declared.js';

const [APP, INSIDE] = ['app.example.com', 'inside.example.com'];
const PRIVATE = { 'allow-private-address': 'true' };
const only = (id, more) => ({ 'resource-kinds': id, ...more });

const service = (spec, annotations = { hostname: APP }, status) =>
  object('v1', 'Service', 'web/app', { annotations, spec, status });
const node = object('v1', 'Node', 'one', {
  status: {
    addresses: [
      { type: 'InternalIP', address: '10.0.0.1' },
      { type: 'ExternalIP', address: OLD },
    ],
  },
});
const pod = (name, { annotations, spec } = {}) =>
  object('v1', 'Pod', `web/${name}`, {
    annotations,
    spec: { nodeName: 'one', ...spec },
    status: { hostIP: '10.0.0.1', podIP: '10.42.0.9', podIPs: [{ ip: '10.42.0.9' }, { ip: '2001:db8::1' }] },
  });
const slice = (...endpoints) =>
  object('discovery.k8s.io/v1', 'EndpointSlice', 'web/app-x', {
    labels: { 'kubernetes.io/service-name': 'app' },
    addressType: 'IPv4',
    endpoints: endpoints.map(([name, address, ready]) => ({
      addresses: [address],
      conditions: { ready },
      targetRef: { kind: 'Pod', name },
    })),
  });
const headless = (annotations, spec) => [
  service({ clusterIP: 'None', ...spec }, { hostname: APP, ...annotations }),
  slice(['db-0', '10.42.0.2'], ['db-1', '10.42.0.3', true], ['db-2', '10.42.0.4', false]),
  pod('db-0', { spec: { hostname: 'db-0' } }),
  pod('db-1'),
  pod('db-2'),
  node,
];
const nodePort = service({
  type: 'NodePort',
  ports: [{ nodePort: 30565 }, { nodePort: 30566, protocol: 'UDP' }, { port: 80 }],
});
const internal = (spec) => service({ clusterIP: '10.43.0.1', ...spec }, { 'internal-hostname': INSIDE });

describe('Services and Pods', () => {
  const HEADLESS = only('headless-service', PRIVATE);
  const PODS = [a(APP, '10.42.0.2'), a(APP, '10.42.0.3')];
  const FIRST = `db-0.${APP}`;
  declares([
    ['the ready Pods of a headless Service', headless(), [...PODS, a(FIRST, '10.42.0.2')], HEADLESS],
    [
      'all of them, if it says so',
      headless({}, { publishNotReadyAddresses: true }),
      [...PODS, a(APP, '10.42.0.4'), a(FIRST, '10.42.0.2')],
      HEADLESS,
    ],
    ["never the home's address for a Pod's", headless(), [], only('headless-service')],
    [
      "but for its host's",
      headless({ 'endpoints-type': 'HostIP' }),
      [a(APP), a(FIRST)],
      only('headless-service'),
    ],
    [
      "their Nodes' addresses",
      headless({ 'endpoints-type': 'NodeExternalIP' }),
      [a(APP, OLD), a(FIRST, OLD)],
      HEADLESS,
    ],
    [
      "a Pod's own target",
      [...headless().slice(0, 1), slice(['x', '10.42.0.2']), pod('x', { annotations: { target: OLD } })],
      [a(APP, OLD)],
      HEADLESS,
    ],
    [
      'internal-hostname',
      [internal({ type: 'LoadBalancer' })],
      [a(INSIDE, '10.43.0.1')],
      only('internal-hostname', PRIVATE),
    ],
    ["never with the home's address", [internal()], [], only('internal-hostname')],
    [
      'of a NodePort Service',
      [internal({ type: 'NodePort' }), node],
      [a(INSIDE, OLD)],
      only('internal-hostname'),
    ],
    [
      'of a headless one',
      headless({ 'internal-hostname': INSIDE }),
      [a(`db-0.${INSIDE}`, '10.42.0.2'), a(INSIDE, '10.42.0.2'), a(INSIDE, '10.42.0.3')],
      only('internal-hostname', PRIVATE),
    ],
    [
      'publish-internal-services',
      [service({ clusterIP: '10.43.0.1' })],
      [a(APP, '10.43.0.1')],
      { 'publish-internal-services': 'true', ...PRIVATE },
    ],
    [
      "which never gives the home's address either",
      [service({ clusterIP: '10.43.0.1' })],
      [],
      { 'publish-internal-services': 'true' },
    ],
    [
      'an SRV for each node port',
      [nodePort],
      [`_app._tcp.${APP} SRV 0 50 30565 ${APP}`, `_app._udp.${APP} SRV 0 50 30566 ${APP}`, a(APP)],
      only('service, nodeport-srv'),
    ],
    [
      "a Pod's two annotations",
      [pod('x', { annotations: { hostname: APP, 'internal-hostname': INSIDE } }), node],
      [a(APP, OLD), a(INSIDE, '10.42.0.9')],
      only('pod', PRIVATE),
    ],
    [
      "a Pod's name from a template",
      [pod('app')],
      [aaaa(APP)],
      only('pod', { 'fqdn-template': '{{.Name}}.example.com' }),
    ],
  ]);

  test('a headless Service without its EndpointSlice keeps its records', async () => {
    const { doubt, warnings } = await declared(headless().slice(0, 1), HEADLESS);
    expect(doubt({ resource: 'headless-service/web/app' }, { name: FIRST })).toMatchObject({
      unreadable: true,
    });
    expect(warnings).toEqual([expect.stringContaining('its EndpointSlice is not in the input')]);
  });

  test('an address inside the cluster says what it needs', async () => {
    expect((await declared([internal()], only('internal-hostname'))).warnings).toEqual([
      expect.stringMatching(/inside\.example\.com has no target.*allow-private-address/),
    ]);
  });

  test('unasked, they publish nothing new', async () => {
    const objects = [...headless(), pod('x', { annotations: { hostname: 'pod.example.com' } })];
    expect(await declared(objects, PRIVATE)).toMatchObject({
      lines: [],
      warnings: [expect.stringContaining('headless-service in resource-kinds')],
    });
    expect((await declared([internal(), nodePort], PRIVATE)).lines).toEqual([a(APP)]);
  });
});

const admitted = (status, routerCanonicalHostname) => ({
  routerCanonicalHostname,
  conditions: [{ type: 'Admitted', status }],
});
const route = (...ingress) =>
  object('route.openshift.io/v1', 'Route', 'web/app', { spec: { host: APP }, status: { ingress } });
function host(reference) {
  const one = object('getambassador.io/v3alpha1', 'Host', 'web/app', { spec: { hostname: APP } });
  if (reference) one.metadata.annotations['external-dns.ambassador-service'] = reference;
  return one;
}
const balanced = service({ type: 'LoadBalancer' }, {}, loadBalancer(OLD));

/** The id, the word in a claim, the type, a spec that names APP, and a status that gives it an address. */
const PROXIES = [
  [
    'contour-httpproxy',
    'HTTPProxy',
    'projectcontour.io/v1',
    'HTTPProxy',
    { virtualhost: { fqdn: APP } },
    loadBalancer(OLD),
  ],
  [
    'kong-tcpingress',
    'tcpingress',
    'configuration.konghq.com/v1beta1',
    'TCPIngress',
    { rules: [{ host: APP }, { port: 22 }] },
    loadBalancer(OLD),
  ],
  [
    'skipper-routegroup',
    'routegroup',
    'zalando.org/v1',
    'RouteGroup',
    { hosts: [APP] },
    { loadBalancer: { routeGroup: [{ ip: OLD }] } },
  ],
  [
    'f5-virtualserver',
    'f5-virtualserver',
    'cis.f5.com/v1',
    'VirtualServer',
    { hostAliases: [APP] },
    { vsAddress: OLD },
  ],
  [
    'f5-transportserver',
    'f5-transportserver',
    'cis.f5.com/v1',
    'TransportServer',
    { host: APP },
    { vsAddress: OLD },
  ],
  [
    'openshift-route',
    'route',
    'route.openshift.io/v1',
    'Route',
    { host: APP },
    { ingress: [admitted('True', OLD)] },
  ],
];

describe.for(PROXIES)('%s', ([id, word, apiVersion, kind, spec, status]) => {
  const one = (rest) => object(apiVersion, kind, 'web/app', { spec, ...rest });
  declares([
    ['takes its target from the status', [one({ status })], [a(APP, OLD)], only(id)],
    [
      'or from the annotation',
      [one({ status, annotations: { target: '192.0.2.1' } })],
      [a(APP, '192.0.2.1')],
      only(id),
    ],
    ["has the home's address in a manifest", [one()], [a(APP)], only(id)],
  ]);

  test("has external-dns's word in a claim that earlier releases leave alone", async () => {
    expect((await declared([one()], only(id))).sets).toMatchObject([
      { resource: `${word}/web/app`, since: 3 },
    ]);
  });

  test('waits for its controller in a cluster', async () => {
    expect((await declaredLive([one()], only(id))).sets).toMatchObject([{ provisional: expect.any(String) }]);
  });

  test('is named in one line until it is listed', async () => {
    const objects = [one(), object(apiVersion, kind, 'web/other', { spec })];
    const hint = {
      lines: [],
      errors: [],
      warnings: [expect.stringMatching(`web/app and 1 more .* list ${id} in resource-kinds`)],
    };
    expect(await declared(objects)).toMatchObject(hint);
    expect(await declaredLive(objects)).toMatchObject(hint);
    expect((await declared(objects, only('ingress'))).warnings).toEqual([]);
  });
});

describe('other proxies', () => {
  declares([
    [
      'the router that admits a Route',
      [route(admitted('False', 'a.example.net'), admitted('True', 'b.example.net'))],
      [`${APP} CNAME b.example.net`],
      only('openshift-route'),
    ],
    ['a Route that all refuse', [route(admitted('False', 'a.example.net'))], [], only('openshift-route')],
    ...['web/app', 'app.web'].map((reference) => [
      `a Host behind ${reference}`,
      [host(reference), balanced],
      [a(APP, OLD)],
      only('ambassador-host'),
    ]),
    ['a Host that names no Service', [host(), balanced], [], only('ambassador-host')],
    [
      'the address that F5 is asked for',
      [
        object('cis.f5.com/v1', 'VirtualServer', 'web/app', {
          spec: { host: APP, virtualServerAddress: OLD },
          status: { vsAddress: 'None' },
        }),
      ],
      [a(APP, OLD)],
      only('f5-virtualserver'),
    ],
  ]);

  test.for([{ virtualhost: APP }, { virtualhost: { fqdn: { name: APP } } }])(
    '%j is a bad value',
    async (spec) => {
      const proxy = object('projectcontour.io/v1', 'HTTPProxy', 'web/app', { spec });
      expect((await declared([proxy], only('contour-httpproxy'))).errors).toEqual([
        expect.stringMatching(/spec\.virtualhost\.fqdn of httpproxy app is not/),
      ]);
    },
  );
});

test.for([
  [[nodePort], only('service, nodeport-srv'), [undefined, 3, 3]],
  [[service({ clusterIP: OLD })], { 'publish-internal-services': 'true' }, [3]],
  [
    [service({ externalIPs: [OLD] }, { 'dns.example.com/hostname': APP })],
    { 'annotation-prefix': 'dns.example.com/' },
    [3],
  ],
  [[service({ externalIPs: [OLD] })], { 'annotation-prefix': 'external-dns.kubernetes.io/' }, [undefined]],
])('only a set that no earlier release would make says so: %$', async ([objects, inputs, since]) => {
  expect((await declared(objects, inputs)).sets.map((set) => set.since)).toEqual(since);
});

test('so does every set from a cluster', async () => {
  expect((await declaredLive([service({ externalIPs: [OLD] })])).sets).toMatchObject([{ since: 3 }]);
});
