import { describe, expect, test } from 'vitest';
import { GitHubStandIn, PULL_REQUEST } from '../stand-ins/github.js';
import { CONFIG_MAP, manifest } from '../support/manifests.js';
import { outcomeOf } from '../support/outcome.js';
import { HOME, kept, OLD } from '../support/records.js';
import { releasedBundle } from '../support/released.js';
import { scratchFile, started } from '../support/scratch.js';
import { cloudflareWith, EXTERNAL_DNS, sync } from '../support/sync.js';
import { has } from '../support/tools.js';
import { ENCRYPTED, storedBy, withoutObjectClaims, withoutSerial } from './stored.js';

/** The folder 1.1.0 holds what commit 98bd873 wrote from objects.yaml and the lists below. Never change it. */

const { pathOf, read, copyOf } = storedBy('1.1.0');
const DECLARED = { names: 'nas.example.com=::10 www.example.com', resources: pathOf('objects.yaml') };
const THEN = { 'ipv4-fixed-address': OLD, 'ipv6-fixed-prefix': '2001:db8:1::/64' };
const NOW = { 'ipv4-fixed-address': HOME, 'ipv6-fixed-prefix': '2001:db8:2::/64' };
const moved = (text) => withoutSerial(text).replaceAll(OLD, HOME).replaceAll('db8:1::', 'db8:2::');
const recordsIn = (text) => text.split('\n').filter((line) => line.includes('\tIN\t'));

describe.for([
  ['nat-helper.zone', {}],
  ['external-dns.zone', EXTERNAL_DNS],
  ['external-dns-encrypted.zone', ENCRYPTED],
])('%s', ([name, registry]) => {
  const lasting = (text) => withoutObjectClaims(text, ['app', 'photos', '_acme-challenge.app']);

  test("changes only in its objects' claims, once, and then follows the home with no claim touched", async () => {
    const zone = copyOf(name);
    const first = await outcomeOf(zone, { ...registry, ...DECLARED, ...THEN });
    const upgraded = zone.text();
    expect([first.code, lasting(upgraded)]).toEqual([0, lasting(read(name))]);
    expect(recordsIn(upgraded).length).toBeLessThanOrEqual(recordsIn(read(name)).length);

    await outcomeOf(zone, { ...registry, ...DECLARED, ...NOW });
    expect(withoutSerial(zone.text())).toBe(moved(upgraded));
  });

  test('is kept whole by a run that declares nothing, in which the listed names follow the home', async () => {
    const zone = copyOf(name);
    await outcomeOf(zone, { ...registry, ...THEN });
    expect(zone.text()).toBe(read(name));

    const listed = (text) => recordsIn(text).filter((line) => /^\S*(?:nas|www)\./.test(line));
    await outcomeOf(zone, { ...registry, ...NOW });
    expect(listed(zone.text())).toEqual(listed(moved(read(name))));
  });

  test.for([
    ['an empty list and no objects', () => ({ names: '[]', resources: manifest(CONFIG_MAP) })],
    [
      'remove',
      () => ({
        remove: ['app', '_acme-challenge.app', 'nas', 'photos', 'www']
          .map((at) => `${at}.example.com`)
          .join(),
      }),
    ],
  ])('loses every record and claim to %s', async ([, inputs]) => {
    const zone = copyOf(name);
    const run = await outcomeOf(zone, { ...registry, ...THEN, ...inputs() });
    expect([run.code, recordsIn(zone.text())]).toEqual([0, []]);
  });
});

describe('shared.zone', () => {
  const shared = { share: 'true', names: 'www.example.com=::10' };
  const north = { ...shared, 'registry-tenant': 'north' };
  const south = {
    ...shared,
    ...EXTERNAL_DNS,
    'txt-owner-id': 'south',
    'ipv4-fixed-address': '192.0.2.1',
    'ipv6-fixed-prefix': '2001:db8:9::/64',
  };
  const addressesIn = (zone) =>
    Array.from(zone.text().matchAll(/\t(?:A|AAAA)\t(.*)/g), ([, address]) => address).sort();

  test('needs no change at either site', async () => {
    const zone = copyOf('shared.zone');
    for (const site of [{ ...north, ...THEN }, south])
      expect([(await outcomeOf(zone, site)).code, zone.text()]).toEqual([0, read('shared.zone')]);
  });

  test('lets each site move and withdraw its own addresses', async () => {
    const zone = copyOf('shared.zone');
    await outcomeOf(zone, { ...north, ...NOW });
    expect(addressesIn(zone)).toEqual(['192.0.2.1', '2001:db8:2::10', '2001:db8:9::10', HOME]);
    await outcomeOf(zone, { ...south, names: '[]' });
    expect(addressesIn(zone)).toEqual(['2001:db8:2::10', HOME]);
  });
});

test('the plan JSON has all that it had', async () => {
  const { plan } = await outcomeOf(copyOf('nat-helper.zone'), { ...DECLARED, ...NOW, 'dry-run': 'true' });
  for (const entry of plan.entries) entry.zoneId = entry.zoneId.replace(/.*\//, '');
  expect(plan).toMatchObject(JSON.parse(read('plan.json')));
});

describe("the pull request's comment", () => {
  /** Each run gives the comments as they then are. */
  async function pullRequest() {
    const api = await cloudflareWith(kept('app.example.com', OLD));
    const github = await started(new GitHubStandIn());
    const event = scratchFile('event.json', JSON.stringify({ pull_request: { number: PULL_REQUEST } }));
    const env = { ...github.env, GITHUB_EVENT_NAME: 'pull_request', GITHUB_EVENT_PATH: event };
    const job = { 'open-issue': '', 'pr-comment': 'true', 'dry-run': 'true', 'job-index': '1' };
    const inputs = { ...github.inputs, ...job, ...EXTERNAL_DNS, 'domain-filter': 'example.com' };
    async function plan(name, options) {
      await sync(api, { ...inputs, names: name }, { env, ...options });
      return github.comments.map(({ body }) => body);
    }
    return { github, plan };
  }

  test('is updated in place', async () => {
    const { github, plan } = await pullRequest();
    github.addComment('github-actions[bot]', read('comment.txt'));
    expect(await plan('new.example.com')).toEqual([expect.stringContaining('new.example.com')]);
  });

  test.skipIf(!has('released'))('of this version is updated in place by the release', async () => {
    const { plan } = await pullRequest();
    await plan('new.example.com');
    const comments = await plan('old.example.com', { bundle: releasedBundle('1.1.0') });
    expect(comments).toEqual([expect.stringContaining('old.example.com')]);
  });
});
