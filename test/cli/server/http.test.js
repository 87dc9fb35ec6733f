import { once } from 'node:events';
import { connect } from 'node:net';
import { expect, onTestFinished, test } from 'vitest';
import { startServer } from '../../../src/cli/server/index.ts';
import { TOKEN } from '../../stand-ins/cloudflare.js';
import { runCli } from '../../support/bundle.js';
import { HOME, kept, OLD } from '../../support/records.js';
import { cloudflareWith } from '../../support/sync.js';
import { QUICK } from '../../support/tools.js';
import { call, freePort, PASSWORD } from '../client.js';
import { APP, eventually, makeStale, startLoop } from '../running.js';

/** Sends bytes as they are. `reply` is all that came before the server closed the connection. */
async function raw(port, bytes) {
  const socket = connect(port, '127.0.0.1').on('error', () => {});
  let received = '';
  const reply = new Promise((closed) => socket.on('close', () => closed(received)));
  socket.on('data', (chunk) => {
    received += chunk;
  });
  await once(socket, 'connect');
  socket.write(bytes);
  return { socket, reply };
}

async function serving(loop) {
  const port = await freePort();
  const server = await startServer(
    { host: '127.0.0.1', port },
    { password: () => PASSWORD, redact: String, log() {}, ...loop },
  );
  onTestFinished(server.close);
  return port;
}

test('huge and malformed requests are refused, and the server goes on', async () => {
  const loop = await startLoop(await cloudflareWith(kept(APP)));
  for (const [bytes, status] of [
    ['\x16\x03\x01 not HTTP\r\n\r\n', '400'],
    [`GET /${'x'.repeat(40_000)} HTTP/1.1\r\n\r\n`, '431'],
    ['GET /healthz HTTP/1.1\r\nContent-Length: 999999999\r\n\r\n', '413'],
    ['GET /healthz HTTP/1.1\r\nTransfer-Encoding: chunked\r\n\r\n', '413'],
    ['POST /nic/update HTTP/1.1\r\n\r\n', '405'],
    ['GET //%zz?%=% HTTP/1.1\r\n\r\n', '404'],
    ['CONNECT 127.0.0.1:1 HTTP/1.1\r\n\r\n', undefined],
    ['GET /healthz HTTP/1.1\r\n\r\n'.repeat(100), undefined],
    ['GET /healthz HTTP/1.0\r\n\r\n', '200'],
  ]) {
    const reply = await (await raw(loop.port, bytes)).reply;
    expect(reply.split(' ')[1], bytes.slice(0, 60)).toBe(status);
  }
  expect(await loop.stop()).toMatchObject({
    code: 0,
    stderr: expect.stringMatching(/^warning: .*takes GET.\nwarning: There is no \/%zz here.*\n$/),
  });
});

test.skipIf(QUICK)('slow clients are cut off, and keep out neither a probe nor a call', async () => {
  const api = await cloudflareWith(kept(APP));
  const loop = await startLoop(api);
  const clients = [];
  for (let count = 0; count < 300; count++) clients.push(await raw(loop.port, count % 2 ? 'GET /' : ''));
  const drip = setInterval(() => clients.at(-1).socket.write('x'), 100);
  onTestFinished(() => clearInterval(drip));
  makeStale(api, OLD);
  expect([(await loop.call('/healthz')).body, (await loop.call()).body]).toEqual(['ok\n', `good ${HOME}\n`]);
  expect(await Promise.all(clients.map(({ reply }) => reply))).toEqual(Array(300).fill(''));
});

test('past the limit of waiting calls, one more is told to try later', async () => {
  const answers = [];
  const port = await serving({ call: () => new Promise((answer) => answers.push(answer)) });
  const waiting = [];
  while (waiting.length < 512) {
    waiting.push(...Array.from({ length: 128 }, () => call(port)));
    await eventually(() => expect(answers).toHaveLength(waiting.length));
  }
  expect((await call(port)).body).toBe('911\n');
  for (const answer of answers) answer({ addresses: [HOME], entries: [], errors: [] });
  expect((await Promise.all(waiting)).map(({ body }) => body)).toEqual(Array(512).fill(`nochg ${HOME}\n`));
});

test('/healthz fails when the loop is stuck, and so does --healthz', async () => {
  const port = await serving({ isStuck: () => true });
  expect(await call(port, '/healthz')).toMatchObject({ status: 503, body: 'stuck\n' });
  expect(await runCli(['--healthz', '--listen', `:${port}`])).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('HTTP 503'),
  });
});

test('a port that is taken ends the loop before it writes, and is nothing to --run-once', async () => {
  const api = await cloudflareWith(kept(APP, OLD));
  const flags = ['--token', TOKEN, '--ipv4-fixed-address', HOME, '--listen', `127.0.0.1:${api.port}`];
  expect([await runCli(flags, api), api.requests]).toMatchObject([
    { code: 1, stderr: expect.stringContaining('another program uses that port') },
    [],
  ]);
  expect((await runCli([...flags, '--run-once'], api)).code).toBe(0);
});
