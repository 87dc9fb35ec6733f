import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { parse } from 'yaml';
import { Runtime } from '../../src/base/runtime.ts';
import { findAccess } from '../../src/cluster/access/index.ts';
import { Catalog } from '../../src/cluster/api/catalog.ts';
import { Client } from '../../src/cluster/api/client.ts';
import { list } from '../../src/cluster/api/list.ts';
import { trimmer } from '../../src/cluster/api/object.ts';
import { watch } from '../../src/cluster/watch/stream.ts';
import { eventually } from '../cli/running.js';
import { blockWith } from '../docs/pages.js';
import { HttpStandIn, isWrite } from '../stand-ins/http-server.js';
import { KubeApiserver } from '../stand-ins/kube-apiserver.js';
import { namespace } from '../stand-ins/kube-kinds.js';
import { pass } from '../support/in-process.js';
import { dnsEndpoint, object } from '../support/manifests.js';
import { HOME } from '../support/records.js';
import { started } from '../support/scratch.js';
import { cloudflareWith, sync } from '../support/sync.js';
import { has } from '../support/tools.js';
import { ACCOUNT, installChart } from './account.js';
import { at, NEW_HOME, OWNER, recordsOf, service, site } from './home.js';
import { startPod } from './pod.js';

const [blog, shop, game] = [site('web/blog'), site('web/shop'), service('lab/game')];
const mail = dnsEndpoint('web/mail', ['mail.example.com', 'A', HOME]);

