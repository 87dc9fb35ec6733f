import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { isWrite, loseReply } from '../stand-ins/http-server.js';
import { Route53StandIn } from '../stand-ins/route53.js';
import { BACKENDS } from '../support/backends.js';
import { CONFIG_MAP, dnsEndpoint, gateway, httpRoute, ingress, manifest } from '../support/manifests.js';
import { a, aaaa, HOME, hosts, kept, OLD, valuesAt } from '../support/records.js';
import { syncAsReleased } from '../support/released.js';
import { scratchFile, started } from '../support/scratch.js';
import { cloudflareWith, EXTERNAL_DNS, sync } from '../support/sync.js';
import { has } from '../support/tools.js';

const [APP, CLAIM] = ['app.example.com', 'a-app.example.com'];
const AWAY = '192.0.2.80';
const CHECK = '11111111-2222-3333-4444-555555555555';
const WEIGHT = { 'aws-weight': '10' };

const route53 = (...lines) => started(new Route53StandIn({ 'example.com': lines.flat() }));
const plain = (annotations) => ingress('web/app', APP, { annotations });
const routed = (identifier, annotations, name = 'app') =>
  ingress(`web/${name}`, APP, { annotations: { 'set-identifier': identifier, ...annotations } });
const inputsFor = (objects, inputs) => ({
  ...EXTERNAL_DNS,
  resources: manifest(CONFIG_MAP, ...objects),
  ...inputs,
});
const publish = (api, objects, inputs) => sync(api, inputsFor(objects, inputs));
const AS_AWAY = { 'txt-owner-id': 'away', 'ipv4-fixed-address': AWAY };

const valuesOf = (set) => set.ResourceRecords.ResourceRecord.map(({ Value }) => Value).join();
const policyOf = ({ Name, Type, TTL, ResourceRecords, ...policy }) => policy;
const addresses = (api) => api.at(APP, 'A').map((set) => `${set.SetIdentifier} ${valuesOf(set)}`);

/** Publishes, and checks that the A sets and their claims have these policies and that a second run is idle. */
async function settles(api, objects, policies, inputs) {
  const run = await publish(api, objects, inputs);
  expect([run.errors, run.warnings]).toEqual([[], []]);
  expect(api.at(APP, 'A').map(policyOf)).toEqual(policies);
  expect(api.at(CLAIM, 'TXT').map(policyOf)).toEqual(policies);
  const writes = api.writes.length;
  expect([(await publish(api, objects, inputs)).errors, api.writes.length]).toEqual([[], writes]);
  return run;
}

function addByHand(api, SetIdentifier, fields) {
  const ResourceRecords = { ResourceRecord: [{ Value: OLD }] };
  api.addSet(api.zones[0], {
    Name: `${APP}.`,
    Type: 'A',
    SetIdentifier,
    TTL: '60',
    ResourceRecords,
    ...fields,
  });
}

const POLICIES = [
  [{ 'aws-weight': '010' }, { Weight: '10' }],
  [{ 'aws-weight': '0' }, { Weight: '0' }],
  [{ 'aws-region': 'eu-west-1' }, { Region: 'eu-west-1' }],
  [
    { 'aws-failover': 'primary', 'aws-health-check-id': CHECK },
    { Failover: 'PRIMARY', HealthCheckId: CHECK },
  ],
  [{ 'aws-multi-value-answer': '' }, { MultiValueAnswer: 'true' }],
  [{ 'aws-multi-value-answer': 'false', 'aws-weight': 5 }, { Weight: '5' }],
  [{ 'aws-geolocation-country-code': ' no ' }, { GeoLocation: { CountryCode: 'NO' } }],
  [{ 'aws-geolocation-continent-code': 'eu' }, { GeoLocation: { ContinentCode: 'EU' } }],
  [{ 'aws-geolocation-country-code': '*' }, { GeoLocation: { CountryCode: '*' } }],
  [
    { 'aws-geolocation-country-code': 'US', 'aws-geolocation-subdivision-code': 'WA' },
    { GeoLocation: { CountryCode: 'US', SubdivisionCode: 'WA' } },
  ],
  [
    { 'aws-geoproximity-region': 'eu-west-1', 'aws-geoproximity-bias': '-20' },
    { GeoProximityLocation: { AWSRegion: 'eu-west-1', Bias: '-20' } },
  ],
  [
    { 'aws-geoproximity-local-zone-group': 'us-west-2-den-1' },
    { GeoProximityLocation: { LocalZoneGroup: 'us-west-2-den-1', Bias: '0' } },
  ],
  [
    { 'aws-geoproximity-coordinates': '52.520008, 13.40' },
    { GeoProximityLocation: { Coordinates: { Latitude: '52.52', Longitude: '13.4' }, Bias: '0' } },
  ],
];

