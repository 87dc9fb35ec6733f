import { describe, expect, test } from 'vitest';
import { BACKENDS } from '../support/backends.js';
import { reasonFor } from '../support/bundle.js';
import { pass } from '../support/in-process.js';
import { CONFIG_MAP, dnsEndpoint, ingress, manifest } from '../support/manifests.js';
import { quickSync } from '../support/quick-sync.js';
import { a, aaaa, claim, externalClaim, HOME, kept, OLD, sorted, valuesAt } from '../support/records.js';
import { EXTERNAL_DNS, sync } from '../support/sync.js';
import { objectClaim } from './claims.js';

const SAME = undefined;
const at = (label) => `${label}.example.com`;

const listedClaim = (name, type = 'A') =>
  `${name} TXT clouddns_nat_default[nat-dns-sync,type=${type},resource=names${type === 'AAAA' ? ',prefix=48' : ''}];rec: A`;
const listed = (name, address) => [a(name, address), listedClaim(name)];

/** The ownership rule: what is there, and what `create-only`, `upsert` and `sync` leave. */
const RULE = [
  [[aaaa(at('new'))], ...Array(3).fill(kept(at('new')))],
  [[aaaa(at('claimed')), claim(at('claimed'))], ...Array(3).fill(kept(at('claimed')))],
  [kept(at('right')), SAME, SAME, SAME],
  [kept(at('wrong'), OLD), SAME, kept(at('wrong')), kept(at('wrong'))],
  [[...kept(at('extra')), a(at('extra'), OLD)], SAME, kept(at('extra')), kept(at('extra'))],
  [[a(at('gone')), claim(at('gone'))], SAME, SAME, []],
  [[claim(at('stale'))], SAME, SAME, []],
  [[aaaa(at('manual')), a(at('manual'), OLD)], SAME, SAME, SAME],
  [[aaaa(at('theirs')), claim(at('theirs'), 'default2')], SAME, SAME, SAME],
  [[...kept(at('shared'), OLD), claim(at('shared'), 'office')], SAME, SAME, SAME],
  [[aaaa(at('typed')), externalClaim(at('a-typed'), 'k3s')], SAME, SAME, SAME],
  [[aaaa(at('untyped')), externalClaim(at('untyped'), 'k3s')], SAME, SAME, SAME],
  [
    [aaaa(at('main')), externalClaim(at('aaaa-main'), 'k3s')],
    ...Array(3).fill([...kept(at('main')), externalClaim(at('aaaa-main'), 'k3s')]),
  ],
];

