import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { failure, TOKEN } from '../stand-ins/cloudflare.js';
import { always, isWrite } from '../stand-ins/http-server.js';
import { a, aaaa, claim, HOME, kept, OLD } from '../support/records.js';
import { cloudflareWith, sync } from '../support/sync.js';

const [NEW, MOVED, SAME] = ['new', 'moved', 'same'].map((label) => `${label}.example.com`);

test('the outputs, the plan file, the log and the summary tell one story', async () => {
  const api = await cloudflareWith(aaaa(NEW), kept(MOVED, OLD), kept(SAME));
  const run = await sync(api, { 'dry-run': ' TRUE ', 'record-ttl': '' });

  expect(run.outputs).toEqual({
    address: HOME,
    'ipv6-prefix': '',
    changed: 'true',
    created: '1',
    updated: '1',
    deleted: '0',
    unchanged: '1',
    skipped: '0',
    failed: '0',
    'plan-file': expect.stringMatching(/plan\.json$/),
  });
  expect(run.plan).toMatchObject({
    version: 1,
    ok: true,
    dryRun: true,
    changed: true,
    addresses: [HOME],
    ipv6Prefix: null,
    errors: [],
  });
  expect(run.plan.entries[0]).toEqual({
    zone: 'example.com',
    zoneId: api.zone.id,
    name: MOVED,
    type: 'A',
    action: 'update',
    before: [OLD],
    after: [HOME],
    outcome: 'planned',
    reason: 'the address differs',
    code: 'address-differs',
    resource: null,
    ttl: { before: 1, after: null },
    proxied: { before: false, after: false },
    identifier: null,
    routing: { before: null, after: null },
    origin: null,
    stale: false,
  });
  expect(run.log).toContain(`update  ${MOVED}  A  ${OLD} -> ${HOME}  (the address differs)`);
  expect(run.summary.split('\n')[0]).toBe(
    `### Changes planned (dry run): 1 to create, 1 to update, 1 unchanged. IPv4: \`${HOME}\``,
  );
  expect(run.summary).toMatch(/<details><summary>1 unchanged<\/summary>[\s\S]*same\.example\.com/);
  expect(api.writes).toEqual([]);
});

test("the manual's plan JSON has the fields of a real one", async () => {
  const shown = JSON.parse(/^```json\n(.*?)^```/ms.exec(readFileSync('docs/reports.md', 'utf8'))[1]);
  const { plan } = await sync(await cloudflareWith(kept('cloud.example.com', OLD)));
  const ownValues = { zoneId: expect.any(String), ttl: { before: 1, after: null } };
  expect(plan).toEqual({ ...shown, entries: [{ ...shown.entries[0], ...ownValues }] });
});

test('releasing a claim counts as a change, but as no record set', async () => {
  const run = await sync(await cloudflareWith(claim(NEW)));
  expect(run.outputs).toMatchObject({ changed: 'true', deleted: '0', unchanged: '0', skipped: '0' });
});

test('mask-address hides old and new addresses everywhere but in the outputs', async () => {
  const api = await cloudflareWith(kept(MOVED, OLD), aaaa(SAME), a(SAME, '192.0.2.9'));
  api.disturb(isWrite, () => failure(400, 9000, `Cannot change ${OLD} to ${HOME}, nor 2001:db8::1.`));
  const run = await sync(api, { 'mask-address': 'true' }, { env: { RUNNER_DEBUG: '1' } });
  expect(run.errors[0]).toContain('Cannot change *** to ***, nor ***.');
  expect(run.log + run.summary).not.toMatch(/\d+\.\d+\.\d+\.\d+|2001:db8/);
  expect(run.outputs.address).toBe(HOME);
});

test.for([
  ['true', '1', true],
  ['true', '', false],
  ['false', '1', false],
])(
  'with mask-address %s and RUNNER_DEBUG "%s", the runner is told to mask the outputs: %s',
  async ([mask, debug, masked]) => {
    const run = await sync(
      await cloudflareWith(aaaa(NEW)),
      { 'mask-address': mask, 'ipv4-fixed-address': `${OLD} ${HOME}` },
      { env: { RUNNER_DEBUG: debug } },
    );
    const masks = Array.from(run.stdout.matchAll(/^::add-mask::(.*)/gm), ([, value]) => value);
    const logged = masks.reduce((text, value) => text.replaceAll(value, '***'), run.outputs.address);
    expect(logged).toBe(masked ? '***,***' : `${OLD},${HOME}`);
  },
);

test('mask-address covers a message about a bad address', async () => {
  const run = await sync(await cloudflareWith(), {
    'mask-address': 'true',
    'ipv4-fixed-address': '100.64.1.2',
  });
  expect(run.errors[0]).toMatch(/cannot reach \*\*\*: it is a carrier-grade NAT address/);
});

test('a secret that a provider repeats is hidden', async () => {
  const api = await cloudflareWith();
  api.disturb(always, () => failure(403, 9109, `Bad token ${TOKEN}`));
  const run = await sync(api);
  expect(run.errors[0]).toContain('Bad token ***');
  expect(run.log + run.summary + JSON.stringify(run.plan)).not.toContain(TOKEN);
});

test('a secret with a brace in it is hidden like any other', async () => {
  const key = '{123456789abcdefghijklmnopqrstuv';
  const api = await cloudflareWith();
  api.disturb(always, () => failure(400, 1004, `Bad ${key}`));
  const run = await sync(api, { 'txt-encrypt-aes-key': key });
  expect(run.errors[0]).toContain('Bad ***');
  expect(run.stdout).toContain(`::add-mask::${key}`);
});

test("a provider's words cannot become a workflow command", async () => {
  const api = await cloudflareWith(aaaa(NEW));
  api.disturb(isWrite, () =>
    failure(400, 9000, 'no\n::set-output name=changed::x\r::stop-commands::x ##[error]y \x1b[2J'),
  );
  const run = await sync(api);
  expect(run.log.split(/[\r\n]/).filter((line) => line.trim().startsWith('::'))).toEqual([
    `::error::${run.errors[0]}`,
  ]);
  expect(run.log).not.toContain('##[');
  expect(run.log).not.toContain('\x1b');
});