test.for(POLICIES)('%j is published once, and follows the address', async ([annotations, policy]) => {
  const api = await route53();
  const [objects, policies] = [[routed('home', annotations)], [{ SetIdentifier: 'home', ...policy }]];
  await publish(api, objects, { 'ipv4-fixed-address': OLD });
  expect(addresses(api)).toEqual([`home ${OLD}`]);
  await settles(api, objects, policies);
  expect(addresses(api)).toEqual([`home ${HOME}`]);
});

test('a DNSEndpoint has a field for each of those annotations', async () => {
  const api = await route53();
  const names = hosts(POLICIES.length);
  const endpoints = POLICIES.map(([annotations], n) => ({
    dnsName: names[n],
    recordType: 'A',
    targets: [AWAY],
    setIdentifier: 'home',
    providerSpecific: Object.entries(annotations).map(([key, value]) => ({
      name: key.replace('-', '/'),
      value,
    })),
  }));
  expect((await publish(api, [dnsEndpoint('web/app', ...endpoints)])).errors).toEqual([]);
  expect(names.map((name) => api.at(name, 'A').map(policyOf))).toEqual(
    POLICIES.map(([, policy]) => [{ SetIdentifier: 'home', ...policy }]),
  );
});

test.for([
  ['*.example.com', 'A', AWAY, {}, 'a-*.example.com'],
  [APP, 'CNAME', 'example.net', {}, 'cname-app.example.com'],
  [APP, 'TXT', 'hello', {}, 'txt-app.example.com'],
  ['example.com', 'A', AWAY, { 'txt-prefix': '_owner.%{record_type}.' }, '_owner.a.example.com'],
])(
  'a routed %s %s has its claim where external-dns looks',
  async ([dnsName, recordType, target, inputs, at]) => {
    const api = await route53();
    const endpoint = { dnsName, recordType, targets: [target], setIdentifier: 'büro 1' };
    const object = dnsEndpoint('web/app', {
      ...endpoint,
      providerSpecific: [{ name: 'aws/weight', value: '1' }],
    });
    await publish(api, [object], inputs);
    expect([...api.at(dnsName, recordType), ...api.at(at, 'TXT')].map(policyOf)).toEqual(
      Array(2).fill({ SetIdentifier: 'büro 1', Weight: '1' }),
    );
    await publish(api, [], inputs);
    expect(api.lines()).toEqual([]);
  },
);

test("a route's own annotations give its policy", async () => {
  const annotations = { 'set-identifier': 'home', ...WEIGHT };
  const objects = [gateway('web/edge'), httpRoute('web/app', APP, ['web/edge'], { annotations })];
  await settles(await route53(), objects, [{ SetIdentifier: 'home', Weight: '10' }]);
});

test("a DNSEndpoint's fields give one set for each identifier, claimed as external-dns claims it", async () => {
  const api = await route53();
  const endpoint = (setIdentifier, target, value) => ({
    dnsName: APP,
    recordType: 'A',
    targets: [target],
    setIdentifier,
    providerSpecific: [{ name: 'aws/weight', value }],
  });
  const objects = [dnsEndpoint('web/app', endpoint('blue', OLD, '1'), endpoint('green', AWAY, '2'))];
  await settles(api, objects, [
    { SetIdentifier: 'blue', Weight: '1' },
    { SetIdentifier: 'green', Weight: '2' },
  ]);
  expect(addresses(api)).toEqual([`blue ${OLD}`, `green ${AWAY}`]);
  expect(api.at(CLAIM, 'TXT').map(valuesOf)).toEqual(
    Array(2).fill(
      '"heritage=external-dns,external-dns/follows=no,external-dns/from=files,external-dns/owner=home,external-dns/resource=crd/web/app"',
    ),
  );
});

