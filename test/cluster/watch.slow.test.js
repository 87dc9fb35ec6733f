import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { eventually, startLoop } from '../cli/running.js';
import { always } from '../stand-ins/http-server.js';
import { namespace } from '../stand-ins/kube-kinds.js';
import { dnsEndpoint, gateway, httpRoute, object } from '../support/manifests.js';
import { HOME } from '../support/records.js';
import { at, homeWith, isListOf, isWatch, loopWith, NEW_HOME, OWNER, service, site } from './home.js';

const [blog, shop] = [site('web/blog'), site('web/shop')];
const mail = dnsEndpoint('web/mail', ['mail.example.com', 'A', HOME]);
const INGRESSES = { 'resource-kinds': 'ingress' };

const woken = (loop) => eventually(() => expect(loop.wakes).toBeGreaterThan(0));
const listsOf = (cluster) => cluster.requests.filter(isListOf('ingresses')).length;
const watchesOf = (cluster) => cluster.requests.filter(isWatch).length;

/** A watch that is ended and followed by another has had all its events read. */
async function allRead(cluster) {
  const watches = watchesOf(cluster) + cluster.watchCount;
  cluster.endWatches();
  await eventually(() => expect(watchesOf(cluster)).toBe(watches));
}

/** Gives the way to let time pass. It goes on passing by itself as well. */
function clock() {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'performance'], shouldAdvanceTime: true });
  onTestFinished(() => vi.useRealTimers());
  return (seconds) => vi.advanceTimersByTimeAsync(seconds * 1000);
}

test('the loop lists once, and an idle pass asks nothing', async () => {
  const { cluster, loop, sync, records } = await loopWith([blog, service('lab/game')]);
  const inputs = { namespace: 'web, lab' };
  await sync(inputs);
  cluster.requests.length = 0;
  expect([(await sync(inputs)).errors, cluster.requests]).toEqual([[], []]);

  cluster.apply(shop);
  await woken(loop);
  await sync(inputs);
  expect(records()).toEqual(at(['blog', 'game', 'shop']));
  expect(cluster.requests.filter(({ method }) => method === 'GET')).toEqual([]);
});

test('only a change that bears on a name asks for a pass', async () => {
  const hidden = site('web/hidden', { spec: { ingressClassName: 'internal' } });
  const open = site('web/blog', { spec: { ingressClassName: 'public' } });
  const { cluster, loop, sync } = await loopWith([open, hidden]);
  const inputs = { 'ingress-class': 'public' };
  await sync(inputs);
  cluster.apply(object('v1', 'Service', 'web/db', { spec: { type: 'ClusterIP' } }));
  cluster.patch(open, { metadata: { labels: { version: '2' } }, spec: { defaultBackend: {} } });
  cluster.patch(hidden, { spec: { rules: [{ host: 'other.example.com' }] } });
  await allRead(cluster);
  expect(loop.wakes).toBe(0);

  cluster.patch(hidden, { spec: { ingressClassName: 'public' } });
  await woken(loop);
});

test('so does a change to what an object refers to', async () => {
  const edge = gateway('net/edge', { status: { addresses: [{ value: '192.168.1.4' }] } });
  const parents = [{ parentRef: edge.metadata, conditions: [{ type: 'Accepted', status: 'True' }] }];
  const wiki = httpRoute('web/wiki', 'wiki.example.com', ['net/edge'], { status: { parents } });
  const { cluster, loop, sync, records } = await loopWith([edge, wiki]);
  await sync();
  cluster.patch(edge, { metadata: { annotations: { 'external-dns.kubernetes.io/target': '8.8.4.4' } } });
  await woken(loop);
  await sync();
  expect(records()).toEqual(at(['wiki'], '8.8.4.4'));
});

