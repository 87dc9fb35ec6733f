import { readFileSync } from 'node:fs';
import { afterAll, afterEach, beforeAll, describe, expect, test } from 'vitest';
import { parse } from 'yaml';
import { call, PASSWORD } from '../cli/client.js';
import { eventually } from '../cli/running.js';
import { namesAt, router } from '../desired/docker/home.js';
import { TOKEN } from '../stand-ins/cloudflare.js';
import { CloudflareZone } from '../stand-ins/cloudflare-zone.js';
import { a, aaaa, HOME, OLD } from '../support/records.js';
import { has } from '../support/tools.js';
import { ComposeHome } from './compose-home.js';

const PLAIN = readFileSync('deploy/compose.yaml', 'utf8');
const WITH_PROXY = readFileSync('deploy/compose.socket-proxy.yaml', 'utf8');
const without = (text, pattern) => text.replace(new RegExp(`^ *(?:${pattern}).*\n`, 'gm'), '');
const writing = (text) => without(text, 'NAT_DNS_SYNC_DRY_RUN');

/** Asks the proxy from our container, and prints each status. */
const ASK_PROXY = `
for (const request of process.argv.slice(1)) {
  const [method, path] = request.split(' ');
  console.log((await fetch('http://socket-proxy:2375' + path, { method })).status);
}`;

describe.skipIf(!has('dockerd', 'compose', 'openssl'))('on a real engine', { timeout: 120_000 }, () => {
  // Our zone has no AAAA. Another in the account has one that is none of our business.
  const OTHERS = [aaaa('cloud.example.org'), a('www.example.org', OLD)].sort();
  const home = new ComposeHome({ 'example.com': [], 'example.org': OTHERS });
  const logged = (pattern) => eventually(async () => expect(await home.logs()).toMatch(pattern));
  const published = (...names) =>
    eventually(() => expect(namesAt(home.cloudflare)).toEqual([...names, 'www.example.org']));

  beforeAll(async () => {
    await home.start();
    await home.engine.run('app', { labels: router('app') });
  }, 180_000);
  afterAll(() => home.stop());
  afterEach(async () => {
    const others = home.cloudflare.zones[1].lines().sort();
    await home.compose('down');
    home.cloudflare.zones[0] = new CloudflareZone('example.com', []);
    expect(others).toEqual(OTHERS);
  });

  test('compose.yaml shows a plan, and then keeps the listed name and those of the labels', async () => {
    await home.up(PLAIN);
    await logged(/dry run.*2 to create/);
    expect(home.cloudflare.writes).toEqual([]);

    await home.up(writing(PLAIN), { LISTEN_PASSWORD: PASSWORD });
    await published('app', 'home');
    await home.engine.run('blog', { env: { VIRTUAL_HOST: 'blog.example.com' } });
    await published('app', 'blog', 'home');
    await home.engine.docker('rm', '--force', 'blog');

    const port = await home.engine.reach(8245);
    expect((await call(port)).body).toBe(`nochg ${HOME}\n`);
    expect((await call(port, '/')).body).toContain('container/app');
    const health = ['exec', 'nat-dns-sync', 'node', '/app/cli/index.js', '--healthz'];
    expect(await home.compose(...health)).toBe('ok');
    expect(await home.logs()).not.toMatch(new RegExp(`warning|error|${TOKEN}`, 'i'));
  });

  test('compose.yaml without the socket keeps only the listed name', async () => {
    await home.up(without(writing(PLAIN), 'NAT_DNS_SYNC_DOCKER|user:|volumes:'));
    await published('home');
  });

  test.skipIf(!has('haproxy'))('the socket proxy lets through what we read, and no more', async () => {
    await home.addProxyImage(parse(WITH_PROXY).services['socket-proxy'].image);
    await home.up(writing(WITH_PROXY));
    await published('app', 'home');
    const id = await home.engine.run('blog', { env: { VIRTUAL_HOST: 'blog.example.com' } });
    await published('app', 'blog', 'home');
    expect(await home.logs()).not.toMatch(/warning|error/i);

    const requests = {
      [`GET /v1.41/containers/${id}/json`]: 200,
      [`GET /containers/${id}/logs?stdout=1`]: 403,
      [`GET /containers/${id}/export`]: 403,
      [`POST /containers/${id}/stop`]: 403,
      'POST /containers/json': 403,
    };
    const node = ['node', '--input-type=module', '--eval', ASK_PROXY];
    const statuses = await home.compose('exec', 'nat-dns-sync', ...node, ...Object.keys(requests));
    expect(statuses.split('\n').map(Number)).toEqual(Object.values(requests));
  });
});