test('a claim has the TTL that external-dns gives its own, which could not join it otherwise', async () => {
  const api = await route53();
  await publish(api, [routed('home', { ...WEIGHT, ttl: '60' })]);
  expect([...api.at(APP, 'A'), ...api.at(CLAIM, 'TXT')].map(({ TTL }) => TTL)).toEqual(['60', '300']);
});

test('one set goes through every change, each in one write', async () => {
  const api = await route53();
  for (const [object, policy] of [
    [plain(), {}],
    [routed('home', WEIGHT), { SetIdentifier: 'home', Weight: '10' }],
    [
      routed('home', { 'aws-weight': '20', 'aws-health-check-id': CHECK }),
      { SetIdentifier: 'home', Weight: '20', HealthCheckId: CHECK },
    ],
    [routed('home', { 'aws-region': 'eu-west-1' }), { SetIdentifier: 'home', Region: 'eu-west-1' }],
    [routed('a <b> & c', { 'aws-region': 'eu-west-1' }), { SetIdentifier: 'a <b> & c', Region: 'eu-west-1' }],
    [plain(), {}],
  ]) {
    api.requests = [];
    await settles(api, [object], [policy]);
    expect(api.writes.length).toBe(1);
  }
});

test('two sets of ours change their TTL, their policy and their roles together, and then go', async () => {
  const api = await route53();
  const both = (first, second) => [routed('a', first, 'first'), routed('b', second, 'second')];
  const policies = (first, second) => [
    { SetIdentifier: 'a', ...first },
    { SetIdentifier: 'b', ...second },
  ];
  const role = (name) => ({ 'aws-failover': name, 'aws-health-check-id': CHECK });
  const stored = (Failover) => ({ Failover, HealthCheckId: CHECK });
  const weights = policies({ Weight: '10' }, { Weight: '10' });
  await settles(api, both(WEIGHT, WEIGHT), weights);
  await settles(api, both(WEIGHT, WEIGHT), weights, { 'record-ttl': '60' });
  expect(api.at(APP, 'A').map(({ TTL }) => TTL)).toEqual(['60', '60']);
  await settles(
    api,
    both(role('PRIMARY'), role('SECONDARY')),
    policies(stored('PRIMARY'), stored('SECONDARY')),
  );
  await settles(
    api,
    both(role('SECONDARY'), role('PRIMARY')),
    policies(stored('SECONDARY'), stored('PRIMARY')),
  );
  await settles(api, [], []);
  expect(api.lines()).toEqual([]);
});

describe('two owners', () => {
  const [HERE, THERE] = [
    { SetIdentifier: 'home', Weight: '10' },
    { SetIdentifier: 'away', Weight: '10' },
  ];
  async function twoSites() {
    const api = await route53();
    await publish(api, [routed('away', WEIGHT)], { ...AS_AWAY, 'record-ttl': '60' });
    await publish(api, [routed('home', WEIGHT)], { 'ipv4-fixed-address': OLD });
    return api;
  }

  test('each keep their own set, at the TTL of the first', async () => {
    const api = await twoSites();
    await settles(api, [routed('home', WEIGHT)], [THERE, HERE]);
    expect(addresses(api)).toEqual([`away ${AWAY}`, `home ${HOME}`]);
    expect(api.at(APP, 'A').map(({ TTL }) => TTL)).toEqual(['60', '60']);
    await settles(api, [], [THERE]);
    await settles(api, [], [], AS_AWAY);
  });

  test.for(['false', 'true'])("cannot take each other's identifier, with share %s", async (share) => {
    const api = await twoSites();
    await publish(api, [routed('away', WEIGHT)], { ...AS_AWAY, share });
    const run = await publish(api, [routed('away', WEIGHT, 'other'), routed('home', WEIGHT)], { share });
    expect(addresses(api)).toEqual([`away ${AWAY}`, `home ${HOME}`]);
    expect(run.plan.entries).toContainEqual(
      expect.objectContaining({
        identifier: 'away',
        action: 'skip',
        reason: expect.stringMatching(/claimed by.*away/),
      }),
    );
  });

  test.for([
    ['another TTL', { ...WEIGHT, ttl: '120' }, /share one TTL, and the set "away" has 60/],
    ['another policy', { 'aws-region': 'eu-west-1' }, /the set "away" is not latency/],
    ['a bad weight', { 'aws-weight': 'heavy' }, /aws-weight: "heavy" is not valid/],
  ])('%s fails the run, and does not hold up the address', async ([, annotations, message]) => {
    const api = await twoSites();
    const run = await publish(api, [routed('home', annotations)]);
    expect([run.code, run.errors]).toEqual([1, [expect.stringMatching(message)]]);
    expect(api.at(APP, 'A').map(policyOf)).toEqual([THERE, HERE]);
    expect(addresses(api)).toEqual([`away ${AWAY}`, `home ${HOME}`]);
  });

  test('become one when migrate-from clears away the other', async () => {
    await settles(await twoSites(), [routed('home', WEIGHT)], [HERE], {
      'migrate-from': 'external-dns:away',
    });
  });

  test('our set stays when the plain one that would replace it cannot be made', async () => {
    const api = await twoSites();
    await publish(api, [plain()]);
    expect(api.at(APP, 'A').map(policyOf)).toEqual([THERE, HERE]);
  });
});

