import { describe, expect, test } from 'vitest';
import { CONFIG_MAP, challenge, gateway, httpRoute, ingress, manifest } from '../support/manifests.js';
import { a, HOME, OLD } from '../support/records.js';
import { EXTERNAL_DNS } from '../support/sync.js';
import { APP, FAILED, GREEN, homeWith, liveIngress, MOVED, NAS, NEXT, SHOP, WWW } from './home.js';

const ACME = `_acme-challenge.${APP}`;
const challenges = (...keys) => ({
  ...EXTERNAL_DNS,
  'resource-kinds': 'challenge',
  resources: manifest(CONFIG_MAP, ...keys.map((key) => challenge(`web/${key}`, APP, key))),
});

describe('two jobs with one owner, one for Ingresses and one for challenges', () => {
  test("the second needs no address, though the first keeps an A beside somebody's AAAA", async () => {
    const home = await homeWith(`${NAS} AAAA 2001:db8::1`);
    await home.run(EXTERNAL_DNS);
    expect(await home.run({ ...challenges('key'), 'ipv4-fixed-address': '' })).toMatchObject(GREEN);
    expect([home.at(NAS), home.at(ACME, 'TXT')]).toEqual([[HOME], ['key']]);
  });

  const ingresses = (...objects) => ({
    ...EXTERNAL_DNS,
    'resource-kinds': 'ingress',
    resources: manifest(CONFIG_MAP, ...objects),
  });

  test("neither deletes the other's records, and each deletes its own", async () => {
    const home = await homeWith();
    const state = () => [home.at(APP), home.at(ACME, 'TXT')];
    for (const job of [ingresses(ingress('web/app', APP)), challenges('key')])
      expect(await home.run(job)).toMatchObject(GREEN);
    expect(state()).toEqual([[HOME], ['key']]);
    await home.run(ingresses(ingress('web/app', APP)));
    expect(state()).toEqual([[HOME], ['key']]);

    await home.run(ingresses());
    expect(state()).toEqual([[], ['key']]);
    await home.run(challenges());
    expect(home.lines()).toEqual([]);
  });

  test("the job for challenges moves an Ingress's A to the new address", async () => {
    const home = await homeWith();
    await home.run(ingresses(ingress('web/app', APP)));
    expect(await home.run({ ...challenges(), ...MOVED })).toMatchObject(GREEN);
    expect(home.at(APP)).toEqual([NEXT]);
  });
});

describe('a filter on objects still deletes what it leaves out', () => {
  const tiered = (name, host, tier) =>
    ingress(`web/${name}`, host, {
      labels: { tier },
      annotations: { 'example.com/tier': tier },
      spec: { ingressClassName: tier },
    });
  const ingresses = [tiered('shop', SHOP, 'public'), tiered('app', APP, 'private')];
  const routes = [
    gateway('net/public', { labels: { tier: 'public' } }),
    gateway('lan/private'),
    httpRoute('web/shop', SHOP, ['net/public']),
    httpRoute('web/app', APP, ['lan/private']),
  ];

  test.for([
    ['label-filter', 'tier=public', ingresses],
    ['annotation-filter', 'example.com/tier=public', ingresses],
    ['ingress-class', 'public', ingresses],
    ['gateway-name', 'public', routes],
    ['gateway-namespace', 'net', routes],
    ['gateway-label-filter', 'tier=public', routes],
  ])('%s', async ([setting, value, objects]) => {
    const home = await homeWith();
    const resources = manifest(...objects);
    await home.run({ resources });
    expect(home.at(APP)).toEqual([HOME]);
    expect(await home.run({ resources, [setting]: value })).toMatchObject(GREEN);
    expect([home.at(SHOP), home.at(APP)]).toEqual([[HOME], []]);
  });
});

describe('a list with a bad entry', () => {
  const ADOPTED = 'nas.home.example.com';

  async function adopted() {
    const home = await homeWith(a(ADOPTED, OLD));
    await home.run({ names: `${ADOPTED} ${WWW}`, adopt: ADOPTED });
    return home;
  }

  test.for(['nas.home.', 'nas.home.example.org', 'nas..example.com', `${NAS}=`])(
    'deletes nothing: %s',
    async (entry) => {
      const home = await adopted();
      const before = home.lines();
      const run = await home.run({ names: `${entry}\n${WWW}` });
      expect([run.code > 0, run.heartbeat, home.lines()]).toEqual([true, false, before]);
    },
  );

  test('still moves the name that it keeps to the new address', async () => {
    const home = await adopted();
    expect(await home.run({ names: `nas.home.\n${WWW}`, ...MOVED })).toMatchObject(FAILED);
    expect([home.at(ADOPTED), home.at(WWW)]).toEqual([[NEXT], [NEXT]]);
  });
});

