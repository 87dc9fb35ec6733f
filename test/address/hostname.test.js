import { describe, expect, test } from 'vitest';
import { Named } from '../stand-ins/named.js';
import { ResolverStandIn } from '../stand-ins/resolver.js';
import { a, aaaa, HOME, kept, OLD, sorted } from '../support/records.js';
import { started } from '../support/scratch.js';
import { cloudflareWith, sync } from '../support/sync.js';
import { has } from '../support/tools.js';
import { faultsOf, find, ROUTER, resolvers } from './support.js';

const TARGET = 'line.example.org';
const ALIAS = `${ROUTER} CNAME ${TARGET}`;

const lookUp = async (...servers) => find({ 'ipv4-hostname': ROUTER, ...(await resolvers(...servers)) });
const hasOwnRecord = expect.any(Function);
const viaAlias = {
  state: 'found',
  values: [HOME],
  answers: [{ hostname: ROUTER, aliases: [TARGET], addresses: [HOME], hasOwnRecord }],
};

async function closedPort() {
  const server = new ResolverStandIn([]);
  await server.start();
  server.stop();
  return server.port;
}

describe('aliases', () => {
  test.for(['recursive', 'authoritative'])('are all told by a server that is %s', async (behaviour) => {
    const lines = [`${ROUTER} CNAME One.Example.NET`, `one.example.net CNAME ${TARGET}`, a(TARGET)];
    expect((await lookUp(new ResolverStandIn(lines, behaviour))).ipv4.answers).toEqual([
      { hostname: ROUTER, aliases: ['one.example.net', TARGET], addresses: [HOME], hasOwnRecord },
    ]);
  });

  test.for(['recursive', 'authoritative'])(
    'lead from a server that is %s to any other',
    async (behaviour) => {
      expect((await lookUp(new ResolverStandIn([ALIAS], behaviour), [a(TARGET)])).ipv4).toEqual(viaAlias);
      expect((await lookUp([a(TARGET)], new ResolverStandIn([ALIAS], behaviour))).ipv4).toEqual(viaAlias);
    },
  );

  test('are told when they lead nowhere', async () => {
    expect(await lookUp([ALIAS])).toMatchObject({
      ipv4: { state: 'failed', answers: [{ aliases: [TARGET], addresses: [] }] },
      errors: [expect.stringMatching(`${ROUTER}, an alias of ${TARGET} .*does not exist`)],
    });
  });

  test('end in an error when they form a loop across servers', async () => {
    expect((await lookUp([ALIAS], [`${TARGET} CNAME ${ROUTER}`])).errors).toEqual([
      expect.stringMatching(/form a loop/),
    ]);
  });

  test('are not needed from a server that ignores the question', async () => {
    expect((await lookUp(new ResolverStandIn([a(ROUTER)], 'minimal'))).ipv4.values).toEqual([HOME]);
  });
});

describe('trying again', () => {
  test.for([[[]], [['REFUSED']], [['NXDOMAIN']]])(
    'finds a server that was away for a moment, beside %j',
    async ([others]) => {
      const port = await closedPort();
      const beside = await resolvers(...others.map((code) => new ResolverStandIn([], code)));
      const servers = `${beside['ipv4-hostname-dns-servers']} 127.0.0.1:${port}`;
      let back;
      const { ipv4 } = await find({ 'ipv4-hostname': ROUTER, 'ipv4-hostname-dns-servers': servers }, () => {
        back ??= started(new ResolverStandIn([a(ROUTER)], 'recursive', port));
      });
      expect([ipv4.values, back]).toEqual([[HOME], expect.any(Promise)]);
    },
  );

  test("lets the action wait for the server of an alias's target", async () => {
    const api = await cloudflareWith(kept('example.com', OLD));
    const { 'ipv4-hostname-dns-servers': first } = await resolvers([ALIAS]);
    const port = await closedPort();
    let back;
    const onStart = (child, output) =>
      child.stdout.on('data', () => {
        if (output.stdout.includes('Trying again'))
          back ??= started(new ResolverStandIn([a(TARGET)], 'recursive', port));
      });
    const inputs = { 'ipv4-hostname': ROUTER, 'ipv4-hostname-dns-servers': `${first} 127.0.0.1:${port}` };
    const { code } = await sync(api, inputs, { env: { RUNNER_DEBUG: '1' }, onStart });
    expect([code, api.lines()]).toEqual([0, sorted(kept('example.com'))]);
    expect((await back).queries).toContain(`${TARGET} A`);
  });

  test('ends, and names the cause', async () => {
    const inputs = {
      'ipv4-hostname': ROUTER,
      'ipv4-hostname-dns-servers': `127.0.0.1:${await closedPort()}`,
    };
    expect((await find(inputs)).errors).toEqual([
      expect.stringMatching(/no DNS server can be reached.*4 tries/),
    ]);
  });

  test('is not done for a name that does not exist', async () => {
    const server = new ResolverStandIn([]);
    await lookUp(server);
    expect(server.queries.sort()).toEqual([`${ROUTER} A`, `${ROUTER} CNAME`]);
  });
});