test.for([
  [routed('home', { 'aws-weight': '300' }), /aws-weight: "300" is not valid/],
  [routed('home', { 'aws-failover': 'PRIMARY' }), /needs aws-health-check-id/],
  [routed('home', {}), /needs a routing policy/],
])('a bad policy in place of a plain set loses nothing (%#)', async ([object, message]) => {
  const api = await route53();
  await publish(api, [plain()]);
  const before = api.lines();
  const run = await publish(api, [object]);
  expect([run.code, run.errors, api.lines()]).toEqual([1, [expect.stringMatching(message)], before]);
});

test.for([
  ['Route 53', route53, 1],
  ['Cloudflare', cloudflareWith, 0],
])('a policy without an identifier does not hold up the address on %s', async ([, start, code]) => {
  const api = await start();
  await publish(api, [plain()], { 'ipv4-fixed-address': OLD });
  const run = await publish(api, [plain(WEIGHT)]);
  expect([run.code, valuesAt(api.lines(), APP)]).toEqual([code, [HOME]]);
});

test('an identifier is refused by name in the default registry too', async () => {
  const run = await sync(await cloudflareWith(), { resources: manifest(routed('home', WEIGHT)) });
  expect(run.errors).toEqual([expect.stringContaining('the set identifier home needs routing policies')]);
});

test("a set renamed to another owner's identifier stays, and follows the address", async () => {
  const api = await route53();
  await publish(api, [routed('away', WEIGHT)], AS_AWAY);
  await publish(api, [routed('home', WEIGHT)], { 'ipv4-fixed-address': OLD });
  await publish(api, [routed('away', WEIGHT)]);
  expect(addresses(api).sort()).toEqual([`away ${AWAY}`, `home ${HOME}`]);
});

test("a fixed address that waits for another object's set does not become the home's", async () => {
  const api = await route53();
  await publish(api, [routed('cloud', { ...WEIGHT, target: AWAY }, 'cloud')]);
  const run = await publish(api, [routed('home', { 'aws-weight': '999' })]);
  expect([run.code, addresses(api)]).toEqual([1, [`cloud ${AWAY}`]]);
});

test('a policy without an identifier is refused before it is sent', async () => {
  const api = await route53();
  const run = await publish(api, [plain(WEIGHT)]);
  expect([run.errors, api.writes]).toEqual([[expect.stringMatching(/needs a set-identifier/)], []]);
});

test.for([
  ['a plain set', undefined, {}, /the A set has no routing policy/],
  [
    'a set routed by client address',
    'office',
    { CidrRoutingConfig: { CollectionId: 'c', LocationName: '*' } },
    /"office" is not weighted/,
  ],
])('%s made by hand keeps ours out', async ([, identifier, fields, message]) => {
  const api = await route53();
  addByHand(api, identifier, fields);
  const run = await publish(api, [routed('home', WEIGHT)]);
  expect([run.errors, api.writes]).toEqual([[expect.stringMatching(message)], []]);
});

test('adopt takes over the set made by hand that has our identifier, and no other', async () => {
  const api = await route53();
  for (const identifier of ['cloud', 'home']) addByHand(api, identifier, { Weight: '1' });
  expect((await publish(api, [routed('home', WEIGHT)], { adopt: APP })).errors).toEqual([]);
  expect(addresses(api)).toEqual([`cloud ${OLD}`, `home ${HOME}`]);
  expect(api.at(CLAIM, 'TXT').map(policyOf)).toEqual([{ SetIdentifier: 'home', Weight: '10' }]);
});

