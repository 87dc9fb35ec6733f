import { expect, test } from 'vitest';
import { failure } from '../../stand-ins/cloudflare.js';
import { always, HttpStandIn } from '../../stand-ins/http-server.js';
import { ResolverStandIn } from '../../stand-ins/resolver.js';
import { a, HOME, kept, OLD, sorted } from '../../support/records.js';
import { started } from '../../support/scratch.js';
import { cloudflareWith } from '../../support/sync.js';
import { QUICK } from '../../support/tools.js';
import { PASSWORD } from '../client.js';
import { APP, eventually, holdNextReading, makeStale, startLoop } from '../running.js';

const DEBUG = ['--loglevel', 'debug'];
const heard = (loop, calls) =>
  eventually(() => expect(loop.output.stderr.match(/update: a call/g)).toHaveLength(calls));

test("a call wakes the loop, and the address is the source's, not the caller's", async () => {
  const api = await cloudflareWith(kept(APP));
  const loop = await startLoop(api);
  makeStale(api, OLD);
  const path = '/nic/update?myip=192.0.2.66&hostname=other.example.com';
  expect(await loop.call(path)).toMatchObject({ status: 200, body: `good ${HOME}\n` });
  expect(api.lines()).toEqual(sorted(kept(APP)));
  expect((await loop.call(`${path},${APP}`)).body).toBe(`nochg ${HOME}\n`.repeat(2));
});

test.for([
  ['--mask-address', 'good\n'],
  ['--dry-run', `nochg ${HOME}\n`],
])('with %s the reply is %j', async ([flag, body]) => {
  const api = await cloudflareWith(kept(APP));
  const loop = await startLoop(api, [flag]);
  makeStale(api, OLD);
  expect((await loop.call()).body).toBe(body);
});

test('only the password wakes it, under any user name', async () => {
  const api = await cloudflareWith(kept(APP));
  const loop = await startLoop(api, DEBUG);
  api.requests.length = 0;
  const basic = (pair) => `Basic ${btoa(pair)}`;
  for (const authorization of [
    '',
    'Basic',
    'Basic ???',
    basic('a:'),
    basic(PASSWORD),
    basic(`a:${PASSWORD}x`),
  ]) {
    expect(await loop.call(`/nic/update?password=${PASSWORD}`, { headers: { authorization } })).toMatchObject(
      {
        status: 401,
        body: 'badauth\n',
        headers: { 'www-authenticate': expect.stringMatching(/^Basic realm=/) },
      },
    );
  }
  expect(api.requests).toEqual([]);
  for (const user of ['', 'me@example.com'])
    expect((await loop.call(undefined, { auth: `${user}:${PASSWORD}` })).status).toBe(200);
  expect(JSON.stringify(await loop.stop())).not.toContain(PASSWORD);
});

test('a password beyond ASCII works in UTF-8, and in the Latin-1 that OPNsense sends', async () => {
  const loop = await startLoop(await cloudflareWith(), [], { NAT_DNS_SYNC_LISTEN_PASSWORD: 'grüne Wiese' });
  const statusOf = async (pair, encoding) => {
    const authorization = `Basic ${Buffer.from(pair, encoding).toString('base64')}`;
    return (await loop.call(undefined, { headers: { authorization } })).status;
  };
  for (const encoding of ['utf8', 'latin1']) {
    const statuses = [await statusOf('jörg:grüne Wiese', encoding), await statusOf(':gröne Wiese', encoding)];
    expect(statuses, encoding).toEqual([200, 401]);
  }
});

test('a call may give the whole URL', async () => {
  const loop = await startLoop(await cloudflareWith(kept(APP)));
  const url = `http://127.0.0.1:${loop.port}/nic/update?hostname=a.example.com,b.example.com`;
  expect((await loop.call(url)).body).toBe(`nochg ${HOME}\n`.repeat(2));
});

test('a call to //nic/update is the call, and an unknown path is logged once, without its query', async () => {
  const loop = await startLoop(await cloudflareWith(kept(APP)));
  expect((await loop.call('//nic/update')).body).toBe(`nochg ${HOME}\n`);
  for (const path of ['/update?pass=short', '/update', '/favicon.ico', `/as/${PASSWORD}`])
    expect((await loop.call(path)).status).toBe(404);
  expect((await loop.stop()).stderr).toBe(
    ['/update', '/as/***']
      .map((path) => `warning: There is no ${path} here. A router must call /nic/update.\n`)
      .join(''),
  );
});

test('a name that keeps its old address is 911, which no client remembers as success', async () => {
  const api = await cloudflareWith(kept(APP, OLD), kept('right.example.com'));
  const loop = await startLoop(api, ['--policy', 'create-only']);
  const replies = [];
  for (const names of ['right.example.com', 'App.example.com.', `right.example.com,${APP}`])
    replies.push((await loop.call(`/nic/update?hostname=${names}`)).body);
  expect(replies).toEqual([`nochg ${HOME}\n`, '911\n', '911\n']);
  expect((await loop.stop()).stderr.match(/asked to update app.example.com.*policy/g)).toHaveLength(1);
});

