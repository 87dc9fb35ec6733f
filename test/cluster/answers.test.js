import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { eventually } from '../cli/running.js';
import { failure, TOKEN } from '../stand-ins/cloudflare.js';
import { isWrite } from '../stand-ins/http-server.js';
import { challenge, dnsEndpoint, gateway, httpRoute, object } from '../support/manifests.js';
import { HOME } from '../support/records.js';
import { at, forbidding, homeWith, linesOf, loopWith, NEW_HOME, site } from './home.js';

const blog = site('web/blog');
const mail = dnsEndpoint('web/mail', ['mail.example.com', 'A', HOME], ['smtp.example.com', 'A', HOME]);
const proof = challenge('web/proof', 'example.com', 'one');
const FINALIZER = 'acme.cert-manager.io/finalizer';

const warningsIn = (cluster) => linesOf(cluster.events().filter(({ type }) => type === 'Warning'));

describe('Events', () => {
  test('tell each change once, under the names that external-dns has', async () => {
    const { cluster, sync } = await homeWith([blog]);
    await sync();
    await sync();
    await sync({ 'ipv4-fixed-address': NEW_HOME });
    cluster.patch(blog, { spec: { rules: [{ host: 'news.example.com' }] } });
    await sync();
    expect(linesOf(cluster.events())).toEqual([
      `blog Normal RecordDeleted Deleted: blog.example.com A deleted: ${NEW_HOME}`,
      `blog Normal RecordReady Created: blog.example.com A created: ${HOME}`,
      `blog Normal RecordReady Created: news.example.com A created: ${HOME}`,
      `blog Normal RecordReady Updated: blog.example.com A updated: ${NEW_HOME}`,
    ]);
    const { uid } = cluster.get(blog).metadata;
    expect(cluster.events()[0].regarding).toEqual({
      apiVersion: 'networking.k8s.io/v1',
      kind: 'Ingress',
      namespace: 'web',
      name: 'blog',
      uid,
    });
  });

  test("a Node's go to default", async () => {
    const status = { addresses: [{ type: 'ExternalIP', address: '8.8.4.4' }] };
    const { cluster, sync } = await homeWith([object('v1', 'Node', 'one.example.com', { status })]);
    await sync({ 'resource-kinds': 'node' });
    expect(
      cluster.events().map(({ metadata, regarding }) => [metadata.namespace, regarding.namespace]),
    ).toEqual([['default', undefined]]);
  });

  test.for([
    ['a refused record', ({ api }) => api.zone.refused.add('blog.example.com'), 'blog.example.com A: '],
    [
      'a bad value',
      ({ cluster }) => cluster.apply(site('web/blog', { annotations: { target: '300.1.1.1' } })),
      '300.1.1.1',
    ],
  ])('warn of %s once, though each run starts with no memory', async ([, spoil, words]) => {
    const home = await homeWith([blog]);
    spoil(home);
    await home.sync();
    const { warnings } = await home.sync();
    expect(linesOf(home.cluster.events())).toEqual([
      expect.stringMatching(/^blog Warning RecordError FailedSync/),
    ]);
    expect([home.cluster.events()[0].note, warnings.join()]).toEqual([
      expect.stringContaining(words),
      expect.not.stringContaining('Events'),
    ]);
  });

  test('say once why a name was left alone', async () => {
    const { api, cluster, sync } = await homeWith([blog]);
    api.zone.add('blog.example.com A 8.8.4.4');
    const { entries } = await sync();
    await sync();
    expect(linesOf(cluster.events())).toEqual([
      `blog Normal RecordSkipped Skipped: blog.example.com A: ${entries[0].reason}`,
    ]);
  });

  test('say why a route has no record', async () => {
    const parentRef = { namespace: 'net', name: 'egde' };
    const status = { parents: [{ parentRef, conditions: [{ type: 'Accepted', status: 'True' }] }] };
    const wiki = httpRoute('web/wiki', 'wiki.example.com', ['net/egde'], { status });
    const { cluster, sync } = await homeWith([gateway('net/edge'), wiki]);
    await sync();
    expect(warningsIn(cluster)).toEqual([expect.stringMatching(/^wiki Warning .*net\/egde/)]);
  });

  test("cut a provider's long words to fit, and leave the token out", async () => {
    const { api, cluster, sync } = await homeWith([blog]);
    api.disturb(isWrite, () => failure(400, 9000, `${TOKEN} ${'€'.repeat(2000)}`), 99);
    await sync();
    expect(warningsIn(cluster)).toEqual([expect.stringContaining('€')]);
    expect(JSON.stringify(cluster.events())).not.toContain(TOKEN);
  });

  test('in the loop, a failure is told again only when it comes back, or its Event has expired', async () => {
    vi.useFakeTimers({ toFake: ['Date'], shouldAdvanceTime: true });
    onTestFinished(() => vi.useRealTimers());
    const { api, cluster, sync } = await loopWith([blog]);
    const writesOfPass = async (address) => {
      cluster.requests.length = 0;
      await sync({ 'ipv4-fixed-address': address });
      return cluster.writes.map(({ body }) => JSON.parse(body).type);
    };
    await sync();
    api.zone.refused.add('blog.example.com');
    expect(await writesOfPass(NEW_HOME)).toEqual(['Warning']);
    expect(await writesOfPass(NEW_HOME)).toEqual([]);
    vi.setSystemTime(Date.now() + 62 * 60_000);
    expect(await writesOfPass(NEW_HOME)).toEqual(['Warning']);
    expect(await writesOfPass(HOME)).toEqual([]);
    expect([await writesOfPass(NEW_HOME), warningsIn(cluster).length]).toEqual([['Warning'], 2]);
  });

  test('in the loop, a failure whose Event was lost is told by the next pass', async () => {
    const { api, cluster, sync } = await loopWith([blog]);
    api.zone.refused.add('blog.example.com');
    cluster.disturb(isWrite, () => 'reset');
    await sync();
    await sync();
    expect(warningsIn(cluster)).toHaveLength(1);
  });

  test.for([
    [403, 'add to its ClusterRole: { apiGroups: ["events.k8s.io"], resources: [events], verbs: [create] }'],
    [500, 'HTTP 500'],
  ])('that get a %i are one warning, and few are tried', async ([status, words]) => {
    const sites = Array.from({ length: 30 }, (_, n) => site(`web/site${n}`));
    const { cluster, sync, records } = await homeWith(sites);
    cluster.disturb(isWrite, () => ({ status }), 99);
    expect(await sync()).toMatchObject({ errors: [], warnings: [expect.stringContaining(words)] });
    expect([records().length, cluster.writes.length < 10]).toEqual([30, true]);
  });

  test('are left out with cluster-events: false, and the status is still written', async () => {
    const { cluster, sync } = await homeWith([blog, mail]);
    await sync({ 'cluster-events': 'false' });
    expect(cluster.writes.map(({ method }) => method)).toEqual(['PATCH']);
  });
});

