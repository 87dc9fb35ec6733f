import { describe, expect, test } from 'vitest';
import { Pace } from '../../../src/providers/azure/pace.ts';
import { armError } from '../../stand-ins/azure.js';
import { dnsError } from '../../stand-ins/azure-zone.js';
import { isWrite } from '../../stand-ins/http-server.js';
import { dnsEndpoint, ingress, manifest } from '../../support/manifests.js';
import { a, aaaa, claim, HOME, hosts, kept, OLD, sorted, valuesAt } from '../../support/records.js';
import { EXTERNAL_DNS } from '../../support/sync.js';
import { APP, azureWith, GONE, manualOf, NEW, run } from '../cloud/support.js';

const writesOf = (api) => api.writes.map(({ method, path }) => `${method} ${path.split('/example.com/')[1]}`);

test('a claim comes before its record and goes after it, and every write has its condition', async () => {
  const api = await azureWith(aaaa(NEW), kept(APP, OLD), a(GONE), claim(GONE));
  const etags = [api.zone.at(APP, 'A'), api.zone.at(GONE, 'A'), api.zone.at(GONE, 'TXT')].map(
    ({ etag }) => etag,
  );
  await run(api);
  const at = (label) => writesOf(api).filter((write) => write.endsWith(label));
  expect(['app', 'new', 'gone'].map(at)).toEqual([
    ['PUT A/app'],
    ['PUT TXT/new', 'PUT A/new'],
    ['DELETE A/gone', 'DELETE TXT/gone'],
  ]);
  const conditions = api.writes.map(
    ({ headers }) => headers['if-match'] ?? `not ${headers['if-none-match']}`,
  );
  expect(conditions.sort()).toEqual(sorted(etags, 'not *', 'not *'));
});

test('a TXT set that gains one claim and loses another keeps the old one until its record is gone', async () => {
  const api = await azureWith();
  const prefix = { 'ipv6-fixed-prefix': '2001:db8::/48' };
  await run(api, { ...prefix, names: `${APP}=::10` });
  const claims = [];
  api.intercept = (request) => {
    if (request.method === 'DELETE' && request.path.includes('/AAAA/'))
      claims.push(...valuesAt(api.lines(), APP, 'TXT'));
  };
  // Without its A, the name gains the claim on an A while it loses that on the AAAA.
  for (const line of api.lines()) if (!line.includes('AAAA')) api.zone.remove(line);
  expect((await run(api, { ...prefix, names: APP })).failures).toEqual([]);
  expect(claims.map((text) => text.includes('type=AAAA')).sort()).toEqual([false, true]);
  expect(api.lines().map((line) => line.split(' ')[1])).toEqual(['A', 'TXT']);
});

test('a CNAME takes the place of an A whose claim is at the same name', async () => {
  const ownership = `${APP} TXT heritage=external-dns,external-dns/owner=home,external-dns/resource=ingress/web/app`;
  const api = await azureWith(a(APP), ownership);
  const resources = manifest(ingress('web/app', APP, { targets: ['tunnel.example.net'] }));
  expect((await run(api, { ...EXTERNAL_DNS, resources })).failures).toEqual([]);
  expect(writesOf(api)).toEqual(['PUT TXT/cname-app', 'DELETE A/app', 'DELETE TXT/app', 'PUT CNAME/app']);
});

test('an A stays when the CNAME that was to replace it is refused', async () => {
  const api = await azureWith();
  const declare = (target) => ({
    ...EXTERNAL_DNS,
    resources: manifest(ingress('web/app', APP, { targets: [target] })),
  });
  await run(api, declare(OLD));
  const before = api.lines();
  api.actions = ['*/read', '*/A/*', '*/TXT/*'];
  const { failures } = await run(api, declare('tunnel.example.net'));
  expect([failures.join(), api.lines()]).toEqual([expect.stringContaining('dnsZones/CNAME/write'), before]);
});

test('a lock against deleting a claim does not bring its record back', async () => {
  const api = await azureWith(a(GONE), claim(GONE));
  const locked = () => armError(409, 'ScopeLocked', 'The scope cannot perform delete operation.');
  api.disturb(({ method, path }) => method === 'DELETE' && path.includes('/TXT/'), locked, 99);
  expect([(await run(api)).failures.join(), api.lines()]).toEqual([
    expect.stringContaining('ScopeLocked'),
    [claim(GONE)],
  ]);
});