describe('a change to what others refer to', () => {
  const nodeAt = (name, address) =>
    object('v1', 'Node', name, { status: { addresses: [{ type: 'ExternalIP', address }] } });
  const one = nodeAt('one', '8.8.4.4');
  const game = object('v1', 'Service', 'lab/game', {
    annotations: { hostname: 'game.example.com' },
    spec: { type: 'NodePort' },
  });
  const edgeFor = (hostname) =>
    gateway('net/edge', { listener: { hostname }, status: { addresses: [{ value: '192.168.1.4' }] } });
  const routeFor = (host) => httpRoute('web/wiki', host, ['net/edge']);
  const heartbeat = (n) => ({ metadata: { annotations: { 'example.net/seen': String(n) } } });

  async function atRest(objects) {
    const home = await loopWith(objects);
    const sync = () => home.sync({ 'resource-kinds': 'service, httproute' });
    await sync();
    return { ...home, sync };
  }

  test('asks for no pass if their names stay as they are', async () => {
    const edge = edgeFor('*.example.com');
    const { cluster, loop, records } = await atRest([one, game, edge, routeFor('wiki.example.com')]);
    expect(records()).toEqual([...at(['game'], '8.8.4.4'), ...at(['wiki'])]);
    for (const changed of [one, edge]) cluster.patch(changed, heartbeat(1));
    await allRead(cluster);
    expect(loop.wakes).toBe(0);
  });

  test('asks for one if it gives a name another address', async () => {
    const { cluster, loop, sync, records } = await atRest([one, game]);
    cluster.patch(one, heartbeat(1));
    await allRead(cluster);
    expect(loop.wakes).toBe(0);
    cluster.apply(nodeAt('one', '8.8.8.8'));
    await woken(loop);
    await sync();
    expect(records()).toEqual(at(['game'], '8.8.8.8'));
  });

  test.for([
    ['route', [routeFor('new.example.com'), edgeFor('new.example.com')]],
    ['Gateway', [edgeFor('new.example.com'), routeFor('new.example.com')]],
  ])('counts an earlier change of the %s that had no effect by itself', async ([, [first, second]]) => {
    const { cluster, loop, sync, records } = await atRest([
      edgeFor('a.example.com'),
      routeFor('b.example.com'),
    ]);
    cluster.apply(first);
    await allRead(cluster);
    expect(loop.wakes).toBe(0);
    cluster.apply(second);
    await woken(loop);
    await sync();
    expect(records()).toEqual(at(['new']));
  });

  test('asks for one when judging so many would cost more', async () => {
    const others = Array.from({ length: 400 }, (_, n) => nodeAt(`node${n}`, '8.8.4.4'));
    const { cluster, loop } = await atRest([one, game, ...others]);
    for (let n = 0; n < 100; n++) cluster.patch(one, heartbeat(n));
    await woken(loop);
  });
});

test('a change during a pass asks for another', async () => {
  const { api, cluster, loop, sync, records } = await loopWith([blog]);
  api.disturb(
    ({ method }) => method === 'POST',
    () => cluster.apply(shop),
  );
  await sync();
  await woken(loop);
  await sync();
  expect(records()).toEqual(at(['blog', 'shop']));
});

test.for([
  ['ends at its timeout', {}],
  ['is cut', { reset: true }],
  ['is cut inside an event', { line: '{"type":"DELETED","obj', reset: true }],
])('a watch that %s goes on from where it was', async ([, ending]) => {
  const wait = clock();
  const { cluster, loop, sync, records } = await loopWith([blog]);
  await sync(INGRESSES);
  await wait(5);
  cluster.endWatches(ending);
  cluster.apply(shop);
  await woken(loop);
  expect([(await sync(INGRESSES)).errors, records(), listsOf(cluster)]).toEqual([
    [],
    at(['blog', 'shop']),
    1,
  ]);
});

test.for([
  ['has expired', {}],
  ['fails', { line: '{"type":"ERROR","object":{"code":500,"message":"etcd is away"}}\n' }],
  ['sends no event', { line: '<html>\n' }],
])('after a watch that %s, a new list replaces the objects', async ([, ending]) => {
  const wait = clock();
  const { cluster, loop, sync, records } = await loopWith([blog]);
  await sync(INGRESSES);
  await wait(5);
  cluster.endWatches(ending);
  cluster.remove(blog);
  cluster.apply(shop);
  cluster.compact();
  await woken(loop);
  expect([(await sync(INGRESSES)).errors, records(), listsOf(cluster)]).toEqual([[], at(['shop']), 2]);
});

test('a watch that the server does not end in time has stalled', async () => {
  const wait = clock();
  const { cluster, loop, sync } = await loopWith([blog]);
  cluster.disturb(
    (request) => isWatch(request) && request.path.endsWith('ingresses'),
    () => (response) => response.flushHeaders(),
  );
  await sync(INGRESSES);
  cluster.apply(shop);
  await wait(300);
  expect(loop.wakes).toBe(0);
  await wait(331);
  await woken(loop);
});

test('a server that ends each watch at once is not hammered', async () => {
  const wait = clock();
  const { cluster, sync } = await loopWith([blog]);
  cluster.disturb(isWatch, () => ({ body: '' }), 999);
  await sync(INGRESSES);
  await eventually(() => expect(listsOf(cluster)).toBe(4));
  await wait(0.5);
  expect(listsOf(cluster)).toBe(4);
});

