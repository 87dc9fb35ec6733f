import { connect } from 'node:net';
import { expect, test } from 'vitest';
import { agentFor } from '../../src/net/proxy.ts';
import { CloudflareStandIn } from '../stand-ins/cloudflare.js';
import { GitHubStandIn } from '../stand-ins/github.js';
import { HttpStandIn } from '../stand-ins/http-server.js';
import { Route53StandIn } from '../stand-ins/route53.js';
import { aaaa } from '../support/records.js';
import { scratch, started } from '../support/scratch.js';
import { sync } from '../support/sync.js';
import { hasOpenssl, makeCertificate } from '../support/tools.js';

async function startProxy() {
  const proxy = Object.assign(await started(new HttpStandIn()), { tunnels: new Set() });
  proxy.server.on('connect', ({ url, headers }, client) => {
    const port = Number(url.split(':')[1]);
    proxy.tunnels.add(port);
    proxy.authorization = headers['proxy-authorization'];
    const upstream = connect(port, '127.0.0.1', () => client.write('HTTP/1.1 200 OK\r\n\r\n'));
    client
      .on('error', () => {})
      .pipe(upstream.on('error', () => {}))
      .pipe(client);
  });
  return proxy;
}

async function throughProxy(StandIn, variables) {
  const tls = makeCertificate(scratch(), 'IP:127.0.0.1');
  const api = await started(Object.assign(new StandIn({ 'example.com': [aaaa('example.com')] }), { tls }));
  const github = await started(new GitHubStandIn({ tls }));
  const proxy = await startProxy();
  const env = { ...github.env, NODE_EXTRA_CA_CERTS: tls.certFile, ...variables(proxy) };
  const run = await sync(api, github.inputs, { env });
  expect([run.errors, run.warnings, run.outputs.created]).toEqual([[], [], '1']);
  return { proxy, ports: new Set([api.port, github.port]) };
}

test.skipIf(!hasOpenssl).for([
  [
    'Cloudflare',
    CloudflareStandIn,
    ({ port }) => ({ HTTPS_PROXY: `http://user:pass@127.0.0.1:${port}` }),
    'Basic dXNlcjpwYXNz',
  ],
  ['Route 53', Route53StandIn, ({ port }) => ({ https_proxy: `127.0.0.1:${port}` }), undefined],
])('%s and GitHub are reached through HTTPS_PROXY', async ([, StandIn, variables, authorization]) => {
  const { proxy, ports } = await throughProxy(StandIn, variables);
  expect([proxy.tunnels, proxy.authorization]).toEqual([ports, authorization]);
});

test.skipIf(!hasOpenssl)('NO_PROXY exempts a host', async () => {
  const { proxy } = await throughProxy(CloudflareStandIn, ({ url }) => ({
    HTTPS_PROXY: url,
    NO_PROXY: 'example.org, 127.0.0.1',
  }));
  expect(proxy.tunnels.size).toBe(0);
});

test('a domain in NO_PROXY covers its subdomains, by whole labels', () => {
  process.env.NO_PROXY = 'example.com';
  const isProxied = (host) => Boolean(agentFor(new URL(`https://${host}`), 'http://127.0.0.1:1'));
  expect(['api.example.com', 'myexample.com'].map(isProxied)).toEqual([false, true]);
});

test('a range in NO_PROXY covers its addresses', () => {
  process.env.NO_PROXY = '192.168.0.0/16,fd00::/8,10.0.0.0/99';
  const isProxied = (host) => Boolean(agentFor(new URL(`https://${host}`), 'http://127.0.0.1:1'));
  const hosts = ['192.168.1.2:6443', '[fd00::1]', '192.169.1.2', '10.0.0.1'];
  expect(hosts.map(isProxied)).toEqual([false, false, true, true]);
});
