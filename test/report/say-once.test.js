import { expect, test } from 'vitest';
import { failuresOf, warningsOf } from '../../src/report/describe.ts';
import { sayOnce } from '../../src/report/say-once.ts';
import { CloudflareStandIn, failure } from '../stand-ins/cloudflare.js';
import { GitHubStandIn } from '../stand-ins/github.js';
import { isWrite } from '../stand-ins/http-server.js';
import { runCli } from '../support/bundle.js';
import { aaaa, HOME, hosts, kept, OLD } from '../support/records.js';
import { started } from '../support/scratch.js';
import { sync } from '../support/sync.js';

const LACKS = /The token lacks the permission/g;
const LONG = 'it goes on '.repeat(12).trim();

async function twoZonesThatRefuse(requests) {
  const api = await started(
    new CloudflareStandIn({
      'example.com': hosts(3).map((name) => aaaa(name)),
      'example.org': kept('app.example.org', OLD),
    }),
  );
  api.disturb(requests, () => failure(403, 10_000, 'Authentication error'), Number.POSITIVE_INFINITY);
  return api;
}

test("a read-only token is explained once in each of the action's reports, and for each name in the JSON", async () => {
  const github = await started(new GitHubStandIn());
  const run = await sync(await twoZonesThatRefuse(isWrite), github.inputs, { env: github.env });
  for (const report of [run.log, run.summary, github.issues[0].body])
    expect(report.match(LACKS)).toHaveLength(1);
  expect(run.errors).toEqual([
    expect.stringMatching(
      /^host0\.example\.com A, .*app\.example\.org A: The token .* on example\.com, example\.org\. /,
    ),
    expect.stringMatching(/^app\.example\.org A: update failed: it keeps its old address; see the error/),
  ]);
  expect(JSON.stringify(run.plan).match(LACKS)).toHaveLength(4);
});

test.for([
  ['write', isWrite],
  ['read', ({ path }) => path.endsWith('/dns_records')],
])('a token that may not %s is explained once on the command line', async ([, requests]) => {
  const api = await twoZonesThatRefuse(requests);
  const env = { ...api.env, NAT_DNS_SYNC_TOKEN: api.inputs.token };
  const { code, stdout, stderr } = await runCli(['--run-once', '--ipv4-fixed-address', HOME], { env });
  expect([code, (stdout + stderr).match(LACKS).length]).toEqual([1, 1]);
  expect(stderr).toContain('on example.com, example.org.');
});

const skipped = (name, reason) => ({
  zone: 'example.com',
  name,
  type: 'A',
  action: 'skip',
  warn: true,
  reason,
});

test('a long warning about many names is given once, and a short or a single one stays with its name', () => {
  const entries = [
    ...hosts(12).map((name) => skipped(name, LONG)),
    skipped('a.example.com', `${LONG}, alone`),
    skipped('b.example.com', 'short'),
    skipped('c.example.com', 'short'),
  ];
  expect(warningsOf(sayOnce({ entries, errors: [], warnings: [] }))).toEqual([
    expect.stringMatching(/^host0\.example\.com A, .*host9\.example\.com A and 2 more: it goes on/),
    `a.example.com A: skip: ${LONG}, alone`,
    'b.example.com A: skip: short',
    'c.example.com A: skip: short',
  ]);
});

test('errors that differ stay as they are', () => {
  const errors = [`example.com: ${LONG}`, `example.org: ${LONG}, too`, `names: ${LONG}`, `adopt: ${LONG}`];
  expect(failuresOf(sayOnce({ entries: [], errors, warnings: [] }))).toEqual(errors);
});