test('a weighted set that a person adds meanwhile is joined, at its TTL', async () => {
  const api = await route53();
  api.disturb(isWrite, () => addByHand(api, 'cloud', { Weight: '1' }));
  expect((await publish(api, [routed('home', WEIGHT)])).errors).toEqual([]);
  expect(addresses(api)).toEqual([`cloud ${OLD}`, `home ${HOME}`]);
});

describe('a set that is made again under its claim', () => {
  const HERE = [{ SetIdentifier: 'home', Weight: '10' }];
  const remove = (api, name, type) => api.removeSet(api.zones[0], api.at(name, type)[0]);
  async function withClaimAlone() {
    const api = await route53();
    await publish(api, [routed('home', WEIGHT)]);
    remove(api, APP, 'A');
    api.requests = [];
    return api;
  }

  test('takes one write, which leaves the claim as it is', async () => {
    const api = await withClaimAlone();
    const claims = api.at(CLAIM, 'TXT');
    await settles(api, [routed('home', WEIGHT)], HERE);
    expect([api.writes.length, api.at(CLAIM, 'TXT')]).toEqual([1, claims]);
  });

  test('may come back as a plain set', async () => {
    await settles(await withClaimAlone(), [plain()], [{}]);
  });

  test.runIf(has('released'))('is not made, nor its claim removed, by the first release', async () => {
    const api = await withClaimAlone();
    for (const objects of [[plain()], []]) {
      const run = await syncAsReleased(api, inputsFor(objects));
      expect(run.plan.entries).toMatchObject([{ name: APP, action: 'skip' }]);
    }
    expect(api.writes).toEqual([]);
  });

  test('is not left unclaimed when a person deletes the claim meanwhile', async () => {
    const api = await withClaimAlone();
    api.disturb(isWrite, () => remove(api, CLAIM, 'TXT'));
    await settles(api, [routed('home', WEIGHT)], HERE);
  });
});

describe('a routed A of ours with an old address', () => {
  async function moved() {
    const api = await route53();
    await publish(api, [routed('home', WEIGHT)], { 'ipv4-fixed-address': OLD });
    return api;
  }

  test('fails the run by its identifier when it cannot be changed', async () => {
    const api = await moved();
    api.denied.add(APP);
    const run = await publish(api, [routed('home', WEIGHT)]);
    expect([run.code, run.errors]).toEqual([
      1,
      [expect.stringMatching(/^app\.example\.com A \[home\].*lack/)],
    ]);
  });

  test('follows the home in a run that does not see its object', async () => {
    const api = await moved();
    const run = await sync(api, EXTERNAL_DNS);
    expect([run.code, run.warnings]).toEqual([0, []]);
    expect(addresses(api)).toEqual([`home ${HOME}`]);
  });

  test('fails the run by its identifier when AWS refuses its new policy', async () => {
    const api = await moved();
    const run = await publish(api, [routed('home', { 'aws-region': 'eu-nowhere-1' })]);
    expect([run.code, run.errors]).toEqual([1, [expect.stringMatching(/\[home\].*Region is not valid/)]]);
    expect(api.at(APP, 'A').map(policyOf)).toEqual([{ SetIdentifier: 'home', Weight: '10' }]);
  });

  test('follows the address though AWS refuses the update of another beside it', async () => {
    const api = await route53();
    const objects = [
      routed('home', WEIGHT),
      routed('lost', { ...WEIGHT, 'aws-health-check-id': CHECK }, 'other'),
    ];
    await publish(api, objects, { 'ipv4-fixed-address': OLD });
    api.deletedHealthChecks.add(CHECK);
    const run = await publish(api, objects);
    expect([run.code, run.errors]).toEqual([1, [expect.stringMatching(/\[lost\].*NoSuchHealthCheck/)]]);
    expect(addresses(api)).toEqual([`home ${HOME}`, `lost ${OLD}`]);
  });

  test('follows the address though AWS refuses a new set beside it', async () => {
    const api = await moved();
    const unknown = { ...WEIGHT, 'aws-health-check-id': 'deleted' };
    api.deletedHealthChecks.add('deleted');
    const run = await publish(api, [routed('home', WEIGHT), routed('new', unknown, 'other')]);
    expect([run.code, run.errors]).toEqual([1, [expect.stringMatching(/\[new\].*NoSuchHealthCheck/)]]);
    expect(addresses(api)).toEqual([`home ${HOME}`]);
  });
});