describe('a list of names', () => {
  const OTHER = 'site.example.org';
  const both = async (lines, names = `${ROUTER}, ${OTHER}`) =>
    find({ 'ipv4-hostname': names, ...(await resolvers(lines)) });

  test('gives the addresses of all, however it is typed', async () => {
    const typed = `\ufeffRouter.Example.NET.\r\n\r\n  ${OTHER} \r\n${ROUTER}\r\n`;
    expect((await both([a(ROUTER), a(OTHER), a(OTHER, OLD)], typed)).ipv4).toMatchObject({
      state: 'found',
      values: [OLD, HOME],
      answers: [{ hostname: ROUTER }, { hostname: OTHER }],
    });
  });

  test.for([[[]], [[a(OTHER, '0.0.0.0')]]])('is partial when one has %j', async ([lines]) => {
    expect(await both([a(ROUTER), ...lines])).toMatchObject({
      ipv4: { state: 'partial', values: [HOME], answers: [{ addresses: [HOME] }, { addresses: [] }] },
      errors: [expect.stringContaining(OTHER)],
    });
  });

  test('fails with an error for each when none is found', async () => {
    const { ipv4, errors } = await both([]);
    expect([ipv4.state, errors.length]).toEqual(['failed', 2]);
  });

  test.for([
    [`${ROUTER} ${HOME}`, `"${HOME}" is not valid`],
    [Array.from({ length: 33 }, (_, n) => `site${n}.example.net`).join(), 'it has 33 names. Give at most 32'],
  ])('names what is wrong with it (%#)', ([names, message]) =>
    expect(faultsOf({ 'ipv4-hostname': names })).toEqual([expect.stringContaining(message)]),
  );
});

describe.skipIf(!has('bind'))('BIND', () => {
  test('finds a target on another server, in either order and for both families', async () => {
    const net = new Named({ 'example.net': [ALIAS] });
    const org = new Named({ 'example.org': [a(TARGET), aaaa(TARGET, '2001:db8:0:100::5')] });
    const servers = (await resolvers(net, org))['ipv4-hostname-dns-servers'].split(',');
    for (const order of [servers, servers.toReversed()]) {
      const inputs = { 'ipv4-hostname': ROUTER, 'ipv6-hostname': ROUTER };
      expect(await find({ ...inputs, 'ipv4-hostname-dns-servers': order.join() })).toMatchObject({
        ipv4: viaAlias,
        ipv6: { values: ['2001:db8:0:100::/64'] },
      });
    }
  });

  test('tells a missing name, a missing type and a refusal apart', async () => {
    const servers = await resolvers(new Named({ 'example.net': [aaaa('six.example.net'), ALIAS] }));
    const { errors } = await find({
      'ipv4-hostname': `gone.example.net six.example.net ${ROUTER}`,
      ...servers,
    });
    expect(errors.sort()).toEqual(
      [/gone.*does not exist/, /an alias of.*refused the query/, /six.*has no A record/].map((words) =>
        expect.stringMatching(words),
      ),
    );
  });
});
