import { describe, expect, onTestFinished, test } from 'vitest';
import { startServer } from '../../../src/cli/server/index.ts';
import { History } from '../../../src/cli/status/history.ts';
import { redactor } from '../../../src/report/redact.ts';
import { HOME, hosts, OLD } from '../../support/records.js';
import { call, freePort, PASSWORD } from '../client.js';

const APP = 'app.example.com';
const AUTH = { auth: `anyone:${PASSWORD}` };

function entry(name, more) {
  const set = { values: [HOME] };
  const where = { zone: 'example.com', zoneId: '1', name, type: 'A' };
  return {
    ...where,
    action: 'unchanged',
    outcome: 'none',
    reason: 'it is right',
    before: set,
    after: set,
    ...more,
  };
}
const updated = (name, more) =>
  entry(name, { action: 'update', outcome: 'applied', before: { values: [OLD] }, ...more });
const resultOf = (entries, more) => ({
  dryRun: false,
  addresses: [HOME],
  entries,
  errors: [],
  warnings: [],
  ...more,
});
const textOf = (page) =>
  page
    .replace(/<style>.*<\/style>/s, '')
    .replace(/<[^>]*>/g, ' ')
    .replace(/\s+/g, ' ');

/** The server, around a loop that has had these results. */
async function serving(results, loop) {
  const port = await freePort();
  const calls = [];
  const server = await startServer(
    { host: '127.0.0.1', port },
    {
      password: () => PASSWORD,
      redact: redactor([], false),
      isBusy: () => results.length === 0,
      isStuck: () => false,
      secondsToNext: () => 42,
      call: async () => calls.push('call') && results.at(-1),
      log() {},
      ...loop,
    },
  );
  onTestFinished(server.close);
  for (const result of results) server.record(result, 0.3);
  const get = (path = '/', options = AUTH) => call(port, path, options);
  return { server, calls, get, text: async (path) => textOf((await get(path)).body) };
}

test('the page needs the password, and is absent without one', async () => {
  const { get } = await serving([resultOf([entry(APP)])]);
  for (const options of [{}, { auth: 'anyone:wrong' }, { method: 'POST' }]) {
    expect(await get('/', options)).toMatchObject({
      status: 401,
      headers: { 'www-authenticate': expect.stringMatching(/^Basic/) },
      body: expect.not.stringContaining(APP),
    });
  }
  const open = await serving([resultOf([entry(APP)])], { password: () => undefined });
  expect((await open.get()).status).toBe(404);
});

test.for([
  ['Starting', []],
  ['Everything is right', [resultOf([entry(APP), updated('new.example.com')])]],
  ['No names to keep', [resultOf([])]],
  ['No errors, and 1 name left alone', [resultOf([entry(APP, { action: 'skip' })])]],
  ['Something needs a look', [resultOf([entry(APP, { action: 'skip', stale: true })])]],
  ['Something needs a look', [resultOf([entry(APP)], { warnings: ['Careful.'] })]],
  ['Dry run: nothing is written', [resultOf([entry(APP)], { dryRun: true })]],
  ['The last pass failed', [resultOf([updated(APP, { outcome: 'failed' })])]],
  ['The last pass failed', [resultOf([entry(APP)]), resultOf([], { errors: ['No token.'] })]],
  ['The loop is stuck', [resultOf([entry(APP)])], { isStuck: () => true }],
])('the verdict is "%s"', async ([verdict, results, loop]) =>
  expect((await (await serving(results, loop)).get()).body).toContain(`<h1>${verdict}</h1>`),
);

test('each name has its records and its source, and problems come first', async () => {
  const { text } = await serving([
    resultOf([
      entry(APP, { resource: 'names' }),
      entry(APP, { type: 'AAAA', resource: 'names', before: { values: ['2001:db8::10'], proxied: true } }),
      entry('gone.example.com', { action: 'delete', outcome: 'applied', after: undefined }),
      updated('web.example.com', {
        outcome: 'failed',
        reason: 'it was refused',
        resource: 'ingress/web/site',
      }),
    ]),
  ]);
  expect(await text()).toContain(
    `web.example.com A ${OLD} → ${HOME} ingress/web/site Failed A: it was refused. ${APP} A ${HOME} AAAA 2001:db8::10 proxied The list of names Right Recent changes`,
  );
});

test('a problem has its remedy, unless its reason gives the line to add', async () => {
  const skipped = (name, code, reason) => entry(name, { action: 'skip', code, reason });
  const text = await (
    await serving([
      resultOf(
        [
          skipped('a.example.com', 'policy-no-update', 'policy create-only does not update'),
          skipped('b.example.com', 'adoptable', 'no claim (add "adopt: b.example.com")'),
        ],
        { notes: ['Worth knowing.'] },
      ),
    ])
  ).text();
  expect(text).toContain('does not update. To allow that, set policy to upsert or sync.');
  expect(text).toContain('b.example.com&quot;). Recent changes');
  expect(text).toContain('Notes Worth knowing.');
});

