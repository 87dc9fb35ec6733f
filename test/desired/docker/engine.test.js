import { join } from 'node:path';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { EngineStandIn } from '../../stand-ins/docker-engine.js';
import { faultsIn } from '../../support/in-process.js';
import { a, aaaa, HOME, OLD, valuesAt } from '../../support/records.js';
import { scratch, started } from '../../support/scratch.js';
import { sync as runAction } from '../../support/sync.js';
import { has, makeCertificate, QUICK } from '../../support/tools.js';
import { home, router, zoneWith } from './home.js';

const own = (names) => ({ labels: { 'nat-dns-sync.names': names } });
const PREFIX = { 'ipv6-fixed-prefix': '2001:db8:1::/64' };
const refusing = (pattern, status) => (request) =>
  pattern.test(request.path) ? { status, body: '<html>Forbidden</html>' } : undefined;

describe('names', () => {
  test('each gets an A, and a second run changes nothing', async () => {
    const { engine, sync } = await home();
    engine.run('app', { labels: router('app') }).run('blog', { labels: { caddy: 'blog.example.com' } });
    engine.run('cloud', { env: { VIRTUAL_HOST: 'cloud.example.com' } }).run('database');
    expect(await sync()).toMatchObject({ code: 0, warnings: [], names: ['app', 'blog', 'cloud'] });
    expect((await sync()).plan.changed).toBe(false);
    expect(engine.requests.filter((request) => !request.startsWith('GET '))).toEqual([]);
  });

  test('a host part adds an AAAA, which goes when the host part does', async () => {
    const { engine, sync, cloudflare } = await home();
    engine.run('nas', { labels: { ...router('nas'), 'nat-dns-sync.names': 'nas.example.com=::10' } });
    await sync(PREFIX);
    expect(valuesAt(cloudflare.lines(), 'nas.example.com', 'AAAA')).toEqual(['2001:db8:1::10']);
    engine.run('nas', { labels: router('nas') });
    expect(await sync(PREFIX)).toMatchObject({ code: 0, names: ['nas'] });
    expect(valuesAt(cloudflare.lines(), 'nas.example.com', 'AAAA')).toEqual([]);
  });

  test('a host part without a prefix still gets the A, and a warning', async () => {
    const { engine, sync } = await home();
    engine.run('nas', own('nas.example.com=::10'));
    expect(await sync()).toMatchObject({
      code: 0,
      names: ['nas'],
      warnings: [expect.stringContaining('no source of the IPv6 prefix')],
    });
  });

  test('one outside every zone is passed over', async () => {
    const { engine, sync } = await home();
    engine.run('app', own('app.localhost app.example.net app.example.com'));
    expect(await sync()).toMatchObject({ code: 0, warnings: [], names: ['app'] });
  });

  test('a record that is not ours stays, and an AAAA gets no A unless aaaa-rule is set', async () => {
    const others = [aaaa('other.example.com'), a('taken.example.com', OLD)];
    const { engine, sync, cloudflare } = await home(others);
    engine.run('taken', { labels: router('taken') });
    await sync();
    expect(cloudflare.lines()).toEqual(others);
    expect((await sync({ 'aaaa-rule': 'true' })).names).toEqual(['other', 'taken']);
  });

  test('two containers share one, and it stays until both are gone', async () => {
    const { engine, sync } = await home();
    engine.run('api', { labels: router('app') }).run('web', { labels: router('app') });
    for (const name of ['api', 'web']) {
      expect(await sync()).toMatchObject({ code: 0, warnings: [], names: ['app'] });
      engine.remove(name);
    }
    expect((await sync()).names).toEqual([]);
  });

  test("a service's new container takes over without a write", async () => {
    const { engine, sync } = await home();
    const labels = {
      ...router('app'),
      'com.docker.compose.project': 'shop',
      'com.docker.compose.service': 'web',
    };
    engine.run('shop-web-1', { labels });
    expect((await sync()).plan.entries).toMatchObject([{ resource: 'container/shop/web' }]);
    engine.run('shop-web-2', { labels }).remove('shop-web-1');
    expect((await sync()).plan.changed).toBe(false);
  });

  test('one moves between the list and a label with its record', async () => {
    const { engine, sync, cloudflare } = await home();
    await sync({ names: 'app.example.com' });
    const [{ id }] = cloudflare.zone.at('app.example.com', 'A');
    engine.run('app', { labels: router('app') });
    await sync();
    engine.remove('app');
    await sync({ names: 'app.example.com' });
    expect(cloudflare.zone.at('app.example.com', 'A')).toMatchObject([{ id }]);
  });
});

