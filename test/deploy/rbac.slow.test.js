import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { recordsIn } from '../desired/kubernetes/declared.js';
import { KubeApiserver } from '../stand-ins/kube-apiserver.js';
import { namespace } from '../stand-ins/kube-kinds.js';
import { challenge, dnsEndpoint, gateway, httpRoute, ingress, object } from '../support/manifests.js';
import { OLD } from '../support/records.js';
import { cloudflareWith, EXTERNAL_DNS, sync } from '../support/sync.js';
import { has } from '../support/tools.js';
import { REPOSITORY, valuesIn } from './helm.js';

const host = (label) => `${label}.example.com`;
const { source: _, 'dry-run': __, ...MANUAL } = valuesIn('docs/kubernetes.md').settings;
const labels = { app: 'external-dns' };
const container = { name: 'main', image: 'external-dns', args: ['--source=ingress', '--namespace=web'] };

const OBJECTS = [
  ingress('web/app', host('app'), { spec: { ingressClassName: 'public' } }),
  ingress('lab/test', host('test'), { spec: { ingressClassName: 'public' } }),
  object('v1', 'Service', 'web/game', {
    annotations: { hostname: host('game') },
    spec: { type: 'NodePort', ports: [{ port: 80 }] },
  }),
  object('v1', 'Node', host('node'), { status: { addresses: [{ type: 'ExternalIP', address: OLD }] } }),
  gateway('net/edge', { listener: { allowedRoutes: { namespaces: { from: 'Selector' } } } }),
  httpRoute('web/shop', host('shop'), ['net/edge']),
  dnsEndpoint('web/mail', [host('mail'), 'A', OLD]),
  challenge('web/cert', host('app'), 'key'),
  object('apps/v1', 'Deployment', 'net/external-dns', {
    spec: {
      selector: { matchLabels: labels },
      template: { metadata: { labels }, spec: { containers: [container] } },
    },
  }),
];

describe.skipIf(!has('apiserver', 'helm'))('installed in a real API server', () => {
  const cluster = new KubeApiserver();
  beforeAll(async () => {
    await cluster.start();
    await cluster.apply(namespace('dns'), ...OBJECTS);
  }, 120_000);
  afterAll(() => cluster.stop());

  test.for([
    ['all', MANUAL, '_acme-challenge app game mail node shop test'],
    ['listed', { namespace: 'web', 'gateway-namespace': 'net' }, '_acme-challenge app game mail node shop'],
    ['narrow', { namespace: 'lab', 'resource-kinds': 'ingress' }, 'test'],
    ['taken', { 'filters-from': 'net/external-dns' }, '_acme-challenge app'],
  ])('the account of the release %s may do all that its settings need', { timeout: 60_000 }, async (row) => {
    const [release, settings, names] = row;
    const values = { image: { repository: REPOSITORY }, settings: { cluster: 'current', ...settings } };
    const file = cluster.file(JSON.stringify(values));
    cluster.run('helm', ['install', release, 'deploy/chart', '--namespace=dns', `--values=${file}`]);
    const token = await cluster.tokenFor(`dns/${release}-nat-dns-sync`);

    const api = await cloudflareWith();
    const kubeconfig = cluster.kubeconfigFor({ token });
    const run = await sync(api, { ...EXTERNAL_DNS, ...values.settings, kubeconfig });
    expect(run).toMatchObject({ errors: [], warnings: [] });
    expect(recordsIn(api).map((line) => line.split('.')[0])).toEqual(names.split(' '));
  });
});
