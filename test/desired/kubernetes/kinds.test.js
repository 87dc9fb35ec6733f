import { describe, expect, test } from 'vitest';
import { parseManifest } from '../../../src/manifests/read.ts';
import {
  CONFIG_MAP,
  dnsEndpoint,
  ingress,
  loadBalancer,
  object,
  toYaml,
  variable,
} from '../../support/manifests.js';
import { a, aaaa, OLD } from '../../support/records.js';
import { declared, declares } from './declared.js';

const APP = 'app.example.com';
const named = { hostname: APP };

const service = (spec, status, annotations = named) =>
  object('v1', 'Service', 'web/app', { annotations, spec, status });
const balanced = (...targets) => service({ type: 'LoadBalancer' }, loadBalancer(...targets));
const node = (name, addresses, spec) =>
  object('v1', 'Node', name, {
    spec,
    status: { addresses: Object.entries(addresses).map(([address, type]) => ({ type, address })) },
  });

describe('targets', () => {
  declares([
    ['none', [balanced()], [a(APP)]],
    ['only private', [balanced('192.168.1.240', '100.64.0.1')], [a(APP)]],
    ['private beside public', [balanced('10.0.0.1', OLD)], [a(APP, OLD)]],
    ['dual-stack', [balanced('192.168.1.240', '2001:DB8:0:0::1', 'fd00::1')], [a(APP), aaaa(APP)]],
    ['only unique-local', [balanced('fd00::1')], []],
    ['a host name', [balanced('LB.example.net.')], [`${APP} CNAME lb.example.net`]],
    ['a host name of the LAN', [balanced('lb.home.arpa')], [a(APP)]],
    ['one beside a public address', [balanced('localhost', OLD)], [a(APP, OLD)]],
    ['one beside IPv6', [balanced('lb.local', '2001:db8::1')], [a(APP), aaaa(APP)]],
    [
      'one beside a public name',
      [balanced('LB.Internal.', 'lb.example.net')],
      [`${APP} CNAME lb.example.net`],
    ],
    [
      'one where private addresses are allowed',
      [balanced('lb.lan')],
      [`${APP} CNAME lb.lan`],
      { 'allow-private-address': 'true' },
    ],
    ['one that a person wrote', [service({}, {}, { ...named, target: 'nas.lan' })], [`${APP} CNAME nas.lan`]],
    [
      'default-targets, for none',
      [balanced()],
      [a(APP, OLD), aaaa(APP)],
      { 'default-targets': `${OLD}, 2001:db8::1` },
    ],
    [
      'for a private one',
      [balanced('10.0.0.1', '2001:db8::1')],
      [`${APP} CNAME edge.example.net`],
      { 'default-targets': 'edge.example.net' },
    ],
    [
      'beside an IPv6 one',
      [balanced('10.0.0.1', '2001:db8::1')],
      [a(APP, OLD), aaaa(APP)],
      { 'default-targets': `${OLD}, 2001:db8::2` },
    ],
    ['and not for a public one', [balanced(OLD)], [a(APP, OLD)], { 'default-targets': 'edge.example.net' }],
    ['an alias of itself', [balanced(APP)], []],
    [
      'private ones, when allowed',
      [balanced('10.0.0.1', 'fd00::1')],
      [a(APP, '10.0.0.1'), aaaa(APP, 'fd00::1')],
      { 'allow-private-address': 'true' },
    ],
    [
      'the annotation first',
      [ingress('web/app', APP, { targets: [OLD], annotations: { target: '192.0.2.1, 192.0.2.2' } })],
      [a(APP, '192.0.2.1'), a(APP, '192.0.2.2')],
    ],
  ]);
});

