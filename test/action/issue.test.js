import { readFileSync } from 'node:fs';
import { beforeEach, expect, test } from 'vitest';
import { scopeOf } from '../../src/action/github/marker.ts';
import { INPUTS } from '../../src/action/settings.ts';
import { failure } from '../stand-ins/cloudflare.js';
import { BOT, GitHubStandIn } from '../stand-ins/github.js';
import { always, isWrite, loseReply } from '../stand-ins/http-server.js';
import { ResolverStandIn } from '../stand-ins/resolver.js';
import { HOSTILE, MEANS_SOMETHING, render } from '../support/gfm.js';
import { HOME, hosts, kept, OLD } from '../support/records.js';
import { syncAsReleased } from '../support/released.js';
import { started } from '../support/scratch.js';
import { cloudflareWith, sync } from '../support/sync.js';
import { has, QUICK } from '../support/tools.js';

const BAD_TOKEN = { token: 'expired-token' };
const CLOUD_SCOPES = [
  'azure-subscription-id',
  'azure-resource-group',
  'google-project',
  'google-zone-visibility',
];
let api;
let github;

beforeEach(async () => {
  api = await cloudflareWith(kept('app.example.com', OLD));
  github = await started(new GitHubStandIn());
});

function run(inputs, env) {
  github.requests = [];
  return sync(api, { ...github.inputs, ...inputs }, { env: { ...github.env, ...env } });
}

test('one issue is opened, updated in silence, commented on a new cause, and closed', async () => {
  expect((await run({ ...BAD_TOKEN, 'issue-labels': 'dns, "needs attention"' })).code).toBe(1);
  const [issue] = github.issues;
  expect(issue).toMatchObject({
    title: 'nat-dns-sync is failing (cloudflare)',
    labels: ['dns', 'needs attention'],
  });
  expect(issue.body).toMatch(
    /\(https:\/\/github\.example\/owner\/dns\/actions\/runs\/42\).*does not accept the token.*What to do/s,
  );

  await run(BAD_TOKEN, { GITHUB_RUN_ID: '43' });
  expect([issue.comments, issue.body]).toEqual([[], expect.stringContaining('/runs/43')]);

  await run({ policy: 'nonsense' });
  await run({ policy: 'nonsense' });
  expect(issue.comments).toEqual([expect.stringMatching(/cause has changed.*nonsense/s)]);

  await run();
  expect([github.issues.length, issue.state]).toEqual([1, 'closed']);
});

test('numbers that vary from run to run are no new cause', async () => {
  for (const ray of ['8f1a2b', '90ffe3']) {
    api.disturb(always, () => failure(400, 1004, `Ray ID ${ray}`));
    await run();
  }
  expect(github.issues).toMatchObject([{ comments: [], body: expect.stringContaining('90ffe3') }]);
});

test('a dry run neither opens nor closes', async () => {
  await run({ ...BAD_TOKEN, 'dry-run': 'true' });
  expect(github.requests).toEqual([]);
  await run(BAD_TOKEN);
  await run({ 'dry-run': 'true' });
  expect([github.requests, github.open.length]).toEqual([[], 1]);
});

test("among thousands of issues, a stranger's copy and a pull request are not ours, and a good run costs one request", async () => {
  await run(BAD_TOKEN);
  const [ours] = github.issues;
  for (let n = 0; n < 3000; n++) github.add(`user${n}`);
  for (let n = 0; n < 250; n++) github.add(BOT, { updated_at: '2020-01-01T00:00:00Z' });
  const copies = [
    github.add('stranger', { body: ours.body }),
    github.add(BOT, { body: ours.body, pull_request: {} }),
    github.add(BOT, { body: `Another workflow quotes:\n${ours.body}` }),
  ];
  await run();
  expect([ours, ...copies].map(({ state }) => state)).toEqual(['closed', 'open', 'open', 'open']);
  await run();
  expect(github.requests.length).toBe(1);
});

test('a failure finds our issue behind pages of newer ones', async () => {
  await run(BAD_TOKEN);
  github.issues[0].updated_at = '2019-01-01T00:00:00Z';
  for (let n = 0; n < 250; n++) github.add(BOT, { updated_at: '2020-01-01T00:00:00Z' });
  await run(BAD_TOKEN);
  expect(github.issues.length).toBe(251);
});

test.skipIf(QUICK)('jobs with different tenants or scopes keep separate issues', async () => {
  for (const job of [{}, { 'registry-tenant': 'office' }, { 'domain-filter': 'example.com' }])
    await run({ ...job, ...BAD_TOKEN });
  await run({ 'domain-filter': 'Example.com.' });
  expect(github.issues.map(({ state }) => state)).toEqual(['open', 'open', 'closed']);
});