test('a routed AAAA stands beside the routed A, each with its claim', async () => {
  const api = await route53();
  const object = routed('home', { ...WEIGHT, target: `${AWAY},2001:db8::80` });
  const policies = [{ SetIdentifier: 'home', Weight: '10' }];
  await settles(api, [object], policies);
  expect([...api.at(APP, 'AAAA'), ...api.at('aaaa-app.example.com', 'TXT')].map(policyOf)).toEqual([
    ...policies,
    ...policies,
  ]);
  await publish(api, []);
  expect(api.lines()).toEqual([]);
});

test('a change of weight whose reply is lost is counted once', async () => {
  const api = await route53();
  await publish(api, [routed('home', { 'aws-weight': '1' })]);
  api.disturb(isWrite, loseReply);
  const run = await settles(api, [routed('home', WEIGHT)], [{ SetIdentifier: 'home', Weight: '10' }]);
  expect(run.outputs.updated).toBe('1');
});

test('a health check that a person attached to a plain A stays', async () => {
  const api = await route53(kept(APP, OLD));
  api.at(APP, 'A')[0].HealthCheckId = CHECK;
  expect([(await sync(api)).outputs.updated, (await sync(api)).outputs.changed]).toEqual(['1', 'false']);
  expect([api.at(APP, 'A').map(policyOf), api.lines()]).toEqual([
    [{ HealthCheckId: CHECK }],
    expect.arrayContaining([a(APP)]),
  ]);
});

test('an AAAA beside our routed A asks for no plain A', async () => {
  const api = await route53(aaaa(APP));
  await settles(api, [routed('home', WEIGHT)], [{ SetIdentifier: 'home', Weight: '10' }]);
});

test('the plan shows the identifier, and a change of policy', async () => {
  const api = await route53();
  await publish(api, [routed('site-one', { 'aws-weight': '1' })]);
  const run = await publish(api, [routed('site-one', WEIGHT)], { 'dry-run': 'true' });
  expect(run.plan.entries).toMatchObject([
    { name: APP, identifier: 'site-one', action: 'update', reason: expect.stringMatching(/routing/) },
  ]);
  expect(run.summary).toContain('site-one');
  expect(run.log).toContain('site-one');
});

test.for(BACKENDS.filter(({ provider, skip }) => !skip && !['route53', 'webhook'].includes(provider)))(
  '$provider refuses an identifier by name, and keeps the other names',
  async ({ start }) => {
    const backend = await start({ 'example.com': [] });
    const run = await publish(backend, [routed('home', WEIGHT), ingress('web/wiki', 'wiki.example.com')]);
    expect([run.code, run.errors]).toEqual([1, [expect.stringMatching(/app\.example\.com.*identifier/)]]);
    expect(backend.lines().filter((line) => line.includes(' A '))).toEqual([a('wiki.example.com')]);
  },
);

test.runIf(has('released'))('the first release leaves routed sets and their claims alone', async () => {
  const api = await route53(aaaa(APP));
  await settles(api, [routed('home', WEIGHT)], [{ SetIdentifier: 'home', Weight: '10' }]);
  api.requests = [];
  for (const objects of [[routed('home', WEIGHT)], [plain()], []]) {
    const run = await syncAsReleased(api, inputsFor(objects, { 'ipv4-fixed-address': OLD }));
    expect(run.plan.entries).toContainEqual(
      expect.objectContaining({ name: APP, type: 'A', action: 'skip' }),
    );
  }
  expect(api.writes).toEqual([]);
});

test("the manual's two sites fail over", async () => {
  const api = await route53();
  const [first, second] = Array.from(
    readFileSync('docs/routing-policies.md', 'utf8').matchAll(/```yaml\n(apiVersion[^`]*)```/g),
    ([, text]) => scratchFile('objects.yaml', text),
  );
  await sync(api, { ...EXTERNAL_DNS, resources: first });
  await sync(api, { ...EXTERNAL_DNS, ...AS_AWAY, resources: second });
  expect(api.at(APP, 'A').map((set) => [set.Failover, valuesOf(set)])).toEqual([
    ['SECONDARY', AWAY],
    ['PRIMARY', HOME],
  ]);
});
