import { beforeEach, expect, test } from 'vitest';
import { failure, TOKEN } from '../stand-ins/cloudflare.js';
import { BOT, GitHubStandIn, PULL_REQUEST } from '../stand-ins/github.js';
import { always, ERROR_PAGE, isWrite, loseReply } from '../stand-ins/http-server.js';
import { HOSTILE, MEANS_SOMETHING, render } from '../support/gfm.js';
import { aaaa, HOME, hosts, kept, OLD } from '../support/records.js';
import { scratchFile, started } from '../support/scratch.js';
import { cloudflareWith, sync } from '../support/sync.js';
import { QUICK } from '../support/tools.js';

const HEAD = '0123456789abcdef0123456789abcdef01234567';
const eventFile = (event) => scratchFile('event.json', JSON.stringify(event));
/** With the address that the zone has, nothing would change. */
const NO_CHANGE = { 'ipv4-fixed-address': OLD };
let api;
let github;

beforeEach(async () => {
  api = await cloudflareWith(kept('app.example.com', OLD));
  github = await started(new GitHubStandIn());
});

function run(inputs, env, options) {
  github.requests = [];
  const GITHUB_EVENT_PATH = eventFile({ pull_request: { number: PULL_REQUEST, head: { sha: HEAD } } });
  return sync(
    api,
    {
      ...github.inputs,
      'open-issue': '',
      'pr-comment': 'true',
      'dry-run': 'true',
      'job-index': '0',
      ...inputs,
    },
    { ...options, env: { ...github.env, GITHUB_EVENT_NAME: 'pull_request', GITHUB_EVENT_PATH, ...env } },
  );
}

const bodies = () => github.comments.map(({ body }) => body);
const push = (number) => ({ GITHUB_SHA: `commit${number}`, GITHUB_RUN_ID: String(100 + number) });

test('one comment comes with the first change, follows the plan, and says when the change has gone', async () => {
  await run(NO_CHANGE, push(1));
  expect([bodies(), github.requests.length]).toEqual([[], 1]);

  expect(await run({}, push(2))).toMatchObject({ code: 0, warnings: [] });
  expect(render(bodies()[0]).rows[1].join(' ')).toMatch(
    /^update .*app\.example\.com.*198\.51\.100\.23.*203\.0\.113\.7/,
  );
  expect(bodies()[0].split('\n').at(-1)).toBe(
    `DNS plan of \`sync (cloudflare)\` at ${HEAD}, from [this run](https://github.example/owner/dns/actions/runs/102).`,
  );

  await run({ 'ipv4-fixed-address': '203.0.113.8' }, push(3));
  expect(bodies()).toEqual([expect.stringContaining('203.0.113.8')]);

  await run(NO_CHANGE, push(4));
  expect(bodies()).toEqual([expect.stringContaining('### Nothing to change (dry run): 1 unchanged.')]);
  expect(bodies()[0]).not.toContain('app.example.com');
  expect(api.writes).toEqual([]);
});

test('a stored marker of version 1 is recognised', async () => {
  github.addComment(
    BOT,
    '<!-- nat-dns-sync:plan:v1 scope=4f53cda18c2baa0c job=976cd190ee056c80 leg=0 run=7 -->\r\nOld.',
  );
  await run({}, { GITHUB_ACTION: '__OWNER_nat-dns-sync' });
  expect(bodies()).toEqual([expect.stringContaining('1 to update')]);
});

test.skipIf(QUICK)('each workflow, job, step, leg and scope has its own comment', async () => {
  const jobs = [
    [{}, {}],
    [{}, { GITHUB_WORKFLOW: 'Other' }],
    [{}, { GITHUB_JOB: 'other' }],
    [{}, { GITHUB_ACTION: 'second' }],
    [{ 'job-index': '1' }, {}],
    [{ 'domain-filter': 'example.com' }, {}],
  ];
  for (const [n, [inputs, env]] of jobs.entries()) await run(inputs, { ...push(n), ...env });
  await run(NO_CHANGE, push(9));
  expect(bodies().map((body) => body.includes('1 to update'))).toEqual([false, true, true, true, true, true]);
});

test("ours is found among hundreds, and nobody else's is edited", async () => {
  await run();
  const [{ body }] = github.comments.splice(0);
  github.addComment('stranger', body);
  github.addComment(null, body);
  github.addComment(BOT, `Another workflow quotes:\n${body}`);
  github.addComment(BOT, body.replace('plan:v1', 'v1'));
  for (let n = 0; n < 250; n++) github.addComment(`user${n}`, 'Looks good.');
  const others = bodies();
  github.addComment(BOT, body);
  await run(NO_CHANGE);
  expect(bodies()).toEqual([...others, expect.stringContaining('Nothing to change')]);
});

