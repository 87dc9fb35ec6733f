import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { requestFor } from '../../../src/report/tell/deliver.ts';
import { noticeOf } from '../../../src/report/tell/notice.ts';
import { HttpStandIn } from '../../stand-ins/http-server.js';
import { runCli } from '../../support/bundle.js';
import { faultsIn, settingsFor } from '../../support/in-process.js';
import { HOME, hosts, kept, OLD } from '../../support/records.js';
import { started } from '../../support/scratch.js';
import { cloudflareWith, sync } from '../../support/sync.js';

const TOPIC = '/Example-topic-4711';
const SLACK = '/services/T000/B000/ExampleSlackToken';
const DISCORD = '/api/webhooks/1234/ExampleDiscordToken';

const receiver = (handle = () => ({})) => started(new HttpStandIn({ handle }));
const bodies = ({ requests }) => requests.map(({ body }) => body);

async function notified(inputs, { address = OLD, handle, paths = [TOPIC] } = {}) {
  const server = await receiver(handle);
  const api = await cloudflareWith(kept('app.example.com', address));
  const urls = paths.map((path) => server.url + path).join('\n');
  const run = await sync(api, { 'notify-url': urls, ...inputs }, { env: { RUNNER_DEBUG: '1' } });
  return { ...run, requests: server.requests };
}

describe('a run', () => {
  test('that changed a record sends each receiver one message, in its form', async () => {
    const { requests, warnings } = await notified({}, { paths: [TOPIC, SLACK, DISCORD, TOPIC] });
    const [plain, slack, discord] = [TOPIC, SLACK, DISCORD].map((at) =>
      requests.find(({ path }) => path === at),
    );
    const text = `nat-dns-sync: Synced: 1 updated. IPv4: ${HOME}\nupdated app.example.com A: ${OLD} -> ${HOME}`;
    expect([requests.map(({ method }) => method), warnings]).toEqual([['POST', 'POST', 'POST'], []]);
    expect(plain).toMatchObject({ body: text, headers: { 'content-type': 'text/plain; charset=utf-8' } });
    expect(JSON.parse(slack.body)).toMatchObject({ text: text.replace('>', '&gt;'), mrkdwn: false });
    expect(JSON.parse(discord.body)).toMatchObject({
      content: `\`\`\`\n${text}\n\`\`\``,
      allowed_mentions: { parse: [] },
    });
  });

  test('reaches Gotify, which takes no plain text, with the options of its URL', async () => {
    const handle = ({ headers, body }) =>
      headers['content-type'] === 'application/json' && JSON.parse(body).message ? {} : { status: 400 };
    const paths = ['/gotify/message?token=AExampleGotifyToken&title=DNS&priority=8'];
    const { requests, warnings, log } = await notified({}, { paths, handle });
    expect([warnings, JSON.parse(requests[0].body)]).toEqual([
      [],
      { message: expect.stringMatching(/^nat-dns-sync: Synced/), title: 'DNS', priority: 8 },
    ]);
    expect(log).not.toContain('AExampleGotifyToken');
  });

  test('reaches Telegram, with its markup off', async () => {
    const paths = ['/bot123456:Example-Token/sendMessage?chat_id=-100&parse_mode=Markdown'];
    expect(bodies(await notified({}, { paths })).map((body) => JSON.parse(body))).toEqual([
      {
        chat_id: '-100',
        text: expect.stringMatching(/^nat-dns-sync: Synced/),
        link_preview_options: { is_disabled: true },
      },
    ]);
  });

  test('says which receivers work when one turns the form down', async () =>
    expect((await notified({}, { handle: () => ({ status: 400 }) })).warnings).toEqual([
      expect.stringMatching(/HTTP 400.*Gotify.*or take plain text/),
    ]));

  test.for([
    ['is idle', {}, HOME],
    ['is dry', { 'dry-run': 'true' }, OLD],
    ['fails with no change', { token: 'wrong' }, OLD],
  ])('that %s sends nothing', async ([, inputs, address]) =>
    expect((await notified(inputs, { address })).requests).toEqual([]),
  );

  test('with mask-address sends no address', async () =>
    expect(bodies(await notified({ 'mask-address': 'true' }))).toEqual([
      "nat-dns-sync: Synced: 1 updated. IPv4: ***\nupdated app.example.com A: another address -> the home's address",
    ]));

  test('only warns of a receiver that fails, and shows no part of its URL', async () => {
    const paths = [`${TOPIC}?auth=ExampleAuthValue`, SLACK];
    const handle = ({ path }) => (path === SLACK ? { status: 404, body: `no ${SLACK}` } : {});
    const run = await notified({}, { paths, handle });
    expect([run.code, run.warnings]).toEqual([
      0,
      [expect.stringMatching(/^The notice to URL 2 was not.*HTTP 404/)],
    ]);
    for (const secret of [TOPIC.slice(1), 'ExampleAuthValue', 'ExampleSlackToken']) {
      expect(run.stdout).toContain(`::add-mask::${secret}\n`);
      expect(run.log + run.summary + JSON.stringify(run.plan)).not.toContain(secret);
    }
  });

  test.for([
    [{ status: 429, headers: { 'retry-after': '0.1' } }, 2, 0],
    ['reset', 1, 1],
    [{ status: 302, headers: { location: '/login' } }, 1, 1],
  ])('answered with %j makes %i requests', async ([reply, requests, warnings]) => {
    const replies = [reply, {}];
    const run = await notified({}, { handle: () => replies.shift() });
    expect([run.code, run.requests.length, run.warnings.length]).toEqual([0, requests, warnings]);
  });

  test("sends the URL's password, which is how ntfy takes a token", async () => {
    const server = await receiver();
    await notified({ 'notify-url': `http://:tk_example@127.0.0.1:${server.port}${TOPIC}` });
    expect(server.requests[0].headers.authorization).toBe(`Basic ${btoa(':tk_example')}`);
  });
});