describe.skipIf(!has('apiserver', 'helm', 'namespaces'))(
  "a real API server, with the chart's account",
  () => {
    const cluster = new KubeApiserver();
    beforeAll(() => cluster.start(), 180_000);
    afterAll(() => cluster.stop());

    /** Makes objects, of which none outlasts the test. */
    async function given(...objects) {
      onTestFinished(async () => {
        for (const one of objects) if (await cluster.get(one)) await cluster.remove(one);
      });
      await cluster.apply(...objects);
    }

    /** Takes one kind out of the chart's ClusterRole. Gives the way to put it back. */
    async function forbid(rbac, plural) {
      const role = rbac.find(({ kind }) => kind === 'ClusterRole');
      const without = (rule) => ({ ...rule, resources: rule.resources.filter((name) => name !== plural) });
      await cluster.apply({
        ...role,
        rules: role.rules.map(without).filter(({ resources }) => resources.length > 0),
      });
      return () => cluster.apply(role);
    }

    test('a run publishes, answers on the objects, and reads no Secret', async () => {
      const bad = site('web/bad', { annotations: { target: '300.1.1.1' } });
      await given(blog, game, mail, bad);
      const [api, { kubeconfig }] = [await cloudflareWith(), await installChart(cluster, {})];
      const inputs = { cluster: 'current', kubeconfig, ...OWNER };
      await sync(api, { ...inputs, 'dry-run': 'true' });
      expect(cluster.audit().filter(({ verb }) => !['get', 'list'].includes(verb))).toEqual([]);

      for (const _ of [1, 2]) {
        const { errors, warnings } = await sync(api, inputs);
        expect([errors, warnings]).toEqual([[expect.stringContaining('300.1.1.1')], []]);
      }
      expect(recordsOf(api)).toEqual(at(['blog', 'game', 'mail']));
      expect((await cluster.get(mail)).status).toEqual({ observedGeneration: 1 });
      expect(await cluster.events()).toHaveLength(4);
      const described = cluster.run('kubectl', ['describe', 'ingress', '--namespace=web']);
      expect(described).toMatch(
        /Normal +RecordReady .* nat-dns-sync +blog.example.com A created: 203.0.113.7/,
      );
      expect(described).toMatch(/Warning +RecordError .*300\.1\.1\.1/);
      expect(cluster.audit().filter(({ requestURI }) => /secrets|configmaps/.test(requestURI))).toEqual([]);
    });

    test("the manual's ClusterRole is enough for Ingresses", async () => {
      await given(blog);
      const inputs = { 'resource-kinds': 'ingress' };
      const [api, { kubeconfig, rbac }] = [await cloudflareWith(), await installChart(cluster, inputs)];
      const { rules } = parse(blockWith('docs/cluster.md', 'kind: ClusterRole'));
      await cluster.apply({ ...rbac.find(({ kind }) => kind === 'ClusterRole'), rules });
      const { errors, warnings } = await pass(api, { cluster: 'current', kubeconfig, ...OWNER, ...inputs });
      expect([errors, warnings, recordsOf(api)]).toEqual([[], [], at(['blog'])]);
    });

    test('a status goes to no other object than the one that was read', async () => {
      await given(mail);
      const [api, { kubeconfig }] = [await cloudflareWith(), await installChart(cluster, {})];
      api.disturb(isWrite, async () => {
        await cluster.remove(mail);
        await cluster.apply(dnsEndpoint('web/mail', ['other.example.com', 'A', HOME]));
      });
      const { warnings } = await pass(api, { cluster: 'current', kubeconfig, ...OWNER });
      expect([warnings, (await cluster.get(mail)).status]).toEqual([[], undefined]);
    });

    test('a permission that is taken away deletes nothing, and the rule in the error mends it', async () => {
      await given(blog, game);
      const [api, { kubeconfig, rbac }] = [await cloudflareWith(), await installChart(cluster, {})];
      const run = (inputs) => pass(api, { cluster: 'current', kubeconfig, ...OWNER, ...inputs });
      await run();
      await forbid(rbac, 'ingresses');
      const { errors } = await run({ 'ipv4-fixed-address': NEW_HOME });
      expect([errors, recordsOf(api)]).toEqual([
        [expect.stringContaining('"system:serviceaccount:dns:home-nat-dns-sync" may not list ingresses')],
        at(['blog', 'game'], NEW_HOME),
      ]);

      const { metadata } = rbac.find(({ kind }) => kind === 'ClusterRole');
      const patch = `[{ op: add, path: /rules/-, value: ${/\{.*\}/.exec(errors[0])[0]} }]`;
      cluster.run('kubectl', ['patch', 'clusterrole', metadata.name, '--type=json', '--patch', patch]);
      await forbid([await cluster.get(rbac.find(({ kind }) => kind === 'ClusterRole'))], 'events');
      expect(await run()).toMatchObject({
        errors: [],
        warnings: [expect.stringContaining('may not create events')],
      });
    });

    test('with Roles, an empty namespace deletes, and a mistyped or deleted one does not', async () => {
      const [one, two] = [site('one/first'), site('two/second')];
      await given(one, two);
      const settings = { namespace: 'one,two', 'resource-kinds': 'ingress' };
      const [api, { kubeconfig, rbac }] = [await cloudflareWith(), await installChart(cluster, settings)];
      const run = (inputs) => pass(api, { cluster: 'current', kubeconfig, ...OWNER, ...settings, ...inputs });
      expect(rbac.map(({ kind }) => kind)).not.toContain('ClusterRole');
      expect(await run()).toMatchObject({ errors: [], warnings: [] });

      await cluster.remove(one);
      const mistyped = { namespace: 'noe,two' };
      expect((await run(mistyped)).errors).toEqual([
        expect.stringContaining('may not list ingresses in noe'),
      ]);
      expect((await run({ ...mistyped, ...cluster.inputs })).errors).toEqual([
        expect.stringContaining('noe does not exist'),
      ]);
      expect(recordsOf(api)).toEqual(at(['first', 'second']));
      expect([(await run()).errors, recordsOf(api)]).toEqual([[], at(['second'])]);

      await cluster.remove(namespace('two'), two);
      expect([(await run()).errors, recordsOf(api)]).toEqual([
        [expect.stringContaining('two is being deleted')],
        at(['second']),
      ]);
    });

    test('it takes a client certificate, one from a plugin, and impersonation', async () => {
      await given(blog);
      const { rbac } = await installChart(cluster, {});
      const binding = rbac.find(({ kind }) => kind === 'ClusterRoleBinding');
      await cluster.apply({
        ...binding,
        subjects: [
          { kind: 'User', name: 'test' },
          { kind: 'Group', name: 'b' },
        ],
      });
      const { cert, key, certFile } = cluster.clientCertificate;
      const status = { clientCertificateData: `${cert}`, clientKeyData: `${key}` };
      const printing = `console.log(${JSON.stringify(JSON.stringify({ status }))})`;
      const admin = (await findAccess(undefined, cluster.kubeconfig)).headers.authorization.split(' ')[1];
      const api = await cloudflareWith();
      const run = async (user) => {
        const inputs = { cluster: 'test', kubeconfig: cluster.kubeconfigFor(user), 'dry-run': 'true' };
        const { errors, entries } = await pass(api, inputs);
        return [...errors, ...entries.map(({ name }) => name)];
      };
      for (const user of [
        { 'client-certificate-data': btoa(cert), 'client-key-data': btoa(key) },
        { 'client-certificate': certFile, 'client-key': join(certFile, '../key.pem') },
        { exec: { command: process.execPath, args: ['-e', printing] } },
        { token: admin, as: 'someone', 'as-groups': ['a', 'b'] },
      ])
        expect(await run(user)).toEqual(['blog.example.com']);
      expect((await run({ token: admin, as: 'someone' }))[0]).toContain('"someone" may not list');
      expect(await run({ token: 'unknown' })).toEqual([
        expect.stringContaining('does not accept the credentials'),
      ]);
    });

    test('the pod follows through all that can happen to its cluster', { timeout: 400_000 }, async () => {
      await given(blog, shop, game, mail);
      await cluster.remove(shop);
      await cluster.uninstall(mail);
      let address = HOME;
      const echo = await started(new HttpStandIn({ handle: () => ({ body: address }) }));
      const api = await cloudflareWith();
      const source = { source: 'http', 'ipv4-http-urls': echo.url };
      const account = await installChart(cluster, {
        ...source,
        ...OWNER,
        interval: '1h',
        'delete-after': '0',
      });
      const pod = await startPod(cluster, api, account);
      const comesTo = (...names) =>
        eventually(() => expect(recordsOf(api), pod.log).toEqual(at(names, address)));
      await comesTo('blog', 'game');

      await cluster.apply(shop);
      await comesTo('blog', 'game', 'shop');
      const asked = () =>
        cluster.audit().filter(({ verb, objectRef }) => objectRef && verb !== 'create').length;
      const before = asked();
      await pod.call();
      expect([asked(), pod.log]).toEqual([before, expect.not.stringMatching(/error:|warning:/)]);

      // A CRD comes and goes.
      await cluster.apply(dnsEndpoint('web/mail', ['mail.example.com', 'A', HOME]));
      await comesTo('blog', 'game', 'mail', 'shop');
      await cluster.uninstall(mail);
      await comesTo('blog', 'game', 'shop');

      // The token rotates, and the old one is no longer valid. The open watches do not show that yet.
      const serviceAccount = object('v1', 'ServiceAccount', ACCOUNT);
      await cluster.remove(serviceAccount);
      await cluster.apply(serviceAccount);
      pod.rotate(await cluster.tokenFor(ACCOUNT));
      const allow = await forbid(account.rbac, 'ingresses');

      await cluster.kill();
      cluster.compact();
      address = NEW_HOME;
      await pod.call();
      await comesTo('blog', 'game', 'shop');
      await eventually(() => expect(pod.log).toContain('Cannot read the cluster: The connection to'));

      await cluster.revive();
      await cluster.remove(shop);
      await eventually(async () => {
        await pod.call();
        expect(pod.log).toContain('may not list and watch ingresses');
      });
      await comesTo('blog', 'game', 'shop');

      await allow();
      await comesTo('blog', 'game');
      await cluster.remove(game);
      await comesTo('blog');
      expect(await pod.stop()).toBe(0);
    });
  },
);

