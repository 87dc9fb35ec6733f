import { describe, expect, test } from 'vitest';
import { HttpStandIn, isWrite } from '../stand-ins/http-server.js';
import { a, aaaa, claim, hosts, kept, OLD, sorted } from '../support/records.js';
import { started } from '../support/scratch.js';
import { cloudflareWith, sync } from '../support/sync.js';

describe('max-deletes', () => {
  const zone = (owned, orphans) =>
    hosts(owned).map((name, n) => (n < orphans ? [a(name), claim(name)] : kept(name)));

  test.for([
    ['', 10, 10, 10],
    ['', 11, 11, 0],
    ['', 30, 15, 15],
    ['', 30, 16, 0],
    ['0', 5, 1, 0],
    ['3', 5, 3, 3],
    ['25%', 8, 2, 2],
    ['25%', 8, 3, 0],
    ['Unlimited', 30, 30, 30],
  ])('"%s" with %i owned and %i gone deletes %i', async ([limit, owned, orphans, deleted]) => {
    const api = await cloudflareWith(zone(owned, orphans));
    const run = await sync(api, { 'max-deletes': limit });
    expect([run.code, api.zone.records.length]).toEqual([deleted ? 0 : 1, 3 * owned - orphans - 2 * deleted]);
  });

  test('creates and updates still apply, and the error says how to go on', async () => {
    const api = await cloudflareWith(zone(20, 20), aaaa('new.example.com'), kept('moved.example.com', OLD));
    const run = await sync(api);
    expect(run.errors).toEqual([
      expect.stringMatching(/would delete 20 of our 21.*max-deletes set to 20 or unlimited/),
    ]);
    expect(api.lines()).toEqual(sorted(zone(20, 20), kept('new.example.com'), kept('moved.example.com')));
  });

  test('it also holds when the AAAA records vanish in the middle of a run', async () => {
    const api = await cloudflareWith(hosts(20).map((name) => kept(name, OLD)));
    api.disturb(isWrite, () => {
      for (const record of api.zone.records) if (record.type === 'AAAA') api.zone.remove(record);
      return 'reset';
    });
    expect([(await sync(api)).errors, api.zone.records.length]).toEqual([
      [expect.stringMatching(/^Deletions held/)],
      40,
    ]);
  });
});

describe('heartbeat-url', () => {
  const SECRET_PATH = '/ping/0f3c-example-uuid';
  const beat = async (inputs, reply = {}) => {
    const monitor = await started(
      new HttpStandIn({ handle: ({ path }) => (path === SECRET_PATH ? reply : {}) }),
    );
    const api = await cloudflareWith(kept('example.com'));
    const run = await sync(
      api,
      { 'heartbeat-url': monitor.url + SECRET_PATH, ...inputs },
      { env: { RUNNER_DEBUG: '1' } },
    );
    expect(run.log + run.summary).not.toContain(SECRET_PATH);
    return { ...run, pings: monitor.requests.map(({ path }) => path) };
  };

  test('is fetched after a good run', async () => expect((await beat()).pings).toEqual([SECRET_PATH]));
  test('is not fetched after a dry run', async () =>
    expect((await beat({ 'dry-run': 'true' })).pings).toEqual([]));
  test('is not fetched after a failure', async () =>
    expect((await beat({ token: 'wrong' })).pings).toEqual([]));

  test('follows a redirect', async () => {
    expect((await beat({}, { status: 301, headers: { location: '/moved' } })).pings).toEqual([
      SECRET_PATH,
      '/moved',
    ]);
  });

  test('only warns when it fails', async () => {
    expect(await beat({}, { status: 404 })).toMatchObject({
      code: 0,
      warnings: [expect.stringMatching(/heartbeat.*HTTP 404/)],
    });
  });
});
