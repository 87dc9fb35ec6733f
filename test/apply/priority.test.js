import { describe, expect, test } from 'vitest';
import { CloudflareStandIn, failure } from '../stand-ins/cloudflare.js';
import { isWrite, loseReply } from '../stand-ins/http-server.js';
import { pass } from '../support/in-process.js';
import { dnsEndpoint, ingress, manifest } from '../support/manifests.js';
import { a, aaaa, claim, externalClaim, HOME, hosts, kept, OLD, valuesAt } from '../support/records.js';
import { scratchFile, started } from '../support/scratch.js';
import { cloudflareWith, EXTERNAL_DNS } from '../support/sync.js';

/** Address updates come first, and nothing unrelated holds them up. */

const LAST = 'zz.example.com';
const failed = ({ entries }) => entries.filter(({ outcome }) => outcome === 'failed');

test('an update is in the first write, at no extra request', async () => {
  const api = await cloudflareWith(
    hosts(299).map((name) => aaaa(name)),
    kept(LAST, OLD),
  );
  await pass(api);
  expect(api.writes.map(({ body }) => body.includes(api.zone.at(LAST, 'A')[0].id))).toEqual([
    true,
    false,
    false,
  ]);
});

test("every zone's updates go before any zone's other writes", async () => {
  const busy = hosts(70, 'example').map((zone) => [zone, [aaaa(`app.${zone}`)]]);
  const api = await started(
    new CloudflareStandIn({ ...Object.fromEntries(busy), 'zz.test': kept('zz.test', OLD) }),
  );
  await pass(api);
  expect([api.writes.length, api.writes[0].path]).toEqual([71, expect.stringContaining(api.zones.at(-1).id)]);
});

