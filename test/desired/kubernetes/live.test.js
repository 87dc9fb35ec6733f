import { describe, expect, test } from 'vitest';
import { prepare } from '../../../src/desired/kubernetes/declare/index.ts';
import { eventually } from '../../cli/running.js';
import { at, loopWith, site } from '../../cluster/home.js';
import { challenge, gateway, httpRoute, ingress, object } from '../../support/manifests.js';
import { HOME, OLD } from '../../support/records.js';
import { asAsked, declaredLive, linesOf, parsed, selectionOf } from './declared.js';

const APP = 'app.example.com';
const app = ingress('web/app', APP, { targets: [OLD] });
const edge = (target, id = 'net/edge') => gateway(id, { annotations: { target } });
const route = httpRoute('web/shop', 'shop.example.com', ['net/edge']);
const service = (type, annotations) => object('v1', 'Service', 'web/db', { annotations, spec: { type } });

test.for([
  [[app, service('NodePort'), service('LoadBalancer', { hostname: APP })], []],
  [[service('NodePort', { hostname: APP })], ['node']],
  [[route], ['gateway']],
  [
    [route, gateway('net/edge', { listener: { allowedRoutes: { namespaces: { from: 'Selector' } } } })],
    ['gateway', 'namespace'],
  ],
])('a kind is looked up only when an object needs it: %$', async ([objects, kinds]) => {
  const { asked } = await asAsked(objects, {
    'resource-kinds': 'ingress, service, httproute',
    namespace: 'web',
  });
  expect(asked.filter(({ declaresAs }) => !declaresAs).map(({ kind }) => kind)).toEqual(kinds);
});

test('a route takes the Gateway of its own cluster', async () => {
  const cluster = (target, host) => ({
    source: 'cluster',
    objects: parsed([edge(target), httpRoute('web/shop', host, ['net/edge'])]),
    errors: [],
    warnings: [],
  });
  const readings = [cluster(OLD, 'north.example.com'), cluster('192.0.2.1', 'south.example.com')];
  const declare = await prepare(readings, selectionOf({}), { errors: [], warnings: [], notes: [] });
  expect(linesOf(declare({ addresses: [HOME] }).sets)).toEqual([
    `north.example.com A ${OLD}`,
    'south.example.com A 192.0.2.1',
  ]);
});

describe('a change', () => {
  test.for([
    ['a new Ingress', undefined, ingress('web/new', 'new.example.com'), true],
    ['a deleted one', app, undefined, true],
    ['another address', app, ingress('web/app', APP, { targets: ['192.0.2.1'] }), true],
    ['a TTL', app, ingress('web/app', APP, { targets: [OLD], annotations: { ttl: 60 } }), true],
    ['a bad value', undefined, ingress('web/new', 'not a name'), true],
    ["a route's Gateway", edge(OLD), edge('192.0.2.1'), true],
    ['a route to a Gateway that no other has', undefined, httpRoute('web/x', undefined, ['net/spare']), true],
    ['another label', app, ingress('web/app', APP, { targets: [OLD], labels: { version: 2 } }), false],
    [
      'an Ingress that a filter leaves out',
      undefined,
      ingress('web/new', APP, { labels: { internal: 1 } }),
      false,
    ],
    ['a Service without a name', undefined, service('LoadBalancer'), false],
    ['a Gateway without routes', edge(OLD, 'net/spare'), edge('192.0.2.1', 'net/spare'), false],
  ])('%s', async ([, before, after, expected]) => {
    let matters;
    const follow = (given) => {
      matters = given;
    };
    await declaredLive(
      [app, edge(OLD), edge(OLD, 'net/spare'), route],
      { 'label-filter': '!internal' },
      { follow },
    );
    expect(matters(...[before, after].map((one) => one && parsed([one])[0]))).toBe(expected);
  });
});

test('each object hears what became of its records', async () => {
  const ACME = `_acme-challenge.${APP}`;
  const objects = [
    app,
    challenge('web/a', APP, 'one'),
    challenge('web/b', APP, 'two'),
    ingress('web/bad', 'not a name'),
    service('ClusterIP'),
  ];
  const heard = [];
  const hear = async (outcomes) => {
    heard.push(...outcomes);
    return ['an Event was refused'];
  };
  const producer = await declaredLive(objects, {}, { hear });
  const entry = (resource, name, type, action, outcome, before, after) => ({
    ...{ resource, name, type, action, outcome, reason: 'why' },
    before: before && { values: before },
    after: after && { values: after },
  });
  await producer.hear([
    entry('ingress/web/app', APP, 'A', 'update', 'failed', [HOME], [OLD]),
    entry('challenge/web/a', ACME, 'TXT', 'create', 'applied', undefined, ['one', 'two']),
    entry('ingress/web/gone', 'gone.example.com', 'A', 'delete', 'applied', [HOME]),
    entry('names', 'nas.example.com', 'A', 'delete', 'applied', [HOME]),
  ]);
  const presented = [{ name: ACME, result: 'created', values: ['one', 'two'] }];
  expect(heard).toMatchObject([
    { object: { name: 'app' }, records: [{ result: 'failed', values: [HOME], reason: 'why' }] },
    { object: { name: 'a' }, records: presented },
    { object: { name: 'b' }, records: presented },
    { object: { name: 'bad' }, error: expect.stringContaining('not a name'), records: [] },
    { resource: 'ingress/web/gone', records: [{ result: 'deleted', values: [HOME] }] },
  ]);
  expect(producer.warnings).toEqual(['an Event was refused']);
});

test("the loop follows a change to its external-dns's filters", async () => {
  const instance = (className) => {
    const container = { image: 'external-dns', args: ['--source=ingress', `--ingress-class=${className}`] };
    return object('apps/v1', 'Deployment', 'net/wan', {
      spec: { template: { spec: { containers: [container] } } },
    });
  };
  const sites = ['old', 'new'].map((name) => site(`web/${name}`, { spec: { ingressClassName: name } }));
  const { cluster, loop, sync, records } = await loopWith([...sites, instance('old')]);
  await sync({ 'filters-from': 'net/wan' });
  expect(records()).toEqual(at(['old']));

  cluster.apply(instance('new'));
  await eventually(() => expect(loop.wakes).toBeGreaterThan(0));
  await sync({ 'filters-from': 'net/wan' });
  expect(records()).toEqual(at(['new']));
});
