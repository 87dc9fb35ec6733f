import { describe, expect, test } from 'vitest';
import { CloudflareStandIn, TOKEN } from '../stand-ins/cloudflare.js';
import { reasonFor } from '../support/bundle.js';
import { a, aaaa, claim, HOME, hosts, kept, OLD, sorted } from '../support/records.js';
import { started } from '../support/scratch.js';
import { cloudflareWith, sync } from '../support/sync.js';
import { QUICK } from '../support/tools.js';

const APP = 'app.example.com';

describe('requests', () => {
  test('100 names take 3 for a first run, 2 when idle and 3 for an address change', async () => {
    const api = await cloudflareWith(hosts(100).map((name) => aaaa(name)));
    const requestsFor = async (inputs) => {
      api.requests = [];
      expect((await sync(api, inputs)).code).toBe(0);
      return api.requests.length;
    };
    expect([
      await requestsFor(),
      await requestsFor(),
      await requestsFor({ 'ipv4-fixed-address': OLD }),
    ]).toEqual([3, 2, 3]);
    expect(api.lines()).toEqual(sorted(hosts(100).map((name) => kept(name, OLD))));
  });

  test.skipIf(QUICK)('three zones, one of 12,000 records, are created, updated and deleted in', async () => {
    const zones = {};
    const expected = [];
    for (const [zone, size] of [
      ['example.com', 4000],
      ['example.org', 30],
      ['example.net', 3],
    ]) {
      const names = hosts(size, zone);
      const states = [(name) => [aaaa(name)], (name) => kept(name, OLD), (name) => [a(name), claim(name)]];
      const filler = names.flatMap((name) => `_note.${name} TXT filler`);
      zones[zone] = [
        ...names.flatMap((name, n) => states[n % 3](name)),
        ...filler,
        `${zone} TXT v=spf1 -all`,
      ];
      expected.push(
        ...filler,
        `${zone} TXT v=spf1 -all`,
        ...names.filter((_, n) => n % 3 < 2).map((name) => kept(name)),
      );
    }
    const api = await started(new CloudflareStandIn(zones));
    expect(api.zone.records.length).toBe(12_000);
    const run = await sync(api);
    expect(run.outputs).toMatchObject({ created: '1345', updated: '1344', deleted: '1344', failed: '0' });
    expect(api.lines()).toEqual(sorted(expected));
    // One page of zones, 3 + 1 + 1 of records, and 6,667 + 50 + 5 operations in batches of 200.
    expect(api.requests.length).toBe(1 + 5 + 34 + 1 + 1);
  });

  test('zones are paged and read with bounded concurrency', async () => {
    const names = hosts(120, 'example');
    const api = await started(
      new CloudflareStandIn(Object.fromEntries(names.map((zone) => [zone, kept(zone)]))),
    );
    api.latency = 20;
    expect((await sync(api)).outputs.unchanged).toBe('120');
    expect(api.requests.length).toBe(3 + 120);
    expect(api.mostAtOnce).toBeLessThanOrEqual(25);
  });

  test('a smaller page than was asked for is followed', async () => {
    const api = await cloudflareWith(hosts(10).map((name) => kept(name)));
    api.maxPerPage.records = 7;
    expect((await sync(api)).outputs).toMatchObject({ unchanged: '10', changed: 'false' });
  });

  test('a record that an edit between two pages hides is not taken for gone', async () => {
    const api = await cloudflareWith('first.example.com TXT note', a(APP), claim(APP), aaaa(APP));
    api.maxPerPage.records = 3;
    api.disturb(
      ({ query }) => query.get('page') === '2',
      () => void api.zone.remove(api.zone.records[0]),
    );
    expect((await sync(api)).code).toBe(0);
    expect(api.lines()).toEqual(sorted(kept(APP)));
  });
});

