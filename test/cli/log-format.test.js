import { expect, test } from 'vitest';
import { failure, TOKEN } from '../stand-ins/cloudflare.js';
import { isWrite } from '../stand-ins/http-server.js';
import { runCli } from '../support/bundle.js';
import { HOME, kept, OLD } from '../support/records.js';
import { cloudflareWith } from '../support/sync.js';
import { APP } from './running.js';

const parseLines = (text) =>
  text
    .split('\n')
    .slice(0, -1)
    .map((line) => JSON.parse(line));

async function logOf(api, ...flags) {
  const env = { ...api.env, NAT_DNS_SYNC_TOKEN: TOKEN, NAT_DNS_SYNC_LOG_FORMAT: 'JSON' };
  const { code, stdout, stderr } = await runCli(['--ipv4-fixed-address', HOME, ...flags], { env });
  return { code, out: parseLines(stdout), err: parseLines(stderr) };
}

test('each line is an object, and a change has its fields', async () => {
  const time = expect.stringMatching(/^\d{4}-.*Z$/);
  expect(await logOf(await cloudflareWith(kept(APP, OLD)), '--run-once')).toMatchObject({
    code: 0,
    out: [
      { time, level: 'info', msg: `Synced: 1 updated. IPv4: ${HOME}` },
      {
        time,
        msg: `update ${APP} A`,
        name: APP,
        action: 'update',
        outcome: 'applied',
        before: [OLD],
        after: [HOME],
      },
    ],
    err: [],
  });
});

test("a provider's words stay in their line, without secrets or masked addresses", async () => {
  const api = await cloudflareWith(kept(APP, OLD));
  api.disturb(isWrite, () => failure(400, 9000, `"No"\nto ${TOKEN} at ${HOME}`));
  const log = await logOf(api, '--run-once', '--mask-address', '--loglevel', 'debug');
  expect([...new Set(log.err.map(({ level }) => level))]).toEqual(['debug', 'error']);
  expect(log.err.at(-1).msg).toContain('"No"\nto *** at ***');
  for (const hidden of [TOKEN, HOME, OLD]) expect(JSON.stringify(log)).not.toContain(hidden);
});

test('beside --json, standard output is the plan on one line', async () =>
  expect((await logOf(await cloudflareWith(kept(APP)), '--run-once', '--json')).out).toMatchObject([
    { version: 1, ok: true },
  ]));

test('bad settings, and a port that is taken, are logged in that format too', async () => {
  const api = await cloudflareWith();
  expect([
    await logOf(api, '--policy', 'x'),
    await logOf(api, '--listen', `127.0.0.1:${api.port}`),
  ]).toMatchObject([
    { code: 2, err: [{ level: 'error', msg: expect.stringMatching(/^policy/) }] },
    { code: 1, err: [{ level: 'error', msg: expect.stringMatching(/another program uses that port/) }] },
  ]);
});
