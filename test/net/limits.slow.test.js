import { once } from 'node:events';
import { createServer } from 'node:http';
import { Readable } from 'node:stream';
import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { expect, onTestFinished, test } from 'vitest';
import { Runtime, Transient } from '../../src/base/runtime.ts';
import { toFetchResponse } from '../../src/net/fetch.ts';
import { send } from '../../src/net/http.ts';
import { parseJson } from '../../src/net/json.ts';
import { TOKEN } from '../stand-ins/cloudflare.js';
import { sync } from '../support/sync.js';

const MIB = 2 ** 20;
const mebibytes = (count, fill) => Array(count).fill(Buffer.alloc(MIB, fill));
const nested = (depth) => Buffer.from('['.repeat(depth) + ']'.repeat(depth));

/** Answers every request with these chunks, as fast as they are taken. */
async function serve(headers, chunks) {
  const served = { requests: 0 };
  const server = createServer((_, response) => {
    served.requests++;
    response.writeHead(200, { 'content-type': 'application/json', ...headers }).flushHeaders();
    if (chunks) Readable.from(chunks).pipe(response);
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  return Object.assign(served, { url: `http://127.0.0.1:${server.address().port}` });
}

const TOO_LARGE = /larger than the limit of 128 MiB/;
const GZIP = { 'content-encoding': 'gzip' };

test.for([
  ['announces too much', { 'content-length': 129 * MIB }, undefined, TOO_LARGE],
  ['goes on too long', {}, mebibytes(200, ' '), TOO_LARGE],
  ['unpacks to 2 GiB', GZIP, Array(2048).fill(gzipSync(Buffer.alloc(MIB))), TOO_LARGE],
  ['is 20 MiB of brackets', {}, mebibytes(20, '['), /deeper than the limit of 200 levels/],
  ['unpacks to nested objects', GZIP, Array(100).fill(gzipSync('{"":'.repeat(MIB / 4))), /deeper than/],
])('a reply that %s is refused once, with a heap of 128 MB', async ([, headers, chunks, words]) => {
  const server = await serve(headers, chunks);
  const env = { CLOUDFLARE_BASE_URL: server.url, NODE_OPTIONS: '--max-old-space-size=128' };
  const { code, errors } = await sync({ inputs: { token: TOKEN }, env });
  expect([code, errors, server.requests]).toEqual([1, [expect.stringMatching(words)], 1]);
});

test('the limit is exact, and a write that is answered past it may have landed', async () => {
  const url = new URL((await serve({}, ['12345'])).url);
  const runtime = new Runtime({ runSeconds: 60, requestSeconds: 60 });
  expect(String((await send({ url, maxBytes: 5 }, runtime)).body)).toBe('12345');
  expect(String((await send({ url, maxBytes: 4, truncate: true }, runtime)).body)).toBe('1234');
  await expect(send({ url, maxBytes: 4, write: true }, runtime)).rejects.toBeInstanceOf(Transient);
});

test('JSON may be 200 levels deep, also where an SDK parses it', () => {
  expect(JSON.stringify(parseJson(nested(200)))).toBe(String(nested(200)));
  expect(() => parseJson(nested(201))).toThrow(/200 levels/);
  const headers = { 'content-type': 'application/json; charset=utf-8' };
  expect(() => toFetchResponse({ status: 200, headers, body: nested(201) })).toThrow(/200 levels/);
});

test('brackets in strings, and in a page that is not JSON, are no nesting', () => {
  const text = fc.array(fc.constantFrom('['.repeat(201), '"', '\\', '}', 'é')).map((parts) => parts.join(''));
  fc.assert(
    fc.property(fc.array(text), (texts) => {
      expect(parseJson(Buffer.from(`\n ${JSON.stringify(texts)}`))).toEqual(texts);
    }),
  );
  expect(parseJson(Buffer.from(`<html>${'{'.repeat(300)}`))).toBeUndefined();
});
