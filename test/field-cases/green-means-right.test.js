import { describe, expect, test } from 'vitest';
import { ingress, manifest } from '../support/manifests.js';
import { a, aaaa, HOME, kept } from '../support/records.js';
import { EXTERNAL_DNS } from '../support/sync.js';
import { APP, ELSEWHERE, FAILED, GREEN, homeWith, MOVED, NAS, NEXT, PREFIX, SHOP } from './home.js';

const KEY = { 'txt-encrypt-aes-key': '0123456789abcdef0123456789abcdef' };
const TXT_PREFIX = { 'txt-prefix': '_owner.%{record_type}.' };
const REGISTRIES = [
  ['nat-helper', {}],
  ['external-dns', EXTERNAL_DNS],
];

describe.for([
  ['the AAAA rule', [aaaa(APP)], () => ({})],
  ['names', [], () => ({ names: APP })],
  ['an Ingress', [], () => ({ resources: manifest(ingress('web/app', APP)) })],
])('when the identity behind a record of %s is lost', ([, lines, declared]) => {
  async function runWithout(identity, change) {
    const home = await homeWith(lines);
    expect(await home.run({ ...declared(), ...identity })).toMatchObject(GREEN);
    const before = home.lines();
    const run = await home.run({ ...declared(), ...identity, ...change, ...MOVED });
    expect(home.lines()).toEqual(before);
    return run;
  }

  test.for([
    ['empty', ''],
    ['rotated', 'fedcba9876543210fedcba9876543210'],
  ])('a key that is %s fails the run', async ([, key]) => {
    const run = await runWithout({ ...EXTERNAL_DNS, ...KEY }, { 'txt-encrypt-aes-key': key });
    expect(run).toMatchObject(FAILED);
    expect(run.errors.join()).toContain('txt-encrypt-aes-key');
  });

  test.for([
    ['txt-owner-id', 'hone', EXTERNAL_DNS],
    ['registry-tenant', '', { 'registry-tenant': 'home' }],
    ['txt-prefix', '', { ...EXTERNAL_DNS, ...TXT_PREFIX }],
    ['txt-prefix', 'txt-', EXTERNAL_DNS],
    ['txt-suffix', '', { ...EXTERNAL_DNS, 'txt-suffix': '-txt' }],
  ])('the run says to check %s, which is now "%s"', async ([setting, value, identity]) => {
    expect((await runWithout(identity, { [setting]: value })).said).toContain(setting);
  });
});

test.for([
  ['tenant', {}, { 'registry-tenant': 'cabin' }],
  ['owner', EXTERNAL_DNS, { ...EXTERNAL_DNS, 'txt-owner-id': 'cabin' }],
])('a deliberate second %s passes, from its first run on', async ([, first, second]) => {
  const home = await homeWith(aaaa(APP));
  await home.run(first);
  for (const names of ['', SHOP, SHOP])
    expect(await home.run({ ...second, ...MOVED, names })).toMatchObject(GREEN);
  expect(await home.run(first)).toMatchObject(GREEN);
  expect([home.at(APP), home.at(SHOP)]).toEqual([[HOME], [NEXT]]);
});

describe('the IPv4 source is an unset secret, beside an IPv6 source', () => {
  const UNSET = { ...PREFIX, 'ipv4-fixed-address': '', 'ipv4-hostname': '' };

  test.for([
    ['the AAAA rule', [aaaa(APP)], () => ({})],
    ['names', [], () => ({ names: `${APP}=::10` })],
    ['an Ingress', [], () => ({ resources: manifest(ingress('web/app', APP)) })],
  ])('the run fails while we own an A of %s, and offers a way out', async ([, lines, declared]) => {
    const home = await homeWith(lines);
    await home.run({ ...declared(), ...PREFIX });
    const run = await home.run({ ...declared(), ...UNSET });
    expect([run, home.at(APP)]).toMatchObject([FAILED, [HOME]]);
    expect(run.errors.join()).toMatch(/\bremove\b|source: none/);
  });

  test('a line that never had IPv4 passes', async () => {
    const home = await homeWith(aaaa(APP));
    expect(await home.run({ names: `${NAS}=::10`, ...UNSET })).toMatchObject(GREEN);
    expect([home.at(NAS), home.at(NAS, 'AAAA')]).toEqual([[], ['2001:db8:1::10']]);
  });

  test('an A with a target of its own does not fail the run', async () => {
    const home = await homeWith();
    const resources = manifest(ingress('web/app', APP, { annotations: { target: ELSEWHERE } }));
    await home.run({ resources, ...PREFIX });
    expect(await home.run({ resources, ...UNSET })).toMatchObject(GREEN);
  });
});

describe.for(REGISTRIES)('in the %s registry', ([, registry]) => {
  test('under upsert, the A of an Ingress that gains a host part follows', async () => {
    const home = await homeWith();
    const job = (annotations) => ({
      ...registry,
      ...PREFIX,
      policy: 'upsert',
      resources: manifest(ingress('web/app', APP, { annotations })),
    });
    await home.run(job({}));
    expect(await home.run({ ...job({ target: '::10' }), ...MOVED })).toMatchObject(GREEN);
    expect([home.at(APP), home.at(APP, 'AAAA')]).toEqual([[NEXT], ['2001:db8:1::10']]);
  });

  test.for(['sync', 'upsert'])(
    'under %s, a name follows from names to an Ingress and back',
    async (policy) => {
      const home = await homeWith();
      const job = { ...registry, policy };
      await home.run({ ...job, names: APP });
      const resources = manifest(ingress('web/app', APP));
      expect(await home.run({ ...job, resources, ...MOVED })).toMatchObject(GREEN);
      expect(home.at(APP)).toEqual([NEXT]);
      expect(await home.run({ ...job, names: APP })).toMatchObject(GREEN);
      expect(home.at(APP)).toEqual([HOME]);
    },
  );
});

describe('a listed name has an A that is not ours', () => {
  test('with another address, the run fails and prints the adopt line, which mends it', async () => {
    const home = await homeWith(a(NAS, ELSEWHERE));
    const run = await home.run({ names: `${NAS} ${APP}` });
    expect([run, home.at(NAS), home.at(APP)]).toMatchObject([FAILED, [ELSEWHERE], [HOME]]);
    expect(run.errors.join()).toContain(`adopt: ${NAS}`);

    expect(await home.run({ names: `${NAS} ${APP}`, adopt: NAS })).toMatchObject(GREEN);
    expect(home.at(NAS)).toEqual([HOME]);
  });

  test("with the home's address, the run passes and leaves it unclaimed", async () => {
    const home = await homeWith(a(NAS));
    expect(await home.run({ names: NAS })).toMatchObject(GREEN);
    expect(home.lines()).toEqual([a(NAS)]);
  });

  test("with another address and another owner's claim, the run fails", async () => {
    const home = await homeWith(kept(NAS, ELSEWHERE));
    expect(await home.run({ names: NAS, 'registry-tenant': 'cabin' })).toMatchObject(FAILED);
    expect(home.at(NAS)).toEqual([ELSEWHERE]);
  });

  test('an unclaimed AAAA outside the prefix fails a name with a host part', async () => {
    const home = await homeWith(aaaa(NAS, '2001:db8:9::10'));
    const run = await home.run({ names: `${NAS}=::10`, ...PREFIX });
    expect(run).toMatchObject(FAILED);
    expect(run.errors.join()).toContain(`adopt: ${NAS}`);
  });
});