describe('deleting', () => {
  async function published() {
    const made = await home();
    made.engine
      .run('app', { labels: router('app') })
      .run('blog', { env: { VIRTUAL_HOST: 'blog.example.com' } });
    await made.sync({ 'ipv4-fixed-address': OLD });
    return made;
  }

  /** Both names are there, with the new address. */
  const expectKept = (cloudflare) =>
    expect(cloudflare.lines()).toEqual(
      expect.arrayContaining([a('app.example.com', HOME), a('blog.example.com', HOME)]),
    );

  test('a stopped container keeps its names, and a removed one leaves nothing behind', async () => {
    const { engine, sync, cloudflare } = await published();
    for (const name of ['app', 'blog']) engine.halt(name);
    expect((await sync()).code).toBe(0);
    expectKept(cloudflare);
    for (const name of ['app', 'blog']) engine.remove(name);
    expect((await sync()).code).toBe(0);
    expect(cloudflare.lines()).toEqual([]);
  });

  test.for([
    ['is away', (engine) => engine.stop(), /There is no such socket/],
    [
      'is behind a proxy that refuses the list',
      refusing(/^\/containers/, 403),
      /must allow GET on \/containers/,
    ],
    [
      'is behind a proxy that refuses to inspect',
      refusing(/^\/containers\/\w+\/json/, 403),
      /environment cannot be read/,
    ],
    ['fails', refusing(/^\/containers/, 500), /HTTP 500/],
    ['is some other server', refusing(/./, 200), /did not answer as a Docker engine/],
    [
      'lists null',
      ({ path }) => (path === '/containers/json' ? { body: 'null' } : undefined),
      /did not answer as/,
    ],
  ])('an engine that %s fails the run, and its names follow the address', async ([how, fault, message]) => {
    const { engine, sync, cloudflare } = await published();
    if (how === 'is away') await fault(engine);
    else engine.intercept = fault;
    expect(await sync()).toMatchObject({ code: 1, errors: [expect.stringMatching(message)] });
    expectKept(cloudflare);
  });

  test('a container that goes between the list and its inspection is judged by the next run', async () => {
    const { engine, sync, cloudflare } = await published();
    engine.intercept = ({ path }) => void (/^\/containers\/\w+\/json/.test(path) && engine.remove('blog'));
    expect((await sync()).code).toBe(0);
    expectKept(cloudflare);
    expect((await sync()).names).toEqual(['app']);
  });

  test("a rule that does not parse keeps its container's names, and no other's", async () => {
    const { engine, sync } = await published();
    engine.run('app', { labels: { 'traefik.http.routers.app.rule': 'Host(`' } }).remove('blog');
    const errors = [
      expect.stringMatching(/^container\/app: the label traefik.http.routers.app.rule does not parse/),
    ];
    expect(await sync()).toMatchObject({ code: 1, errors, names: ['app'] });
  });

  test('a name that has moved into a rule that does not parse is kept', async () => {
    const { engine, sync } = await published();
    engine
      .run('new', { labels: { 'traefik.http.routers.x.rule': "Host('blog.example.com')" } })
      .remove('blog');
    expect((await sync()).names).toEqual(['app', 'blog']);
  });

  test('a name that has moved from the list into such a rule is kept, and no other', async () => {
    const { engine, sync } = await home();
    await sync({ names: 'app.example.com old.example.com' });
    engine.run('app', { labels: { 'traefik.http.routers.app.rule': 'Host(`app.`)' } });
    expect((await sync({ names: '[]' })).names).toEqual(['app']);
  });

  test('a run without docker keeps the names', async () => {
    const { sync, cloudflare } = await published();
    expect((await sync({ docker: '' })).code).toBe(0);
    expectKept(cloudflare);
  });

  test('a run on another engine keeps them, and one on both deletes only what is gone', async () => {
    const { engine, sync } = await published();
    const other = await started(new EngineStandIn({ id: 'second' }));
    other.run('wiki', { labels: router('wiki') });
    expect((await sync({ docker: other.address })).names).toEqual(['app', 'blog', 'wiki']);
    engine.remove('app');
    const both = { docker: `${engine.address} ${other.address}` };
    // The container may have moved to the engine that is away.
    await other.stop();
    expect(await sync(both)).toMatchObject({ code: 1, names: ['app', 'blog', 'wiki'] });
    await other.start();
    expect(await sync(both)).toMatchObject({ code: 0, names: ['blog', 'wiki'] });
  });

  test('an engine is the same one at another address', async () => {
    const { sync } = await published();
    const proxied = await started(new EngineStandIn({ tcp: true }));
    proxied.run('app', { labels: router('app') });
    expect((await sync({ docker: proxied.address })).names).toEqual(['app']);
  });

  test('behind a proxy that refuses /info, the address stands for the engine', async () => {
    const { engine, sync } = await published();
    engine.intercept = refusing(/^\/info/, 403);
    await sync();
    engine.remove('app');
    expect(await sync()).toMatchObject({ code: 0, names: ['blog'] });
  });
});