describe('a live Ingress whose controller has not decided', () => {
  const IPV6 = '2001:db8::80';
  const withStatus = (...targets) => ({
    ...EXTERNAL_DNS,
    resources: manifest(liveIngress('web/app', APP, ...targets)),
  });

  test.for([[[IPV6]], [[IPV6, OLD]], [['lb.example.net']]])('keeps the records of %j', async ([targets]) => {
    const home = await homeWith();
    await home.run(withStatus(...targets));
    const before = home.lines();
    expect(before.join()).toContain(targets[0]);
    expect(await home.run(withStatus())).toMatchObject(GREEN);
    expect(home.lines()).toEqual(before);
  });

  test('loses its AAAA once the controller has given other addresses', async () => {
    const home = await homeWith();
    for (const targets of [[IPV6], [], ['192.168.1.80']]) await home.run(withStatus(...targets));
    expect([home.at(APP), home.at(APP, 'AAAA')]).toEqual([[HOME], []]);
  });

  test("gets the home's A if it has no records yet, and that A follows", async () => {
    const home = await homeWith();
    await home.run(withStatus());
    expect(home.at(APP)).toEqual([HOME]);
    expect(await home.run({ ...withStatus(), ...MOVED })).toMatchObject(GREEN);
    expect(home.at(APP)).toEqual([NEXT]);
  });
});

describe.for([
  ['nat-helper', {}],
  ['external-dns', EXTERNAL_DNS],
])("a route's Gateway is missing from the input, in the %s registry", ([, registry]) => {
  const route = httpRoute('web/app', APP, ['net/public']);

  test.for([
    ["the home's address follows", {}, NEXT],
    ['a target of its own stays', { annotations: { target: OLD } }, OLD],
    ["a target of its own stays, though it was the home's address", { annotations: { target: HOME } }, HOME],
  ])('%s', async ([, fields, expected]) => {
    const home = await homeWith();
    await home.run({ ...registry, resources: manifest(gateway('net/public', fields), route) });
    expect(await home.run({ ...registry, resources: manifest(route), ...MOVED })).toMatchObject(GREEN);
    expect(home.at(APP)).toEqual([expected]);
  });
});

test.for([
  ['txt-prefix', '_owner.%{record_type}.'],
  ['txt-prefix', 'txt-'],
  ['txt-suffix', '-txt'],
])(
  'a site without the %s %s leaves the address of one with it, and names the mismatch',
  async ([name, affix]) => {
    const home = await homeWith();
    const site = (owner) => ({ ...EXTERNAL_DNS, 'txt-owner-id': owner, share: 'true', names: WWW });
    const south = { ...site('south'), ...MOVED };
    await home.run(south);
    await home.run({ ...site('north'), [name]: affix });
    expect(home.at(WWW)).toEqual([HOME, NEXT]);

    const run = await home.run(south);
    expect(home.at(WWW)).toEqual([HOME, NEXT]);
    expect(run.warnings.join()).toContain(name);
  },
);

describe("certbot's value at _acme-challenge", () => {
  const CERTBOT = `${ACME} TXT certbot`;

  test('stays while ours come and go', async () => {
    const home = await homeWith();
    await home.run(challenges('one'));
    home.backend.zone.add(CERTBOT);
    for (const keys of [['one'], ['one', 'two'], ['two'], []]) {
      expect(await home.run(challenges(...keys))).toMatchObject(GREEN);
      expect(home.at(ACME, 'TXT')).toEqual(['certbot', ...keys]);
    }
    expect(home.lines()).toEqual([CERTBOT]);
  });

  test('stays when it comes in the run in which our challenge ends', async () => {
    const home = await homeWith();
    await home.run(challenges('one'));
    home.backend.zone.add(CERTBOT);
    await home.run(challenges());
    expect(home.lines()).toEqual([CERTBOT]);
  });

  test('does not keep ours out when it was there first', async () => {
    const home = await homeWith(CERTBOT);
    await home.run(challenges('one'));
    expect(home.at(ACME, 'TXT')).toEqual(['certbot', 'one']);
    await home.run(challenges());
    expect(home.lines()).toEqual([CERTBOT]);
  });
});
