import { expect, test } from 'vitest';
import { isWrite } from '../stand-ins/http-server.js';
import { awsError, Route53StandIn } from '../stand-ins/route53.js';
import { reasonFor } from '../support/bundle.js';
import { ingress, manifest } from '../support/manifests.js';
import { a, aaaa, claim, hosts, kept, OLD, sorted } from '../support/records.js';
import { scratchFile, started } from '../support/scratch.js';
import { EXTERNAL_DNS, sync } from '../support/sync.js';
import { QUICK } from '../support/tools.js';

const APP = 'app.example.com';
const route53 = (lines = []) => started(new Route53StandIn({ 'example.com': lines }));
const values = (Value) => ({ TTL: '60', ResourceRecords: { ResourceRecord: [{ Value }] } });

test.skipIf(QUICK)('pages through zones and records, and keeps within the batch limits', async () => {
  const names = hosts(700);
  const api = await route53(names.map((name) => aaaa(name)));
  for (const zone of hosts(4, 'example')) api.addZone(zone, [aaaa(`*.${zone}`)]);
  api.maxItems.zones = 2;
  expect((await sync(api)).outputs).toMatchObject({ created: '704', failed: '0' });
  expect(api.writes.length).toBe(2 + 4);
  api.maxItems.records = 4;
  expect((await sync(api, { 'domain-filter': 'example' })).outputs.unchanged).toBe('4');
});

test('a page may end on an escaped name or inside a routing policy', async () => {
  const api = await route53([...kept('*.example.com'), ...kept('z.example.com')]);
  for (const SetIdentifier of ['a b', 'c&d'])
    api.addSet(api.zones[0], { Name: `${APP}.`, Type: 'A', SetIdentifier, Weight: 1, ...values(OLD) });
  api.maxItems.records = 1;
  expect((await sync(api)).outputs).toMatchObject({ unchanged: '2', changed: 'false' });
});

test.for(['Throttling', 'PriorRequestNotComplete'])('%s is waited out', async (code) => {
  const api = await route53([aaaa(APP)]);
  api.disturb(isWrite, () => awsError(400, code, 'Rate exceeded'), 2);
  expect([(await sync(api)).errors, api.lines()]).toEqual([[], sorted(kept(APP))]);
});

test.for([
  [{}, [true, true]],
  [{ 'aws-zone-type': 'Private' }, [false, true]],
  [{ 'aws-zone-tags': 'site=home,dns' }, [false, true]],
  [{ 'zone-id-filter': '/hostedzone/Z1EXAMPLE' }, [true, false]],
])('of a public and a private zone of one name, %j keeps %j', async ([inputs, expected]) => {
  const api = await route53([aaaa(APP)]);
  api.addZone('example.com', [aaaa(APP)], { isPrivate: true, tags: { site: 'home', dns: 'yes' } });
  for (const zone of hosts(12, 'example')) api.addZone(zone, [], { tags: { site: 'home' } });
  await sync(api, inputs);
  expect(api.zones.slice(0, 2).map((zone) => api.lines([zone]).includes(a(APP)))).toEqual(expected);
});

test('aliases and routing policies are skipped, with the reason', async () => {
  const api = await route53([aaaa(APP), claim(APP)]);
  const AliasTarget = { HostedZoneId: 'Z2', DNSName: 'lb.example.net.', EvaluateTargetHealth: false };
  api.addSet(api.zones[0], { Name: 'alias.example.com.', Type: 'AAAA', AliasTarget });
  api.addSet(api.zones[0], { Name: `${APP}.`, Type: 'A', SetIdentifier: 'eu', Weight: 1, ...values(OLD) });
  const run = await sync(api);
  expect([run.code, api.writes]).toEqual([0, []]);
  expect(reasonFor(run, 'alias.example.com')).toMatch(/alias, which points at AWS/);
  expect(reasonFor(run, APP)).toMatch(/routing policy/);
});