test('a warning that comes after the pass, as of a lost heartbeat, is shown', async () => {
  const { server, text } = await serving([resultOf([entry(APP)])]);
  server.amend(resultOf([entry(APP)], { warnings: ['The heartbeat was not delivered.'] }));
  expect(await text()).toContain('Warnings The heartbeat was not delivered.');
});

test('masked addresses and secrets are nowhere, and no search finds them', async () => {
  const errors = [`Cannot reach ${HOME} with secret-token.`];
  const result = resultOf([updated(APP)], { ipv6Prefix: '2001:db8:1::/56', errors, notes: errors });
  const { get, text } = await serving([result], { redact: redactor(['secret-token'], true) });
  expect((await get()).body).not.toMatch(/203\.0\.113|198\.51\.100|2001:db8|secret-token/);
  expect(await text()).toMatch(
    /IPv4 address Hidden Since .* updated: another address → the home&#39;s address/,
  );
  expect(await text('/?q=203.0')).toContain('0 names of 1 found');
});

describe('among 10,000 names', () => {
  const result = resultOf([
    ...hosts(9998).map((name) => updated(name)),
    entry('xn--bcher-kva.example.com'),
    updated('zz.example.com', { outcome: 'failed' }),
  ]);

  test('the page stays small, and starts with the one that failed', async () => {
    const { body } = await (await serving([result])).get();
    expect(body.length).toBeLessThan(40_000);
    expect(textOf(body)).toMatch(/State zz\.example\.com .* Page 1 of 200 Next .* And 9,993 more changes/);
  });

  test.for([
    ['q=+HOST777.Example', '1 name of 10,000 found'],
    [`q=${encodeURIComponent('Bücher.example.com')}`, '1 name of 10,000 found'],
    ['q=host1&page=2', 'Previous Page 2 of 23 Next'],
    ['page=999999', 'Previous Page 200 of 200 Recent'],
    ['page=-1', 'Page 1 of 200'],
    ['page=x', 'Page 1 of 200'],
  ])('?%s shows "%s"', async ([query, words]) =>
    expect(await (await serving([result])).text(`/?${query}`)).toContain(words),
  );
});

test('only the button of this page starts a pass', async () => {
  const { get, calls } = await serving([resultOf([entry(APP)])]);
  const [, url] = /method="post" action="(.*?)"/.exec((await get()).body);
  const post = async (path, headers) => (await get(path, { ...AUTH, method: 'POST', headers })).status;
  const refused = [
    await post('/'),
    await post('/?key=0'),
    await post(`/${url}`, { 'sec-fetch-site': 'same-site' }),
  ];
  await get(`/${url}`);
  expect([refused, calls]).toEqual([[403, 403, 403], []]);
  expect([await post(`/${url}`), calls]).toEqual([303, ['call']]);
});

test.for([
  ["Node's fetch", { 'user-agent': 'node', 'accept-language': '*', 'sec-fetch-mode': 'cors' }, 200],
  ['PowerShell', { 'user-agent': 'Mozilla/5.0 PowerShell/7.4' }, 200],
  [
    'a bookmark over HTTPS',
    { 'user-agent': 'Mozilla/5.0', 'accept-language': 'en', 'sec-fetch-site': 'none' },
    200,
  ],
  ['a browser over HTTP', { 'user-agent': 'Mozilla/5.0', 'accept-language': 'en' }, 403],
  ['another site', { 'sec-fetch-site': 'cross-site' }, 403],
])('/nic/update from %s', async ([, headers, status]) => {
  const { get } = await serving([resultOf([entry(APP)])]);
  expect((await get('/nic/update', { ...AUTH, headers })).status).toBe(status);
});

describe('the history', () => {
  test('knows since when the home has its address, through a lookup that fails', () => {
    const history = new History(String);
    const sighted = (addresses, now) => {
      history.record(resultOf([], { addresses }), 1, now);
      return history.ipv4;
    };
    expect([sighted([OLD], 1), sighted([], 2), sighted([OLD], 3), sighted([HOME], 4)]).toEqual([
      { value: OLD, since: 1, sawChange: false, isCurrent: true },
      { value: OLD, since: 1, sawChange: false, isCurrent: false },
      { value: OLD, since: 1, sawChange: false, isCurrent: true },
      { value: HOME, since: 4, sawChange: true, isCurrent: true },
    ]);
  });

  test('keeps the newest changes, and when failure began and ended', () => {
    const history = new History(String);
    const failed = resultOf([], { errors: ['No token.'] });
    const results = [
      ...hosts(30).map((name) => resultOf([updated(name)])),
      failed,
      failed,
      resultOf([]),
      resultOf([]),
    ];
    for (const [at, result] of results.entries()) history.record(result, 1, at);
    expect(history.events).toHaveLength(20);
    expect(history.events.slice(0, 3)).toMatchObject([
      { at: 32, recovered: true },
      { at: 30, beganFailing: 'No token.' },
      { at: 29, changes: [{ name: 'host29.example.com', action: 'updated' }] },
    ]);
  });
});
