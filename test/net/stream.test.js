import { getEventListeners, once } from 'node:events';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { Runtime, Transient } from '../../src/base/runtime.ts';
import { send } from '../../src/net/http.ts';
import { openStream } from '../../src/net/stream.ts';
import { scratch } from '../support/scratch.js';

const url = new URL('http://localhost/events');

/** A server on a Unix socket, and the way to open its stream. */
async function serve(handle, options) {
  const socketPath = join(scratch(), 's');
  const server = createServer((_, response) => handle(response)).listen(socketPath);
  await once(server, 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  const controller = new AbortController();
  const request = { url, socketPath, seconds: 20, maxLineBytes: 10, ...options };
  return { socketPath, controller, open: () => openStream(request, controller.signal) };
}

async function textsOf({ lines }, onLine = () => {}) {
  const texts = [];
  for await (const line of lines) {
    texts.push(String(line));
    onLine();
  }
  return texts;
}

test('a Unix socket is reached without the proxy, and named in errors beside their cause', async () => {
  process.env.HTTP_PROXY = 'http://127.0.0.1:1';
  onTestFinished(() => delete process.env.HTTP_PROXY);
  const { socketPath } = await serve((response) => response.end('here'));
  const runtime = new Runtime({ runSeconds: 60, requestSeconds: 60 });
  expect(String((await send({ url, socketPath }, runtime)).body)).toBe('here');
  await expect(send({ url, socketPath: `${socketPath}2` }, runtime)).rejects.toMatchObject({
    message: expect.stringContaining(`The connection to ${socketPath}2 failed`),
    cause: { code: 'ENOENT' },
  });
});

test('lines come whole, however they were cut, and leave no listener behind', async () => {
  const bytes = Buffer.from('one\n\ntwö\n0123456789\nlast');
  const { open, controller } = await serve((response) => {
    for (const byte of bytes) response.write(Buffer.of(byte));
    response.end();
  });
  expect(await textsOf(await open())).toEqual(['one', 'twö', '0123456789', 'last']);
  expect(getEventListeners(controller.signal, 'abort')).toEqual([]);
});

test('the signal ends the lines quietly', async () => {
  const { open, controller } = await serve((response) => response.write('one\nhalf'));
  expect(await textsOf(await open(), () => controller.abort())).toEqual(['one']);
});

test('a broken connection is no end', async () => {
  const { open } = await serve((response) => response.write('one\nhalf', () => response.destroy()));
  await expect(open().then(textsOf)).rejects.toBeInstanceOf(Transient);
});

test('a line past the limit is refused before it ends', async () => {
  const { open } = await serve((response) => response.write('01234567890'));
  await expect(textsOf(await open())).rejects.toThrow('longer than the limit of 10 bytes');
});

test('a refusal has a body and no lines', async () => {
  const { open } = await serve((response) => response.writeHead(403).end('no\n'));
  const reply = await open();
  expect([reply.status, String(reply.body), await textsOf(reply)]).toEqual([403, 'no\n', []]);
});

test('headers that do not come are given up', async () => {
  const { open } = await serve(() => {}, { seconds: 0.05 });
  await expect(open()).rejects.toThrow('did not answer within 0.05 s');
});