test('the loop tells when failure begins and ends, and neither each failing pass nor being stopped', async () => {
  const server = await receiver();
  const api = await cloudflareWith(kept('app.example.com'));
  const args = ['-i', '50ms', '--json', '--ipv4-fixed-address', HOME, '--notify-url', server.url + TOPIC];
  let child, output;
  const ended = runCli(args, {
    env: { ...api.env, NAT_DNS_SYNC_TOKEN: api.inputs.token },
    onStart: (...started) => {
      [child, output] = started;
    },
  });
  const until = (test) => vi.waitUntil(test, { timeout: 60_000 });
  const passes = (ok, count) => until(() => output.stdout.split(`"ok":${ok}`).length > count);
  try {
    await passes(true, 1);
    api.intercept = () => ({
      status: 400,
      body: { success: false, errors: [{ code: 1, message: 'Out of order' }] },
    });
    await passes(false, 3);
    api.intercept = undefined;
    await until(() => server.requests.length > 1);
    let hanging = false;
    api.intercept = () => {
      hanging = true;
      return 'hang';
    };
    await until(() => hanging);
  } finally {
    child.kill('SIGTERM');
    await ended;
  }
  expect(bodies(server)).toEqual([
    expect.stringMatching(/^nat-dns-sync: Failed.*\n.*Out of order/),
    expect.stringMatching(/^nat-dns-sync: Working again\. Nothing to change/),
  ]);
});

