import { describe, expect, test } from 'vitest';
import { CloudflareStandIn, failure } from '../stand-ins/cloudflare.js';
import { always, ERROR_PAGE, isWrite, loseReply } from '../stand-ins/http-server.js';
import { Route53StandIn } from '../stand-ins/route53.js';
import { WebhookStandIn } from '../stand-ins/webhook.js';
import { a, aaaa, claim, hosts, kept, OLD, sorted } from '../support/records.js';
import { started } from '../support/scratch.js';
import { cloudflareWith, sync } from '../support/sync.js';

const [NEW, MOVED, GONE] = ['new', 'moved', 'gone'].map((label) => `${label}.example.com`);
const BEFORE = [aaaa(NEW), ...kept(MOVED, OLD), a(GONE), claim(GONE)];
const AFTER = sorted(kept(NEW), kept(MOVED));
const isChange = (request) => isWrite(request) && request.path !== '/adjustendpoints';

const FAULTS = {
  429: () => ({ status: 429, headers: { 'retry-after': '0' } }),
  503: () => ({ status: 503 }),
  'a reset': () => 'reset',
  'a hang': () => 'hang',
  'an HTML error page': () => ({ status: 502, body: ERROR_PAGE }),
  'an HTML page with status 200': () => ({ body: ERROR_PAGE }),
};

describe.for([CloudflareStandIn, Route53StandIn, WebhookStandIn].map((StandIn) => [StandIn.name, StandIn]))(
  '%s',
  ([, StandIn]) => {
    const survives = async (when, fault) => {
      const api = await started(new StandIn({ 'example.com': BEFORE }));
      api.disturb(when, fault);
      const run = await sync(api, { 'request-timeout': '1s' });
      expect([run.errors, api.lines()]).toEqual([[], AFTER]);
      expect(run.outputs).toMatchObject({ created: '1', updated: '1', deleted: '1', failed: '0' });
    };
    test.for(Object.keys(FAULTS))('a read survives %s', (name) => survives(always, FAULTS[name]));
    test.for(Object.keys(FAULTS))('a write survives %s', (name) => survives(isChange, FAULTS[name]));
    test('a write whose reply is lost makes no duplicate and no failure', () =>
      survives(isChange, loseReply));
  },
);

test('Retry-After is waited out', async () => {
  const api = await cloudflareWith(BEFORE);
  const times = [];
  api.intercept = () =>
    times.push(Date.now()) === 1 ? { status: 429, headers: { 'retry-after': '2' } } : undefined;
  expect((await sync(api)).code).toBe(0);
  expect(times[1] - times[0]).toBeGreaterThanOrEqual(1990);
});

test('a wait that would pass the deadline fails now, with the reason', async () => {
  const api = await cloudflareWith(BEFORE);
  api.intercept = () => ({ status: 429, headers: { 'retry-after': '300' } });
  const run = await sync(api);
  expect(run.errors).toEqual([expect.stringMatching(/rate limiting.*Waiting 300 s.*deadline of 240 s/)]);
  expect(api.requests.length).toBe(1);
});

test('a server that never answers ends at the deadline', async () => {
  const api = await cloudflareWith(BEFORE);
  api.intercept = () => 'hang';
  expect((await sync(api, { 'run-timeout': '1s' })).errors).toEqual([
    expect.stringMatching(/did not answer.*deadline of 1 s/),
  ]);
});

test('writes that keep failing are given up, with the cause', async () => {
  const api = await cloudflareWith(aaaa(NEW));
  api.disturb(isWrite, () => failure(500, 10001, 'Internal error'), 99);
  const run = await sync(api);
  expect(run.errors).toEqual([expect.stringMatching(/HTTP 500: Internal error.*Gave up after 5 tries/)]);
  expect(run.outputs).toMatchObject({ changed: 'false', failed: '1' });
});