test('a dry run writes nothing', async () => {
  const finished = {
    ...challenge('web/done', 'example.com', 'two'),
    status: { state: 'valid', presented: true },
  };
  const bad = site('web/bad', { annotations: { target: '300.1.1.1' } });
  const { cluster, sync } = await homeWith([blog, bad, mail, proof, finished]);
  const { entries } = await sync({ 'dry-run': 'true' });
  expect([entries.length, cluster.writes]).toEqual([4, []]);
});

describe('observedGeneration', () => {
  const observed = (cluster) => cluster.get(mail).status?.observedGeneration;

  test('is set once, when all records are right', async () => {
    const { api, cluster, sync } = await homeWith([mail]);
    api.zone.refused.add('smtp.example.com');
    await sync();
    expect(observed(cluster)).toBeUndefined();
    api.zone.refused.clear();
    await sync();
    await sync();
    expect([observed(cluster), cluster.writes.filter(({ method }) => method === 'PATCH').length]).toEqual([
      1, 1,
    ]);
  });

  test('is not set while a name is taken', async () => {
    const { api, cluster, sync } = await homeWith([mail]);
    api.zone.add('smtp.example.com A 8.8.4.4');
    await sync();
    expect(observed(cluster)).toBeUndefined();
  });

  test('does not wait for a record that the policy keeps', async () => {
    const { cluster, sync, records } = await homeWith([mail]);
    await sync();
    cluster.apply(dnsEndpoint('web/mail', ['mail.example.com', 'A', HOME]));
    await sync({ policy: 'upsert-only' });
    expect([observed(cluster), records()]).toEqual([2, at(['mail', 'smtp'])]);
  });

  test('is that of the object that was read, and never goes to another of its name', async () => {
    const { api, cluster, sync } = await homeWith([mail]);
    api.disturb(isWrite, () => {
      cluster.remove(mail);
      cluster.apply(dnsEndpoint('web/mail', ['other.example.com', 'A', HOME]));
    });
    expect([(await sync()).warnings, observed(cluster)]).toEqual([[], undefined]);
  });

  test('in the loop, follows a change that leaves the records as they are', async () => {
    const { cluster, loop, sync } = await loopWith([mail]);
    await sync();
    cluster.patch(mail, { spec: { unread: true } });
    await eventually(() => expect(loop.wakes).toBe(1));
    await sync();
    expect(observed(cluster)).toBe(2);
  });

  test('that is refused is a warning with the rule', async () => {
    const { cluster, sync } = await homeWith([mail]);
    cluster.forbids = forbidding('dnsendpoints/status');
    expect(await sync()).toMatchObject({
      errors: [],
      warnings: [expect.stringContaining('resources: [dnsendpoints/status], verbs: [patch]')],
    });
  });
});

