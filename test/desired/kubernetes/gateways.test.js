import { describe, expect, test } from 'vitest';
import {
  GATEWAY_API,
  gateway,
  httpRoute,
  ingress,
  loadBalancer,
  object,
  variable,
} from '../../support/manifests.js';
import { a, OLD } from '../../support/records.js';
import { declared, declaredLive, declares } from './declared.js';

const [SHOP, ROUTER, EDGE] = ['shop', 'router', 'edge'].map((label) => `${label}.example.com`);
const TUNNEL = `${SHOP} CNAME tunnel.example.net`;

const wan = gateway('dmz/wan', { labels: { public: 'yes' }, annotations: { target: 'tunnel.example.net' } });
const lan = gateway('core/lan', { spec: { addresses: [{ value: '10.0.0.8' }] } });
const shop = httpRoute('web/shop', SHOP, ['dmz/wan']);
const router = httpRoute('web/router', ROUTER, ['core/lan']);
const CHOSEN = { 'gateway-name': 'wan' };

describe.for([
  CHOSEN,
  { 'gateway-name': 'DMZ/Wan, spare' },
  { 'gateway-namespace': 'dmz' },
  { 'gateway-label-filter': 'public=yes' },
  { 'gateway-name': '*', 'gateway-namespace': 'dmz' },
])('with %j', (inputs) => {
  declares(
    [
      ['a route through another Gateway', [wan, lan, shop, router], [TUNNEL], inputs],
      [
        'a route through both',
        [wan, lan, httpRoute('web/shop', SHOP, ['core/lan', 'dmz/wan'])],
        [TUNNEL],
        inputs,
      ],
      ['another Gateway that is not in the input', [wan, shop, router], [TUNNEL], inputs],
      [
        'a bad name on another Gateway',
        [wan, lan, shop, httpRoute('web/x', variable('HOST'), ['core/lan'])],
        [TUNNEL],
        inputs,
      ],
    ],
    { warnings: [], frozen: [] },
  );

  test('a route keeps its records while our own Gateway is missing', async () => {
    expect(await declared([shop], inputs)).toMatchObject({ lines: [], frozen: ['httproute/web/shop'] });
  });

  test('or has no namespace yet', async () => {
    const bare = gateway('wan', { labels: wan.metadata.labels });
    expect((await declared([bare, shop], inputs)).frozen).toEqual(['httproute/web/shop']);
  });

  test('and while its Gateway is a variable', async () => {
    const route = httpRoute('web/shop', SHOP, [`dmz/${variable('GATEWAY')}`]);
    expect(await declared([wan, route], inputs, { deployed: true })).toMatchObject({
      frozen: ['httproute/web/shop'],
      warnings: [expect.stringMatching(/GATEWAY has no value/)],
    });
  });
});

test('a Gateway of another controller has no routes of ours', async () => {
  const other = gateway('dmz/wan', { annotations: { controller: 'none' } });
  expect(await declared([other, shop])).toMatchObject({ lines: [], frozen: [], warnings: [] });
});

test.for([
  ['in (public, dns-controller)', 1],
  ['in (private, dns-controller)', 0],
  ['notin (private)', 0],
])('it has if annotation-filter chooses it by that annotation: %s', async ([rule, count]) => {
  const objects = [
    gateway('dmz/wan', { annotations: { controller: 'public' } }),
    httpRoute('web/shop', SHOP, ['dmz/wan'], { annotations: { controller: 'dns-controller' } }),
  ];
  const { lines } = await declared(objects, {
    'annotation-filter': `external-dns.kubernetes.io/controller ${rule}`,
  });
  expect(lines).toHaveLength(count);
});

test('a filter that no Gateway passes is a warning', async () => {
  expect((await declared([wan, lan, shop, router], { 'gateway-name': 'wna' })).warnings).toEqual([
    'No Gateway passes gateway-name. The input has dmz/wan, core/lan.',
  ]);
});

