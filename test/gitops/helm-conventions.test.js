import { describe, expect, test } from 'vitest';
import { gateway, object } from '../support/manifests.js';
import { app, deployed, gives, hostValues, site } from './argo-support.js';

const host = (name) => `${name}.example.com`;
const HOSTNAME = 'external-dns.alpha.kubernetes.io/hostname';
const TARGET = 'external-dns.alpha.kubernetes.io/target';
const named = (name) => ({ annotations: { [HOSTNAME]: host(name) } });
const on = (fields) => ({ enabled: true, ...fields });
const parentRefs = [{ name: 'outer', namespace: 'net' }];
const route = (name, more) => ({ hostnames: [host(name)], parentRefs, ...more });

const NAMELESS = expect.stringContaining('found no name at all');

const released = (valuesObject, chart = 'site') => ({
  'root.yaml': [
    gateway('net/outer', { listener: { hostname: '*.example.com' } }),
    gateway('net/inner'),
    gateway('net/raw', { listener: { protocol: 'TCP' } }),
    app('blog', { chart, helm: { valuesObject } }),
  ],
});
/** Each case is a title, the values, the names that they give without a warning, any inputs, and the chart. */
function valuesGive(cases) {
  test.for(cases)('%s', async ([, values, names, inputs, chart]) =>
    expect(await deployed(released(values, chart), inputs)).toMatchObject({
      names: names.map((name) => `${name} in web`),
      errors: [],
      warnings: names.length > 0 ? [] : [NAMELESS],
    }),
  );
}

describe('routes', () => {
  valuesGive([
    ['by id', { route: { app: route('a'), api: route('b') } }, ['a', 'b']],
    ['alone', { httpRoute: on(route('a')), server: { httproute: on(route('b')) } }, ['a', 'b']],
    [
      'with one gateway, and a second route below',
      {
        httpRoute: on({
          hostname: host('a'),
          gateway: parentRefs[0],
          hooks: on({ hostname: host('b'), gateway: parentRefs[0] }),
        }),
      },
      ['a', 'b'],
    ],
    ['in a list', { routes: [route('a'), route('b')] }, ['a', 'b']],
    ['under any key, with both fields', { publish: route('a') }, ['a']],
    ['with other words', { gateway: { host: { name: host('a') }, gatewayRef: parentRefs[0] } }, ['a']],
    [
      'of another kind',
      { grpcRoute: route('a'), route: { x: route('b', { kind: 'GRPCRoute' }), y: route('c') } },
      ['a', 'b'],
      { 'resource-kinds': 'grpcroute' },
    ],
    [
      'as a TCPRoute, without names of its own',
      {
        route: {
          x: route('a', { kind: 'TCPRoute', parentRefs: [{ name: 'raw', namespace: 'net' }], ...named('b') }),
        },
      },
      ['b'],
    ],
    ["with their listener's name", { route: { app: { parentRefs } } }, ['*']],
    [
      'only on the chosen Gateway',
      { route: { a: route('a'), b: route('b', { parentRefs: [{ name: 'inner', namespace: 'net' }] }) } },
      ['a'],
      { 'gateway-name': 'outer' },
    ],
    [
      'not when off, or below what is',
      { route: route('a', { enabled: 'no' }), ui: { enabled: false, route: route('b') } },
      [],
    ],
    [
      "not OpenShift's or Alertmanager's",
      { route: on({ host: host('a') }), config: { route: { routes: [{ receiver: 'a' }] } } },
      [],
    ],
  ]);

  gives([
    [
      "in an operator's object",
      {
        'root.yaml': [
          gateway('net/outer'),
          object('grafana.integreatly.org/v1beta1', 'Grafana', 'web/g', {
            spec: { httpRoute: { spec: route('a') } },
          }),
        ],
      },
      ['a in web'],
    ],
  ]);
});