test('an alias AAAA into the same zone is skipped with the name that it points at', async () => {
  const api = await route53(kept(APP));
  const AliasTarget = { HostedZoneId: api.zones[0].id, DNSName: `${APP}.`, EvaluateTargetHealth: false };
  api.addSet(api.zones[0], { Name: 'example.com.', Type: 'AAAA', AliasTarget });
  const run = await sync(api);
  expect([run.code, api.writes]).toEqual([0, []]);
  expect(reasonFor(run, 'example.com')).toMatch(/alias, which points at app\.example\.com in the same zone/);
});

test('an A that a person adds meanwhile is not overwritten, or claimed', async () => {
  const api = await route53([aaaa(APP)]);
  api.disturb(isWrite, () => void api.addSet(api.zones[0], { Name: `${APP}.`, Type: 'A', ...values(OLD) }));
  expect([(await sync(api)).errors, api.lines()]).toEqual([[], [a(APP, OLD), aaaa(APP)]]);
});

test('a CNAME that a person adds meanwhile is a race, and no failure', async () => {
  const api = await route53();
  const cname = { Name: `${APP}.`, Type: 'CNAME', ...values('example.net.') };
  api.disturb(isWrite, () => void api.addSet(api.zones[0], cname));
  const run = await sync(api, { resources: manifest(ingress('web/app', APP)) });
  expect([run.errors, reasonFor(run, APP)]).toEqual([[], 'the name is a CNAME']);
});

test('a set with a policy that we do not know is never changed, even under our claim', async () => {
  const api = await route53();
  const annotations = { 'set-identifier': 'home', 'aws-weight': '1' };
  const inputs = { ...EXTERNAL_DNS, resources: manifest(ingress('web/app', APP, { annotations })) };
  await sync(api, { ...inputs, 'ipv4-fixed-address': OLD });
  const CidrRoutingConfig = { CollectionId: 'c', LocationName: '*' };
  Object.assign(api.at(APP, 'A')[0], { Weight: undefined, CidrRoutingConfig });
  const run = await sync(api, inputs);
  expect([run.errors, api.writes.length]).toEqual([[expect.stringMatching(/\[home\].*not supported/)], 1]);
});

test("a refusal is reported in Route 53's words, in both of its forms", async () => {
  const api = await route53([aaaa(APP)]);
  api.refused.add(APP);
  expect((await sync(api)).errors).toEqual([
    expect.stringMatching(/is not permitted.*\(InvalidChangeBatch\)/),
  ]);
  api.disturb(isWrite, () => awsError(400, 'InvalidChangeBatch', '[Too many records.]'));
  expect((await sync(api)).errors).toEqual([expect.stringContaining('Route 53 said: [Too many records.]')]);
});

test("takes a role with an OIDC token, through the SDK's chain", async () => {
  const api = await route53([aaaa(APP)]);
  const env = {
    AWS_ACCESS_KEY_ID: '',
    AWS_SECRET_ACCESS_KEY: '',
    AWS_ROLE_ARN: 'arn:aws:iam::123456789012:role/dns',
    AWS_WEB_IDENTITY_TOKEN_FILE: scratchFile('token', 'example-oidc-token'),
  };
  const run = await sync(api, {}, { env });
  expect([run.errors, run.stderr, api.lines()]).toEqual([[], '', sorted(kept(APP))]);
});

test.for([
  [{ AWS_ACCESS_KEY_ID: '' }, /No AWS credentials/],
  [{ AWS_ACCESS_KEY_ID: 'AKIDWRONG' }, /does not accept the credentials/],
  [{}, /lack route53:ChangeResourceRecordSets/],
])('with %j the message names the cause', async ([env, message]) => {
  const api = await route53([aaaa(APP)]);
  api.disturb(isWrite, () => awsError(403, 'AccessDenied', 'Not authorized.'));
  expect((await sync(api, {}, { env })).errors).toEqual([expect.stringMatching(message)]);
});