describe('the choice between Gateways or classes', () => {
  const routes = [wan, lan, shop, router, httpRoute('web/nas', 'nas.example.com', ['core/lan'])];
  const ofClass = (name, ingressClassName, labels) =>
    ingress(`web/${name}`, `${name}.example.com`, { spec: { ingressClassName }, labels });
  const classes = [ofClass('a', 'outer'), ofClass('b', 'inner')];
  const service = object('v1', 'Service', 'web/mail', {
    annotations: { hostname: 'mail.example.com' },
    spec: { type: 'LoadBalancer' },
  });
  const deploy = (objects, inputs) => declared(objects, inputs, { deployed: true });

  test('holds deployed names back, and lists each choice', async () => {
    expect(await deploy([...routes, ...classes, service])).toMatchObject({
      lines: [a('mail.example.com')],
      frozen: { length: 5 },
      errors: [
        'Names stand on these Gateways: core/lan (2 names), dmz/wan (1 name), and on these ingress classes: inner (1 name), outer (1 name). Some may be internal, so none of them is published or deleted. Set gateway-name and ingress-class to the public ones.',
      ],
    });
  });

  test.for([
    ['a Gateway that is not in the input', [lan, shop, router]],
    ['a name that cannot be read', [wan, lan, router, httpRoute('web/x', variable('HOST'), ['dmz/wan'])]],
    ['an Ingress without a class', [ofClass('a', 'outer'), ofClass('b')]],
  ])('counts %s', async ([, objects]) => {
    const { lines, errors } = await deploy(objects);
    expect([lines, errors]).toEqual([[], expect.arrayContaining([expect.stringMatching(/^Names stand/)])]);
  });

  test('is a warning for plain files', async () => {
    expect(await declared(routes)).toMatchObject({
      lines: { length: 3 },
      errors: [],
      warnings: [expect.stringMatching(/core\/lan \(2 names\).*All are published.*gateway-name/)],
    });
  });

  test('is a warning when only the other one has been made', async () => {
    expect(await deploy([...routes, ...classes], CHOSEN)).toMatchObject({
      errors: [],
      warnings: [expect.stringMatching(/^Names stand on these ingress classes.*Set ingress-class to/)],
    });
  });

  test.for([
    [
      routes,
      { 'label-filter': '!internal' },
      /home's public address, such as nas\.example\.com on core\/lan\. Set gateway-name/,
    ],
    [
      classes,
      { 'annotation-filter': '!internal' },
      /inner \(1 name\), outer.* b\.example\.com on inner.* Set ingress-class/,
    ],
  ])(
    "is a warning under another filter, which says who gets the home's address: %$",
    async ([objects, inputs, message]) => {
      expect(await deploy(objects, inputs)).toMatchObject({
        errors: [],
        frozen: [],
        warnings: [expect.stringMatching(message)],
      });
    },
  );

  test('holds the names of a cluster back too', async () => {
    expect(await declaredLive(classes)).toMatchObject({
      lines: [],
      errors: [expect.stringMatching(/^Names stand/)],
    });
  });

  const usual = object('networking.k8s.io/v1', 'IngressClass', 'outer', {
    annotations: { 'ingressclass.kubernetes.io/is-default-class': 'true' },
  });
  test.for([
    ['every Gateway', routes, { 'gateway-name': '*' }, 3],
    ['every class', classes, { 'ingress-class': '*' }, 2],
    [
      'a filter that leaves one class',
      [...classes, ofClass('c', 'outer', { dns: 'yes' })],
      { 'label-filter': 'dns' },
      1,
    ],
    [
      'a filter, where every name has a target',
      classes.map((one) => ({ ...one, status: loadBalancer(OLD) })),
      { 'label-filter': '!internal' },
      2,
    ],
    ['kinds that do not count', [...routes, service], { 'resource-kinds': 'service' }, 1],
    ['a Gateway without names', [wan, lan, shop], {}, 1],
    ['one Gateway and one class', [wan, shop, classes[0]], {}, 2],
    ['the default class', [usual, ofClass('a', 'outer'), ofClass('b')], {}, 2],
  ])('does not arise with %s', async ([, objects, inputs, length]) => {
    expect(await deploy(objects, inputs)).toMatchObject({ lines: { length }, errors: [], warnings: [] });
  });
});

