import { expect, test } from 'vitest';
import { reasonFor } from '../../support/bundle.js';
import { CONFIG_MAP, challenge, manifest } from '../../support/manifests.js';
import { syncAsReleased } from '../../support/released.js';
import { cloudflareWith, EXTERNAL_DNS, sync } from '../../support/sync.js';
import { has } from '../../support/tools.js';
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
