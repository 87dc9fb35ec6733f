import { describe, expect, test } from 'vitest';
import { answerFor } from '../support/answers.js';
import { BACKENDS } from '../support/backends.js';
import { dnsEndpoint, ingress, manifest } from '../support/manifests.js';
import { HOME } from '../support/records.js';
import { EXTERNAL_DNS } from '../support/sync.js';
import { APP, GREEN, homeOn, homeWith, liveIngress } from './home.js';
import { testWildcards } from './wildcard-cases.js';

const inZoneFile = (lines) =>
  BACKENDS.find(({ provider }) => provider === 'zonefile').start({ 'example.com': lines });
const publishing = (object) => ({ ...EXTERNAL_DNS, resources: manifest(object) });

describe('in a zone file', () => {
  testWildcards(inZoneFile, (zone, name, type) => answerFor(zone.lines(), name, type));
});

describe("a Cloudflare Tunnel's target", () => {
  const TUNNEL = '6ff42ae2-765d-4adf-8112-31c55c1551ef.cfargotunnel.com';
  const tunnelled = (annotations) =>
    ingress('web/app', APP, { annotations: { target: TUNNEL, ...annotations } });
  const cname = (home) => home.backend.zone.at(APP, 'CNAME');

  test.for([
    ['an annotation', tunnelled()],
    ['a status', liveIngress('web/app', APP, TUNNEL)],
    ['a DNSEndpoint', dnsEndpoint('web/app', [APP, 'CNAME', TUNNEL])],
  ])('in %s is proxied', async ([, object]) => {
    const home = await homeWith();
    expect(await home.run(publishing(object))).toMatchObject({ ...GREEN, warnings: [] });
    expect(cname(home)).toMatchObject([{ content: TUNNEL, proxied: true }]);
  });

  test('is proxied when it takes the place of a target that was not', async () => {
    const home = await homeWith();
    await home.run(publishing(tunnelled({ target: 'lb.example.net' })));
    await home.run(publishing(tunnelled()));
    expect(cname(home)).toMatchObject([{ content: TUNNEL, proxied: true }]);
  });

  test.for([
    ['the setting', tunnelled(), { 'cloudflare-proxied': 'false' }],
    ['the annotation', tunnelled({ 'cloudflare-proxied': 'false' }), {}],
  ])('gets a warning where %s turns the proxy off', async ([, object, inputs]) => {
    const home = await homeWith();
    const run = await home.run({ ...publishing(object), ...inputs });
    expect(cname(home)).toMatchObject([{ proxied: false }]);
    expect(run.warnings).toEqual([
      expect.stringMatching(/app\.example\.com.*prox|prox.*app\.example\.com/is),
    ]);
  });

  test('gets a warning on a provider that has no proxy', async () => {
    const home = await homeOn(await inZoneFile([]));
    expect((await home.run(publishing(tunnelled()))).warnings.join()).toContain(APP);
  });
});

describe("a load balancer's host name that the internet cannot resolve", () => {
  const UNRESOLVABLE = [
    'localhost',
    'traefik',
    'lb.local',
    'lb.home.arpa',
    'lb.internal',
    'lb.svc.cluster.local',
  ];

  test.for(UNRESOLVABLE)("gives the home's A, with a warning: %s", async (host) => {
    const home = await homeWith();
    const run = await home.run(publishing(liveIngress('web/app', APP, host)));
    expect([run.code, home.at(APP), home.at(APP, 'CNAME')]).toEqual([0, [HOME], []]);
    expect(run.warnings.join()).toContain(host);
  });

  test('is published in an internal zone, as a private address is', async () => {
    const home = await homeWith();
    const object = liveIngress('web/app', APP, 'lb.home.arpa');
    await home.run({ ...publishing(object), 'allow-private-address': 'true' });
    expect(home.at(APP, 'CNAME')).toEqual(['lb.home.arpa']);
  });
});