describe.for(BACKENDS)('$name', ({ provider, start, skip, refusesWholeZones }) => {
  const check = test.skipIf(skip);

  /** A pass in this process succeeds, and finds nothing to do. */
  async function staysIdle(backend, inputs) {
    const version = backend.version();
    const { errors, entries } = await pass(backend, inputs);
    const acts = entries.filter(({ outcome }) => outcome !== 'none');
    expect([errors, acts, backend.version()]).toEqual([[], [], version]);
  }

  /** A run leaves these lines, and a second pass writes nothing. Gives the first run. */
  async function runsTo(backend, inputs, ...expected) {
    const run = await quickSync(backend, inputs);
    expect([run.errors, backend.lines()]).toEqual([[], sorted(expected)]);
    await staysIdle(backend, inputs);
    return run;
  }

  /** The same without a process, for cases of many steps. Gives the lines that are left. */
  async function settle(backend, inputs) {
    const { errors, entries } = await pass(backend, inputs);
    expect([errors, entries.filter(({ outcome }) => outcome === 'failed')]).toEqual([[], []]);
    await staysIdle(backend, inputs);
    return backend.lines();
  }

  check.for(['create-only', 'upsert', 'sync'].map((policy, index) => [policy, index + 1]))(
    'follows the rule table under %s',
    async ([policy, column]) => {
      const backend = await start({ 'example.com': RULE.flatMap(([before]) => before) });
      const run = await runsTo(backend, { policy }, ...RULE.map((row) => row[column] ?? row[0]));
      expect(reasonFor(run, at('theirs'))).toBe('claimed by nat-helper:default2');
      expect(reasonFor(run, at('typed'))).toBe('claimed by external-dns:k3s');
      expect(reasonFor(run, at('manual'))).toMatch(/made by hand/);
    },
  );

  check('writes nothing in a dry run, and plans what the real run does', async () => {
    const backend = await start({ 'example.com': RULE.flatMap(([before]) => before) });
    const version = backend.version();
    const dry = await sync(backend, { 'dry-run': 'true' });
    expect(backend.version()).toBe(version);
    const real = await sync(backend);
    const actions = ({ plan }) => plan.entries.map(({ outcome, ...entry }) => entry);
    expect(actions(dry)).toEqual(actions(real));
    expect(real.outputs).toMatchObject({
      created: '3',
      updated: '2',
      deleted: '1',
      unchanged: '1',
      skipped: '5',
      failed: '0',
    });
  });

  check('keeps a wildcard, the apex and a Unicode name', async () => {
    const names = [at('*'), 'example.com', at('xn--bcher-kva')];
    const backend = await start({ 'example.com': [...names, at('xn--kse-qla')].map((name) => aaaa(name)) });
    await runsTo(
      backend,
      { 'exclude-domains': 'KÄSE.example.com.' },
      names.map((name) => kept(name)),
      aaaa(at('xn--kse-qla')),
    );
  });

  check('gives each name to its own zone', async () => {
    const names = [at('app'), at('app.lab'), 'app.myexample.com'];
    const backend = await start({
      'example.com': [aaaa(names[0])],
      'lab.example.com': [aaaa(names[1])],
      'myexample.com': [aaaa(names[2])],
    });
    const run = await runsTo(backend, {}, ...names.map((name) => kept(name)));
    expect(run.plan.entries.map(({ zone, name }) => [zone, name])).toEqual([
      ['example.com', names[0]],
      ['lab.example.com', names[1]],
      ['myexample.com', names[2]],
    ]);
  });

  check('makes no A at or below a delegation, or for an unreachable AAAA', async () => {
    const lines = [
      `${at('sub')} NS ns.example.net`,
      aaaa(at('ns.sub')),
      aaaa(at('ula'), 'fd00::1'),
      aaaa(at('link'), 'fe80::1'),
    ];
    const run = await runsTo(await start({ 'example.com': lines }), {}, lines);
    expect(reasonFor(run, at('ns.sub'))).toMatch(/delegated/);
    expect(reasonFor(run, at('ula'))).toMatch(/unique-local/);
  });

  check('shares a TXT set with SPF and a long value', async () => {
    const foreign = (name) => [`${name} TXT v=spf1 -all`, `${name} TXT v=DKIM1; p=${'k'.repeat(600)}`];
    const lines = [
      aaaa(at('in')),
      a(at('out')),
      claim(at('out')),
      ...foreign(at('in')),
      ...foreign(at('out')),
    ];
    await runsTo(
      await start({ 'example.com': lines }),
      {},
      kept(at('in')),
      foreign(at('in')),
      foreign(at('out')),
    );
  });

  check('publishes several addresses, and sets a TTL', async () => {
    const backend = await start({ 'example.com': kept(at('app')) });
    const both = [...kept(at('app')), a(at('app'), OLD)];
    await runsTo(backend, { 'ipv4-fixed-address': `${HOME}, ${OLD}` }, both);
    const run = await runsTo(backend, { 'ipv4-fixed-address': `${OLD}, ${HOME}`, 'record-ttl': '2m' }, both);
    expect(run.plan.entries).toMatchObject([
      { action: 'update', reason: 'the TTL differs', ttl: { after: 120 } },
    ]);
  });

  check('creates, updates and deletes every record type', async () => {
    const declared = (n) => [
      [at('v4'), 'A', `192.0.2.${n}`],
      [at('v6'), 'AAAA', `2001:db8::${n}`],
      [at('alias'), 'CNAME', `to${n}.example.net`],
      [at('text'), 'TXT', `${n}; "quoted" \\ ünï\n$ORIGIN x. ${'long '.repeat(120)}end`],
      [at('mail'), 'MX', `${n} mx.example.net`],
      [at('_sip._udp'), 'SRV', `${n} 5 5060 sip.example.net`],
      [at('sub'), 'NS', `ns${n}.example.net`],
      [at('ca'), 'CAA', `0 issue "ca${n}.example.net"`],
    ];
    const backend = await start({ 'example.com': [] });
    const inputs = { ...EXTERNAL_DNS, 'ipv6-prefix-filter': '2001:db8:ffff::/48' };
    for (const endpoints of [declared(1), declared(2)]) {
      const claims = endpoints.map(([name, type]) =>
        objectClaim(`${type.toLowerCase()}-${name}`, 'crd/dns/all', type.startsWith('A') && 'no'),
      );
      const resources = manifest(dnsEndpoint('dns/all', ...endpoints));
      await runsTo(
        backend,
        { ...inputs, resources },
        endpoints.map((endpoint) => endpoint.join(' ')),
        claims,
      );
    }
    await runsTo(backend, { ...inputs, resources: manifest(CONFIG_MAP) });
  });

  check('turns an A into a CNAME and back, each in one run', async () => {
    const backend = await start({ 'example.com': [] });
    for (const [type, target] of [
      ['A', OLD],
      ['CNAME', 'tunnel.example.net'],
      ['A', HOME],
    ]) {
      const resources = manifest(ingress('web/app', at('app'), { targets: [target] }));
      const ownership = objectClaim(at(`${type.toLowerCase()}-app`), 'ingress/web/app', type === 'A' && 'no');
      await runsTo(backend, { ...EXTERNAL_DNS, resources }, `${at('app')} ${type} ${target}`, ownership);
    }
  });

  check('follows what a person adds and removes', async () => {
    const backend = await start({ 'example.com': kept(at('old')), 'lab.example.com': [] });
    const spf = `${at('old')} TXT v=spf1 -all`;
    backend.edit({ add: [aaaa(at('new.lab')), spf, spf], remove: [aaaa(at('old')), aaaa(at('never'))] });
    await runsTo(backend, {}, kept(at('new.lab')), spf);
    backend.edit({ remove: [a(at('new.lab')), claim(at('new.lab')), spf] });
    expect(backend.lines()).toEqual([aaaa(at('new.lab'))]);
  });

  check('keeps listed names: the apex, a wildcard and a host part, until they leave the list', async () => {
    const [apex, wildcard, nas] = ['example.com', at('*.apps'), at('nas')];
    const backend = await start({ 'example.com': [] });
    const list = (names, address, network) =>
      settle(backend, { names, 'ipv4-fixed-address': address, 'ipv6-fixed-prefix': `${network}::/48` });

    for (const [address, network] of [
      [OLD, '2001:db8:1'],
      [HOME, '2001:db8:2'],
    ]) {
      expect(await list(`${apex}, ${wildcard}, ${nas}=::10`, address, network)).toEqual(
        sorted(
          [apex, wildcard, nas].map((name) => listed(name, address)),
          aaaa(nas, `${network}::10`),
          listedClaim(nas, 'AAAA'),
        ),
      );
    }
    expect(await list(`${apex}, ${nas}`, HOME, '2001:db8:2')).toEqual(sorted(listed(apex), listed(nas)));
    expect(await list('[]', HOME, '2001:db8:2')).toEqual([]);
  });

  check("adopts what was made by hand, when it is named, and never another owner's", async () => {
    const [nas, unnamed, theirs] = ['nas', 'unnamed', 'theirs'].map(at);
    const others = [a(unnamed, OLD), a(theirs, OLD), claim(theirs, 'office')];
    const backend = await start({ 'example.com': [a(nas, OLD), aaaa(nas), ...others] });
    const inputs = { names: `${nas}=::10, ${unnamed}, ${theirs}`, 'ipv6-fixed-prefix': '2001:db8:2::/48' };
    // A listed name that is left with a wrong address fails.
    const failing = async (more) => {
      const { entries } = await pass(backend, { ...inputs, ...more });
      return entries.filter(({ outcome }) => outcome === 'failed').map(({ name }) => name);
    };
    expect(await failing()).toEqual([nas, nas, theirs, unnamed]);
    expect(backend.lines()).toEqual(sorted(a(nas, OLD), aaaa(nas), others));
    expect(await failing({ adopt: `${nas}, ${theirs}` })).toEqual([theirs, unnamed]);
    expect(backend.lines()).toEqual(
      sorted(listed(nas), aaaa(nas, '2001:db8:2::10'), listedClaim(nas, 'AAAA'), others),
    );
  });

  check('shares a set between owners of both registries, and the last to leave removes it', async () => {
    const [www, moved] = [at('www'), '192.0.2.9'];
    const [north, south] = [{ 'registry-tenant': 'north' }, EXTERNAL_DNS];
    const backend = await start({ 'example.com': [] });
    const run = (owner, names, address) =>
      settle(backend, { ...owner, names, share: 'true', 'ipv4-fixed-address': address });

    for (const [owner, names, address, ...expected] of [
      [north, www, HOME, HOME],
      [south, www, OLD, HOME, OLD],
      [north, www, moved, moved, OLD],
      [south, www, moved, moved],
      [north, '[]', HOME, moved],
    ]) {
      expect(valuesAt(await run(owner, names, address), www)).toEqual(sorted(expected));
    }
    expect(await run(south, '[]', HOME)).toEqual([]);
  });

  check.for([
    ['nat-helper', {}, at('app')],
    ['external-dns', EXTERNAL_DNS, at('a-app')],
  ])(
    "leaves other people's TXT values as they are, in the set of %s's claim",
    async ([, registry, place]) => {
      const texts = ['v=spf1 -all', ' Two  Spaces ', 'a "quote"; a \\ and grüße', `p=${'k'.repeat(600)}`];
      const theirs = texts.map((text) => `${place} TXT ${text}`);
      const backend = await start({ 'example.com': theirs });
      const asStored = () =>
        backend.raw(place, 'TXT').filter((text) => !/clouddns_nat_|heritage=/.test(text));
      const before = asStored();
      expect(before.length).toBe(texts.length);

      for (const [names, address, claims] of [
        [at('app'), OLD, 1],
        [at('app'), HOME, 1],
        ['[]', HOME, 0],
      ]) {
        const lines = await settle(backend, {
          ...registry,
          names,
          'ipv4-fixed-address': address,
          'record-ttl': '60',
        });
        expect([valuesAt(lines, place, 'TXT').length, asStored()]).toEqual([texts.length + claims, before]);
      }
      expect(backend.lines()).toEqual(sorted(theirs));
    },
  );

  check.for([
    ['follows the address', [], HOME],
    ['is left once it is delegated', [`${at('lab')} NS ns.example.net`], OLD],
  ])(
    'with a child zone, our A in the parent %s, and new names go to the child',
    async ([, delegation, address]) => {
      const [early, late] = [at('early.lab'), at('late.lab')];
      const backend = await start({
        'example.com': [...kept(early, OLD), ...delegation],
        'lab.example.com': [],
      });
      const { entries } = await pass(backend, { names: late, 'dry-run': 'true' });
      expect(entries.find(({ name }) => name === late).zone).toBe('lab.example.com');
      // A webhook provider has one list for all zones, so what it holds there is the child's.
      const expected = kept(early, provider === 'webhook' ? HOME : address);
      expect(await settle(backend, { names: late })).toEqual(sorted(expected, delegation, listed(late)));
    },
  );

  check('reports a refused change, and applies the others', async () => {
    const zones = {
      'example.com': [aaaa(at('bad')), aaaa(at('good'))],
      'example.org': [aaaa('app.example.org')],
    };
    const backend = await start(zones, at('bad'));
    const run = await quickSync(backend);
    expect(run.code).toBe(1);
    expect(run.errors[0]).toMatch(/^bad\.example\.com A: create failed: /);
    const sibling = refusesWholeZones ? aaaa(at('good')) : kept(at('good'));
    expect(backend.lines()).toEqual(sorted(aaaa(at('bad')), sibling, kept('app.example.org')));
  });
});
