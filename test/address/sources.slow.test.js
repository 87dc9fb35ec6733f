import { describe, expect, test } from 'vitest';
import { ERROR_PAGE, HttpStandIn } from '../stand-ins/http-server.js';
import { ResolverStandIn } from '../stand-ins/resolver.js';
import { reasonFor } from '../support/bundle.js';
import { a, aaaa, HOME, kept, OLD, sorted } from '../support/records.js';
import { scratch, started } from '../support/scratch.js';
import { cloudflareWith, sync } from '../support/sync.js';
import { hasOpenssl, makeCertificate } from '../support/tools.js';

const APP = 'app.example.com';
const ROUTER = 'router.example.net';

async function run(inputs, env) {
  const api = await cloudflareWith(kept(APP, '192.0.2.1'));
  return { ...(await sync(api, inputs, { env })), writes: api.writes };
}

async function expectRefusal(pending, message) {
  expect(await pending).toMatchObject({ code: 1, writes: [], errors: [expect.stringMatching(message)] });
}

describe('hostname', () => {
  async function through(...resolvers) {
    await Promise.all(resolvers.map(started));
    return {
      'ipv4-hostname': ROUTER,
      'ipv4-hostname-dns-servers': resolvers.map(({ address }) => address).join(),
    };
  }

  test.for(['recursive', 'authoritative'])('follows CNAMEs on a server that is %s', async (behaviour) => {
    const lines = [
      `${ROUTER} CNAME one.example.net`,
      'one.example.net CNAME two.example.net',
      a('two.example.net'),
    ];
    expect((await run(await through(new ResolverStandIn(lines, behaviour)))).outputs.address).toBe(HOME);
  });

  test.for(['SERVFAIL', 'silent', 'NXDOMAIN'])('tries the next server when one is %s', async (behaviour) => {
    const inputs = await through(new ResolverStandIn([], behaviour), new ResolverStandIn([a(ROUTER)]));
    expect((await run({ ...inputs, 'request-timeout': '1s' })).outputs.address).toBe(HOME);
  });

  test('gives the same result in any order', async () => {
    const api = await cloudflareWith(kept(APP), a(APP, OLD));
    for (const order of [
      [HOME, OLD],
      [OLD, HOME],
    ]) {
      const inputs = await through(new ResolverStandIn(order.map((address) => a(ROUTER, address))));
      expect((await sync(api, inputs)).outputs).toMatchObject({
        address: `${OLD},${HOME}`,
        changed: 'false',
      });
    }
  });

  test.for([
    [[], /does not exist/],
    [[aaaa(ROUTER)], /has no A record/],
    [[`${ROUTER} CNAME ${ROUTER}`], /Cannot resolve/],
    [[a(ROUTER, '192.168.1.1')], /private address.*allow-private-address/],
    [[a(ROUTER, '100.64.0.9')], /carrier-grade NAT/],
    [[a(ROUTER, '127.0.0.1')], /loopback/],
    [[a(ROUTER, '0.0.0.0')], /unspecified/],
    [[a(ROUTER, '104.21.0.1')], /Cloudflare's own: the name is proxied/],
  ])('refuses %j', async ([lines, message]) =>
    expectRefusal(run(await through(new ResolverStandIn(lines))), message),
  );

  test('takes a private address when that is allowed', async () => {
    const inputs = await through(new ResolverStandIn([a(ROUTER, '192.168.1.1')]));
    expect((await run({ ...inputs, 'allow-private-address': 'true' })).outputs.address).toBe('192.168.1.1');
  });

  test("can ask the system's resolver", async () => {
    const inputs = {
      'ipv4-hostname': 'localhost',
      'ipv4-hostname-dns-servers': 'system',
      'allow-private-address': 'true',
    };
    expect((await run(inputs)).outputs.address).toBe('127.0.0.1');
  });

  test('never manages the source hostname, nor what it is an alias of', async () => {
    const lines = ['home.example.com CNAME box.example.com', ...kept('box.example.com', OLD)];
    const api = await cloudflareWith(lines);
    const inputs = await through(new ResolverStandIn([a('home.example.com')]));
    const result = await sync(api, { ...inputs, 'ipv4-hostname': 'Home.example.com.' });
    expect([reasonFor(result, 'box.example.com'), api.lines()]).toEqual([
      'the source hostname is never managed',
      sorted(lines),
    ]);
  });
});

describe('http', () => {
  const TRACE = `fl=1f2\nh=example.com\nip=${HOME}\nts=1.2\n`;
  async function services(...bodies) {
    const servers = await Promise.all(
      bodies.map((body) => started(new HttpStandIn({ handle: () => ({ body }) }))),
    );
    return { source: 'http', 'ipv4-http-urls': servers.map(({ url }) => url).join('\n') };
  }

  test.for([
    [[`${HOME}\n`]],
    [[HOME, TRACE]],
    [[OLD, HOME, TRACE]],
    [[ERROR_PAGE, '104.18.0.0', HOME, HOME]],
  ])('takes the address from %j', async ([bodies]) =>
    expect((await run(await services(...bodies))).outputs.address).toBe(HOME),
  );

  test.for([
    [[HOME, OLD], /do not agree/],
    [[HOME, HOME, OLD, OLD], /do not agree/],
    [[HOME, ERROR_PAGE], /not an IPv4 address/],
    [['2001:db8::1'], /not an IPv4 address/],
    [['104.18.0.0', '104.18.0.0'], /Cloudflare's own/],
    [['10.0.0.1'], /private/],
  ])('writes nothing from %j', async ([bodies, message]) =>
    expectRefusal(run(await services(...bodies)), message),
  );

  test('refuses on a GitHub-hosted runner', async () => {
    await expectRefusal(
      run(await services(HOME), { RUNNER_ENVIRONMENT: 'github-hosted' }),
      /GitHub's address.*hostname/,
    );
  });
});

describe.skipIf(!hasOpenssl || process.platform !== 'linux')('health-check', () => {
  /** Two uplinks, on two loopback addresses and one port. */
  async function check(first, second, name = APP) {
    const tls = makeCertificate(scratch(), `DNS:${name}`);
    const one = await started(new HttpStandIn({ tls, handle: () => first }));
    const two = await started(
      new HttpStandIn({ tls, handle: () => second, host: '127.0.0.2', port: one.port }),
    );
    const inputs = {
      'ipv4-fixed-address': '127.0.0.1,127.0.0.2',
      'allow-private-address': 'true',
      'health-check': `https://${APP}:${one.port}/up`,
      'health-check-attempts': '2',
      'health-check-timeout': '1s',
    };
    return { ...(await run(inputs, { NODE_EXTRA_CA_CERTS: tls.certFile })), one, two };
  }

  test("probes each address under the URL's name, and takes 2xx and 3xx", async () => {
    const { outputs, two } = await check({ status: 204 }, { status: 302, headers: { location: '/login' } });
    expect(outputs.address).toBe('127.0.0.1,127.0.0.2');
    expect(two.requests).toMatchObject([
      { path: '/up', servername: APP, headers: { host: `${APP}:${two.port}` } },
    ]);
  });

  test.for([{ status: 503 }, 'hang'])('fails over from an address that gives %j', async (reply) => {
    const { code, outputs, warnings, one } = await check(reply, {});
    expect([code, outputs.address, warnings.length, one.requests.length]).toEqual([0, '127.0.0.2', 1, 2]);
  });

  test('changes nothing when none answers', () =>
    expectRefusal(check({ status: 500 }, 'reset'), /No address passed/));
  test("does not take another name's certificate", () =>
    expectRefusal(check({}, {}, 'other.example'), /certificate/));
});