test.skipIf(QUICK)(
  'a lost reply adds no second comment, and twins from a race are both kept right',
  async () => {
    github.disturb(isWrite, loseReply);
    await run();
    github.addComment(BOT, bodies()[0]);
    await run(NO_CHANGE);
    expect(bodies()).toEqual(Array(2).fill(expect.stringContaining('Nothing to change')));
  },
);

test('an earlier run that ends late does not put its plan back', async () => {
  await run({}, push(2));
  await run(NO_CHANGE, push(1));
  expect(bodies()).toEqual([expect.stringContaining('1 to update')]);
});

test('a failure is shown, and replaced by the commit that mends its filter', async () => {
  expect((await run({ 'domain-filter': 'exmaple.com' }, push(1))).code).toBe(1);
  expect(bodies()).toEqual([expect.stringMatching(/### Failed.*exmaple\.com/s)]);
  await run({ 'domain-filter': 'example.com' }, push(2));
  expect(bodies()).toEqual([expect.stringContaining('### Changes planned')]);
});

test('a cancelled run leaves the comment alone', async () => {
  const onStart = (child) =>
    api.disturb(always, () => {
      child.kill('SIGINT');
      return 'hang';
    });
  expect((await run({}, {}, { onStart })).code).toBe(1);
  expect(github.requests).toEqual([]);
});

test('GitHub is not asked when pr-comment is off, or without a pull request', async () => {
  await run({ 'pr-comment': '' });
  expect(github.requests).toEqual([]);
  for (const GITHUB_EVENT_PATH of [eventFile({ schedule: '17 * * * *' }), '']) {
    expect(await run({}, { GITHUB_EVENT_NAME: 'schedule', GITHUB_EVENT_PATH })).toMatchObject({
      code: 0,
      warnings: [],
    });
    expect(github.requests).toEqual([]);
  }
});

test.for([
  ['a token that only reads', { canWrite: false }, /pull-requests: write/],
  [
    'a locked conversation',
    { locked: true },
    /up to date\. Unable to create comment because issue is locked/,
  ],
  ["a proxy's page", { intercept: () => ({ body: ERROR_PAGE }) }, /not its API's/],
])('%s gives a warning, and the run stays good', async ([, state, message]) => {
  Object.assign(github, state);
  expect(await run()).toMatchObject({
    code: 0,
    warnings: [expect.stringMatching(message)],
    summary: expect.stringContaining('1 to update'),
  });
});

test.for([
  { 'github-token': 'ghp_examplepersonaltoken' },
  { 'github-token': 'ghs_exampleapptoken', 'issue-author': 'my-app[bot]' },
])('the comment is found again with %j', async (inputs) => {
  await run(inputs);
  await run({ ...inputs, ...NO_CHANGE });
  expect(bodies()).toEqual([expect.stringContaining('Nothing to change')]);
});

test("an app's token without issue-author gets the line to add", async () => {
  const { warnings } = await run({ 'github-token': 'ghs_exampleapptoken' });
  expect(warnings).toEqual([expect.stringContaining('Set issue-author to my-app[bot]')]);
});

test("others' words stay text, and secrets and masked addresses stay out", async () => {
  api.disturb(isWrite, () => failure(400, 9000, `${HOSTILE}\n<details> ${OLD} ${HOME} ${TOKEN}`));
  await run({ 'dry-run': '', 'mask-address': 'true' }, { GITHUB_JOB: HOSTILE });
  const [body] = bodies();
  const { html, rows, liveText } = render(body);
  expect(html.match(/<a |<!--|<img|<details/g)).toEqual(['<!--', '<a ']);
  expect(rows.map(({ length }) => length)).toEqual([6, 6]);
  expect(liveText.replace(HEAD, '')).not.toMatch(MEANS_SOMETHING);
  expect(body).toContain('@octocat');
  expect(body).not.toMatch(new RegExp(`203\\.0\\.113|198\\.51\\.100|${TOKEN}`));
});

test.skipIf(QUICK)('a plan that is too long is cut between rows, and says so', async () => {
  for (const name of hosts(1500)) api.zone.add(aaaa(name));
  expect((await run()).warnings).toEqual([]);
  const [body] = bodies();
  expect(body).toMatch(/1500 to create.*\|\n\nThe rest does not fit.*this run/s);
  expect(render(body).rows.length).toBeGreaterThan(500);
  expect(Buffer.byteLength(body)).toBeLessThan(65_536);
});
