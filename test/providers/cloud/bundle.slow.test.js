import { connect } from 'node:net';
import { describe, expect, test } from 'vitest';
import { AzureStandIn } from '../../stand-ins/azure.js';
import { GoogleStandIn } from '../../stand-ins/google.js';
import { HttpStandIn } from '../../stand-ins/http-server.js';
import { a, aaaa, claim, hosts, kept, OLD, parseLine, sorted } from '../../support/records.js';
import { scratch, started } from '../../support/scratch.js';
import { sync } from '../../support/sync.js';
import { hasOpenssl, makeCertificate } from '../../support/tools.js';
import { APP, azureWith, run } from './support.js';

const MANUAL = 'manual.example.com';
const FOREIGN = [aaaa(MANUAL), a(MANUAL, '192.0.2.1'), ...hosts(3).map((name) => `${name} TXT v=spf1 -all`)];

// Each size needs more than one write.
describe.for([
  ['Azure', AzureStandIn, 6],
  ['Google', GoogleStandIn, 1080],
])('%s', ([, StandIn, size]) => {
  test('killed at any request, before or after it is carried out, the next run converges', async () => {
    const names = hosts(size);
    const states = [(name) => [aaaa(name)], (name) => kept(name, OLD), (name) => [a(name), claim(name)]];
    const zones = { 'example.com': [...FOREIGN, ...names.flatMap((name, n) => states[n % 3](name))] };
    const expected = sorted(
      FOREIGN,
      names.filter((_, n) => n % 3 < 2).map((name) => kept(name)),
    );
    const inputs = { 'max-deletes': 'unlimited' };

    const whole = await started(new StandIn(zones));
    await sync(whole, inputs);
    expect(whole.writes.length).toBeGreaterThan(1);

    for (let cut = 1; cut <= whole.requests.length; cut++) {
      for (const commits of [false, true]) {
        const api = await started(new StandIn(zones));
        // Requests that were under way beside the last one are lost with it.
        const onStart = (child) => {
          api.intercept = (request, commit) => {
            const number = api.requests.indexOf(request) + 1;
            if (number < cut) return undefined;
            if (number === cut && commits) commit();
            child.kill('SIGKILL');
            return 'hang';
          };
        };
        expect((await sync(api, inputs, { onStart })).code).toBe(null);
        api.intercept = undefined;

        const left = new Set(api.lines());
        const unclaimed = [...left]
          .map(parseLine)
          .filter(({ name, type }) => type === 'A' && !left.has(claim(name)));
        expect(unclaimed.map(({ name }) => name)).toEqual([MANUAL]);
        expect(FOREIGN.filter((line) => !left.has(line))).toEqual([]);
        expect([(await run(api, inputs)).failures, api.lines()]).toEqual([[], expected]);
      }
    }
  });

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
  const { code, errors, outputs } = await sync(api, { 'run-timeout': '15s' });
  expect([code, api.throttled, api.writes.length]).toEqual([1, 0, 200]);
  expect([outputs.updated, outputs.failed, errors[0]]).toEqual([
    '200',
    '30',
    expect.stringContaining('deadline'),
  ]);
});