test('a 429 while the server fills its cache fails no pass', async () => {
  const { cluster, sync, records } = await loopWith([blog]);
  cluster.disturb(isWatch, () => ({ status: 429, body: { message: 'storage is (re)initializing' } }), 2);
  expect([(await sync(INGRESSES)).errors, records()]).toEqual([[], at(['blog'])]);
});

test.for([
  ['the server is away', (cluster) => cluster.disturb(always, () => 'reset', 999), 'connection to'],
  [
    'it may list but not watch',
    (cluster) => Object.assign(cluster, { forbids: ({ verb }) => verb === 'watch' }),
    'resources: [ingresses], verbs: [list, watch] }',
  ],
])('while %s, passes fail and follow the address. Then one is asked for', async ([, disturb, cause]) => {
  const { cluster, loop, sync, records } = await loopWith([blog, shop]);
  await sync(INGRESSES);
  disturb(cluster);
  const asked = cluster.requests.length;
  cluster.endWatches({ reset: true });
  cluster.remove(shop);
  await eventually(() => expect(cluster.requests.length).toBeGreaterThan(asked + 1));
  const { errors } = await sync({ ...INGRESSES, 'ipv4-fixed-address': NEW_HOME });
  expect([errors, records()]).toEqual([[expect.stringContaining(cause)], at(['blog', 'shop'], NEW_HOME)]);

  loop.wakes = 0;
  Object.assign(cluster, { intercept: undefined, forbids: () => false });
  await woken(loop);
  expect([(await sync(INGRESSES)).errors, records()]).toEqual([[], at(['blog'])]);
});

test('a server that is away at the start is read as soon as it answers', async () => {
  const { cluster, loop, sync, records } = await loopWith([blog]);
  cluster.disturb(always, () => 'reset', 999);
  expect((await sync()).errors).toHaveLength(1);
  cluster.intercept = undefined;
  await woken(loop);
  expect([(await sync()).errors, records()]).toEqual([[], at(['blog'])]);
});

test('a CRD is picked up when it appears, each time', async () => {
  const wait = clock();
  const { cluster, loop, sync, records } = await loopWith([]);
  await sync();
  for (const _ of [1, 2]) {
    cluster.apply(mail);
    await wait(30);
    await woken(loop);
    expect([(await sync()).errors, records()]).toEqual([[], at(['mail'])]);

    const asked = listsOfMail(cluster);
    cluster.uninstall(mail);
    await eventually(() => expect(listsOfMail(cluster)).toBeGreaterThan(asked));
    expect([(await sync()).errors, records()]).toEqual([[], []]);
  }
});

const listsOfMail = (cluster) => cluster.requests.filter(isListOf('dnsendpoints')).length;

test('a listed namespace that is deleted keeps its records', async () => {
  const { cluster, loop, sync, records } = await loopWith([blog]);
  await sync({ namespace: 'web' });
  cluster.remove(blog, namespace('web'));
  await woken(loop);
  const { errors } = await sync({ namespace: 'web' });
  expect([errors, records()]).toEqual([[expect.stringContaining('web does not exist')], at(['blog'])]);
});

test('a kind is watched only while it is read, and none after the end', async () => {
  const { cluster, loop, sync } = await loopWith([blog]);
  await sync({ 'resource-kinds': 'ingress, service' });
  const both = cluster.watchCount;
  await sync(INGRESSES);
  await eventually(() => expect(cluster.watchCount).toBe(both - 1));
  loop.end();
  await eventually(() => expect(cluster.watchCount).toBe(0));
});

test('the built loop follows changes, rides out an object that is made again, and ends on a signal', async () => {
  const { api, cluster, records } = await homeWith([blog]);
  const flags = Object.entries({ ...cluster.inputs, ...OWNER, 'delete-after': '3s' });
  const loop = await startLoop(
    api,
    flags.map(([name, value]) => `--${name}=${value}`),
  );
  cluster.apply(shop);
  await eventually(() => expect(records()).toEqual(at(['blog', 'shop'])));
  const [{ id }] = api.zone.at('blog.example.com');

  cluster.remove(blog, shop);
  cluster.apply(site('web/wiki'));
  await eventually(() => expect(records()).toEqual(at(['blog', 'shop', 'wiki'])));
  cluster.apply(blog);
  await eventually(() => expect(records()).toEqual(at(['blog', 'wiki'])));
  expect(api.zone.at('blog.example.com')).toMatchObject([{ id }]);
  expect(await loop.stop()).toMatchObject({ code: 0, stderr: expect.not.stringMatching(/error|warning/) });
});