test('so is a name that no setting covers, whose record a former client left behind', async () => {
  const loop = await startLoop(await cloudflareWith(a(APP, OLD), a('right.example.com')));
  expect((await loop.call(`/nic/update?hostname=${APP}`)).body).toBe('911\n');
  expect((await loop.call('/nic/update?hostname=right.example.com')).body).toBe(`nochg ${HOME}\n`);
  expect((await loop.stop()).stderr).toMatch(/app.example.com.*List it in names, and in adopt/);
});

test('a line behind carrier-grade NAT is warned of, in the log and on the page until a call shows otherwise', async () => {
  const loop = await startLoop(await cloudflareWith(kept(APP)));
  expect((await loop.call('/nic/update?myip=100.72.1.2')).status).toBe(200);
  expect((await loop.call('/')).body).toMatch(/Something needs a look.*behind carrier-grade NAT/s);
  await loop.call(`/nic/update?myip=${HOME}`);
  expect((await loop.call('/')).body).not.toContain('carrier-grade');
  expect((await loop.stop()).stderr).toMatch(/^warning: .*behind carrier-grade NAT.*\n$/);
});

test('a line without IPv4 is told no address', async () => {
  const flags = ['--ipv6-fixed-prefix', '2001:db8:5::/64', '--names', `${APP}=::10`];
  const loop = await startLoop(await cloudflareWith(), flags, { NAT_DNS_SYNC_IPV4_FIXED_ADDRESS: '' });
  expect(await loop.call()).toMatchObject({ status: 200, body: 'nochg\n' });
});

test('without a password there is no /nic/update', async () => {
  const loop = await startLoop(await cloudflareWith(), [], { NAT_DNS_SYNC_LISTEN_PASSWORD: '' });
  expect([(await loop.call()).status, (await loop.call('/healthz')).status]).toEqual([404, 200]);
  expect(await loop.call('/')).toMatchObject({
    status: 404,
    body: expect.stringContaining('listen-password'),
  });
  expect((await loop.stop()).stderr).toContain('absent until listen-password is set');
});

test('a failed pass is 911, and the loop is still healthy', async () => {
  const api = await cloudflareWith(kept(APP));
  const loop = await startLoop(api);
  api.disturb(always, () => failure(403, 9109, 'Invalid access token'), Number.POSITIVE_INFINITY);
  expect(await loop.call()).toMatchObject({ status: 503, body: '911\n' });
  expect(await loop.call('/healthz')).toMatchObject({ status: 200, body: 'ok\n' });
});

test('calls that arrive during a pass share the next one', async () => {
  const api = await cloudflareWith(kept(APP));
  const loop = await startLoop(api, DEBUG);
  api.requests.length = 0;
  const [held, first] = [holdNextReading(api), loop.call()];
  const send = await held;
  makeStale(api, OLD);
  const later = Array.from({ length: 50 }, () => loop.call());
  await heard(loop, 51);
  send();
  const bodies = (await Promise.all([first, ...later])).map(({ body }) => body);
  expect(bodies).toEqual([`nochg ${HOME}\n`, ...Array(50).fill(`good ${HOME}\n`)]);
  expect(api.requests).toHaveLength(2 + 3);
});

test.skipIf(QUICK)('a dynamic DNS name that lags behind the call is asked again', async () => {
  const api = await cloudflareWith(kept(APP, OLD));
  const resolver = await started(new ResolverStandIn([a('router.example.net', OLD)]));
  const flags = ['--ipv4-hostname', 'router.example.net', '--ipv4-hostname-dns-servers', resolver.address];
  const loop = await startLoop(api, flags, { NAT_DNS_SYNC_IPV4_FIXED_ADDRESS: '' });
  expect((await loop.call()).body).toBe(`nochg ${OLD}\n`);
  resolver.lines = [a('router.example.net', HOME)];
  await eventually(() => expect(api.lines()).toEqual(sorted(kept(APP))));
});

test('the reply does not wait for the heartbeat', async () => {
  const monitor = await started(new HttpStandIn({ handle: () => ({}) }));
  const loop = await startLoop(await cloudflareWith(kept(APP)), ['--heartbeat-url', monitor.url]);
  const answered = loop.call();
  monitor.intercept = () => answered.then(() => undefined);
  await answered;
  expect([(await loop.stop()).stderr, monitor.requests.length]).toEqual(['', 2]);
});

test('SIGTERM answers the calls that wait, and is no outage', async () => {
  const api = await cloudflareWith(kept(APP));
  const loop = await startLoop(api, DEBUG);
  const [held, first] = [holdNextReading(api), loop.call()];
  await held;
  const second = loop.call();
  await heard(loop, 2);
  expect(await Promise.all([loop.stop(), first, second])).toMatchObject([
    { code: 0 },
    { body: '911\n' },
    { body: '911\n' },
  ]);
});
