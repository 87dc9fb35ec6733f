import { describe, expect, test } from 'vitest';
import { AdGuard, Hetzner, MikroTik, UniFi } from '../stand-ins/webhook-providers.js';
import { reasonFor } from '../support/bundle.js';
import { pass } from '../support/in-process.js';
import { CONFIG_MAP, dnsEndpoint, manifest } from '../support/manifests.js';
import { quickSync } from '../support/quick-sync.js';
import { a, aaaa, claim, externalClaim, HOME, kept, OLD, sorted } from '../support/records.js';
import { started } from '../support/scratch.js';
import { EXTERNAL_DNS, sync } from '../support/sync.js';
import { objectClaim } from './claims.js';

const APP = 'app.example.com';
const BAD = 'a.example.com';
const SPF = `${APP} TXT v=spf1 -all`;
const DISABLED = { providerSpecific: [{ name: 'disabled', value: 'true' }] };
const commented = (value) => ({ providerSpecific: [{ name: 'comment', value }] });

const holding = (Provider, ...lines) => started(new Provider({ 'example.com': lines.flat() }));
const declaring = (...endpoints) => ({
  ...EXTERNAL_DNS,
  resources: manifest(endpoints.length > 0 ? dnsEndpoint('dns/x', ...endpoints) : CONFIG_MAP),
});
const sent = (api) => api.writes.map(({ body }) => body).join();
const targetsOf = (api, name) =>
  api.records.filter(({ dnsName }) => dnsName === name).map(({ target }) => target);

/** A run succeeds and leaves these lines, and a second one writes nothing. */
async function settles(api, inputs, ...lines) {
  expect([(await quickSync(api, inputs)).errors, api.lines()]).toEqual([[], sorted(lines)]);
  const writes = api.writes.length;
  expect([(await quickSync(api, inputs)).errors, api.writes.length]).toEqual([[], writes]);
}

describe.for([MikroTik, AdGuard, UniFi, Hetzner].map((Provider) => [Provider.name, Provider]))(
  '%s',
  ([, Provider]) => {
    test('a name comes, moves and goes beside an SPF record', async () => {
      const api = await holding(Provider, SPF, aaaa(APP));
      await settles(api, { 'ipv4-fixed-address': OLD, 'record-ttl': '60' }, SPF, kept(APP, OLD));
      await settles(api, { 'record-ttl': '120' }, SPF, kept(APP));
      api.records = api.records.filter(({ recordType }) => recordType !== 'AAAA');
      await settles(api, {}, SPF);
    });

    test.for([
      ['new', []],
      ['beside a record of theirs', [`${BAD} TXT a note`]],
    ])('a refused claim, %s, costs no other name its TXT records', async ([, more]) => {
      const api = await holding(Provider, more, aaaa(BAD), SPF, aaaa(APP));
      api.takes = ({ dnsName, target }) => dnsName !== BAD || !target.includes('clouddns');
      expect((await pass(api)).entries).toMatchObject([{ outcome: 'failed' }, { outcome: 'applied' }]);
      expect(api.lines()).toEqual(sorted(more, aaaa(BAD), SPF, kept(APP)));
    });

    test('a set identifier, which it cannot keep, fails that name and leaves nothing behind', async () => {
      const note = 'a-app.example.com TXT a note';
      const api = await holding(Provider, note);
      const routed = [APP, 'b.example.com'].map((dnsName) => ({ dnsName, setIdentifier: 'home' }));
      const run = await sync(api, declaring(...routed));
      expect([run.outputs.failed, api.lines()]).toEqual(['2', [note]]);
    });
  },
);

test.for([
  ['MikroTik', MikroTik, /answered \/records with HTTP 500: see its log/],
  ['AdGuard', AdGuard, /accepted the change, but did not make it/],
])('%s takes no CAA: that one set fails, on every run', async ([, Provider, words]) => {
  const api = await holding(Provider);
  const inputs = declaring([APP, 'CAA', '0 issue "ca.example"'], [APP, 'A'], [APP, 'TXT', 'hello']);
  for (const created of ['2', '0']) {
    const run = await sync(api, inputs);
    expect([run.outputs.created, run.errors]).toEqual([created, [expect.stringMatching(words)]]);
    expect(run.errors[0]).toMatch(/^app\.example\.com CAA/);
  }
  const claims = ['a', 'caa', 'txt'].map((type) =>
    objectClaim(`${type}-${APP}`, 'crd/dns/x', type === 'a' && 'yes'),
  );
  expect(api.lines()).toEqual(sorted(a(APP), `${APP} TXT hello`, claims));
});