describe("a Gateway's own Service", () => {
  const infrastructure = {
    labels: { tier: 'edge' },
    annotations: { 'external-dns.kubernetes.io/hostname': EDGE, 'lbipam.cilium.io/ips': '10.0.0.9' },
  };
  const edge = gateway('dmz/wan', { annotations: { target: EDGE }, spec: { infrastructure } });
  const alias = `${SHOP} CNAME ${EDGE}`;
  declares([
    ['has the name that its routes point to', [edge, shop], [a(EDGE), alias]],
    ['counts as a Service', [edge, shop], [alias], { 'resource-kinds': 'httproute' }],
    ['has its own labels', [edge, shop], [a(EDGE)], { 'label-filter': 'tier=edge' }],
    ["has the Gateway's address", [{ ...edge, status: { addresses: [{ value: OLD }] } }], [a(EDGE, OLD)]],
    ['or the one that it asks for', [edge], [a(EDGE, '10.0.0.9')], { 'allow-private-address': 'true' }],
    ['stays internal with its Gateway', [edge, lan], [], { 'gateway-name': 'lan' }],
    ['gets no name from a template', [wan], [], { 'fqdn-template': '{{.Name}}.example.com' }],
  ]);
});

describe('ListenerSet', () => {
  const admitting = (from) => gateway('dmz/wan', { spec: { allowedListeners: { namespaces: { from } } } });
  const set = (rest) =>
    object(GATEWAY_API, 'ListenerSet', 'web/more', {
      spec: {
        parentRef: { namespace: 'dmz', name: 'wan' },
        listeners: [{ name: 'shop', hostname: SHOP, port: 443, protocol: 'HTTPS' }],
      },
      ...rest,
    });
  const route = (id = 'web/shop') =>
    httpRoute(id, undefined, [{ kind: 'ListenerSet', namespace: 'web', name: 'more' }]);
  const refused = [{ type: 'Accepted', status: 'False' }];
  const open = admitting('All');
  declares([
    ['on a Gateway that admits it', [open, set(), route()], [a(SHOP)], CHOSEN],
    ['with a target of its own', [open, set({ annotations: { target: OLD } }), route()], [a(SHOP, OLD)]],
    ['on one that admits its own namespace', [admitting('Same'), set(), route()], []],
    ['on one that says nothing', [wan, set(), route()], []],
    ['on another Gateway', [open, lan, set(), route()], [], { 'gateway-name': 'lan' }],
    ['of another controller', [open, set({ annotations: { controller: 'none' } }), route()], []],
    ['refused', [open, set({ status: { conditions: refused } }), route()], []],
    [
      'with its listener refused',
      [open, set({ status: { listeners: [{ name: 'shop', conditions: refused }] } }), route()],
      [],
    ],
    ["with a route from the Gateway's namespace", [open, set(), route('dmz/shop')], []],
  ]);

  test('a route keeps its records while it is missing', async () => {
    expect((await declared([open, route()], CHOSEN)).frozen).toEqual(['httproute/web/shop']);
  });
});

describe('a route without host names on a wildcard listener', () => {
  const wild = gateway('dmz/wan', { listener: { hostname: '*.example.com' } });
  const route = (hostname) => httpRoute('web/shop', undefined, ['dmz/wan'], { annotations: { hostname } });
  declares([
    ['takes the wildcard', [wild, route()], [a('*.example.com')]],
    ['or only what its annotation names', [wild, route(SHOP)], [a(SHOP)]],
    ['which may be the wildcard', [wild, route(`${SHOP},*.example.com`)], [a('*.example.com'), a(SHOP)]],
  ]);
});
