import { readFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { Runtime } from '../../src/base/runtime.ts';
import { readClusters } from '../../src/cluster/index.ts';
import { ClusterStandIn } from '../stand-ins/cluster.js';
import { always, ERROR_PAGE } from '../stand-ins/http-server.js';
import { kubeconfigOf, namespace } from '../stand-ins/kube-kinds.js';
import { runCli } from '../support/bundle.js';
import { chunkContents } from '../support/chunks.js';
import { dnsEndpoint, gateway, httpRoute, manifest, object } from '../support/manifests.js';
import { HOME } from '../support/records.js';
import { scratch, scratchFile, started } from '../support/scratch.js';
import { sync as runAction } from '../support/sync.js';
import { at, forbidding, homeWith, isListOf, isWatch, NEW_HOME, OWNER, service, site } from './home.js';

const [blog, shop, game] = [site('web/blog'), site('web/shop'), service('lab/game')];
const edge = gateway('net/edge', { status: { addresses: [{ value: '192.168.1.4' }] } });
const accepted = [{ type: 'Accepted', status: 'True' }];
const wiki = httpRoute('web/wiki', 'wiki.example.com', ['net/edge'], {
  status: { parents: [{ parentRef: { namespace: 'net', name: 'edge' }, conditions: accepted }] },
});
const mail = dnsEndpoint('web/mail', ['mail.example.com', 'A', HOME]);

describe('a single run', () => {
  test('of the action or the command line lists, and never watches', async () => {
    const { api, cluster, records } = await homeWith([blog, game, edge, wiki, mail]);
    const run = await runAction(api, { ...cluster.inputs, ...OWNER });
    expect([run.code, run.warnings, records()]).toEqual([0, [], at(['blog', 'game', 'mail', 'wiki'])]);

    cluster.remove(blog, wiki);
    const settings = { ...api.inputs, ...OWNER, 'ipv4-fixed-address': HOME, cluster: 'test' };
    const variables = Object.entries(settings).map(([name, value]) => [
      `NAT_DNS_SYNC_${name.toUpperCase().replaceAll('-', '_')}`,
      value,
    ]);
    const env = { ...api.env, ...Object.fromEntries(variables), KUBECONFIG: cluster.kubeconfig };
    const { code } = await runCli(['--run-once'], { env });
    expect([code, records(), cluster.requests.filter(isWatch)]).toEqual([0, at(['game', 'mail']), []]);
  });

  test('loads the client only with cluster', async () => {
    const { api, cluster } = await homeWith([blog]);
    const folder = scratch({
      'recorder.cjs': `process.on('exit', () =>
        require('node:fs').writeFileSync(__dirname + '/loaded', Object.keys(require.cache).join('\\n')));`,
    });
    const loadedWith = async (inputs) => {
      await runAction(api, inputs, { env: { NODE_OPTIONS: `--require ${join(folder, 'recorder.cjs')}` } });
      const files = readFileSync(join(folder, 'loaded'), 'utf8').split('\n');
      return files
        .flatMap((path) => (basename(dirname(path)) === 'chunks' && chunkContents()[basename(path)]) || [])
        .filter((path) => path.startsWith('src/cluster/') && !path.endsWith('/settings.ts'));
    };
    expect(await loadedWith({ resources: manifest(blog) })).toEqual([]);
    expect(await loadedWith(cluster.inputs)).toContain('src/cluster/api/client.ts');
  });

  test('without cluster keeps its records, and names that setting', async () => {
    const { sync, records } = await homeWith([blog]);
    await sync();
    const { entries } = await sync({ cluster: '' });
    expect([entries.map(({ reason }) => reason), records()]).toEqual([
      ['declared by ingress/web/blog, and this run has no cluster'],
      at(['blog']),
    ]);
  });

  test('follows the pages to the end', async () => {
    const names = ['a', 'b', 'c', 'd', 'e'];
    const { cluster, sync, records } = await homeWith(names.map((name) => site(`web/${name}`)));
    cluster.pageSize = 2;
    await sync();
    expect([records(), cluster.requests.filter(isListOf('ingresses')).length]).toEqual([at(names), 3]);
  });

  test('starts again when a page has expired', async () => {
    const { cluster, sync, records } = await homeWith([blog, shop]);
    cluster.pageSize = 1;
    cluster.disturb(
      ({ query }) => query.has('continue'),
      () => {
        cluster.remove(blog);
        cluster.compact();
      },
    );
    expect([(await sync()).errors, records()]).toEqual([[], at(['shop'])]);
  });

  test('applies kinds, namespaces and filters as to files', async () => {
    const labelled = site('web/public', { labels: { public: 'yes' } });
    const { cluster, sync } = await homeWith([blog, labelled, game]);
    const namesWith = async (inputs) =>
      (await sync({ 'dry-run': 'true', ...inputs })).entries.map(({ name }) => name.split('.')[0]).sort();
    expect(await namesWith({ namespace: 'lab' })).toEqual(['game']);
    expect(cluster.requests.filter(isListOf('ingresses')).map(({ path }) => path)).toEqual([
      '/apis/networking.k8s.io/v1/namespaces/lab/ingresses',
    ]);
    expect(await namesWith({ 'resource-kinds': 'ingress' })).toEqual(['blog', 'public']);
    expect(await namesWith({ 'label-filter': 'public=yes' })).toEqual(['public']);
  });

  test('needs no permission for a kind that no object refers to, or that is not installed', async () => {
    const { cluster, sync, records } = await homeWith([blog, game]);
    cluster.forbids = ({ verb, resource }) =>
      verb === 'list' && !/^(?:ingresses|services|nodes)$/.test(resource);
    expect([await sync(), records()]).toMatchObject([{ errors: [], warnings: [] }, at(['blog', 'game'])]);
    expect(cluster.requests.filter(({ path }) => /secrets|configmaps|pods/.test(path))).toEqual([]);
  });

  test('keeps only the fields that are asked for', async () => {
    const copy = { 'kubectl.kubernetes.io/last-applied-configuration': '{}', ttl: '60' };
    const full = site('web/blog', { annotations: copy, labels: { app: 'blog' }, spec: { tls: [{}] } });
    full.metadata.managedFields = [{ manager: 'helm' }];
    full.spec.rules[0].http = { paths: [] };
    const { cluster } = await homeWith([full]);
    const [{ objects }] = await readClusters(
      { contexts: ['current'], kubeconfig: cluster.kubeconfig },
      [{ group: 'networking.k8s.io', kind: 'ingress', keep: ['spec.rules.host'], declaresAs: 'ingress' }],
      new Runtime({ runSeconds: 60, requestSeconds: 60 }),
    );
    expect(objects.map(({ body }) => body)).toEqual([
      {
        labels: { app: 'blog' },
        annotations: { 'external-dns.kubernetes.io/ttl': '60' },
        spec: { rules: [{ host: 'blog.example.com' }] },
      },
    ]);
  });

  test('takes the filters of the external-dns in the cluster', async () => {
    const container = { image: 'external-dns:v0.20.0', args: ['--source=ingress', '--namespace=web'] };
    const deployment = object('apps/v1', 'Deployment', 'dns/external-dns', {
      spec: { template: { spec: { containers: [container] } } },
    });
    const { sync, records } = await homeWith([blog, site('lab/test'), service('web/game'), deployment]);
    expect([(await sync({ 'filters-from': 'external-dns' })).errors, records()]).toEqual([[], at(['blog'])]);
  });
});

describe('while something cannot be read', () => {
  const onList = (reply) => (cluster) => cluster.disturb(isListOf('ingresses'), () => reply, 99);
  const onPath = (path, reply) => (cluster) =>
    cluster.disturb(
      (request) => request.path === path,
      () => reply,
      99,
    );
  const onPageTwo = (reply) => (cluster) => {
    cluster.pageSize = 1;
    cluster.disturb(
      ({ query }) => query.has('continue'),
      () => reply,
      99,
    );
  };
  const forbid = (plural) => (cluster) => Object.assign(cluster, { forbids: forbidding(plural) });
  const page = (items, metadata = {}) => ({ body: { items, metadata } });

  test.for([
    [
      'a forbidden kind',
      forbid('ingresses'),
      'add to its ClusterRole: { apiGroups: ["networking.k8s.io"], resources: [ingresses], verbs: [list] }',
    ],
    ['a forbidden kind that routes refer to', forbid('gateways'), '"test" may not list gateways'],
    ['a server that is away', (cluster) => cluster.disturb(always, () => 'reset', 999), 'connection to'],
    ['a server that does not answer', onList('hang'), 'did not answer within', { 'request-timeout': '0.3' }],
    ['credentials that are refused', (cluster) => Object.assign(cluster, { token: 'other' }), 'credentials'],
    ['an error of the server', onList({ status: 500, body: { message: 'etcd is away' } }), 'etcd is away'],
    ['a rate limit', onList({ status: 429 }), 'rate limiting'],
    ["a proxy's page", onList({ body: ERROR_PAGE }), 'did not answer in JSON'],
    ['a redirect', onList({ status: 302, headers: { location: '/login' } }), 'HTTP 302'],
    ['a 404 for a kind that the server has', onList({ status: 404 }), 'HTTP 404'],
    ['a page that is cut off', onPageTwo({ body: '{"metadata":{},"items":[' }), 'JSON'],
    ['a page without items', onPageTwo({ body: { metadata: {} } }), 'broken page of ingresses'],
    ['a page that leads to itself', onList(page([], { continue: 'same' })), 'broken page'],
    ['an item without a name', onList(page([{}])), 'has no name'],
    ['pages that always expire', onPageTwo({ status: 410 }), 'HTTP 410'],
    ['discovery that fails', onPath('/apis', { status: 503 }), 'HTTP 503'],
    ['discovery that is not found', onPath('/apis', { status: 404 }), 'HTTP 404'],
    ['discovery of another shape', onPath('/apis/networking.k8s.io/v1', { body: {} }), 'which kinds it has'],
    [
      'a server that is starting',
      onPath('/readyz', { status: 500, body: '[+]ping ok\n[-]poststarthook/crd-informer-synced failed' }),
      'still starting',
    ],
  ])('for %s, the run fails, deletes nothing and follows the address', async ([, disturb, cause, inputs]) => {
    const { cluster, sync, records } = await homeWith([blog, shop, game, edge, wiki]);
    await sync();
    cluster.remove(game);
    disturb(cluster);
    const { errors } = await sync({ 'ipv4-fixed-address': NEW_HOME, ...inputs });
    expect(errors.join('\n')).toContain(cause);
    expect(records()).toEqual(at(['blog', 'game', 'shop', 'wiki'], NEW_HOME));

    Object.assign(cluster, { intercept: undefined, token: undefined, forbids: () => false });
    expect([(await sync()).errors, records()]).toEqual([[], at(['blog', 'shop', 'wiki'])]);
  });

  test('the other kinds still get their records', async () => {
    const { cluster, sync, records } = await homeWith([blog, game]);
    cluster.forbids = forbidding('ingresses');
    expect([(await sync()).errors.length, records()]).toEqual([1, at(['game'])]);
  });

  test('a server that is away is one error', async () => {
    const { cluster, sync } = await homeWith([blog]);
    await cluster.server.close();
    expect((await sync()).errors).toEqual([
      expect.stringMatching(/^Cannot read the cluster: The connection/),
    ]);
  });

  test('a server that is unready for another reason is read', async () => {
    const { cluster, sync, records } = await homeWith([blog]);
    onPath('/readyz', { status: 500, body: '[-]kms-providers failed' })(cluster);
    expect([(await sync()).errors, records()]).toEqual([[], at(['blog'])]);
  });
});

describe('a listed namespace', () => {
  test.for([
    ['is gone', (cluster) => cluster.remove(namespace('web')), 'The namespace web does not exist'],
    [
      'is being deleted',
      (cluster) => cluster.patch(namespace('web'), { status: { phase: 'Terminating' } }),
      'is being deleted',
    ],
    [
      'cannot be told from a missing one',
      (cluster) => Object.assign(cluster, { forbids: forbidding('namespaces') }),
      'resources: [namespaces], verbs: [get]',
    ],
  ])('that %s keeps its records', async ([, change, cause]) => {
    const { cluster, sync, records } = await homeWith([blog]);
    await sync({ namespace: 'web' });
    cluster.remove(blog);
    change(cluster);
    const { errors } = await sync({ namespace: 'web' });
    expect([errors, records()]).toEqual([[expect.stringContaining(cause)], at(['blog'])]);
  });

  test('that is mistyped deletes nothing', async () => {
    const { sync, records } = await homeWith([blog]);
    await sync({ namespace: 'web' });
    const { errors } = await sync({ namespace: 'wbe' });
    expect([errors, records()]).toEqual([[expect.stringContaining('wbe does not exist')], at(['blog'])]);
  });

  test('in which a Role lets us list exists, and may be empty', async () => {
    const { cluster, sync, records } = await homeWith([blog]);
    cluster.forbids = (asked) => asked.namespace !== 'web';
    const inputs = { namespace: 'web', 'resource-kinds': 'ingress' };
    expect([(await sync(inputs)).errors, records()]).toEqual([[], at(['blog'])]);
    cluster.remove(blog);
    expect([(await sync(inputs)).errors, records()]).toEqual([[], []]);
  });
});

test('a kind whose CRD is gone is empty, though a list of it would be forbidden', async () => {
  const { cluster, sync, records } = await homeWith([blog, mail]);
  await sync();
  cluster.uninstall(mail);
  cluster.forbids = forbidding('dnsendpoints');
  expect([(await sync()).errors, records()]).toEqual([[], at(['blog'])]);
});

describe('two clusters', () => {
  async function twoClusters() {
    const home = await homeWith([blog]);
    const second = await started(new ClusterStandIn([shop]));
    const contexts = { one: { cluster: home.cluster.entry }, two: { cluster: second.entry } };
    const kubeconfig = scratchFile('config', kubeconfigOf(contexts));
    const sync = (cluster, inputs) => home.sync({ cluster, kubeconfig, ...inputs });
    await sync('one, two');
    return { ...home, second, sync };
  }

  test('add up, and each hears of its own objects', async () => {
    const { cluster, second, sync, records } = await twoClusters();
    expect(records()).toEqual(at(['blog', 'shop']));
    expect([cluster, second].map((one) => one.events().map(({ regarding }) => regarding.name))).toEqual([
      ['blog'],
      ['shop'],
    ]);
    second.remove(shop);
    expect([(await sync('one, two')).errors, records()]).toEqual([[], at(['blog'])]);
  });

  test("a run against one keeps the other's records, and they follow the address", async () => {
    const { sync, records } = await twoClusters();
    const { errors, entries } = await sync('one', { 'ipv4-fixed-address': NEW_HOME });
    expect([errors, records()]).toEqual([[], at(['blog', 'shop'], NEW_HOME)]);
    expect((await sync('one')).entries.length).toBe(entries.length);
  });

  test('a name that moves to the one that is away stays', async () => {
    const { cluster, second, sync, records } = await twoClusters();
    cluster.remove(blog);
    second.apply(blog);
    second.disturb(always, () => 'reset', 999);
    const { errors } = await sync('one, two');
    expect([errors, records()]).toEqual([[expect.stringContaining('the cluster two')], at(['blog', 'shop'])]);
  });

  test('a cluster that is built anew takes its names over', async () => {
    const { second, sync, records } = await twoClusters();
    second.apply(blog);
    await sync('two');
    second.remove(blog);
    expect([(await sync('two')).errors, records()]).toEqual([[], at(['shop'])]);
  });

  test('one that is named twice counts once', async () => {
    const { sync, records } = await twoClusters();
    const { errors, warnings } = await sync('current, one, two');
    expect([errors, warnings, records()]).toEqual([[], [], at(['blog', 'shop'])]);
  });
});
