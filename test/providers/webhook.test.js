import { expect, test } from 'vitest';
import { always } from '../stand-ins/http-server.js';
import { MEDIA_TYPE, WebhookStandIn } from '../stand-ins/webhook.js';
import { reasonFor } from '../support/bundle.js';
import { CONFIG_MAP, dnsEndpoint, ingress, manifest } from '../support/manifests.js';
import { a, aaaa, claim, HOME, hosts, kept, OLD, sorted } from '../support/records.js';
import { started } from '../support/scratch.js';
import { EXTERNAL_DNS, sync } from '../support/sync.js';
import { QUICK } from '../support/tools.js';

const APP = 'app.example.com';
const webhook = (...lines) => started(new WebhookStandIn({ 'example.com': lines.flat(2) }));

test.for([
  [{ include: ['example.com'], exclude: ['lab.example.com'] }],
  [{ regexInclude: '(?i)example\\.com$', regexExclude: '\\.lab\\.' }],
])("keeps to the provider's filter %j", async ([filter]) => {
  const outside = [aaaa('app.lab.example.com'), aaaa('app.example.org')];
  const api = Object.assign(await webhook(aaaa(APP), outside), { filter });
  await sync(api);
  expect(api.lines()).toEqual(sorted(kept(APP), outside));
});

test("without a filter, tells a zone's own NS records from a delegation", async () => {
  const others = [
    'example.com NS ns.example.net',
    'sub.example.org NS ns.example.net',
    aaaa('x.sub.example.org'),
  ];
  const api = Object.assign(await webhook(aaaa(APP), aaaa('app.example.org'), others), { filter: {} });
  await sync(api, { 'domain-filter': 'example.com,example.org' });
  expect(api.lines()).toEqual(sorted(kept(APP), kept('app.example.org'), others));
});

test('claims before it creates, and releases after it deletes', async () => {
  const api = await webhook(aaaa(APP), a('old.example.com'), claim('old.example.com'));
  await sync(api);
  const types = api.writes
    .map(({ body }) => JSON.parse(body))
    .map((changes) =>
      [changes.create, changes.delete].map((list) => list.map(({ recordType }) => recordType).join()),
    );
  expect(types).toEqual([
    ['TXT', ''],
    ['A', 'A'],
    ['', 'TXT'],
  ]);
});

test('properties and labels pass through an update, and cause none', async () => {
  const api = await webhook(kept(APP, OLD));
  const extras = { providerSpecific: [{ name: 'webhook/comment', value: 'mine' }], labels: { id: '7' } };
  Object.assign(api.get(APP, 'A'), extras);
  api.adjust = (endpoint) => ({ providerSpecific: [{ name: 'default', value: 'x' }], ...endpoint });
  await sync(api);
  expect(api.get(APP, 'A')).toEqual({
    dnsName: APP,
    recordType: 'A',
    targets: [HOME],
    recordTTL: 3600,
    ...extras,
  });
  expect((await sync(api)).outputs.changed).toBe('false');
});

test("an object's properties reach the provider, and cause no update when it drops them", async () => {
  const api = await webhook();
  const providerSpecific = [{ name: 'webhook/tier', value: 'gold' }];
  const inputs = {
    ...EXTERNAL_DNS,
    resources: manifest(
      dnsEndpoint('dns/x', { dnsName: APP, recordType: 'A', targets: [OLD], providerSpecific }),
    ),
  };
  await sync(api, inputs);
  expect(api.get(APP, 'A').providerSpecific).toEqual(providerSpecific);
  api.get(APP, 'A').providerSpecific = undefined;
  expect((await sync(api, inputs)).outputs.changed).toBe('false');
});

test('a TTL that the provider raises causes no update on every run', async () => {
  const api = await webhook(aaaa(APP));
  api.adjust = (endpoint) => ({ ...endpoint, recordTTL: Math.max(600, endpoint.recordTTL) });
  await sync(api, { 'record-ttl': '60' });
  expect([api.get(APP, 'A').recordTTL, (await sync(api, { 'record-ttl': '60' })).outputs.changed]).toEqual([
    600,
    'false',
  ]);
});