describe('the message', () => {
  const created = (name, value = HOME) => ({
    zone: 'example.com',
    zoneId: '1',
    name,
    type: 'TXT',
    action: 'create',
    outcome: 'applied',
    reason: '',
    after: { values: [value] },
  });
  const resultOf = (entries, errors = []) => ({
    dryRun: false,
    addresses: [],
    entries,
    errors,
    warnings: [],
  });

  test('counts what it leaves out', () => {
    const lines = noticeOf(resultOf(hosts(5000).map((name) => created(name))), String).split('\n');
    expect([lines.length, lines.at(-1)]).toEqual([12, '… and 4990 more']);
  });

  test("tells a name's routed sets apart", () =>
    expect(noticeOf(resultOf([{ ...created('example.com'), identifier: 'cabin' }]), String)).toContain(
      'created example.com TXT [cabin]:',
    ));

  test('is not sent for a claim that moves', () =>
    expect(noticeOf(resultOf([{ ...created('example.com'), action: 'claim' }]), String)).toBeUndefined());

  test('is sent when the first pass of a loop fails, and for a change while it keeps failing', () => {
    const failed = resultOf([], ['Out of order']);
    expect(noticeOf(failed, String, {})).toMatch(/Out of order/);
    expect(noticeOf({ ...failed, entries: [created('example.com')] }, String, { previous: failed })).toMatch(
      /Out of order\ncreated example.com/,
    );
  });

  test("fits every receiver's limit, and holds no mention, whatever the text", () => {
    const piece = fc.constantFrom(
      '@everyone',
      '@here',
      '<!channel>',
      '<@U1>',
      '<@&1>',
      '<#C1>',
      '```',
      '\n',
      '&',
      '😀',
    );
    const text = fc
      .tuple(fc.array(piece), fc.nat(200))
      .map(([pieces, times]) => pieces.join('').repeat(times));
    fc.assert(
      fc.property(fc.array(text, { minLength: 1, maxLength: 15 }), (texts) => {
        const notice = noticeOf(
          resultOf(
            texts.map((value) => created('example.com', value)),
            texts,
          ),
          String,
        );
        const [plain, slack, discord] = [TOPIC, SLACK, DISCORD].map(
          (path) => requestFor(notice, new URL(path, 'https://example.com')).body,
        );
        expect(Buffer.byteLength(plain)).toBeLessThan(4096);
        expect(plain).not.toMatch(/@[\w&]|<[!#]|``/);
        expect(JSON.parse(slack).text).not.toMatch(/[<>]|&(?!amp;|lt;|gt;)/);
        expect(JSON.parse(discord).content.length).toBeLessThanOrEqual(2000);
      }),
    );
  });
});

describe('notify-url', () => {
  test.for([
    ['https://hooks.slack.com/triggers/x', 'text', 'https://hooks.slack.com/triggers/x'],
    [
      'https://discord.com/api/v10/webhooks/1/x/slack?thread_id=2',
      'content',
      'https://discord.com/api/v10/webhooks/1/x?thread_id=2&wait=true',
    ],
  ])('%s gets JSON with %s', ([given, field, sent]) => {
    const { url, body } = requestFor('Hello', new URL(given));
    expect([url.href, JSON.parse(body)[field]]).toEqual([sent, expect.stringContaining('Hello')]);
  });

  test.for([
    '\ufeffhttps://example.com/a?tags=house,globe\r\n\r\n https://example.com/b \r\n',
    'https://example.com/a?tags=house,globe,https://example.com/b',
    '["https://example.com/a?tags=house,globe","https://example.com/b"]',
  ])('%j is two URLs', (text) => {
    const { notifyUrls } = settingsFor({ 'notify-url': text });
    expect(notifyUrls.map((url) => [url.pathname, url.searchParams.get('tags')])).toEqual([
      ['/a', 'house,globe'],
      ['/b', null],
    ]);
  });

  test.for([
    [
      'example.com/secret-topic',
      'notify-url: the value is not valid. Give a list, each an http:// or https:// URL.',
    ],
    [
      hosts(11)
        .map((host) => `https://${host}`)
        .join(),
      'notify-url: it has 11 URLs. Give at most 10.',
    ],
  ])('is refused without being shown (%#)', ([text, fault]) =>
    expect(faultsIn({ 'notify-url': text })).toEqual([fault]),
  );
});