test('a write that lands after its timeout is still counted once', async () => {
  const api = await cloudflareWith(BEFORE);
  let late;
  api.disturb(
    isWrite,
    (commit) => {
      late?.();
      late ??= commit;
      return api.writes.length === 1 ? 'reset' : undefined;
    },
    2,
  );
  const run = await sync(api);
  expect([run.errors, run.outputs.created, api.lines()]).toEqual([[], '1', AFTER]);
});

test('a zone whose listing fails gets no write, and the others are kept', async () => {
  const api = await started(
    new CloudflareStandIn({ 'example.com': BEFORE, 'example.org': [aaaa('example.org')] }),
  );
  api.maxPerPage.records = 2;
  api.disturb(
    ({ path, query }) => path.includes(api.zone.id) && query.get('page') === '2',
    () => failure(400, 1004, 'No.'),
  );
  const run = await sync(api);
  expect(run.errors).toEqual([expect.stringMatching(/^example\.com: The listing failed/)]);
  expect(api.lines()).toEqual(sorted(BEFORE, kept('example.org')));
});

test("one refused name among 100 is found in few requests, and reported in the provider's words", async () => {
  const names = hosts(100);
  const api = await cloudflareWith(names.map((name) => aaaa(name)));
  api.zone.refused.add(names[37]);
  const run = await sync(api);
  expect(run.errors).toEqual([
    `${names[37]} A: create failed: Cloudflare said: DNS name is invalid. (code 9000)`,
  ]);
  expect(run.outputs).toMatchObject({ created: '99', failed: '1' });
  expect(api.writes.length).toBeLessThanOrEqual(15);
  expect(run.summary.split('\n')[4]).toMatch(/^\| \*\*create failed\*\* \| `host37/);
});

test('a conflict that never clears, in every batch, blocks no other name', async () => {
  const api = await cloudflareWith(hosts(700).map((name) => aaaa(name)));
  const isStuck = ({ body }) => /"host\d*50\./.test(body);
  api.disturb(isStuck, () => failure(400, 81054, 'A CNAME record exists.'), Number.POSITIVE_INFINITY);
  expect((await sync(api)).outputs).toMatchObject({ created: '693', failed: '7' });
});

test('when everything is refused, the search for a bad name is given up', async () => {
  const api = await cloudflareWith(hosts(1000).map((name) => aaaa(name)));
  api.disturb(isWrite, () => failure(400, 1004, 'DNS Validation Error'), Number.POSITIVE_INFINITY);
  expect((await sync(api)).outputs.failed).toBe('1000');
  expect(api.writes.length).toBeLessThan(150);
});

describe('races', () => {
  test('two runs at once both succeed, and make each record once', async () => {
    const api = await cloudflareWith(BEFORE);
    let release;
    const bothHavePlanned = new Promise((resolve) => {
      release = resolve;
    });
    api.disturb(isWrite, () => (api.writes.length === 1 ? bothHavePlanned : release()), 2);
    const runs = await Promise.all([sync(api), sync(api)]);
    expect([runs.map(({ errors }) => errors), api.lines()]).toEqual([[[], []], AFTER]);
  });

  test('a claim that a person deletes meanwhile leaves no A unclaimed', async () => {
    const api = await cloudflareWith(aaaa(NEW), claim(NEW));
    api.disturb(isWrite, () => void api.zone.remove(api.zone.at(NEW, 'TXT')[0]));
    expect([(await sync(api)).errors, api.lines()]).toEqual([[], sorted(kept(NEW))]);
  });

  test('a record that a person replaces meanwhile is theirs', async () => {
    const api = await cloudflareWith(kept(MOVED, OLD));
    api.disturb(isWrite, () => {
      for (const record of api.zone.at(MOVED).slice(1)) api.zone.remove(record);
      api.zone.add(a(MOVED, '192.0.2.1'));
    });
    expect([(await sync(api)).errors, api.lines()]).toEqual([[], sorted(aaaa(MOVED), a(MOVED, '192.0.2.1'))]);
  });
});
