import { describe, expect, test } from 'vitest';
import { Named } from '../stand-ins/named.js';
import { ResolverStandIn } from '../stand-ins/resolver.js';
import { a, aaaa, HOME, kept, OLD, sorted } from '../support/records.js';
import { started } from '../support/scratch.js';
import { cloudflareWith, sync } from '../support/sync.js';
import { has } from '../support/tools.js';
import { ROUTER, resolvers } from './support.js';

const OWN_ROUTER = 'router.example.com';
const ZONE = [...kept('*.example.com', OLD), ...kept('app.example.com', OLD)];

/** A run whose resolver serves the zone itself, and the lines `elsewhere`. */
async function run(hostname, { inZone = [], elsewhere = [] }) {
  const api = await cloudflareWith(ZONE, inZone);
  const servers = await resolvers([...ZONE, ...inZone, ...elsewhere]);
  return { ...(await sync(api, { 'ipv4-hostname': hostname, ...servers })), api };
}

test.for([
  ['has lapsed', OWN_ROUTER, {}],
  ['is an alias of one that has lapsed', ROUTER, { elsewhere: [`${ROUTER} CNAME ${OWN_ROUTER}`] }],
])('the run fails when our wildcard answers for a hostname that %s', async ([, hostname, lines]) => {
  const { code, errors, api } = await run(hostname, lines);
  expect([code, errors, api.writes]).toEqual([1, [expect.stringContaining('*.example.com')], []]);
});

test('the run fails when the hostname is an alias, in another zone, of an A of ours', async () => {
  const { code, errors, api } = await run(ROUTER, { elsewhere: [`${ROUTER} CNAME app.example.com`] });
  expect([code, errors, api.writes]).toEqual([1, [expect.stringContaining('app.example.com')], []]);
});

test.for([OLD, HOME])(
  'a hostname with its own A of %s, beside our wildcard, is believed',
  async (address) => {
    const { code, api } = await run(OWN_ROUTER, { inZone: [a(OWN_ROUTER, address)] });
    expect([code, api.lines()]).toEqual([
      0,
      sorted(kept('*.example.com', address), kept('app.example.com', address), a(OWN_ROUTER, address)),
    ]);
  },
);

test.for([
  ['passes on our wildcard for other names', kept('*.example.com')],
  ['knows no other name', []],
])('a router that alone knows its name, and %s, is believed on an idle run', async ([, others]) => {
  const api = await cloudflareWith(kept('*.example.com'));
  const router = await started(new ResolverStandIn([a(OWN_ROUTER), ...others]));
  router.ownNames = [OWN_ROUTER];
  const run = await sync(api, { 'ipv4-hostname': OWN_ROUTER, 'ipv4-hostname-dns-servers': router.address });
  expect([run.code, run.warnings, api.writes]).toEqual([0, [], []]);
});

test('a hostname that is read back does not hold up another site', async () => {
  const { code, api } = await run(`${OWN_ROUTER} ${ROUTER}`, { elsewhere: [a(ROUTER)] });
  expect([code, api.lines()]).toEqual([
    1,
    expect.arrayContaining([a('app.example.com'), a('app.example.com', OLD)]),
  ]);
});

test('the same holds for ipv6-hostname, and an AAAA of ours', async () => {
  const api = await cloudflareWith();
  const names = '*.example.com=::10';
  await sync(api, { names, 'ipv6-fixed-prefix': '2001:db8:0:1::/64' });
  expect(api.lines()).toContain(aaaa('*.example.com', '2001:db8:0:1::10'));
  const servers = await resolvers(api.lines());
  expect(await sync(api, { names, 'ipv6-hostname': 'server.example.com', ...servers })).toMatchObject({
    code: 1,
    errors: [expect.stringMatching(/server\.example\.com.*\*\.example\.com/)],
  });
});

describe.skipIf(!has('bind'))('BIND', () => {
  test("the run passes until the router's record lapses", async () => {
    const named = await started(new Named({ 'example.com': [...ZONE, a(OWN_ROUTER)] }));
    const inputs = { 'ipv4-hostname': OWN_ROUTER, 'ipv4-hostname-dns-servers': `127.0.0.1:${named.port}` };
    expect(await sync(named, inputs)).toMatchObject({ code: 0, outputs: { updated: '2' } });
    named.nsupdate(`update delete ${OWN_ROUTER} A`);
    expect(await sync(named, inputs)).toMatchObject({
      code: 1,
      errors: [expect.stringContaining('*.example.com')],
    });
  });
});