describe('Service and Node', () => {
  const nodes = [
    node('one', { '10.0.0.1': 'InternalIP', [OLD]: 'ExternalIP', '2001:db8::1': 'InternalIP' }),
    node('two', { '10.0.0.2': 'InternalIP' }),
  ];
  declares([
    ['external IPs', [service({ externalIPs: [OLD] })], [a(APP, OLD)]],
    ['a plain ClusterIP', [service({ clusterIP: '10.43.0.1' })], []],
    ['NodePort', [service({ type: 'NodePort' }), ...nodes], [a(APP, OLD), aaaa(APP)]],
    [
      'NodePort with private access',
      [service({ type: 'NodePort' }, {}, { ...named, access: 'private' }), ...nodes],
      [a(APP), aaaa(APP)],
    ],
    ['ExternalName with an address', [service({ type: 'ExternalName', externalName: OLD })], [a(APP, OLD)]],
    ['a type that is chosen', [balanced()], [a(APP)], { 'service-type-filter': 'nodeport, LoadBalancer' }],
    ['one that is not', [service({ externalIPs: [OLD] })], [], { 'service-type-filter': 'LoadBalancer' }],
    ["Knative's Service", [{ ...balanced(), apiVersion: 'serving.knative.dev/v1' }], []],
    ['an unschedulable Node', [node(APP, {}, { unschedulable: true })], []],
    [
      'Nodes that share a name',
      [node('one', { [OLD]: 'ExternalIP' }), node('two', { '192.0.2.1': 'ExternalIP' })],
      [a(APP, '192.0.2.1'), a(APP, OLD)],
      { 'fqdn-template': APP, namespace: 'web' },
    ],
  ]);
});

describe('Ingress and filters', () => {
  const full = (annotations) =>
    ingress('web/app', 'Bücher.example.com', {
      spec: { tls: [{ hosts: ['*.example.com'] }] },
      annotations: { ...named, ...annotations },
    });
  const pair = [
    ingress('web/app', APP, {
      labels: { tier: 'public' },
      spec: { ingressClassName: 'outer' },
      annotations: { 'example.com/dns': true },
    }),
    ingress('lab/other', 'other.example.com', { annotations: { 'kubernetes.io/ingress.class': 'inner' } }),
  ];
  const labelled = object('v1', 'Service', 'web/db', {
    labels: { 'app.kubernetes.io/name': 'pg' },
    spec: { type: 'LoadBalancer' },
  });
  declares([
    [
      'rules, TLS hosts and the annotation',
      [full()],
      [a('*.example.com'), a(APP), a('xn--bcher-kva.example.com')],
    ],
    [
      'ignore-ingress-tls-spec',
      [full()],
      [a(APP), a('xn--bcher-kva.example.com')],
      { 'ignore-ingress-tls-spec': 'true' },
    ],
    [
      'ignore-ingress-rules-spec',
      [full()],
      [a('*.example.com'), a(APP)],
      { 'ignore-ingress-rules-spec': 'true' },
    ],
    [
      'annotation-prefix, in place of the usual ones',
      [
        ingress('web/app', '', {
          annotations: { hostname: 'b.example.com', target: OLD, 'dns.example.com/hostname': APP },
        }),
      ],
      [a(APP)],
      { 'annotation-prefix': 'DNS.example.com' },
    ],
    [
      'every ingress-class',
      [pair[0], ingress('web/b', 'b.example.com')],
      [a(APP), a('b.example.com')],
      { 'ingress-class': '*' },
    ],
    ['annotation-only', [full({ 'ingress-hostname-source': 'annotation-only' })], [a(APP)]],
    ['another controller', [full({ 'external-dns.alpha.kubernetes.io/controller': 'other' })], []],
    ['namespace', pair, [a(APP)], { namespace: 'Web' }],
    ['label-filter', pair, [a(APP)], { 'label-filter': 'tier in (public, edge)' }],
    ['annotation-filter', pair, [a(APP)], { 'annotation-filter': 'example.com/dns=true' }],
    ['ingress-class', pair, [a(APP)], { 'ingress-class': 'outer' }],
    ['ingress-class from the annotation', pair, [a('other.example.com')], { 'ingress-class': 'inner' }],
    ['resource-kinds', [pair[1], balanced()], [a(APP)], { 'resource-kinds': 'Service,crd' }],
    [
      'fqdn-template, only for objects without names',
      [labelled, pair[0]],
      [a(APP), a('db.web.example.com'), a('pg.example.com')],
      {
        'fqdn-template':
          '{{.Name}}.{{ .Namespace }}.example.com, {{index .Labels "app.kubernetes.io/name"}}.example.com,{{.Labels.none}}.example.com',
      },
    ],
  ]);
});