describe.skipIf(!has('apiserver'))('after etcd is compacted', () => {
  // The server's cache would go on answering from its own history for a while.
  const cluster = new KubeApiserver(['--watch-cache=false']);
  beforeAll(() => cluster.start(), 180_000);
  afterAll(() => cluster.stop());

  test('a list in pages starts again, and a watch asks for a new list', async () => {
    const sites = Array.from({ length: 501 }, (_, n) => site(`default/site${n}`, { status: undefined }));
    await Promise.all([0, 1, 2].map((part) => cluster.apply(...sites.filter((_, n) => n % 3 === part))));
    const access = () => findAccess(undefined, cluster.kubeconfig);
    const client = new Client(await access(), access);
    const runtime = new Runtime({ runSeconds: 120, requestSeconds: 60 });
    const resource = await new Catalog(client).find('networking.k8s.io', 'ingress', runtime);
    const collection = { resource, trim: trimmer(resource, [], { place: 'test' }) };
    const { version } = await list(client, collection, runtime);

    const get = client.get.bind(client);
    client.get = async (...request) => {
      const firstPage = await get(...request);
      client.get = get;
      await cluster.remove(sites[0], sites[1]);
      cluster.compact();
      return firstPage;
    };
    expect((await list(client, collection, runtime)).objects.size).toBe(499);

    const source = { client, collection, runtime, stop: new AbortController().signal };
    expect(await watch(source, version, { opened() {} })).toBeUndefined();
  });
});