test('a record that the provider drops is skipped, and gets no claim', async () => {
  const api = Object.assign(await webhook(aaaa(APP)), { adjust: () => undefined });
  expect([reasonFor(await sync(api), APP), api.writes]).toEqual([
    'the provider does not accept this record',
    [],
  ]);
});

test('no A is made when the provider silently drops its claim', async () => {
  const api = Object.assign(await webhook(aaaa(APP)), { ignores: ({ recordType }) => recordType === 'TXT' });
  expect([(await sync(api)).errors, api.lines()]).toEqual([
    [expect.stringMatching(/did not change its claim/)],
    [aaaa(APP)],
  ]);
});

test('a change that fails half-way is finished for all the other names', async () => {
  const names = hosts(20);
  const api = await webhook(names.map((name) => kept(name, OLD)));
  api.refused.add(names[12]);
  const run = await sync(api);
  expect([run.outputs.updated, run.errors]).toEqual([
    '19',
    [expect.stringMatching(/host12.*HTTP 500: .* is not allowed here/)],
  ]);
});

test('another server at the URL gets a clear error', async () => {
  const api = await webhook();
  api.disturb(always, () => ({ body: {} }));
  expect((await sync(api)).errors).toEqual([
    expect.stringMatching(/application\/json, not application\/external\.dns\.webhook/),
  ]);
});

test('a set identifier and its policy are passed on, and other sets at the name stay', async () => {
  const api = await webhook();
  const theirs = api.put({ dnsName: APP, recordType: 'A', setIdentifier: 'away', targets: [OLD] });
  const publish = (...objects) => sync(api, { ...EXTERNAL_DNS, resources: manifest(CONFIG_MAP, ...objects) });
  for (const [part, value] of [
    ['weight', '10'],
    ['region', 'eu-west-1'],
  ]) {
    const app = ingress('web/app', APP, {
      annotations: { 'set-identifier': 'home', [`aws-${part}`]: value },
    });
    expect((await publish(app)).plan.entries).toMatchObject([{ identifier: 'home', outcome: 'applied' }]);
    const providerSpecific = [{ name: `aws/${part}`, value }];
    expect(api.get(APP, 'A', 'home')).toMatchObject({ targets: [HOME], providerSpecific });
    expect(api.get(`a-${APP}`, 'TXT', 'home').targets).toEqual([expect.stringContaining('owner=home')]);
    expect((await publish(app)).outputs.changed).toBe('false');
  }
  await publish();
  expect(api.stored()).toEqual([theirs]);
});

const MIB = 2 ** 20;

test.skipIf(QUICK).for([
  ['a filter of over 1 MiB', '/', () => `{"include":[${'"a",'.repeat(5 * MIB)}"a"]}`, /limit of 1 MiB/],
  ['a listing of over 128 MiB', '/records', () => `[${'{},'.repeat(43 * MIB)}{}]`, /limit of 128 MiB/],
  ['a listing of brackets', '/records', () => '['.repeat(20 * MIB), /limit of 200 levels/],
  ['an adjustment of brackets', '/adjustendpoints', () => '['.repeat(20 * MIB), /limit of 200 levels/],
  ['a listing of 100 MiB', '/records', () => `[${'{},'.repeat(33 * MIB)}{}]`, /too large for the memory/],
  ['a listing of lists', '/records', () => `[${'[],'.repeat(4 * MIB)}[]]`, /too large for the memory/],
  ['a million numbers', '/records', () => `[${'1,'.repeat(MIB)}1]`, /not the protocol's JSON/],
])('%s is refused, with a heap of 128 MB', async ([, at, body, words]) => {
  const api = await webhook(aaaa(APP));
  const reply = () => ({ headers: { 'content-type': MEDIA_TYPE }, body: body() });
  api.disturb(({ path }) => path === at, reply, 99);
  const run = await sync(api, {}, { env: { NODE_OPTIONS: '--max-old-space-size=128' } });
  expect([run.code, run.errors, api.writes]).toEqual([1, [expect.stringMatching(words)], []]);
});