describe('Gateway API', () => {
  const GROUP = 'gateway.networking.k8s.io/v1';
  const gateway = (listener, rest) =>
    object(GROUP, 'Gateway', 'web/edge', {
      spec: { listeners: [{ name: 'web', port: 443, protocol: 'HTTPS', ...listener }] },
      ...rest,
    });
  const route = (hostnames, { parent, id = 'web/app', kind = 'HTTPRoute', ...rest } = {}) =>
    object(GROUP, kind, id, {
      spec: { hostnames, parentRefs: [{ name: 'edge', namespace: 'web', ...parent }] },
      ...rest,
    });
  const selecting = gateway({
    allowedRoutes: { namespaces: { from: 'Selector', selector: { matchLabels: { public: 'yes' } } } },
  });
  const namespace = (value) => object('v1', 'Namespace', 'lab', { labels: { public: value } });
  const rejected = {
    parents: [{ parentRef: { name: 'edge' }, conditions: [{ type: 'Accepted', status: 'False' }] }],
  };
  declares([
    [
      'a wildcard listener',
      [gateway({ hostname: '*.example.com' }), route([APP, 'example.com', 'app.example.org'])],
      [a(APP)],
    ],
    ['a wildcard route', [gateway({ hostname: APP }), route(['*.example.com'])], [a(APP)]],
    ["the listener's name", [gateway({ hostname: APP }), route()], [a(APP)]],
    [
      "the Gateway's status",
      [gateway({}, { status: { addresses: [{ value: OLD }] } }), route([APP])],
      [a(APP, OLD)],
    ],
    [
      "the Gateway's annotation",
      [gateway({}, { annotations: { target: OLD } }), route([APP])],
      [a(APP, OLD)],
    ],
    [
      'annotation-only, in any case',
      [
        gateway({ hostname: '*.example.com' }),
        route(undefined, { annotations: { ...named, 'gateway-hostname-source': 'Annotation-Only' } }),
      ],
      [a(APP)],
    ],
    ['another section', [gateway(), route([APP], { parent: { sectionName: 'other' } })], []],
    ['another port', [gateway(), route([APP], { parent: { port: 80 } })], []],
    ['another protocol', [gateway({ protocol: 'UDP' }), route([APP])], []],
    ['another namespace', [gateway(), route([APP], { id: 'lab/app' })], []],
    ['a selected namespace', [selecting, namespace('yes'), route([APP], { id: 'lab/app' })], [a(APP)]],
    ['an unselected namespace', [selecting, namespace('no'), route([APP], { id: 'lab/app' })], []],
    ['a rejected route', [gateway(), route([APP], { status: rejected })], []],
    ...[
      ['GRPCRoute', 'HTTP'],
      ['TLSRoute', 'TLS'],
      ['TCPRoute', 'TCP'],
      ['UDPRoute', 'UDP'],
    ].map(([kind, protocol]) => [
      kind,
      [gateway({ protocol }), route(undefined, { kind, annotations: named })],
      [a(APP)],
    ]),
  ]);

  test('a route whose Gateway is missing keeps its records', async () => {
    expect(await declared([route([APP])])).toMatchObject({
      frozen: ['httproute/web/app'],
      warnings: [expect.stringContaining('web/edge')],
    });
  });
});