test('a write waits for an operation that is pending on its set', async () => {
  const api = await azureWith(kept(APP, OLD));
  api.disturb(
    isWrite,
    () => dnsError(409, 'Conflict', 'Another operation is pending for requested object.'),
    3,
  );
  expect([(await run(api)).failures, api.lines()]).toEqual([[], sorted(kept(APP))]);
});

test('keeps metadata, the TTL and the spelling of a name, and fills a set without records', async () => {
  const api = await azureWith(aaaa(APP), claim(APP), aaaa(NEW));
  const metadata = { team: 'home' };
  api.zone.store('App.example.com', 'A', { TTL: 77, metadata, ARecords: [{ ipv4Address: OLD }] });
  api.zone.store(NEW, 'TXT', { metadata, TXTRecords: [] });
  api.zone.store(GONE, 'AAAA', { AAAARecords: [] });
  expect([(await run(api)).failures, api.lines()]).toEqual([[], sorted(kept(APP), kept(NEW))]);
  expect([api.zone.at(APP, 'A'), api.zone.at(NEW, 'TXT')]).toMatchObject([
    { name: 'App', properties: { TTL: 77, metadata } },
    { properties: { metadata } },
  ]);
});

test('leaves aliases alone, even under our claim', async () => {
  const api = await azureWith(aaaa(APP), claim(APP), aaaa(GONE, 'fd00::1'));
  const frontDoor = { id: '/subscriptions/s/resourceGroups/g/providers/Microsoft.Cdn/profiles/p' };
  api.zone.store(APP, 'A', { targetResource: frontDoor });
  api.zone.store(NEW, 'AAAA', { targetResource: frontDoor });
  api.zone.store('example.com', 'AAAA', { targetResource: { id: `${api.zone.id}/AAAA/gone` } });
  const { reasonFor } = await run(api);
  expect([APP, NEW, 'example.com'].map(reasonFor)).toEqual(
    ['is an alias', 'points at Azure', 'same zone'].map((words) => expect.stringContaining(words)),
  );
  expect(api.writes).toEqual([]);
});

test('a set in a form that we do not know is not taken for an empty one', async () => {
  const api = await azureWith(aaaa(APP), claim(APP));
  delete api.zone.store(APP, 'A', {}).properties.ARecords;
  expect([(await run(api)).reasonFor(APP), api.writes]).toEqual([
    expect.stringContaining('not supported'),
    [],
  ]);
});

test("reads external-dns's claims, which it stores with their quotes", async () => {
  const quoted = (label, owner) =>
    `a-${label}.example.com TXT "heritage=external-dns,external-dns/owner=${owner}"`;
  const api = await azureWith(aaaa(APP), a(APP, OLD), quoted('app', 'home'), aaaa(NEW), quoted('new', 'k3s'));
  const { failures, reasonFor } = await run(api, EXTERNAL_DNS);
  expect([failures, reasonFor(NEW)]).toEqual([[], 'claimed by external-dns:k3s']);
  expect([APP, NEW].map((name) => valuesAt(api.lines(), name))).toEqual([[HOME], []]);
});

describe('what Azure would refuse fails alone, with no write', () => {
  const texts = (count) => Array.from({ length: count }, (_, n) => `${NEW} TXT value ${n}`);
  const addresses = Array.from({ length: 21 }, (_, n) => `192.0.2.${n + 1}`);
  const declaring = (...endpoint) => ({
    ...EXTERNAL_DNS,
    resources: manifest(dnsEndpoint('dns/one', endpoint)),
  });

  test.for([
    ['a claim as the 21st TXT record', [aaaa(NEW), texts(20)], () => ({}), 'would have 21'],
    ['21 addresses', [], () => declaring(NEW, 'A', ...addresses), 'allows 20 records'],
    ["a wildcard's claim", [], () => declaring('*.example.com', 'A', OLD), 'txt-wildcard-replacement'],
    ['a TXT value in quotes of its own', [], () => declaring(NEW, 'TXT', '"\\"text\\""'), 'quotes'],
  ])('%s', async ([, lines, inputs, words]) => {
    const api = await azureWith(lines, aaaa(APP));
    expect((await run(api, inputs())).failures).toEqual([expect.stringContaining(words)]);
    expect(writesOf(api)).toEqual([expect.stringMatching(/^PUT TXT\/(?:a-)?app$/), 'PUT A/app']);
  });

  test('unless the zone has a higher limit', async () => {
    const api = await azureWith(aaaa(NEW), texts(20));
    api.zone.maxRecords = 30;
    expect([(await run(api)).failures, api.lines()]).toEqual([[], sorted(kept(NEW), texts(20))]);
  });
});