describe('records', () => {
  test('an address change keeps the id, the comment and the tags', async () => {
    const api = await cloudflareWith(aaaa(APP), claim(APP));
    const { id } = api.zone.add(a(APP, OLD), { comment: 'mine', tags: ['home:yes'], ttl: 600 });
    await sync(api);
    expect(api.zone.at(APP, 'A')).toMatchObject([
      { id, content: HOME, comment: 'mine', tags: ['home:yes'], ttl: 600 },
    ]);
  });

  test('of two A records, the right one stays as it is', async () => {
    const api = await cloudflareWith(a(APP, OLD), kept(APP));
    const right = { ...api.zone.at(APP, 'A')[1] };
    await sync(api);
    expect(api.zone.at(APP, 'A')).toEqual([right]);
  });

  test.for([
    'clouddns_nat_default;rec: A',
    '"clouddns_nat_default;rec: A"',
    '"clouddns_nat_def" "ault;rec: A"',
  ])('the claim %s is ours', async (content) => {
    const api = await cloudflareWith(aaaa(APP), a(APP, OLD));
    api.zone.add(claim(APP), { content });
    expect((await sync(api)).outputs.updated).toBe('1');
    expect(api.zone.at(APP, 'TXT')).toMatchObject([{ content }]);
  });

  test('new records are quoted, automatic, and proxied as their AAAA is', async () => {
    const api = await cloudflareWith(aaaa('plain.example.com'));
    api.zone.add(aaaa(APP), { proxied: true });
    await sync(api);
    expect(api.zone.at(APP, 'A')).toMatchObject([{ proxied: true }]);
    expect(api.zone.at('plain.example.com').slice(1)).toMatchObject([
      { content: '"clouddns_nat_default;rec: A"', ttl: 1 },
      { content: HOME, ttl: 1, proxied: false },
    ]);
  });

  test('proxy and TTL drift is mended once, though a proxied record reads back TTL 1', async () => {
    const api = await cloudflareWith(kept(APP));
    for (const [proxied, ttl] of [
      [true, 1],
      [false, 120],
    ]) {
      const inputs = { 'cloudflare-proxied': String(proxied), 'record-ttl': '120' };
      expect((await sync(api, inputs)).outputs.updated).toBe('1');
      expect(api.zone.at(APP, 'A')).toMatchObject([{ proxied, ttl }]);
      expect((await sync(api, inputs)).outputs.changed).toBe('false');
    }
  });

  test("a Worker's placeholder is skipped, and the run succeeds", async () => {
    const api = await cloudflareWith();
    api.zone.add(aaaa(APP, '100::'), { proxied: true, meta: { read_only: true } });
    const run = await sync(api);
    expect([run.code, run.outputs.skipped, api.writes]).toEqual([0, '1', []]);
    expect(reasonFor(run, APP)).toMatch(/Workers/);
  });

  test('the active one of two zones serves, a pending zone is kept, and a secondary is not', async () => {
    const api = await cloudflareWith(aaaa(APP));
    const add = (name, fields) => api.addZone(name, [aaaa(name)], fields);
    add('example.com', { status: 'moved' });
    add('example.org', { status: 'pending' });
    add('example.net', { type: 'secondary' });
    await sync(api);
    expect(api.lines()).toEqual(
      sorted(kept(APP), aaaa('example.com'), kept('example.org'), aaaa('example.net')),
    );
  });
});

describe('bad input', () => {
  const noZones = (api) => Object.assign(api, { zones: [] });
  const deny = (permission) => (api) => Object.assign(api.permissions, { [permission]: false });

  test.for([
    ['a missing token', { token: '' }, /^token: not set/],
    ['a wrong token', { token: 'wrong-token-0123456789' }, /does not accept the token/],
    ['the Global API Key', { token: 'c'.repeat(37) }, /Global API Key, create an API token/],
    ['a token that cannot list zones', {}, /lacks the permission Zone → Zone → Read/, deny('zones')],
    ['a token that cannot read records', {}, /Zone → DNS → Read on example\.com/, deny('read')],
    ['a token that cannot write', {}, /Zone → DNS → Edit on example\.com/, deny('write')],
    ['no zone in sight', {}, /sees no zone/, noZones],
    [
      'a filter that matches no zone',
      { 'domain-filter': 'exmaple.com' },
      /matches no zone.*Zones in sight: example\.com/,
    ],
    ['a zone id that matches no zone', { 'zone-id-filter': 'abc' }, /^zone-id-filter: abc matches no zone/],
    ['a bad address', { 'ipv4-fixed-address': '203.0.113' }, /"203\.0\.113" is not valid/],
    [
      'an unknown policy',
      { policy: 'merge' },
      /"merge" is not valid\. Give one of sync, upsert, create-only/,
    ],
    ['a mistyped input', { dryrun: 'true' }, /Did you mean dry-run\?/],
  ])('%s gets one message, and nothing is written', async ([, inputs, message, prepare]) => {
    const api = await cloudflareWith(aaaa(APP));
    const { zone } = api;
    prepare?.(api);
    const run = await sync(api, inputs);
    expect([run.code, run.errors, zone.lines()]).toEqual([1, [expect.stringMatching(message)], [aaaa(APP)]]);
    expect(run.log).not.toMatch(/^\s+at /m);
    expect(run.log + run.summary).not.toContain(inputs.token || TOKEN);
    expect(run.summary).toMatch(/^### Failed/);
  });

  test('a stray API key in the environment does not replace the token', async () => {
    const env = {
      CLOUDFLARE_API_KEY: 'stray',
      CLOUDFLARE_EMAIL: 'stray@example.com',
      CLOUDFLARE_API_TOKEN: 'stray',
    };
    expect((await sync(await cloudflareWith(aaaa(APP)), {}, { env })).outputs.created).toBe('1');
  });
});