describe('Traefik and Istio', () => {
  const traefik = (kind, match) =>
    object('traefik.containo.us/v1alpha1', kind, 'web/app', { spec: { routes: [{ match }] } });
  const ISTIO = 'networking.istio.io/v1beta1';
  const gateway = (hosts, annotations) =>
    object(ISTIO, 'Gateway', 'net/edge', {
      annotations,
      spec: { selector: { istio: 'in' }, servers: [{ hosts }] },
    });
  const virtual = (spec) =>
    object(ISTIO, 'VirtualService', 'web/app', {
      spec: { gateways: ['net/edge', 'mesh'], hosts: [APP, 'short'], ...spec },
    });
  const behind = service(
    { type: 'LoadBalancer', selector: { istio: 'in', app: 'x' } },
    loadBalancer(OLD),
    {},
  );
  const onlyVirtual = { 'resource-kinds': 'virtualservice' };
  declares([
    [
      'several matchers',
      [
        traefik(
          'IngressRoute',
          `(Host(\`${APP}\`, "b.example.com") || HostRegexp(\`.+\`)) && !Host(\`c.example.com\`)`,
        ),
      ],
      [a(APP), a('b.example.com')],
    ],
    ['HostSNI', [traefik('IngressRouteTCP', `HostSNI(\`${APP}\`) || HostSNI(\`*\`)`)], [a(APP)]],
    ["a Gateway's Service", [gateway([`web/${APP}`, '*']), behind], [a(APP, OLD)]],
    [
      "a Gateway's Ingress",
      [gateway([APP], { ingress: 'web/front' }), ingress('web/front', '', { targets: [OLD] })],
      [a(APP, OLD)],
    ],
    ['a bound VirtualService', [gateway(['*']), behind, virtual()], [a(APP, OLD)]],
    ['one from another namespace', [gateway(['./*']), virtual()], []],
    ['one for other hosts', [gateway(['*.example.org']), virtual()], [], onlyVirtual],
    ['one that is not exported', [gateway(['*']), virtual({ exportTo: ['.'] })], []],
  ]);
});

describe('DNSEndpoint', () => {
  const controlled = dnsEndpoint('dns/x', [APP, 'A']);
  controlled.metadata.annotations['external-dns.kubernetes.io/controller'] = 'public';
  declares([
    ['one of another controller', [controlled], []],
    ['the same, under a filter on something else', [controlled], [], { 'annotation-filter': '!internal' }],
    [
      'the same, chosen by that annotation',
      [controlled],
      [a(APP)],
      { 'annotation-filter': 'external-dns.kubernetes.io/controller=public' },
    ],
    ['a private A', [dnsEndpoint('dns/x', [APP, 'a', '10.0.0.1'])], [a(APP)]],
    [
      'two endpoints of one set',
      [dnsEndpoint('dns/x', [APP, 'MX', '10  A.example.net.'], [APP, 'MX', '0 .'])],
      [`${APP} MX 0 .`, `${APP} MX 10 a.example.net`],
    ],
    ['quoted TXT', [dnsEndpoint('dns/x', [APP, 'TXT', '"one" " two"'])], [`${APP} TXT one two`]],
  ]);
});

test.for([
  [ingress('web/app', 'not a name'), /host name "not a name"/],
  [ingress('web/app', 'b\ufffdcher.example.com'), /Save the file as UTF-8/],
  [ingress('web/app', '{{ .Values.host }}'), /helm template/],
  [ingress('web/app', APP, { annotations: { target: '192.168.1.300' } }), /target "192\.168\.1\.300"/],
  [ingress('web/app', APP, { annotations: { 'cloudflare-proxied': 'maybe' } }), /true or false/],
  [ingress('web/app', APP, { spec: { rules: APP } }), /spec\.rules of ingress app is not a list/],
  [dnsEndpoint('dns/x', [APP, 'MX', 'mx.example.net']), /value of the type MX/],
  [dnsEndpoint('dns/x', [APP, 'CNAME', 'a.example.net', 'b.example.net']), /only one target/],
  [dnsEndpoint('dns/x', [APP, 'PTR', 'a.example.net']), /recordType "PTR"/],
  [dnsEndpoint('dns/x', [APP, 'TXT', 'clouddns_nat_default;rec: A']), /ownership claim/],
])('a bad value freezes its object: %$', async ([bad, message]) => {
  expect(await declared([bad])).toMatchObject({
    lines: [],
    frozen: [expect.any(String)],
    errors: [expect.stringMatching(message)],
  });
});

