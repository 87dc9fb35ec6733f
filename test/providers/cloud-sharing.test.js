import { describe, expect, test } from 'vitest';
import { isWrite } from '../stand-ins/http-server.js';
import { Route53StandIn } from '../stand-ins/route53.js';
import { ingress, manifest } from '../support/manifests.js';
import { quickSync } from '../support/quick-sync.js';
import { a, valuesAt } from '../support/records.js';
import { started } from '../support/scratch.js';
import { cloudflareWith } from '../support/sync.js';

/** What Cloudflare and Route 53, which have no conditions, do to keep shared and adopted sets whole. */

const WWW = 'www.example.com';
const [ONE, TWO, THREE] = ['192.0.2.1', '192.0.2.2', '192.0.2.3'];
const LEAVE = { names: '[]' };

const route53 = () => started(new Route53StandIn({ 'example.com': [] }));
const addresses = (api) => valuesAt(api.lines(), WWW);

async function run(api, id, address, more) {
  const owner = more?.registry ? { 'txt-owner-id': id } : { 'registry-tenant': id };
  const inputs = { ...owner, share: 'true', names: WWW, 'ipv4-fixed-address': address, ...more };
  expect((await quickSync(api, inputs)).errors).toEqual([]);
}

/** Lets the second run land between the reading of the first and its write. */
async function race(api, first, second) {
  let overtaking;
  api.disturb(isWrite, () => {
    overtaking = run(api, ...second);
    return overtaking.catch(() => {});
  });
  await run(api, ...first);
  await overtaking;
}

describe.for([
  ['Cloudflare', cloudflareWith],
  ['Route 53', route53],
])('on %s', ([, start]) => {
  async function twoSites(north, south, more) {
    const api = await start();
    await run(api, 'north', north, more);
    await run(api, 'south', south, more);
    return api;
  }

  test.for([
    ['one address', ONE, {}],
    ['one address, in the external-dns registry', ONE, { registry: 'external-dns' }],
    ['two addresses', TWO, {}],
  ])('two owners of %s that leave at once leave nothing', async ([, south, more]) => {
    const api = await twoSites(ONE, south, more);
    await race(api, ['north', ONE, { ...more, ...LEAVE }], ['south', south, { ...more, ...LEAVE }]);
    expect(api.lines()).toEqual([]);
  });

  test('an owner leaves in one write, and the other stays as it was', async () => {
    const api = await start();
    await run(api, 'south', TWO);
    const alone = api.lines();
    await run(api, 'north', ONE);
    api.requests = [];
    await run(api, 'north', ONE, LEAVE);
    expect([api.requests.length, api.lines()]).toEqual([3, alone]);
  });

  test("two owners that take each other's address at once keep both", async () => {
    const api = await twoSites(ONE, TWO);
    await race(api, ['north', TWO], ['south', ONE]);
    expect(addresses(api)).toEqual([ONE, TWO]);
  });

  test('an address that one owner leaves while another takes it stays', async () => {
    const api = await twoSites(ONE, TWO);
    await race(api, ['north', ONE, LEAVE], ['south', ONE]);
    expect(addresses(api)).toEqual([ONE]);
  });
});

test('on Route 53, a claim under another name is confirmed when the set is left to it', async () => {
  const api = await route53();
  const south = { registry: 'external-dns' };
  await run(api, 'north', ONE);
  await run(api, 'south', ONE, south);
  await race(api, ['north', ONE, LEAVE], ['south', ONE, { ...south, ...LEAVE }]);
  expect(api.lines()).toEqual([]);
});

test("on Route 53, an annotation for Cloudflare's proxy does not stop sharing", async () => {
  const api = await route53();
  const resources = manifest(ingress('web/www', WWW, { annotations: { 'cloudflare-proxied': 'true' } }));
  await run(api, 'north', ONE, { names: '', resources });
  expect(addresses(api)).toEqual([ONE]);
});

// The edge learns of each record on its own, so only a record that stays rules out a gap.
describe('on Cloudflare, records change in place', () => {
  const held = (api) => api.zone.at(WWW, 'A').map(({ id, content }) => [id, content]);

  test("when an owner moves or leaves, and never the other's", async () => {
    const api = await cloudflareWith();
    await run(api, 'south', TWO);
    await run(api, 'north', ONE);
    const [south, [north]] = held(api);
    await run(api, 'north', THREE);
    expect(held(api)).toEqual([south, [north, THREE]]);
    await run(api, 'north', THREE, LEAVE);
    expect(held(api)).toEqual([south]);
  });

  test('when a site takes the place of one that is gone', async () => {
    const api = await cloudflareWith();
    await run(api, 'gone', ONE);
    const [[id]] = held(api);
    await run(api, 'north', TWO, { 'migrate-from': 'nat-helper:gone' });
    expect(held(api)).toEqual([[id, TWO]]);
  });

  test.for(['false', 'true'])('when several made by hand are adopted, with share %s', async (share) => {
    const api = await cloudflareWith();
    const [{ id }] = [ONE, TWO].map((address) => api.zone.add(a(WWW, address), { proxied: true }));
    await run(api, 'north', THREE, { adopt: WWW, share });
    expect([api.writes.length, api.zone.at(WWW, 'A')]).toMatchObject([
      1,
      [{ id, content: THREE, proxied: true }],
    ]);
  });
});

test('on Cloudflare, an address that joins a proxied set is proxied from the start', async () => {
  const api = await cloudflareWith();
  await run(api, 'north', ONE, { 'cloudflare-proxied': 'true' });
  await run(api, 'south', TWO);
  expect(api.zone.at(WWW, 'A').map(({ proxied }) => proxied)).toEqual([true, true]);
});
