import { describe, expect, test } from 'vitest';
import { CloudflareStandIn } from '../stand-ins/cloudflare.js';
import { HttpStandIn } from '../stand-ins/http-server.js';
import { dnsEndpoint, manifest } from '../support/manifests.js';
import { a, aaaa, claim, HOME, kept, OLD, valuesAt } from '../support/records.js';
import { started } from '../support/scratch.js';
import { cloudflareWith, EXTERNAL_DNS, sync } from '../support/sync.js';

/** Green means right: what becomes of a run in which an A of ours keeps its old address. */

const APP = 'app.example.com';
const origin = `${APP} TXT nat-dns-sync;tenant: default;resource: ingress/web/app`;

describe('the run fails and names the record', () => {
  test.for([
    ['it is read-only', (zone) => Object.assign(zone.at(APP, 'A')[0], { meta: { read_only: true } })],
    ['the provider refuses it', (zone) => zone.refused.add(APP)],
  ])('when %s, and no heartbeat is sent', async ([, spoil]) => {
    const api = await cloudflareWith(kept(APP, OLD), kept('other.example.com', OLD));
    const monitor = await started(new HttpStandIn({ handle: () => ({ body: 'OK' }) }));
    spoil(api.zone);
    const run = await sync(api, { 'heartbeat-url': monitor.url });
    expect([run.code, run.errors, monitor.requests]).toEqual([1, [expect.stringContaining(`${APP} A`)], []]);
    expect(run.plan.entries).toMatchObject([
      { name: APP, outcome: 'failed', stale: true },
      { outcome: 'applied', stale: false },
    ]);
  });

  test('when its name is no host name', async () => {
    const run = await sync(await cloudflareWith(kept('a$b.example.com', OLD)));
    expect([run.code, run.errors]).toEqual([1, [expect.stringContaining('its address is out of date')]]);
  });
});

describe('the run warns', () => {
  test.for([
    ['another owner claims it too', (address) => [kept(APP, address), claim(APP, 'other')]],
    ['its object is out of sight', (address) => [a(APP, address), claim(APP), origin]],
  ])('when %s, but only if the address is out of date', async ([, lines]) => {
    const api = await cloudflareWith(lines(OLD));
    const run = await sync(api);
    expect([run.code, api.writes]).toEqual([0, []]);
    expect(run.warnings).toEqual([expect.stringContaining(`${APP} A holds ${OLD}, which looks out of date`)]);
    expect(await sync(await cloudflareWith(lines(HOME)))).toMatchObject({ code: 0, warnings: [] });
  });
});

test('a run with a prefix and no IPv4 source fails over each A of ours', async () => {
  const api = await cloudflareWith(kept(APP, OLD), aaaa('new.example.com'));
  const run = await sync(api, { 'ipv4-fixed-address': '', 'ipv6-fixed-prefix': '2001:db8::/64' });
  expect([run.errors, api.writes]).toEqual([
    [expect.stringMatching(/^app.* A.*not kept up to date.*remove: app/)],
    [],
  ]);
});

test('an A that waits for a CNAME that cannot be made goes on following', async () => {
  const api = await cloudflareWith(`${APP} MX 10 mx.example.net`);
  const declare = (...endpoint) => ({
    ...EXTERNAL_DNS,
    resources: manifest(dnsEndpoint('web/app', [APP, ...endpoint])),
  });
  await sync(api, { ...declare('A', '10.0.0.1'), 'ipv4-fixed-address': OLD });
  const run = await sync(api, declare('CNAME', 'example.net'));
  expect([run.errors, valuesAt(api.lines(), APP)]).toEqual([[], [HOME]]);
});

test.for([
  [{}, [a(APP, OLD), claim(APP)]],
  [{ 'ipv6-prefix-filter': '2001:db8:9::/48' }, kept(APP, OLD)],
])('an A that policy upsert keeps goes on following, with %j', async ([inputs, lines]) => {
  const api = await cloudflareWith(lines);
  const run = await sync(api, { ...inputs, policy: 'upsert' });
  expect([run.code, run.warnings, valuesAt(api.lines(), APP)]).toEqual([0, [], [HOME]]);
});

describe("the user's own choice is neither", () => {
  test.for([
    [{ policy: 'create-only' }, kept(APP, OLD)],
    [{ 'exclude-domains': APP }, kept(APP, OLD)],
    [{ 'regex-domain-exclusion': '^app' }, kept(APP, OLD)],
    [{}, [aaaa(APP), a(APP, OLD)]],
    [{}, [aaaa(APP), a(APP, OLD), claim(APP, 'other'), kept('own.example.com')]],
  ])('%j with %j', async ([inputs, lines]) => {
    const api = await cloudflareWith(lines);
    expect([await sync(api, inputs), api.writes]).toMatchObject([{ code: 0, warnings: [] }, []]);
  });

  test("an object's fixed address is not out of date", async () => {
    const api = await cloudflareWith();
    const resources = manifest(dnsEndpoint('web/app', [APP, 'A', OLD]));
    await sync(api, { resources });
    expect(await sync(api, { resources })).toMatchObject({ code: 0, warnings: [] });
    expect(valuesAt(api.lines(), APP)).toEqual([OLD]);
  });
});

describe('an A of ours in a parent zone', () => {
  const LAB = 'app.lab.example.com';
  const zones = (...more) =>
    started(new CloudflareStandIn({ 'example.com': [...kept(LAB, OLD), ...more], 'lab.example.com': [] }));

  test.for([{}, { 'domain-filter': 'lab.example.com' }])('follows the address with %j', async (inputs) => {
    const api = await zones();
    expect([(await sync(api, inputs)).code, valuesAt(api.lines(), LAB)]).toEqual([0, [HOME]]);
  });

  test('is left once the parent delegates the name', async () => {
    const api = await zones('lab.example.com NS ns.example.net');
    expect([await sync(api), api.writes]).toMatchObject([{ code: 0, warnings: [] }, []]);
  });
});