describe('Ingresses', () => {
  const outer = { 'ingress-class': 'outer' };
  valuesGive([
    [
      'with hosts as text or mappings',
      { ingress: { hosts: [host('a'), { host: host('b') }, { name: host('c') }] } },
      ['a', 'b', 'c'],
    ],
    [
      'with one host',
      Object.fromEntries(
        ['host', 'hostname', 'hostName'].map((key, index) => [key, { ingress: { [key]: host(index) } }]),
      ),
      ['0', '1', '2'],
    ],
    [
      'with more hosts',
      {
        ingress: {
          hostname: host('a'),
          extraHosts: [{ name: host('b') }],
          additionalHosts: [host('c')],
          extraRules: [{ host: host('d') }],
          extraTls: [{ hosts: [host('e')] }],
        },
      },
      ['a', 'b', 'c', 'd', 'e'],
    ],
    [
      'with only a TLS host, or only an annotation',
      { ingress: { x: { tls: [{ hosts: [host('a')] }] }, y: named('b') } },
      ['a', 'b'],
    ],
    [
      "with Bitnami's www",
      { ingress: { hostname: host('a'), tls: true, tlsWwwPrefix: true } },
      ['a', 'www.a'],
    ],
    [
      'with a class in any spelling',
      {
        ingress: {
          a: { host: host('a'), className: 'outer' },
          b: { host: host('b'), ingressClassName: 'outer' },
          c: { host: host('c'), class: 'outer' },
          d: { host: host('d'), annotations: { 'kubernetes.io/ingress.class': 'outer' } },
          e: { host: host('e'), annotations: 'kubernetes.io/ingress.class: outer\n' },
          f: { host: host('f'), className: 'inner' },
        },
      },
      ['a', 'b', 'c', 'd', 'e'],
      outer,
    ],
    [
      'with labels of their own or of the release',
      {
        a: { commonLabels: { open: true }, ...hostValues('a') },
        b: { global: { labels: { open: 'true' } }, ...hostValues('b') },
        c: { ingress: { host: host('c'), extraLabels: { open: 'true' } } },
        d: hostValues('d'),
      },
      ['a', 'b', 'c'],
      { 'label-filter': 'open=true' },
    ],
    [
      'with a template',
      { domain: 'example.com', ingress: { host: '{{ .Release.Namespace }}.{{ .Values.domain }}' } },
      ['web'],
    ],
    ["Nextcloud's", { nextcloud: { host: host('a') }, ingress: on() }, ['a']],
    [
      "Argo CD's",
      {
        global: { domain: host('a') },
        server: { ingress: on({ extraHosts: [{ name: host('b') }] }), ingressGrpc: on() },
      },
      ['a', 'b', 'grpc.a'],
    ],
    ["Harbor's", { expose: { type: 'ingress', ingress: { hosts: { core: host('a') } } } }, ['a']],
    [
      'not if Harbor is exposed in another way',
      {
        expose: {
          type: 'route',
          ingress: { hosts: { core: host('a') } },
          route: { hosts: [host('b')], parentRefs },
        },
      },
      ['b'],
    ],
    [
      "not a tunnel's rules, a network policy or a provider",
      {
        ingress: [{ hostname: host('a'), service: 'http://a' }],
        networkPolicy: { ingress: on() },
        providers: { kubernetesIngress: on({ ingressEndpoint: { hostname: host('b') } }) },
      },
      [],
    ],
  ]);

  test('keep their annotations', async () => {
    const { sets } = await deployed(
      released({ ingress: { host: host('a'), annotations: { [TARGET]: 'tunnel.example.net' } } }),
    );
    expect(sets).toMatchObject([{ type: 'CNAME', values: ['tunnel.example.net'], origin: 'Helm values' }]);
  });
});

