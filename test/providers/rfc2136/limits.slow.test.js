import { once } from 'node:events';
import { createServer } from 'node:net';
import { Readable } from 'node:stream';
import packet from 'dns-packet';
import { expect, onTestFinished, test } from 'vitest';
import { framed, replySigner } from '../../stand-ins/dns-relay.js';
import { SECRET } from '../../stand-ins/name-server.js';
import { hosts } from '../../support/records.js';
import { sync } from '../../support/sync.js';

const SOA = { name: 'example.com', type: 'SOA', data: { mname: 'ns.invalid', rname: 'admin.invalid' } };
const ADDRESSES = hosts(1500).map((name) => ({ name, type: 'A', data: '192.0.2.1' }));
const TEXT = [{ name: 'example.com', type: 'TXT', data: Array(250).fill('k'.repeat(250)) }];

/** A transfer that repeats these records for ever, as fast as they are taken. */
async function endless(answers) {
  function* replies(query) {
    const [id, sign] = [query.readUInt16BE(0), replySigner(query)];
    yield framed(sign(packet.encode({ id, type: 'response', answers: [SOA] })));
    const more = packet.encode({ id, type: 'response', answers });
    for (;;) yield framed(sign(more));
  }
  const served = { transfers: 0 };
  const server = createServer((socket) => {
    served.transfers++;
    socket.on('error', () => socket.destroy());
    socket.once('data', (bytes) => Readable.from(replies(bytes.subarray(2))).pipe(socket));
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  onTestFinished(() => server.close());
  const inputs = {
    provider: 'rfc2136',
    'rfc2136-host': `127.0.0.1:${server.address().port}`,
    'rfc2136-zone': 'example.com',
    'rfc2136-tsig-keyname': 'sync',
    'rfc2136-tsig-secret': SECRET,
    'request-timeout': '120',
  };
  return Object.assign(served, { inputs });
}

test.for([
  ['addresses', 128, /zone example\.com is too large for the memory/, ADDRESSES],
  ['text', 128, /zone example\.com is too large for the memory/, TEXT],
  ['text', 1024, /larger than the limit of 256 MiB/, TEXT],
])('an endless transfer of %s is refused once, with a heap of %i MB', async ([, heap, words, answers]) => {
  const server = await endless(answers);
  const run = await sync(server, {}, { env: { NODE_OPTIONS: `--max-old-space-size=${heap}` } });
  expect([run.code, run.errors, server.transfers]).toEqual([1, [expect.stringMatching(words)], 1]);
});
