import { describe, expect, test } from 'vitest';
import { googleError } from '../../stand-ins/google-zone.js';
import { always, isWrite } from '../../stand-ins/http-server.js';
import { a, aaaa, claim, HOME, hosts, kept, OLD, sorted, valuesAt } from '../../support/records.js';
import { APP, GONE, googleWith, manualOf, NEW, run } from '../cloud/support.js';

const changesOf = (api) => api.writes.map(({ body }) => JSON.parse(body));

test('records and claims go in one change, whose deletions repeat what is stored', async () => {
  const api = await googleWith(aaaa(NEW), aaaa(APP), claim(APP), a(GONE), claim(GONE));
  api.zone.store({ name: `${APP}.`, type: 'A', ttl: 0, rrdatas: [OLD] });
  const spf = { name: `${NEW}.`, type: 'TXT', ttl: 77, rrdatas: ['"v=spf1" " -all"'] };
  api.zone.store(spf);
  expect((await run(api)).failures).toEqual([]);
  const [{ deletions, additions }, ...more] = changesOf(api);
  expect([deletions.length, more]).toEqual([4, []]);
  expect(deletions).toContainEqual(spf);
  expect(additions.toSorted((x, y) => x.ttl - y.ttl)).toEqual([
    { name: `${APP}.`, type: 'A', ttl: 0, rrdatas: [HOME] },
    { ...spf, rrdatas: ['"clouddns_nat_default;rec: A"', ...spf.rrdatas] },
    { name: `${NEW}.`, type: 'A', ttl: 300, rrdatas: [HOME] },
  ]);
});

describe('a change stays within', () => {
  test('1,000 sets, with the addresses in the first', async () => {
    const api = await googleWith(
      hosts(520).map((name) => aaaa(name)),
      kept('z.example.com', OLD),
    );
    expect((await run(api)).failures).toEqual([]);
    expect(changesOf(api).map(({ additions, deletions }) => [additions.length, deletions.length])).toEqual([
      [999, 1],
      [42, 0],
    ]);
  });

  test('100,000 bytes', async () => {
    const api = await googleWith(hosts(30).map((name) => [aaaa(name), `${name} TXT ${'k'.repeat(2000)}`]));
    expect([(await run(api)).failures, api.writes.length]).toEqual([[], 2]);
  });

  test("a project's lower quota", async () => {
    const api = await googleWith(hosts(12).map((name) => kept(name, OLD)));
    api.zone.quota.additions = 5;
    expect([(await run(api)).failures, api.lines()]).toEqual([
      [],
      sorted(hosts(12).map((name) => kept(name))),
    ]);
  });
});

test('leaves sets with a routing policy alone, even under our claim', async () => {
  const api = await googleWith(aaaa(APP), claim(APP), aaaa(GONE));
  const weighted = (name, type, value) =>
    api.zone.store({
      name: `${name}.`,
      type,
      ttl: 60,
      routingPolicy: { wrr: { items: [{ weight: 1, rrdatas: [value] }] } },
    });
  weighted(APP, 'A', OLD);
  weighted(NEW, 'AAAA', '2001:db8::1');
  weighted(GONE, 'TXT', '"text"');
  const { reasonFor } = await run(api);
  expect([[APP, GONE].map(reasonFor), api.writes]).toEqual([
    Array(2).fill(expect.stringContaining('has a routing policy')),
    [],
  ]);
});

describe('zones', () => {
  test.for([
    [{}, [HOME, HOME]],
    [{ 'google-zone-visibility': 'Public' }, [HOME, OLD]],
    [{ 'google-zone-visibility': 'private' }, [OLD, HOME]],
    [{ 'zone-id-filter': 'inside' }, [OLD, HOME]],
  ])('of a public and a private one of one name, %j leaves %j', async ([inputs, expected]) => {
    const api = await googleWith(kept(APP, OLD));
    api.addZone('example.com', kept(APP, OLD), { name: 'inside', visibility: 'private' });
    expect((await run(api, inputs)).failures).toEqual([]);
    expect(api.zones.flatMap((zone) => valuesAt(zone.lines(), APP))).toEqual(expected);
  });

  test.for(['peeringConfig', 'forwardingConfig', 'serviceDirectoryConfig', 'reverseLookupConfig'])(
    'one with %s is not read, and takes no name from the public zone above it',
    async (config) => {
      const name = 'nas.lab.example.com';
      const api = await googleWith();
      api.addZone('lab.example.com', [], { visibility: 'private', [config]: {} });
      const { failures } = await run(api, { names: name });
      expect([failures, valuesAt(api.zone.lines(), name)]).toEqual([[], [HOME]]);
      expect(api.requests.filter(({ path }) => path.includes('lab-example-com'))).toEqual([]);
    },
  );
});

test('a rate limit with the status 403 is waited out', async () => {
  const api = await googleWith(kept(APP, OLD));
  api.disturb(isWrite, () => googleError(403, 'rateLimitExceeded', 'Rate Limit Exceeded'), 3);
  expect([(await run(api)).failures, api.lines()]).toEqual([[], sorted(kept(APP))]);
});

test.for([
  [
    'no role',
    (api) => (api.permissions = []),
    /may not read DNS records in the project home-dns\. Grant them roles\/dns\.admin/,
  ],
  ['no zone', (api) => (api.zones = []), /home-dns has no Cloud DNS zone/],
  [
    'the API off',
    (api) => api.disturb(always, () => googleError(403, 'accessNotConfigured', 'It is disabled.')),
    /gcloud services enable/,
  ],
])('with %s, one message says what to do', async ([, arrange, message]) => {
  const api = await googleWith();
  arrange(api);
  expect([(await run(api)).failures, api.requests.length]).toEqual([[expect.stringMatching(message)], 1]);
});

describe("the manual's workflow and role", () => {
  const { inputs, role } = manualOf('google');
  const zone = () => googleWith(aaaa(NEW), kept(APP, OLD), a(GONE), claim(GONE));

  test('create, update and delete', async () => {
    const api = Object.assign(await zone(), { permissions: role.includedPermissions });
    expect([(await run(api, inputs)).failures, api.lines()]).toEqual([[], sorted(kept(NEW), kept(APP))]);
  });

  test('without the right to delete, the rest is synced', async () => {
    const permissions = role.includedPermissions.filter((name) => !name.endsWith('.delete'));
    const api = Object.assign(await zone(), { permissions });
    expect([(await run(api, inputs)).failures, api.lines()]).toEqual([
      [expect.stringMatching(/^gone\.example\.com A: .*may not change/)],
      sorted(kept(NEW), kept(APP), a(GONE), claim(GONE)),
    ]);
  });
});