test('addresses go first, one write for each, and several at once', async () => {
  const [fresh, moved] = [hosts(20, 'a.example.com'), hosts(30, 'z.example.com')];
  const api = await azureWith(
    fresh.map((name) => aaaa(name)),
    moved.map((name) => kept(name, OLD)),
  );
  api.latency = 2;
  expect((await run(api)).failures).toEqual([]);
  expect(writesOf(api).map((write) => /^PUT A\/.*\.z$/.test(write))).toEqual([
    ...Array(30).fill(true),
    ...Array(40).fill(false),
  ]);
  expect([api.requests.length, api.mostAtOnce > 1]).toEqual([72, true]);
});

test('the 201st write of a minute waits, also in the next pass of the loop', async () => {
  const [waits, ends] = [[], []];
  const runtime = { loop: { keep: () => ends }, progress() {}, pause: async (ms) => waits.push(ms) };
  const zone = { id: 'one', name: 'example.com' };
  const first = new Pace(zone, runtime);
  for (let n = 0; n < 198; n++) await first.count(Promise.resolve());
  const next = new Pace(zone, runtime);
  await next.waitFor(2);
  expect(waits).toEqual([]);
  await next.waitFor(3);
  expect(waits.map((ms) => ms > 30_000 && ms <= 60_000)).toEqual([true]);
});

describe('zones', () => {
  test.for([
    [{}, [HOME, HOME]],
    [{ 'azure-resource-group': 'Other(1)' }, [OLD, HOME]],
  ])('with %j, those of all groups or of one are kept', async ([inputs, expected]) => {
    const api = await azureWith(kept(APP, OLD));
    api.addZone('example.org', kept('example.org', OLD), 'other(1)');
    await run(api, inputs);
    expect([APP, 'example.org'].flatMap((name) => valuesAt(api.lines(), name))).toEqual(expected);
  });

  test('zone-id-filter takes the resource id as Terraform spells it', async () => {
    const api = await azureWith(kept(APP, OLD));
    api.addZone('example.org', kept('example.org', OLD));
    await run(api, { 'zone-id-filter': api.zone.id.replace('dnszones', 'dnsZones') });
    expect(api.lines()).toEqual(sorted(kept(APP), kept('example.org', OLD)));
  });

  test.for([
    [{ 'azure-resource-group': 'typo' }, ['*'], /Check azure-subscription-id.*'typo' could not be found/],
    [{}, [], /see no public DNS zone in the subscription\. Grant them DNS Zone Contributor/],
    [{}, ['*/dnsZones/read'], /may not read the zones\. Grant them DNS Zone Contributor/],
  ])('with %j and the actions %j, one message says what to do', async ([inputs, actions, message]) => {
    const api = Object.assign(await azureWith(kept(APP)), { actions });
    expect((await run(api, inputs)).failures).toEqual([expect.stringMatching(message)]);
  });

  test('the token does not follow a listing to another server', async () => {
    const api = await azureWith();
    api.intercept = () => ({ body: { value: [], nextLink: `${api.login.url}/more` } });
    expect((await run(api)).failures).toEqual([expect.stringContaining('another host')]);
    expect(api.login.requests.map(({ path }) => path)).not.toContain('/more');
  });
});

describe("the manual's workflow and role", () => {
  const { inputs, role } = manualOf('azure');

  test('create, update and delete', async () => {
    const api = await azureWith(aaaa(NEW), kept(APP, OLD), a(GONE), claim(GONE));
    api.actions = role.Actions;
    expect([(await run(api, inputs)).failures, api.lines()]).toEqual([[], sorted(kept(NEW), kept(APP))]);
  });

  test('allow no AAAA, and leave no claim on one', async () => {
    const api = Object.assign(await azureWith(), { actions: role.Actions });
    const { failures } = await run(api, {
      ...inputs,
      names: `${APP}=::10`,
      'ipv6-fixed-prefix': '2001:db8::/48',
    });
    expect(failures).toEqual([expect.stringContaining('lack Microsoft.Network/dnsZones/AAAA/write')]);
    expect(api.lines()).toEqual([a(APP), expect.stringContaining('type=A,')]);
  });
});
