import { describe, expect, test } from 'vitest';
import { Runtime } from '../../../src/base/runtime.ts';
import { reconcile } from '../../../src/pass/reconcile.ts';
import { always, ERROR_PAGE, isWrite, loseReply } from '../../stand-ins/http-server.js';
import { settingsFor } from '../../support/in-process.js';
import { ingress, manifest } from '../../support/manifests.js';
import { a, aaaa, claim, hosts, kept, OLD, sorted, valuesAt } from '../../support/records.js';
import { APP, CLOUDS, GONE, NEW, run, withOnly } from './support.js';

/** What Azure and Google do alike. */

const isListingOfSets = ({ path }) => /\/(?:recordsets|rrsets)$/.test(path);
const isSignIn = ({ path }) => path.endsWith('/token');

describe.for(CLOUDS)('$name', ({ name, start }) => {
  test('follows the pages of zones and of sets', async () => {
    const names = hosts(7);
    const api = await start(names.map((host) => kept(host, OLD)));
    for (const zone of hosts(4, 'test')) api.addZone(zone, kept(zone, OLD));
    api.maxPage = 3;
    expect((await run(api)).failures).toEqual([]);
    expect(api.lines()).toEqual(sorted([...names, ...hosts(4, 'test')].map((host) => kept(host))));
  });

  test.for([
    ['fails', () => ({ status: 500 }), /HTTP 500/],
    ["is a proxy's", () => ({ body: ERROR_PAGE }), /not its API's/],
    ['is an empty object', () => ({ body: {} }), /unexpected (?:value|kind)/],
  ])('writes nothing when a later page %s', async ([, reply, message]) => {
    const api = await start(a(GONE), claim(GONE), kept(APP, OLD));
    api.maxPage = 4;
    api.disturb(({ query }) => query.has('pageToken') || query.has('$skipToken'), reply, 99);
    expect([(await run(api)).failures, api.writes]).toEqual([[expect.stringMatching(message)], []]);
  });

  test('refuses a listing that goes round, or has no SOA', async () => {
    const api = await start(kept(APP, OLD));
    api.maxPage = 3;
    let first;
    api.disturb(isListingOfSets, (commit) => (first ??= commit()), 99);
    expect((await run(api)).failures).toEqual([expect.stringContaining('leads back to a page')]);
    const empty = { value: [], kind: 'dns#resourceRecordSetsListResponse' };
    api.disturb(isListingOfSets, () => ({ body: empty }), 99);
    expect([(await run(api)).failures, api.writes]).toEqual([[expect.stringContaining('no SOA')], []]);
  });

  test.for([
    ['is lost', loseReply],
    ['is an error after all', (commit) => commit() && { status: 504 }],
  ])('a write whose reply %s is not sent again', async ([, fault]) => {
    const api = await start(kept(APP, OLD));
    api.disturb(isWrite, fault);
    expect([(await run(api)).failures, api.lines(), api.writes.length]).toEqual([[], sorted(kept(APP)), 1]);
  });

  test.for([
    ['throttled', { status: 429 }],
    ["answered by a proxy's page", { body: ERROR_PAGE }],
  ])('a write that is %s is made after all', async ([, reply]) => {
    for (const [before, after] of [
      [kept(APP, OLD), kept(APP)],
      [[a(GONE), claim(GONE)], []],
    ]) {
      const api = await start(before);
      api.disturb(isWrite, () => reply);
      expect([(await run(api)).failures, api.lines()]).toEqual([[], sorted(after)]);
    }
  });

  /** Somebody edits the zone between our reading and our first write. */
  async function overtaken(lines, edit) {
    const api = await start(lines);
    api.disturb(isWrite, () => void edit(api.zone));
    expect((await run(api)).failures).toEqual([]);
    return api.lines();
  }

  test('an A that somebody has just made is neither overwritten nor claimed', async () => {
    const lines = await overtaken(aaaa(NEW), (zone) => zone.add(a(NEW, OLD)));
    expect(lines).toEqual(sorted(aaaa(NEW), a(NEW, OLD)));
  });

  test('a TXT value that somebody has just added stays', async () => {
    const [spf, note] = [`${NEW} TXT v=spf1 -all`, `${NEW} TXT note`];
    expect(await overtaken([aaaa(NEW), spf], (zone) => zone.add(note))).toEqual(sorted(kept(NEW), spf, note));
  });

  test('no record is made under a claim that has just gone to another owner', async () => {
    const lines = await overtaken([aaaa(NEW), claim(NEW)], (zone) => {
      zone.add(claim(NEW, 'office'));
      zone.remove(claim(NEW));
    });
    expect(lines).toEqual(sorted(aaaa(NEW), claim(NEW, 'office')));
  });

  test('a record that somebody has just taken back is not deleted', async () => {
    const lines = await overtaken([a(GONE), claim(GONE)], (zone) => {
      zone.remove(claim(GONE));
      zone.add(a(GONE, OLD));
    });
    expect(valuesAt(lines, GONE)).toEqual(sorted(OLD, valuesAt([a(GONE)], GONE)));
  });

  test.for([
    ['one registry', {}],
    ['two registries', { registry: 'external-dns', 'txt-owner-id': 'south' }],
  ])('two owners in %s that leave a shared set at once leave nothing', async ([, registry]) => {
    const api = await start();
    const [north, south] = [{ 'registry-tenant': 'north' }, { 'registry-tenant': 'south', ...registry }];
    const sync = async (owner, names) => {
      expect((await run(api, { ...owner, names, share: 'true' })).failures).toEqual([]);
    };
    await sync(north, APP);
    await sync(south, APP);
    api.disturb(isWrite, () => sync(south, '[]'));
    await sync(north, '[]');
    expect(api.lines()).toEqual([]);
  });

  test("an annotation for Cloudflare's proxy does not stop sharing", async () => {
    const api = await start();
    const resources = manifest(ingress('web/app', APP, { annotations: { 'cloudflare-proxied': 'true' } }));
    const { failures } = await run(api, { resources, share: 'true' });
    expect([failures, valuesAt(api.lines(), APP).length]).toEqual([[], 1]);
  });

  test('a full zone still takes new addresses, and as many names as fit', async () => {
    const api = await start(
      kept(APP, OLD),
      hosts(5).map((host) => aaaa(host)),
    );
    const room = api.zone.sets.size + 5;
    if (name === 'Azure') api.zone.maxSets = room;
    else api.zone.quota.sets = room;
    const { failures } = await run(api);
    expect(failures).toEqual([expect.stringContaining('The zone is full')]);
    const ofType = (type) => api.lines().filter((line) => line.includes(` ${type} `));
    expect([ofType('A').length, ofType('TXT').length, ofType('A')[0]]).toEqual([3, 3, a(APP)]);
  });

  test('a role that only reads is found out after a few writes, and named', async () => {
    const api = await start(hosts(100).map((host) => kept(host, OLD)));
    api.actions = ['*/read'];
    api.permissions = ['dns.managedZones.list', 'dns.resourceRecordSets.list'];
    const { entries } = await run(api);
    expect([...new Set(entries.map(({ outcome, reason }) => `${outcome}: ${reason}`))]).toEqual([
      expect.stringMatching(/^failed: .*Grant them (?:DNS Zone Contributor|roles\/dns\.admin)/),
    ]);
    expect(api.writes.length).toBe(10);
  });

  test('an error that quotes the access token does not show it', async () => {
    const api = await start();
    const quoting = (_, { headers }) => ({
      status: 401,
      body: { error: { code: 'Bad', message: `Not valid: ${headers.authorization}` } },
    });
    api.disturb(always, quoting, 99);
    expect((await run(api)).failures).toEqual([
      expect.stringMatching(/does not accept the credentials.*Bearer \*\*\*/),
    ]);
  });

  test('signing in is tried again by our rules, and not by the library as well', async () => {
    const api = await start(kept(APP));
    api.login.disturb(isSignIn, () => ({ status: 503 }), 3);
    expect((await run(api)).failures).toEqual([]);
    api.login.requests = [];
    api.login.disturb(isSignIn, () => ({ status: 503 }), 99);
    expect((await run(api)).failures).toEqual([expect.stringMatching(/HTTP 503\. Gave up after 4 tries/)]);
    expect(api.login.requests.filter(isSignIn).length).toBe(4);
  });

  test('a sign-in that hangs ends at the deadline', async () => {
    const api = await start();
    api.login.disturb(isSignIn, () => 'hang', 99);
    const settings = settingsFor(api.inputs);
    const runtime = new Runtime({ runSeconds: 60, requestSeconds: 0.03, backoff: 0 });
    const { errors } = await withOnly(api.env, () => reconcile(settings, runtime));
    expect(errors).toEqual([expect.stringContaining('did not answer within')]);
  });

  test('in the loop, a token serves until it is revoked or about to expire', async () => {
    const api = await start(kept(APP));
    const values = new Map();
    const keep = (key, make) => values.get(key) ?? values.set(key, make()).get(key);
    const signIns = async () => {
      const settings = settingsFor(api.inputs);
      const runtime = new Runtime({ ...settings, backoff: 0, loop: { keep } });
      api.login.requests = [];
      expect((await withOnly(api.env, () => reconcile(settings, runtime))).errors).toEqual([]);
      return api.login.requests.filter(isSignIn).length;
    };
    expect([await signIns(), await signIns()]).toEqual([1, 0]);
    api.login.tokens.clear();
    api.login.lifetime = 30;
    expect(await signIns()).toBeGreaterThan(0);
    api.login.lifetime = 3599;
    expect([await signIns(), await signIns()]).toEqual([1, 0]);
  });

  test('sends no token over plain HTTP to another machine', async () => {
    const api = await start();
    const [variable] = Object.entries(api.env).find(([, value]) => value.startsWith(api.url));
    const { failures } = await run(api, {}, { ...api.env, [variable]: `http://dns.invalid` });
    expect([failures, api.login.requests]).toEqual([
      [expect.stringContaining(`${variable} is not valid`)],
      [],
    ]);
  });
});