describe('the address is updated', () => {
  test('by the second write, when every create is refused', async () => {
    const api = await cloudflareWith(
      hosts(500).map((name) => aaaa(name)),
      kept(LAST, OLD),
    );
    api.zone.refused = new Set(hosts(500));
    const addresses = [];
    api.intercept = (request) => void (isWrite(request) && addresses.push(...valuesAt(api.lines(), LAST)));
    expect(failed(await pass(api)).length).toBe(500);
    expect(addresses.slice(0, 3)).toEqual([OLD, OLD, HOME]);
  });

  test('among 80 updates that are refused', async () => {
    const api = await cloudflareWith([...hosts(80), LAST].map((name) => kept(name, OLD)));
    api.zone.refused = new Set(hosts(80));
    expect([failed(await pass(api)).length, valuesAt(api.lines(), LAST)]).toEqual([80, [HOME]]);
  });

  test('when another set at its name is refused', async () => {
    const api = await cloudflareWith();
    const declare = (...more) => ({
      ...EXTERNAL_DNS,
      resources: manifest(dnsEndpoint('web/app', [LAST, 'A', '10.0.0.1'], ...more)),
    });
    await pass(api, { ...declare(), 'ipv4-fixed-address': OLD });
    api.disturb(
      ({ body }) => body.includes('"MX"'),
      () => failure(400, 9000, 'No mail here'),
      99,
    );
    const result = await pass(api, declare([LAST, 'MX', '10 mx.example.net']));
    expect([failed(result).map(({ type }) => type), valuesAt(api.lines(), LAST)]).toEqual([['MX'], [HOME]]);
  });

  test('when the new form of its claim is refused', async () => {
    const api = await cloudflareWith(aaaa(LAST), a(LAST, OLD), claim(LAST, 'former'));
    api.zone.refused.add(`a-${LAST}`);
    const result = await pass(api, { ...EXTERNAL_DNS, 'migrate-from': 'nat-helper:former' });
    expect(failed(result).map(({ action }) => action)).toEqual(['claim']);
    expect(api.lines()).toEqual([a(LAST), aaaa(LAST), claim(LAST, 'former')]);
  });

  test('when the zone is full and its claim would grow', async () => {
    // A claim without a type stays, and gets a typed one beside it.
    const api = await cloudflareWith(aaaa(LAST), a(LAST, OLD), externalClaim(LAST, 'home'));
    api.zone.quota = 3;
    const result = await pass(api, EXTERNAL_DNS);
    expect([result.errors.length, valuesAt(api.lines(), LAST)]).toEqual([1, [HOME]]);
  });

  test('when a full zone has room for it only after a deletion', async () => {
    const api = await cloudflareWith(
      [...hosts(2), LAST].map((name) => kept(name, OLD)),
      a('example.com'),
      claim('example.com'),
    );
    api.zone.quota = 11;
    const result = await pass(api, { 'ipv4-fixed-address': `${HOME} 203.0.113.8` });
    expect(result.errors).toEqual([expect.stringContaining('record quota')]);
    expect(result.entries.map(({ action, outcome }) => `${action} ${outcome}`).sort()).toEqual([
      'delete applied',
      'update applied',
      'update applied',
      'update failed',
    ]);
    expect(api.requests.length).toBeLessThan(10);
  });

  test('at 300 names whose new TTL is refused', async () => {
    const api = await cloudflareWith(hosts(300).map((name) => kept(name, OLD)));
    const result = await pass(api, { 'record-ttl': '30' });
    expect(hosts(300).flatMap((name) => valuesAt(api.lines(), name))).toEqual(Array(300).fill(HOME));
    expect(result.errors).toEqual(Array(300).fill(expect.stringMatching(/only its address.*TTL/)));
  });

  test("with its new TTL, when another name's update is refused", async () => {
    const api = await cloudflareWith([...hosts(1), LAST].map((name) => kept(name, OLD)));
    api.zone.refused = new Set(hosts(1));
    const result = await pass(api, { 'record-ttl': '120' });
    expect([result.errors, failed(result).map(({ name }) => name)]).toEqual([[], hosts(1)]);
    expect(api.zone.at(LAST, 'A')).toMatchObject([{ content: HOME, ttl: 120 }]);
  });

  test('when the server fails on every batch with another name in it', async () => {
    const api = await cloudflareWith(aaaa('odd.example.com'), kept(LAST, OLD));
    api.disturb(
      ({ body }) => body.includes('odd.'),
      () => failure(500, 1, 'Oops'),
      99,
    );
    expect([failed(await pass(api)).length, valuesAt(api.lines(), LAST)]).toEqual([1, [HOME]]);
  });

  test.for(['sync', 'upsert'])(
    'when the routed set that is to replace it cannot be made, under %s',
    async (policy) => {
      const api = await cloudflareWith(kept(LAST, OLD));
      const annotations = { 'set-identifier': 'home', 'aws-weight': '1' };
      const result = await pass(api, {
        policy,
        resources: manifest(ingress('web/app', LAST, { annotations })),
      });
      expect([failed(result).length, api.lines()]).toEqual([1, kept(LAST).sort()]);
    },
  );

  test.for([
    [
      'the zone cannot be read again',
      (api) => (request) => !isWrite(request) && api.writes.length > 1,
      () => failure(400, 1, 'No'),
    ],
    [
      'the reply is lost',
      () =>
        ({ body }) =>
          body.includes(HOME) && !body.includes('"ttl":30'),
      loseReply,
    ],
  ])('and is reported so, when its TTL is refused and %s', async ([, when, fault]) => {
    const api = await cloudflareWith(kept(LAST, OLD));
    api.disturb(when(api), fault, 1);
    const { entries, errors } = await pass(api, { 'record-ttl': '30' });
    expect(entries).toMatchObject([{ outcome: 'applied', after: { values: [HOME], ttl: undefined } }]);
    expect([errors, valuesAt(api.lines(), LAST)]).toEqual([
      [expect.stringContaining('only its address')],
      [HOME],
    ]);
  });

  test.for([
    ['deletions are held', () => ({}), 'Deletions held'],
    [
      'no manifest can be read',
      () => ({ resources: scratchFile('broken.yaml', 'kind: [') }),
      'not valid YAML',
    ],
  ])('when %s', async ([, settings, error]) => {
    const api = await cloudflareWith(
      hosts(20).map((name) => [a(name), claim(name)]),
      kept(LAST, OLD),
    );
    const result = await pass(api, settings());
    expect([result.errors, api.lines().length, valuesAt(api.lines(), LAST)]).toEqual([
      [expect.stringContaining(error)],
      43,
      [HOME],
    ]);
  });
});