describe('a Challenge', () => {
  test('is presented once its value is published, and released when it is finished', async () => {
    const { cluster, loop, sync, records } = await loopWith([proof]);
    cluster.patch(proof, { metadata: { finalizers: ['example.com/other', FINALIZER] } });
    await sync();
    expect([records(), cluster.get(proof).status]).toEqual([
      ['_acme-challenge.example.com TXT one'],
      { presented: true },
    ]);

    cluster.patch(proof, { status: { state: 'valid' } });
    await eventually(() => expect(loop.wakes).toBe(1));
    await sync();
    expect(cluster.get(proof)).toMatchObject({
      metadata: { finalizers: ['example.com/other'] },
      status: { presented: false, state: 'valid' },
    });
  });

  test('keeps a status and a finalizer that it got during the pass', async () => {
    const done = { ...challenge('web/done', 'example.com', 'two'), status: { state: 'valid' } };
    done.metadata.finalizers = [FINALIZER];
    const { api, cluster, sync } = await homeWith([proof, done]);
    api.disturb(isWrite, () => {
      cluster.patch(proof, { status: { processing: true } });
      cluster.patch(done, { metadata: { finalizers: [FINALIZER, 'example.com/late'] } });
    });
    expect((await sync()).warnings).toEqual([]);
    await sync();
    expect([cluster.get(proof).status, cluster.get(done).metadata.finalizers]).toEqual([
      { processing: true, presented: true },
      ['example.com/late'],
    ]);
  });

  test('that is deleted early is let go, and then its value is', async () => {
    const { cluster, sync, records } = await homeWith([proof]);
    cluster.patch(proof, { metadata: { finalizers: [FINALIZER] } });
    await sync();
    cluster.remove(proof);
    await sync();
    expect(cluster.get(proof)).toBeUndefined();
    await sync();
    expect(records()).toEqual([]);
  });

  test.for([
    ['the write fails', (api) => api.zone.refused.add('_acme-challenge.example.com')],
    ['the name is a CNAME', (api) => api.zone.add('_acme-challenge.example.com CNAME example.net')],
    ['the zone is not ours', (api) => Object.assign(api.zone, { name: 'example.org' })],
  ])('is not presented if %s', async ([, spoil]) => {
    const { api, cluster, sync } = await homeWith([proof]);
    spoil(api);
    await sync();
    expect(cluster.get(proof).status).toBeUndefined();
  });

  test('is presented only if its own value is among those of the name', async () => {
    const second = challenge('web/second', 'example.com', 'two');
    const { cluster, sync } = await homeWith([proof]);
    await sync();
    cluster.apply(second);
    await sync({ policy: 'create-only' });
    expect(cluster.get(second).status).toBeUndefined();
    await sync();
    expect(cluster.get(second).status).toEqual({ presented: true });
  });

  test('of another solver is left alone', async () => {
    const other = challenge('web/other', 'example.com', 'one', { solver: { dns01: { route53: {} } } });
    other.metadata.finalizers = [FINALIZER];
    const { cluster, sync } = await homeWith([{ ...other, status: { state: 'valid', presented: true } }]);
    await sync();
    expect(cluster.writes).toEqual([]);
  });
});