describe('MikroTik', () => {
  test.for([
    ['several', [commented('mail'), { recordTTL: 60 }, DISABLED]],
    ['one with a comment', [commented('mail')]],
    ['one that is disabled', [DISABLED]],
    ['one that is listed together with our claim', [{}]],
  ])("other people's TXT records are never sent: %s", async ([, extras]) => {
    const api = await holding(MikroTik, aaaa(APP));
    const theirs = extras.map((more, n) => api.add(`${APP} TXT theirs ${n}`, more));
    const lines = theirs.map(({ target }) => `${APP} TXT ${target}`);
    await settles(api, {}, kept(APP), lines);
    expect(api.records.find(({ target }) => target.includes('clouddns')).providerSpecific).toBeUndefined();
    const moved = [claim(APP, 'next'), aaaa(APP), a(APP)];
    await settles(api, { 'registry-tenant': 'next', 'migrate-from': 'nat-helper:default' }, moved, lines);
    api.records.shift();
    await settles(api, { 'registry-tenant': 'next' }, lines);
    expect(sent(api)).not.toContain('theirs');
    expect(api.records).toEqual(theirs);
  });

  test('an update keeps the comment, and leaves a disabled address off', async () => {
    const api = await holding(MikroTik, aaaa(APP), claim(APP));
    const spare = api.add(a(APP, '192.0.2.1'), DISABLED);
    api.add(a(APP, OLD), commented('home'));
    await settles(api, { 'record-ttl': '60' }, kept(APP), a(APP, spare.target));
    expect(api.records).toContain(spare);
    expect(api.records.at(-1)).toMatchObject({ target: HOME, recordTTL: 60 });
    expect(api.records.at(-1).providerSpecific).toContainEqual({ name: 'comment', value: 'home' });
  });

  test('a refused record does not take an address that is being replaced with it', async () => {
    const api = await holding(MikroTik, externalClaim(`a-${APP}`, 'home', 'crd/dns/x'));
    api.add(a(APP, OLD), { recordTTL: 60, ...commented('home') });
    const { entries } = await pass(api, declaring([APP, 'A'], [BAD, 'CAA', '0 issue "ca.example"']));
    expect(entries).toMatchObject([{ outcome: 'failed' }, { action: 'update', outcome: 'applied' }]);
    expect(api.raw(APP, 'A')).toEqual([expect.stringMatching(/"recordTTL":60.*"comment"/)]);
    expect(targetsOf(api, APP)).toEqual([HOME]);
  });

  test('a disabled AAAA gets no A, and a disabled NS delegates nothing', async () => {
    const api = await holding(MikroTik, kept('x.lab.example.com', OLD));
    const off = [aaaa(APP), 'lab.example.com NS ns.example.net'];
    for (const line of off) api.add(line, DISABLED);
    await settles(api, {}, off, kept('x.lab.example.com'));
  });

  test('a disabled record gets no twin', async () => {
    const api = await holding(MikroTik, aaaa(APP), claim(APP), kept('b.example.com', OLD));
    api.add(a(APP), DISABLED);
    expect([(await sync(api)).errors, api.lines()]).toEqual([
      [expect.stringMatching(/app\.example\.com A .* as a disabled record\. Enable it/)],
      sorted(kept(APP), kept('b.example.com')),
    ]);
  });

  test('a record that is declared as disabled is not made', async () => {
    const api = await holding(MikroTik);
    const run = await sync(api, declaring({ dnsName: APP, ...DISABLED }));
    expect([reasonFor(run, APP), api.writes]).toEqual(['the provider does not accept this record', []]);
  });

  test('a regular-expression entry is passed over', async () => {
    const api = Object.assign(await holding(MikroTik, aaaa(APP)), { filter: {} });
    const providerSpecific = [{ name: 'regexp', value: '.*\\.lan' }];
    api.add(aaaa('x'), { dnsName: undefined, providerSpecific });
    const run = await sync(api);
    expect([run.errors, run.plan.entries]).toMatchObject([[], [{ name: APP, outcome: 'applied' }]]);
  });

  test('an SRV target goes without a final dot, if it is written so', async () => {
    const api = await holding(MikroTik);
    await sync(api, declaring([APP, 'SRV', '0 5 5060 sip.example.net']));
    expect(targetsOf(api, APP)).toEqual(['0 5 5060 sip.example.net']);
  });
});

test.for([
  ['nat-helper', { names: `${APP}, app.example.org` }],
  ['external-dns', { names: `${APP}, app.example.org`, ...EXTERNAL_DNS }],
])("AdGuard: nothing piles up at a name outside its own filter, with %s's claims", async ([, inputs]) => {
  const api = await holding(AdGuard);
  for (const created of ['1', '0']) {
    const run = await sync(api, inputs);
    expect([run.outputs.created, run.errors]).toEqual([
      created,
      [expect.stringMatching(/^app\.example\.org A.*did not change its claim/)],
    ]);
    expect([api.lines().length, api.lines().join()]).toEqual([2, expect.not.stringContaining('.org')]);
  }
});

test('UniFi: neither a claim nor a TXT record gets a TTL that nobody asked for', async () => {
  const api = await holding(UniFi);
  const run = await sync(api, declaring({ dnsName: APP, recordTTL: 60 }, [APP, 'TXT', 'hello']));
  const timed = api.records.filter(({ recordTTL }) => recordTTL);
  expect([run.errors, api.records.length, timed]).toMatchObject([
    [],
    4,
    [{ recordType: 'A', recordTTL: 60 }],
  ]);
});

describe('Hetzner', () => {
  test('quotes and final dots go as they are written', async () => {
    const api = await holding(Hetzner);
    for (const n of [1, 2]) {
      const [text, service] = [`"v=DKIM1; " "p=${n}"`, `${n} 5 5060 sip.example.net.`];
      const inputs = declaring([APP, 'TXT', text], [APP, 'SRV', service]);
      expect((await quickSync(api, inputs)).errors).toEqual([]);
      expect(targetsOf(api, APP).sort()).toEqual([text, service]);
      expect((await sync(api, inputs)).outputs.changed).toBe('false');
    }
    await settles(api, declaring());
  });

  test('a set that it does not list is never deleted', async () => {
    const theirs = `${APP} CAA 0 issue "theirs.example"`;
    const api = await holding(Hetzner, theirs);
    expect((await sync(api, declaring([APP, 'CAA', '0 issue "ours.example"']))).code).toBe(1);
    await settles(api, declaring(), theirs);
  });
});