test.skipIf(QUICK)(
  'the commit that mends a mistyped filter closes its issue, and a sibling job does not',
  async () => {
    await run({ 'domain-filter': 'exmaple.com' });
    await run({ 'domain-filter': 'lab.example.com' });
    expect(github.open.length).toBe(1);
    await run({ 'domain-filter': 'example.com' }, { GITHUB_SHA: 'second' });
    expect(github.open.length).toBe(0);
  },
);

test.skipIf(QUICK).for([
  ['bad settings', { 'domain-filter': 'exmaple.com' }, { 'domain-filter': 'example.com' }],
  ["its sibling's scope", BAD_TOKEN, {}],
])(
  'a matrix leg with %s keeps one issue from commit to commit, until it is mended',
  async ([, bad, mended]) => {
    for (const GITHUB_SHA of ['first', 'second']) {
      await run({ 'job-index': '0' }, { GITHUB_SHA });
      await run({ 'job-index': '1', ...bad }, { GITHUB_SHA });
    }
    expect(github.issues).toMatchObject([{ state: 'open', comments: [] }]);
    await run({ 'job-index': '1', ...mended }, { GITHUB_SHA: 'third' });
    expect(github.open).toEqual([]);
  },
);

test.skipIf(QUICK)('a leg that has moved in the matrix closes its issue after a day', async () => {
  await run({ 'job-index': '1', ...BAD_TOKEN });
  github.issues[0].updated_at = new Date(Date.now() - 25 * 3_600_000).toISOString();
  await run({ 'job-index': '0', 'domain-filter': 'example.com' });
  expect(github.open.length).toBe(1);
  await run({ 'job-index': '0' });
  expect(github.open).toEqual([]);
});

// Written by the bundle of release 1.0.0, with these inputs and this step.
const STORED = JSON.parse(readFileSync(new URL('fixtures/issues-1.0.0.json', import.meta.url)));
const STEP = { GITHUB_ACTION: '__OWNER_nat-dns-sync' };

test.for(STORED)('an issue of release 1.0.0 is updated in place: $about', async ({ inputs, title, body }) => {
  const issue = github.add(BOT, { title, body });
  await run({ ...inputs, 'job-index': '1' }, { ...STEP, GITHUB_RUN_ID: '43' });
  expect(github.issues).toEqual([issue]);
  expect(issue.body).toMatch(/^<!-- [^\n]* leg=1 -->.*\/runs\/43/s);
  expect(issue.body.split(' cause=')[0]).toBe(body.split(' cause=')[0]);
});

test.skipIf(QUICK)('issues of release 1.0.0 are closed by their own jobs', async () => {
  const [plain, spelledOut, tenant, badSettings] = STORED.map(({ body }) => github.add(BOT, { body }));
  const closed = () => github.issues.filter(({ state }) => state === 'closed');
  await run({ 'job-index': '0' }, STEP);
  expect(closed()).toEqual([plain, spelledOut]);
  await run({ 'job-index': '1', 'registry-tenant': 'home', 'domain-filter': 'example.com' }, STEP);
  expect(closed()).toEqual([plain, spelledOut, tenant]);
  await run({ 'job-index': '2', 'domain-filter': 'example.com' }, { ...STEP, GITHUB_SHA: 'second' });
  expect(closed()).toEqual([plain, spelledOut, tenant, badSettings]);
});

test('no other setting changes the scope', () => {
  const { inputs } = STORED.at(-1);
  const names = Object.keys(INPUTS).filter((name) => !CLOUD_SCOPES.includes(name));
  const others = Object.fromEntries(names.map((name) => [name, 'set']));
  expect(scopeOf({ ...others, ...inputs })).toBe('c3a17857c4df1b7b');
});

test.for(CLOUD_SCOPES)('jobs that differ in %s have different scopes', (name) =>
  expect(scopeOf({ [name]: 'one' })).not.toBe(scopeOf({ [name]: 'another' })),
);

test.for([
  ['has the current version', {}, ['2026-03-10']],
  ['has only the first', { versions: ['2022-11-28'] }, ['2026-03-10', undefined]],
  [
    'has retired ours',
    { versions: ['2030-01-01'], retiredVersions: ['2026-03-10'] },
    ['2026-03-10', undefined],
  ],
])('where the API %s, the issue is opened with no notice of deprecation', async ([, state, asked]) => {
  Object.assign(github, state);
  const { log, warnings } = await run(BAD_TOKEN);
  expect([github.open.length, warnings]).toEqual([1, []]);
  expect([...new Set(github.requests.map(({ headers }) => headers['x-github-api-version']))]).toEqual(asked);
  expect(log).not.toMatch(/deprecated/);
});

