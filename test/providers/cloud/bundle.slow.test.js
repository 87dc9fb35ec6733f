import { connect } from 'node:net';
import { describe, expect, test } from 'vitest';
import { AzureStandIn } from '../../stand-ins/azure.js';
import { GoogleStandIn } from '../../stand-ins/google.js';
import { HttpStandIn } from '../../stand-ins/http-server.js';
import { aaaa, hosts, kept, OLD, sorted } from '../../support/records.js';
import { scratch, started } from '../../support/scratch.js';
import { sync } from '../../support/sync.js';
import { hasOpenssl, makeCertificate } from '../../support/tools.js';
import { APP, azureWith } from './support.js';

describe.for([
  ['Azure', AzureStandIn],
  ['Google', GoogleStandIn],
])('%s', ([, StandIn]) => {
  test.skipIf(!hasOpenssl).for(['http://127.0.0.1', '127.0.0.1'])(
    'the sign-in and the API are reached over TLS, through the proxy at %s',
    async (address) => {
      const tls = makeCertificate(scratch(), 'IP:127.0.0.1');
      const api = Object.assign(new StandIn({ 'example.com': [aaaa(APP)] }), { tls });
      api.login.tls = tls;
      await started(api);
      const proxy = await started(new HttpStandIn());
      const tunnels = new Set();
      proxy.server.on('connect', ({ url }, client) => {
        const port = Number(url.split(':')[1]);
        tunnels.add(port);
        const upstream = connect(port, '127.0.0.1', () => client.write('HTTP/1.1 200 OK\r\n\r\n'));
        for (const socket of [client, upstream]) socket.on('error', () => {});
        client.pipe(upstream).pipe(client);
      });
      const env = { NODE_EXTRA_CA_CERTS: tls.certFile, HTTPS_PROXY: `${address}:${proxy.port}` };
      const { errors } = await sync(api, {}, { env });
      expect([errors, api.lines(), tunnels]).toEqual([
        [],
        sorted(kept(APP)),
        new Set([api.port, api.login.port]),
      ]);
    },
  );
});

test('on Azure, a run that has no time for its 201st write says so, and is never throttled', async () => {
  const names = hosts(230);
  const api = await azureWith(names.map((name) => kept(name, OLD)));
  api.perMinute = { create: 200, update: 200, delete: 200, list: 60 };
  // Enough for 200 writes on a busy machine, and less than the minute that the next must wait.
  const { code, errors, outputs } = await sync(api, { 'run-timeout': '30s' });
  expect([code, api.throttled, api.writes.length]).toEqual([1, 0, 200]);
  expect([outputs.updated, outputs.failed, errors[0]]).toEqual([
    '200',
    '30',
    expect.stringContaining('deadline'),
  ]);
});
