import { execFile } from 'node:child_process';
import { X509Certificate } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import acme from 'acme-client';
import { describe, expect, test } from 'vitest';
import { parse } from 'yaml';
import { CertManager } from '../../stand-ins/cert-manager.js';
import { KubeApi } from '../../stand-ins/kube-api.js';
import { Named } from '../../stand-ins/named.js';
import { Pebble } from '../../stand-ins/pebble.js';
import { reasonFor } from '../../support/bundle.js';
import { CONFIG_MAP, challenge, manifest } from '../../support/manifests.js';
import { syncAsReleased } from '../../support/released.js';
import { scratch, scratchFile, started } from '../../support/scratch.js';
import { cloudflareWith, EXTERNAL_DNS, sync } from '../../support/sync.js';
import { has, isInstalled, TOOL_ENV } from '../../support/tools.js';
import { declared, declares } from './declared.js';

const NAME = '_acme-challenge.example.com';
const apex = challenge('web/a', 'Example.com.', 'one');
const wildcard = challenge('web/b', 'example.com', 'two', { wildcard: true });
const valuesIn = (backend) =>
  backend.lines().flatMap((line) => (line.startsWith(`${NAME} TXT `) ? line.slice(NAME.length + 5) : []));

declares([
  ['a Challenge', [apex], [`${NAME} TXT one`]],
  ['a finished one', [{ ...apex, status: { state: 'valid' } }], [`${NAME} TXT one`]],
  ['one that no label filter could match', [apex], [`${NAME} TXT one`], { 'label-filter': 'public' }],
  ['one in another namespace', [apex], [], { namespace: 'lab' }],
  ['HTTP-01', [challenge('web/a', 'example.com', 'one.two', { type: 'HTTP-01' })], []],
  ['another solver', [challenge('web/a', 'example.com', 'one', { solver: { dns01: { route53: {} } } })], []],
  [
    'another webhook',
    [challenge('web/a', 'example.com', 'one', { solver: { dns01: { webhook: { groupName: 'other' } } } })],
    [],
  ],
]);

test.for(['', 'heritage=external-dns,external-dns/owner=home'])('refuses the key %j', async (key) => {
  expect(await declared([challenge('web/a', 'example.com', key)])).toMatchObject({
    lines: [],
    errors: [expect.stringContaining('spec.key')],
  });
});

test('an apex and its wildcard share a name, and each value goes with its Challenge', async () => {
  const api = await cloudflareWith();
  const syncTo = async (resources) => {
    const run = await sync(api, { ...EXTERNAL_DNS, resources, 'resource-kinds': 'challenge' });
    return [...run.errors, ...run.warnings, ...valuesIn(api)];
  };
  expect(await syncTo(manifest(apex, wildcard))).toEqual(['one', 'two']);
  expect(await syncTo(manifest(wildcard))).toEqual(['two']);
  // This is what kubectl prints when there is none.
  expect(await syncTo(manifest({ apiVersion: 'v1', kind: 'List', items: [] }))).toEqual([]);
  expect(api.lines()).toEqual([]);
});

test.skipIf(!has('released'))(
  'release 1.0 does not take a Challenge for an object that is gone',
  async () => {
    const api = await cloudflareWith();
    await sync(api, { ...EXTERNAL_DNS, resources: manifest(apex) });
    const run = await syncAsReleased(api, { ...EXTERNAL_DNS, resources: manifest(CONFIG_MAP) });
    expect([run.code, valuesIn(api)]).toEqual([0, ['one']]);
  },
);

test('the default registry cannot claim one, and says so', async () => {
  const api = await cloudflareWith();
  const run = await sync(api, { resources: manifest(apex) });
  expect([run.warnings, api.writes]).toEqual([[expect.stringMatching(/need registry: external-dns/)], []]);
});

