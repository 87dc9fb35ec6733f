import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { ClusterStandIn } from '../../stand-ins/cluster.js';
import { dnsEndpoint, ingress, manifest, object } from '../../support/manifests.js';
import { a, aaaa, externalClaim, HOME, OLD, sorted } from '../../support/records.js';
import { started } from '../../support/scratch.js';
import { cloudflareWith, sync } from '../../support/sync.js';
import { recordsIn } from './declared.js';

const page = readFileSync('docs/migration.md', 'utf8').split('## From external-dns')[1];
const { source: _, ...settings } = parse(/```yaml\n(.*?)```/s.exec(page)[1]).settings;
const STEP_1 = Object.fromEntries(Object.entries(settings).map(([name, value]) => [name, String(value)]));

const host = (label) => `${label}.example.com`;
const published = (label, type, value, resource, marker = `${type.toLowerCase()}-`) => [
  `${host(label)} ${type} ${value}`,
  externalClaim(`k8s.${marker}${host(label)}`, 'k3s', resource),
];
const ofClass = (ingressClassName, targets) => ({ spec: { ingressClassName }, targets });
const service = (id, annotations, spec) => object('v1', 'Service', id, { annotations, spec });

const args = ['ingress', 'service', 'crd'].map((source) => `--source=${source}`);
const container = {
  image: 'external-dns',
  args: [...args, '--ingress-class=public', '--provider=cloudflare'],
};
const EXTERNAL_DNS = object('apps/v1', 'Deployment', 'net/external-dns', {
  spec: { template: { spec: { containers: [container] } } },
});

const OBJECTS = [
  ingress('web/blog', host('blog'), ofClass('public', ['192.168.1.40'])),
  ingress('web/shop', host('shop'), ofClass('public', ['tunnel.example.net'])),
  ingress('web/old', host('old'), ofClass('public', [OLD])),
  ingress('web/admin', host('admin'), ofClass('lan', ['192.168.1.41'])),
  dnsEndpoint('web/mail', [host('mail'), 'MX', '10 mx.example.net']),
  service('web/db', { hostname: host('db') }, { clusterIP: 'None' }),
  service('web/game', { hostname: host('game') }, { type: 'NodePort' }),
  service('web/queue', { 'internal-hostname': host('queue') }, { clusterIP: '10.43.0.9' }),
];
const OF_UNLISTED_KINDS = [
  published('db', 'A', '10.42.0.2', 'service/web/db'),
  published('db-0.db', 'A', '10.42.0.2', 'service/web/db'),
  published('_game._udp.game', 'SRV', `0 50 30565 ${host('game')}`, 'service/web/game'),
  published('queue', 'A', '10.43.0.9', 'service/web/queue'),
];
const ZONE = [
  published('blog', 'A', '192.168.1.40', 'ingress/web/blog'),
  published('shop', 'CNAME', 'tunnel.example.net', 'ingress/web/shop'),
  published('old', 'A', OLD, 'ingress/web/old', ''),
  published('mail', 'MX', '10 mx.example.net', 'crd/web/mail'),
  published('game', 'A', HOME, 'service/web/game'),
  published('gone', 'A', OLD, 'ingress/web/gone'),
  published('renamed', 'A', OLD, 'service/web/db'),
  ...OF_UNLISTED_KINDS,
  [aaaa(host('by-hand'))],
];
const TAKEN_OVER = sorted(ZONE.map(([record]) => record.replace('192.168.1.40', HOME)));

async function setUp() {
  const api = await cloudflareWith(ZONE);
  const cluster = await started(new ClusterStandIn([...OBJECTS, EXTERNAL_DNS]));
  return { api, cluster, run: (inputs) => sync(api, { ...STEP_1, ...cluster.inputs, ...inputs }) };
}

test("the manual's steps replace external-dns, and keep its records", async () => {
  const { api, cluster, run } = await setUp();
  const planned = await run();
  expect([planned.errors, api.writes]).toEqual([[], []]);
  const byLabel = planned.plan.entries.map(({ name, action, reason }) => [
    name.split('.')[0],
    `${action}: ${reason}`,
  ]);
  expect(Object.fromEntries(byLabel)).toMatchObject({
    blog: expect.stringMatching(/^update/),
    shop: expect.stringMatching(/^claim/),
    db: expect.stringMatching(/^skip: resource-kinds does not list headless-service/),
    gone: expect.stringMatching(/^skip: no longer declared/),
  });

  const first = await run({ 'dry-run': '' });
  expect([first.errors, recordsIn(api)]).toEqual([[], TAKEN_OVER]);

  const [, taken] = /filters-from took .*?\): (.*?)\.$/m.exec(first.log);
  const own = { 'dry-run': '', 'filters-from': '', ...parse(taken.replaceAll('; ', '\n')) };
  cluster.remove(EXTERNAL_DNS);
  expect(await run(own)).toMatchObject({ code: 0, outputs: { changed: 'false' } });

  expect((await run({ ...own, policy: '' })).errors).toEqual([]);
  expect(recordsIn(api)).toEqual(TAKEN_OVER.filter((record) => !/^(?:gone|renamed)\./.test(record)));
});

test('while filters-from is set, a run without that external-dns fails and deletes nothing', async () => {
  const { api, cluster, run } = await setUp();
  await run({ 'dry-run': '' });
  cluster.remove(EXTERNAL_DNS);
  const { errors } = await run({ 'dry-run': '', policy: '' });
  expect(errors).toEqual([expect.stringContaining('found no external-dns by the name "external-dns"')]);
  expect(recordsIn(api)).toEqual(TAKEN_OVER);
});

test('once its kind is listed, a record that external-dns made for a Service passes to that kind', async () => {
  const { api, run } = await setUp();
  await run({
    'dry-run': '',
    policy: '',
    'resource-kinds': 'service, internal-hostname',
    'allow-private-address': 'true',
  });
  expect(api.lines()).toEqual(
    expect.arrayContaining([
      a(host('queue'), '10.43.0.9'),
      expect.stringMatching(/^k8s\.a-queue\..*resource=internal-hostname\/web\/queue$/),
    ]),
  );
});

test('a run that reads the objects from a file hands the records back', async () => {
  const { api, run } = await setUp();
  const owners = () => new Set(api.lines().flatMap((line) => /owner=([^,]+)/.exec(line)?.[1] ?? []));
  await run({ 'dry-run': '' });
  expect(owners()).toContain('k3s[v3][nat-dns-sync]');

  const resources = manifest(...OBJECTS, EXTERNAL_DNS);
  await run({ 'dry-run': '', cluster: '', kubeconfig: '', resources });
  expect([[...owners()], recordsIn(api)]).toEqual([['k3s'], TAKEN_OVER]);
});

test.for([
  ['is kept', 'true', ['status.example.com AAAA 100::']],
  ['is a dead answer without the proxy, and goes', 'false', []],
])('the placeholder for a Cloudflare Worker %s', async ([, value, left]) => {
  const api = await cloudflareWith(published('status', 'AAAA', '100::', 'crd/web/status'));
  const providerSpecific = [{ name: 'external-dns.alpha.kubernetes.io/cloudflare-proxied', value }];
  const endpoint = { dnsName: host('status'), recordType: 'AAAA', targets: ['100::'], providerSpecific };
  const { errors } = await sync(api, {
    registry: 'external-dns',
    'txt-owner-id': 'k3s',
    'txt-prefix': 'k8s.',
    resources: manifest(dnsEndpoint('web/status', endpoint)),
  });
  expect([errors, api.lines().filter((line) => !line.includes(' TXT '))]).toEqual([[], left]);
});