test.skipIf(!has('released'))('this version and release 1.0.0 take turns at one issue', async () => {
  const released = (inputs) => syncAsReleased(api, { ...github.inputs, ...inputs }, { env: github.env });
  await released(BAD_TOKEN);
  await run({ ...BAD_TOKEN, 'job-index': '0' });
  await released();
  expect(github.issues).toMatchObject([{ state: 'closed', body: expect.stringContaining('leg=0') }]);
});

test("mask-address keeps the source's name out of the issue", async () => {
  const resolver = await started(new ResolverStandIn([]));
  const source = { 'ipv4-hostname': 'Router.example.net.', 'ipv4-hostname-dns-servers': resolver.address };
  await run(source);
  expect(github.issues[0].body).toContain('router.example.net');
  await run({ ...source, 'mask-address': 'true' });
  expect(JSON.stringify(github.issues)).not.toMatch(/router\.example/i);
});

test('a stored marker of version 1 is recognised', async () => {
  // Open issues hold these hashes. If they change, those issues are never closed.
  expect([
    scopeOf({}),
    scopeOf({ 'registry-tenant': 'home', 'domain-filter': 'b.example, a.example' }),
  ]).toEqual(['4f53cda18c2baa0c', 'fd1775268eedf7b2']);
  github.add(BOT, {
    body: '<!-- nat-dns-sync:v1 scope=4f53cda18c2baa0c cause=0123456789abcdef -->\r\n\r\nText.',
  });
  await run();
  expect(github.open).toEqual([]);
});

test.for([
  [{ canWrite: false }, /issues: write/],
  [{ hasIssues: false }, /Issues are switched off/],
])('with %j there is a warning that names the fix, beside the real error', async ([state, fix]) => {
  Object.assign(github, state);
  expect(await run(BAD_TOKEN)).toMatchObject({
    code: 1,
    errors: [expect.stringMatching(/does not accept the token/)],
    warnings: [expect.stringMatching(fix)],
  });
});

test('trouble with GitHub does not fail a good run', async () => {
  expect(await run({ 'github-token': 'revoked' })).toMatchObject({
    code: 0,
    warnings: [expect.stringMatching(/github-token/)],
  });
});

test.skipIf(QUICK)('a lost reply opens no second issue', async () => {
  github.disturb(isWrite, loseReply);
  await run(BAD_TOKEN);
  await run(BAD_TOKEN);
  expect(github.issues.length).toBe(1);
});

test.for([
  { 'github-token': 'ghp_examplepersonaltoken' },
  { 'github-token': 'ghs_exampleapptoken', 'issue-author': 'my-app[bot]' },
])('the issue is found again with %j', async (inputs) => {
  await run({ ...inputs, ...BAD_TOKEN });
  await run(inputs);
  expect(github.issues).toMatchObject([{ state: 'closed' }]);
});

test("an app's token without issue-author gets the line to add", async () => {
  const { warnings } = await run({ 'github-token': 'ghs_exampleapptoken', ...BAD_TOKEN });
  expect(warnings).toEqual([expect.stringContaining('Set issue-author to my-app[bot]')]);
});

test("a provider's words stay text in the issue and the summary, with addresses masked", async () => {
  api.disturb(isWrite, () => failure(400, 9000, `${HOSTILE} ${OLD} ${HOME}`));
  const { summary } = await run({ 'mask-address': 'true' });
  const { body } = github.issues[0];
  expect(render(body).tags).toEqual(['!--', 'a', 'code', 'h3', 'li', 'p', 'ul']);
  expect(render(body).html.match(/<a |<!--/g)).toEqual(['<!--', '<a ']);
  expect(render(summary).rows.map(({ length }) => length)).toEqual([6, 6]);
  for (const text of [body, summary]) {
    expect(render(text).liveText).not.toMatch(MEANS_SOMETHING);
    expect(text).toContain('@octocat');
    expect(text).not.toMatch(/203\.0\.113|198\.51\.100/);
  }
});

test.skipIf(QUICK)('a thousand failures fit in the issue', async () => {
  for (const line of hosts(1000).flatMap((name) => kept(name, OLD))) api.zone.add(line);
  api.permissions.write = false;
  await run();
  expect(github.issues[0].body).toMatch(/And \d+ more/);
});
