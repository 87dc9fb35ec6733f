import { createHash, generateKeyPairSync } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { parse } from 'yaml';
import { Route53StandIn } from '../stand-ins/route53.js';
import { dnsEndpoint, manifest } from '../support/manifests.js';
import { a, aaaa, claim, hosts, kept, OLD, sorted } from '../support/records.js';
import { scratch, scratchFile, started } from '../support/scratch.js';
import { EXTERNAL_DNS, sync } from '../support/sync.js';
import { QUICK } from '../support/tools.js';

const [APP, NEW, GONE, LAB] = ['app', 'new', 'gone', 'lab'].map((label) => `${label}.example.com`);
const route53 = (...lines) => started(new Route53StandIn({ 'example.com': lines.flat() }));

test('a name that IAM denies holds up no other', async () => {
  const api = await route53(kept(APP, OLD), kept(GONE, OLD), aaaa(NEW));
  api.denied.add(GONE);
  const run = await sync(api);
  expect(api.lines()).toEqual(sorted(kept(APP), kept(GONE, OLD), kept(NEW)));
  expect([run.code, run.errors]).toEqual([
    1,
    [expect.stringMatching(/^gone\.example\.com A: .*lack route53:ChangeResourceRecordSets.*not authorized/)],
  ]);
});

describe("the manual's workflow and policy", () => {
  function asInManual(api) {
    const page = readFileSync('docs/providers/route53.md', 'utf8').replaceAll('ZONE_ID', api.zones[0].id);
    const block = (language) => page.split(`\`\`\`${language}\n`)[1].split('```')[0];
    api.policy = JSON.parse(block('json'));
    const { 'ipv4-hostname': _, 'dry-run': __, ...inputs } = parse(block('yaml')).jobs.sync.steps.at(-1).with;
    return inputs;
  }

  test('create, update and delete', async () => {
    const api = await route53(aaaa(NEW), kept(APP, OLD), a(GONE), claim(GONE));
    expect([(await sync(api, asInManual(api))).errors, api.lines()]).toEqual([
      [],
      sorted(kept(NEW), kept(APP)),
    ]);
  });

  test('allow no type but A and TXT', async () => {
    const api = await route53();
    const resources = manifest(dnsEndpoint('home/www', [APP, 'CNAME', 'example.net']));
    const run = await sync(api, { ...asInManual(api), ...EXTERNAL_DNS, resources });
    expect([run.errors, api.lines()]).toEqual([[expect.stringContaining('not authorized')], []]);
  });

  test.for([false, true])('pass beside a zone below, with private %s', async (isPrivate) => {
    const api = await route53(kept(`a.${LAB}`, OLD));
    api.addZone(LAB, [], { isPrivate });
    expect([(await sync(api, asInManual(api))).errors, api.lines()]).toEqual([[], sorted(kept(`a.${LAB}`))]);
  });
});

test.for([
  ['an empty zone below that is not delegated', false],
  ['a private zone below, in another VPC', true],
])("%s leaves the parent's A following the address", async ([, isPrivate]) => {
  const api = await started(new Route53StandIn());
  api.addZone('example.com', kept(`a.${LAB}`, OLD), { isPrivate });
  api.addZone(LAB, [], { isPrivate });
  expect([(await sync(api)).errors, api.lines()]).toEqual([[], sorted(kept(`a.${LAB}`))]);
});

describe('credentials from aws login that have run out', () => {
  function loggedIn(refreshToken) {
    const session = 'arn:aws:iam::123456789012:user/dns';
    const { privateKey } = generateKeyPairSync('ec', { namedCurve: 'P-256' });
    const accessToken = {
      accessKeyId: 'AKIDSTALE',
      secretAccessKey: 'stale',
      sessionToken: 'stale',
      accountId: '123456789012',
      expiresAt: '2020-01-01T00:00:00Z',
    };
    const dpopKey = privateKey.export({ type: 'sec1', format: 'pem' });
    const folder = scratch({
      config: `[default]\nlogin_session = ${session}\n`,
      [`${createHash('sha256').update(session).digest('hex')}.json`]: JSON.stringify({
        accessToken,
        clientId: 'cli',
        refreshToken,
        dpopKey,
      }),
    });
    return {
      AWS_ACCESS_KEY_ID: '',
      AWS_CONFIG_FILE: join(folder, 'config'),
      AWS_LOGIN_CACHE_DIRECTORY: folder,
    };
  }

  test('are refreshed', async () => {
    const api = await route53(aaaa(APP));
    const run = await sync(api, {}, { env: loggedIn('example-refresh-token') });
    expect([run.errors, api.lines()]).toEqual([[], sorted(kept(APP))]);
  });

  test('for good are reported as an ended session', async () => {
    const run = await sync(await route53(), {}, { env: loggedIn('ended') });
    expect(run.errors).toEqual([expect.stringContaining('session has expired')]);
  });
});

test.for([
  ['the profile', {}, 'cn-north-1'],
  ['the chosen profile', { AWS_PROFILE: 'gov' }, 'us-gov-west-1'],
  ['AWS_REGION', { AWS_REGION: 'eu-west-1', AWS_DEFAULT_REGION: 'eu-west-2' }, 'eu-west-1'],
  ['AWS_DEFAULT_REGION', { AWS_DEFAULT_REGION: 'eu-west-2' }, 'eu-west-2'],
  ['the profile, when the variable is empty', { AWS_REGION: '' }, 'cn-north-1'],
])('the region comes from %s', async ([, env, region]) => {
  const api = Object.assign(await route53(aaaa(APP)), { region });
  const config = `[default]
region = cn-north-1
[profile gov]
region = us-gov-west-1
aws_access_key_id = AKIDEXAMPLE
aws_secret_access_key = secret
`;
  const run = await sync(api, {}, { env: { AWS_CONFIG_FILE: scratchFile('config', config), ...env } });
  expect([run.errors, api.lines()]).toEqual([[], sorted(kept(APP))]);
});

test.skipIf(QUICK)('30 zones are read without one throttled request', async () => {
  const zones = hosts(30, 'example').map((zone, n) => [zone, n < 4 ? kept(zone, OLD) : kept(zone)]);
  const api = await started(new Route53StandIn(Object.fromEntries(zones)));
  api.perSecond = 5;
  const run = await sync(api);
  expect([run.outputs.updated, api.requests.length, api.throttled]).toEqual(['4', 1 + 30 + 4, 0]);
});