describe('the connection', () => {
  test.for([[['1.12', '1.41']], [['1.44', '1.56']]])('agrees on a version from %j', async ([versions]) => {
    const engine = await started(new EngineStandIn({ versions }));
    const asked = new Set();
    engine.run('app', { labels: router('app') }).intercept = ({ version }) => void asked.add(version);
    const { sync } = await zoneWith({ docker: engine.address });
    expect((await sync()).names).toEqual(['app']);
    expect([...asked]).toEqual([undefined, versions[1]]);
  });

  test('sends the password in an address, and never shows it', async () => {
    const engine = await started(new EngineStandIn({ tcp: true }));
    const { sync } = await zoneWith({});
    const allowed = `Basic ${btoa('me:open-sesame')}`;
    engine.run('app', { labels: router('app') }).intercept = ({ headers }) =>
      headers.authorization === allowed ? undefined : { status: 401, body: '' };
    const withPassword = (password) => sync({ docker: `http://me:${password}@127.0.0.1:${engine.port}` });
    expect((await withPassword('open-sesame')).names).toEqual(['app']);
    const { errors } = await withPassword('shut-sesame');
    expect(errors).toEqual([expect.stringContaining('HTTP 401')]);
    expect(errors[0]).not.toContain('sesame');
  });

  test.skipIf(!has('openssl'))('takes its certificates from DOCKER_CERT_PATH', async () => {
    const { key, cert } = makeCertificate(scratch(), 'IP:127.0.0.1');
    const engine = await started(new EngineStandIn({ tls: { key, cert, ca: cert, requestCert: true } }));
    const { sync } = await zoneWith({ docker: engine.run('app', { labels: router('app') }).address });
    expect((await sync()).errors).toEqual([expect.stringContaining('DOCKER_CERT_PATH')]);
    onTestFinished(() => vi.unstubAllEnvs());
    vi.stubEnv('DOCKER_CERT_PATH', scratch({ 'ca.pem': cert, 'cert.pem': cert, 'key.pem': key }));
    expect((await sync()).names).toEqual(['app']);
  });

  test.skipIf(QUICK)('an engine that hangs leaves time for the listed names', async () => {
    const { engine, sync } = await home();
    engine.intercept = () => new Promise(() => {});
    expect(await sync({ names: 'home.example.com', 'run-timeout': '4' })).toMatchObject({
      code: 1,
      names: ['home'],
    });
  });

  test.for([
    [{ docker: 'true' }, /unix:\/\/\/var\/run\/docker.sock/],
    [{ docker: 'unix://var/run/docker.sock' }, /third slash/],
    [{ docker: 'ssh://me@nas' }, /ssh -L/],
    [{ compose: '!old' }, /only leaves paths out/],
    [{ 'traefik-entrypoints': 'web' }, /Set docker or compose too/],
  ])('%j is refused', ([inputs, message]) => {
    expect(faultsIn(inputs)).toEqual([expect.stringMatching(message)]);
  });

  test('a path is a socket', async () => {
    const { engine, sync } = await home();
    engine.run('app', { labels: router('app') });
    expect((await sync({ docker: engine.socket })).names).toEqual(['app']);
    expect((await sync({ docker: join(scratch(), 'none') })).errors).toEqual([
      expect.stringContaining('mount the socket'),
    ]);
  });
});

test("the action shows nothing of a container's environment or other labels", async () => {
  const { engine, cloudflare } = await home();
  const labels = {
    'traefik.http.routers.app.rule': 'Host(`app.example.com`) && Header(`X-Key`, `hunter2`)',
    'traefik.http.routers.bad.rule': "Header(`X-Key`, 'hunter2.x')",
    'traefik.http.middlewares.auth.basicauth.users': 'me:hunter2',
  };
  engine.run('app', { labels, env: { PASSWORD: 'hunter2', VIRTUAL_HOST_MULTIPORTS: '{hunter2' } });
  const run = await runAction(cloudflare, { docker: engine.address }, { env: { RUNNER_DEBUG: '1' } });
  expect(run.summary).toContain('container/app');
  expect(run.errors).toHaveLength(2);
  expect(JSON.stringify([run, cloudflare.lines()])).not.toContain('hunter2');
});