test('a CNAME is left alone, and not followed', async () => {
  const api = await cloudflareWith(`${NAME} CNAME elsewhere.example.com`);
  const solver = { dns01: { ...apex.spec.solver.dns01, cnameStrategy: 'Follow' } };
  const resources = manifest(challenge('web/a', 'example.com', 'one', { solver }));
  const run = await sync(api, { ...EXTERNAL_DNS, resources });
  expect([run.warnings[0], reasonFor(run, NAME, 'TXT'), api.writes]).toEqual([
    expect.stringContaining('Follow is not supported'),
    expect.stringContaining('CNAME'),
    [],
  ]);
});

describe.skipIf(!has('pebble', 'bind', 'openssl', 'kubectl') || !isInstalled('jq'))(
  'the self-hosted example',
  () => {
    const workflow = parse(readFileSync('examples/workflows/self-hosted-kubectl.yml', 'utf8'));

    /** Real kubectl, jq, BIND and Pebble, around the stand-ins for cert-manager and its API server. */
    async function homeLab(names, { lines = [], version } = {}) {
      const named = await started(new Named({ 'example.com': lines }));
      const client = await (await started(new Pebble(named.port))).client();
      const manager = new CertManager(client, version);
      const node = { apiVersion: 'v1', kind: 'Node', metadata: { name: 'one' } };
      const api = await started(new KubeApi(() => [node, ...manager.challenges]));
      await manager.request(names);
      await manager.settle();

      const folder = scratch();
      const env = {
        ...TOOL_ENV,
        ...workflow.env,
        HOME: folder,
        RUNNER_TEMP: folder,
        KUBECONFIG: scratchFile('config', api.kubeconfig),
      };
      const runJob = async (inputs) => {
        for (const step of workflow.jobs.sync.steps) {
          if (step.run) await promisify(execFile)('bash', ['-eo', 'pipefail', '-c', step.run], { env });
          else {
            const literal = Object.entries(step.with).filter(([, value]) => !/\$\{\{/.test(value));
            const { outputs, errors } = await sync(named, {
              ...Object.fromEntries(literal),
              source: '',
              'open-issue': 'false',
              'dry-run': 'false',
              resources: join(folder, 'objects.json'),
              ...inputs,
            });
            expect(errors).toEqual([]);
            env.PLAN = outputs['plan-file'];
          }
        }
        await manager.settle();
        return manager.challenges.map(({ status }) => status.state);
      };
      return { named, client, manager, api, runJob };
    }

    test.for(['1.19', '1.20'])(
      'gets cert-manager %s a wildcard certificate, and leaves nothing behind',
      { timeout: 120_000 },
      async (version) => {
        const altNames = ['example.com', '*.example.com'];
        const { named, client, manager, api, runJob } = await homeLab(altNames, { version });
        await runJob({ 'dry-run': 'true' });
        expect(api.writes).toEqual([]);

        expect(await runJob()).toEqual(['valid', undefined]);
        expect(valuesIn(named)).toEqual(manager.challenges.map(({ spec }) => spec.key).sort());
        expect(await runJob()).toEqual(version === '1.19' ? [] : ['valid']);

        const [, request] = await acme.crypto.createCsr(
          { altNames },
          await acme.crypto.createPrivateEcdsaKey(),
        );
        const order = await client.finalizeOrder(manager.order, request);
        const { subjectAltName } = new X509Certificate(await client.getCertificate(order));
        expect(subjectAltName).toBe('DNS:example.com, DNS:*.example.com');

        if (version === '1.20') expect([await runJob(), valuesIn(named).length]).toEqual([[], 1]);
        await runJob();
        expect(named.lines()).toEqual([]);
      },
    );

    test('does not mark a Challenge whose value could not be published, which Pebble would refuse', async () => {
      const { manager, api, runJob } = await homeLab(['example.com'], {
        lines: [`${NAME} CNAME elsewhere.example.net`],
      });
      expect([await runJob(), api.writes]).toEqual([['pending'], []]);

      manager.challenges[0].status.presented = true;
      await manager.settle();
      expect(manager.challenges[0].status.state).toBe('invalid');
    });
  },
);
