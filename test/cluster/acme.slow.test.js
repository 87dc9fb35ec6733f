import { X509Certificate } from 'node:crypto';
import { readFileSync } from 'node:fs';
import acme from 'acme-client';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { parse } from 'yaml';
import { CertManager } from '../stand-ins/cert-manager.js';
import { KubeApiserver } from '../stand-ins/kube-apiserver.js';
import { Named } from '../stand-ins/named.js';
import { Pebble } from '../stand-ins/pebble.js';
import { valuesAt } from '../support/records.js';
import { started } from '../support/scratch.js';
import { sync } from '../support/sync.js';
import { has } from '../support/tools.js';
import { installChart } from './account.js';

const NAME = '_acme-challenge.example.com';

describe.skipIf(!has('pebble', 'bind', 'apiserver', 'helm', 'namespaces'))('the example workflow', () => {
  const cluster = new KubeApiserver();
  beforeAll(() => cluster.start(), 180_000);
  afterAll(() => cluster.stop());

  const [step] = parse(readFileSync('examples/workflows/cluster.yml', 'utf8')).jobs.sync.steps;
  const given = Object.fromEntries(Object.entries(step.with).filter(([, value]) => !/\$\{\{/.test(value)));

  /** The real API server, BIND and Pebble, around a stand-in for cert-manager. */
  async function homeLab(names, { lines = [], version } = {}) {
    const named = await started(new Named({ 'example.com': lines }));
    const client = await (await started(new Pebble(named.port))).client();
    const { kubeconfig } = await installChart(cluster, { 'resource-kinds': given['resource-kinds'] });
    const manager = new CertManager(client, cluster, version);
    await manager.request(names);
    await manager.settle();

    const runJob = async (inputs) => {
      const forTest = { source: '', 'open-issue': 'false', 'dry-run': 'false', kubeconfig };
      const { errors, warnings } = await sync(named, { ...given, ...forTest, ...inputs });
      expect([errors, warnings.filter((warning) => warning.includes('In the cluster'))]).toEqual([[], []]);
      await manager.settle();
      return (await manager.challenges()).map(({ status }) => status.state);
    };
    return { named, client, manager, runJob, values: () => valuesAt(named.lines(), NAME, 'TXT') };
  }

  test.for(['1.19', '1.20'])(
    'gets cert-manager %s a wildcard certificate, and leaves nothing behind',
    async (version) => {
      const altNames = ['example.com', '*.example.com'];
      const { named, client, manager, runJob, values } = await homeLab(altNames, { version });
      expect(await runJob({ 'dry-run': 'true' })).toEqual(['pending', undefined]);

      expect(await runJob()).toEqual(['valid', undefined]);
      expect(values()).toEqual((await manager.challenges()).map(({ spec }) => spec.key).sort());
      expect(await runJob()).toEqual(version === '1.19' ? [] : ['valid']);

      const [, request] = await acme.crypto.createCsr(
        { altNames },
        await acme.crypto.createPrivateEcdsaKey(),
      );
      const order = await client.finalizeOrder(manager.order, request);
      const { subjectAltName } = new X509Certificate(await client.getCertificate(order));
      expect(subjectAltName).toBe('DNS:example.com, DNS:*.example.com');

      if (version === '1.20') expect([await runJob(), values().length]).toEqual([[], 1]);
      await runJob();
      expect(named.lines()).toEqual([]);
    },
  );

  test('does not present a Challenge whose value could not be published, which Pebble would refuse', async () => {
    const { manager, runJob } = await homeLab(['example.com'], {
      lines: [`${NAME} CNAME elsewhere.example.net`],
    });
    expect(await runJob()).toEqual(['pending']);

    const [pending] = await manager.challenges();
    await cluster.patch(pending, { status: { presented: true } }, '/status');
    await manager.settle();
    expect(await manager.challenges()).toMatchObject([{ status: { state: 'invalid' } }]);
  });
});