describe('Services', () => {
  const balanced = (name) => ({ type: 'LoadBalancer', ...named(name) });
  valuesGive([
    [
      'under the usual keys',
      { service: { ssh: balanced('a') }, serviceDhcp: balanced('b'), thanosServiceExternal: balanced('c') },
      ['a', 'b', 'c'],
    ],
    [
      'as operators have them',
      {
        serviceSpec: balanced('a'),
        services: {
          additional: [{ serviceTemplate: { metadata: named('b'), spec: { type: 'LoadBalancer' } } }],
        },
      },
      ['a', 'b'],
    ],
    ['with serviceType', { ui: { serviceType: 'LoadBalancer', ...named('a') } }, ['a']],
    ['that ask for an address', { service: { loadBalancerIP: '10.0.0.2', ...named('a') } }, ['a']],
    [
      'with a target',
      { service: { annotations: { [HOSTNAME]: host('a'), [TARGET]: 'b.example.net' } } },
      ['a'],
    ],
    [
      "Traefik's",
      { service: { ...named('a'), additionalServices: { lan: balanced('b') } } },
      ['a', 'b'],
      {},
      'traefik',
    ],
    [
      "both of ingress-nginx's",
      { controller: { service: { ...named('a'), internal: on(named('b')) } } },
      ['a', 'b'],
    ],
    ["Harbor's", { expose: { type: 'loadBalancer', loadBalancer: named('a') } }, ['a']],
    ['not a ServiceAccount', { serviceAccount: named('a') }, []],
  ]);

  test.for([
    ['by its type', { service: { type: 'ClusterIP', ...named('a') } }],
    ['in app-template', { controllers: { a: {} }, service: { app: named('a') } }],
  ])('a ClusterIP %s is not published', async ([, values]) =>
    expect(await deployed(released(values))).toMatchObject({
      names: [],
      warnings: expect.arrayContaining([expect.stringContaining('a ClusterIP Service needs')]),
    }),
  );
});

describe('whole objects', () => {
  const { apiVersion, kind, spec } = site('a');
  valuesGive([
    [
      'in a list or a mapping',
      { extraObjects: [site('{{ .Release.Name }}')], extraManifests: { a: site('a') } },
      ['a', 'blog'],
    ],
    [
      'as text',
      {
        extraDeploy: [
          `apiVersion: ${apiVersion}\nkind: Ingress\nmetadata: { name: a }\nspec:\n  rules:\n    - host: {{ .Release.Name }}.example.com`,
        ],
      },
      ['blog'],
    ],
    [
      "app-template's raw ones",
      {
        rawResources: {
          a: { apiVersion, kind, spec: { spec } },
          b: { enabled: false, apiVersion, kind, spec: { spec: site('b').spec } },
        },
      },
      ['a'],
    ],
    [
      "Traefik's Gateway and dashboard",
      {
        providers: { kubernetesGateway: on() },
        extraObjects: [
          object('gateway.networking.k8s.io/v1', 'HTTPRoute', 'a', {
            spec: route('a', { parentRefs: [{ name: 'traefik-gateway' }] }),
          }),
        ],
        ingressRoute: {
          dashboard: on({ matchRule: 'Host(`b.example.com`)', annotations: { [TARGET]: 'c.example.net' } }),
        },
      },
      ['a', 'b'],
    ],
    [
      'the Applications of argocd-apps, whose values count once',
      {
        applications: {
          wiki: app('', { chart: 'wiki', helm: { valuesObject: hostValues('{{ .Release.Name }}') } }).spec,
        },
      },
      ['wiki'],
    ],
  ]);
});

test.for([
  ['host for server.ingress', { server: { ingress: on() } }, 'ingress/web/blog-server'],
  ['host for ingress.main', { ingress: { main: on() } }, 'ingress/web/blog'],
  [
    'host for ingressPerReplica',
    { ingressPerReplica: on({ hostDomain: 'example.com' }) },
    'ingress/web/blog-ingressperreplica',
  ],
  ['host for httpRoute', { httpRoute: on({ parentRefs }) }, 'httproute/web/blog'],
  ['Gateway for httpRoute', { httpRoute: on({ hostnames: [host('a')] }) }, 'httproute/web/blog'],
  ['type for service', { service: named('a') }, 'service/web/blog'],
])("the chart's default %s is not guessed", async ([what, values, resource]) => {
  const { names, errors, warnings, whyKept } = await deployed(released(values));
  expect([names, errors]).toEqual([[], []]);
  expect(warnings).toContainEqual(expect.stringContaining(`the chart's default ${what} of the release blog`));
  expect(whyKept(resource)).toContain(what);
  expect(whyKept('ingress/web/other')).toBeUndefined();
});
