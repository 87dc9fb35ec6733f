import { describe, expect, test } from 'vitest';
import { CloudflareStandIn } from '../stand-ins/cloudflare.js';
import { CONFIG_MAP, challenge, dnsEndpoint, httpRoute, ingress, manifest } from '../support/manifests.js';
import { a, aaaa, claim, HOME, hosts, kept, sorted } from '../support/records.js';
import { scratchFile, started } from '../support/scratch.js';
import { EXTERNAL_DNS } from '../support/sync.js';
import { APP, ELSEWHERE, GREEN, homeOn, homeWith, MOVED, NAS, NEXT, PREFIX, WWW } from './home.js';

describe('remove deletes our records and claims, and makes none', () => {
  test.for([
    ['the AAAA rule', {}],
    ['names', { names: APP }],
    ['upsert', { policy: 'upsert' }],
    ['create-only', { policy: 'create-only' }],
    ['exclude-domains', { 'exclude-domains': APP }],
    ['domain-filter', { 'domain-filter': NAS }],
    ['regex-domain-exclusion', { 'regex-domain-exclusion': '^app' }],
    ['max-deletes', { 'max-deletes': '0' }],
    ['adopt', { adopt: APP }],
  ])('against %s', async ([, inputs]) => {
    const home = await homeWith(kept(APP), kept(NAS));
    for (const _ of ['deletes', 'makes none']) {
      expect(await home.run({ ...inputs, remove: APP })).toMatchObject(GREEN);
      expect(home.lines()).toEqual(sorted(aaaa(APP), kept(NAS)));
    }
  });

  test.for([
    ['still declared', (inputs) => inputs],
    ['declared where this run does not look', () => EXTERNAL_DNS],
    ['declared in a broken file', () => ({ ...EXTERNAL_DNS, resources: scratchFile('broken.yaml', 'a: [') })],
  ])('of every type, when they are %s', async ([, later]) => {
    const home = await homeWith();
    const records = dnsEndpoint('web/app', [APP, 'TXT', 'hello'], [APP, 'MX', '10 mx.example.net']);
    const inputs = { ...EXTERNAL_DNS, ...PREFIX, names: `${APP}=::10`, resources: manifest(records) };
    await home.run(inputs);
    expect(home.lines()).toHaveLength(8);
    await home.run({ ...later(inputs), remove: APP });
    expect(home.lines()).toEqual([]);
  });

  test('as people type a list, and past the usual limit on deletions', async () => {
    const names = hosts(12);
    const home = await homeWith(names.map((name) => kept(name)));
    const remove = names.map((name) => ` ${name.toUpperCase()}. `).join('\r\n');
    expect(await home.run({ remove })).toMatchObject(GREEN);
    expect(home.lines()).toEqual(sorted(names.map((name) => aaaa(name))));
  });
});

describe('remove leaves alone', () => {
  test('what is not ours, and the names below', async () => {
    const others = [
      a(APP, ELSEWHERE),
      a(NAS),
      claim(NAS, 'cabin'),
      `${WWW} TXT v=spf1 -all`,
      kept(`api.${WWW}`),
    ];
    const home = await homeWith(others, a(WWW), claim(WWW));
    expect(await home.run({ remove: `${APP} ${NAS} ${WWW}`, adopt: APP })).toMatchObject(GREEN);
    expect(home.lines()).toEqual(sorted(others));
  });

  test("another site's address in a shared set", async () => {
    const home = await homeWith();
    const site = (tenant) => ({ 'registry-tenant': tenant, share: 'true', names: WWW });
    await home.run({ ...site('south'), ...MOVED });
    const south = home.lines();
    await home.run(site('north'));
    expect(home.at(WWW)).toEqual([HOME, NEXT]);
    await home.run({ ...site('north'), remove: WWW });
    expect(home.lines()).toEqual(south);
  });

  test("certbot's value beside ours", async () => {
    const home = await homeWith();
    const name = `_acme-challenge.${APP}`;
    const job = { ...EXTERNAL_DNS, resources: manifest(challenge('web/app', APP, 'key')) };
    await home.run(job);
    home.backend.zone.add(`${name} TXT certbot`);
    await home.run({ ...job, remove: name });
    expect(home.lines()).toEqual([`${name} TXT certbot`]);
  });

  test('a zone that the run does not read, and says so', async () => {
    const name = 'app.example.org';
    const zones = { 'example.com': [], 'example.org': kept(name) };
    const home = await homeOn(await started(new CloudflareStandIn(zones)));
    const run = await home.run({ 'domain-filter': 'example.com', remove: name });
    expect(home.lines()).toEqual(sorted(kept(name)));
    expect(run.said).toContain(name);
  });

  test('everything in a dry run, which plans the deletion', async () => {
    const home = await homeWith(kept(APP));
    const { plan } = await home.run({ remove: APP, 'dry-run': 'true' });
    expect(plan.entries).toMatchObject([{ name: APP, type: 'A', action: 'delete', outcome: 'planned' }]);
    expect(home.lines()).toEqual(sorted(kept(APP)));
  });
});

test.for([
  ['no objects', () => ({})],
  ['another kind', () => ({ resources: manifest(CONFIG_MAP), 'resource-kinds': 'service' })],
  ['a missing Gateway', () => ({ resources: manifest(httpRoute('web/app', APP, ['net/missing'])) })],
])('the warning about an old record that is kept over %s names remove', async ([, inputs]) => {
  const origin = `${APP} TXT nat-dns-sync;tenant: default;resource: httproute/web/app`;
  const home = await homeWith(a(APP, ELSEWHERE), claim(APP), origin);
  const run = await home.run(inputs());
  expect([run.code, home.at(APP)]).toEqual([0, [ELSEWHERE]]);
  expect(run.warnings).toContainEqual(expect.stringMatching(/app\.example\.com.*\bremove\b/s));
});

test('once a name has left remove, it gets its records again', async () => {
  const home = await homeWith();
  const resources = manifest(ingress('web/app', APP));
  await home.run({ resources, remove: APP });
  expect(home.lines()).toEqual([]);
  await home.run({ resources });
  expect(home.at(APP)).toEqual([HOME]);
});