test.for([
  [ingress('web/{{ .Release.Name }}', APP), /objects\.yaml:1: .*valid name.*helm template/],
  [{ ...ingress('web/app', APP), apiVersion: undefined }, /no apiVersion/],
])(
  'an object that cannot be identified leaves the input incomplete, and the others go on: %$',
  async ([bad, message]) =>
    expect(await declared([bad, ingress('web/b', 'b.example.com')])).toMatchObject({
      lines: [a('b.example.com')],
      errors: [expect.stringMatching(message)],
      incomplete: expect.stringContaining('objects.yaml:1'),
    }),
);

test.for([
  ingress('web/app', APP, { annotations: { ttl: 'auto' } }),
  dnsEndpoint('dns/x', { dnsName: APP, recordType: 'A', recordTTL: 'auto' }),
])('a bad TTL is a warning: $kind', async (bad) =>
  expect(await declared([bad])).toMatchObject({
    sets: [{ name: APP, ttl: undefined }],
    errors: [],
    warnings: [expect.stringMatching(/TTL "auto".*usual TTL/)],
  }),
);

test("a load balancer's host name that the internet cannot resolve is a warning", async () => {
  expect(await declared([ingress('web/app', APP, { targets: ['localhost'] })])).toMatchObject({
    sets: [{ type: 'A', follows: true }],
    warnings: [expect.stringMatching(/^ingress\/web\/app .*cannot resolve .* localhost/)],
  });
});

test.for([
  ['route53', 'Z1'],
  ['cloudflare', undefined],
])('aws-hosted-zone-id on %s', async ([provider, zoneId]) => {
  const pinned = ingress('web/app', APP, { annotations: { 'aws-hosted-zone-id': '/hostedzone/Z1' } });
  const providerSpecific = [{ name: 'aws/hosted-zone-id', value: 'Z1' }];
  const { sets } = await declared([pinned, dnsEndpoint('dns/x', { dnsName: APP, providerSpecific })], {
    provider,
  });
  expect(sets.map((set) => set.zoneId)).toEqual([zoneId, zoneId]);
});

test('the values for two hosted zones do not add up', async () => {
  const pinned = (zone, target) =>
    ingress(`web/${zone}`, APP, { annotations: { 'aws-hosted-zone-id': zone, target } });
  const { sets } = await declared([pinned('z1', OLD), pinned('z2', '192.0.2.1')], { provider: 'route53' });
  expect(sets.map(({ zoneId, values }) => [zoneId, ...values])).toEqual([
    ['z1', OLD],
    ['z2', '192.0.2.1'],
  ]);
});

test('a variable in a deployed object points to substitute', async () => {
  const { errors } = await declared(
    [ingress('web/app', `app.${variable('DOMAIN')}`)],
    {},
    { deployed: true },
  );
  expect(errors).toEqual([
    expect.stringMatching(/The variable DOMAIN has no value: give it in substitute\. Its/),
  ]);
});

test('a set says where its object came from', async () => {
  const [parsed] = parseManifest(Buffer.from(toYaml([ingress('web/app', APP)])), 'f');
  const { sets } = await declared([CONFIG_MAP], {}, { objects: [{ ...parsed, origin: 'Helm values' }] });
  expect(sets).toMatchObject([{ name: APP, origin: 'Helm values', follows: true }]);
});
