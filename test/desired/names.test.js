import { describe, expect, test } from 'vitest';
import { CloudflareStandIn, failure } from '../stand-ins/cloudflare.js';
import { ResolverStandIn } from '../stand-ins/resolver.js';
import { reasonFor } from '../support/bundle.js';
import { faultsIn, pass, settingsFor } from '../support/in-process.js';
import { ingress, manifest } from '../support/manifests.js';
import { a, aaaa, claim, HOME, kept, OLD, sorted, valuesAt } from '../support/records.js';
import { started } from '../support/scratch.js';
import { cloudflareWith, EXTERNAL_DNS, sync } from '../support/sync.js';
import { QUICK } from '../support/tools.js';

const [APEX, NAS, APPS] = ['example.com', 'nas.example.com', '*.apps.example.com'];
const PREFIX = { 'ipv6-fixed-prefix': '2001:db8:0:100::/56' };
const listed = (name, type = 'A', prefix = type === 'A' ? '' : ',prefix=56') =>
  `${name} TXT clouddns_nat_default[nat-dns-sync,type=${type},resource=names${prefix}];rec: A`;

/** A router and a server with dynamic DNS names. The resolver's `lines` may be changed. */
async function home(ipv4 = HOME, ipv6 = '2001:db8:0:100::5') {
  const dns = await started(
    new ResolverStandIn([a('router.example.net', ipv4), aaaa('server.example.net', ipv6)]),
  );
  const inputs = {
    'ipv4-hostname': 'router.example.net',
    'ipv6-hostname': 'server.example.net',
    'ipv4-hostname-dns-servers': dns.address,
  };
  return { dns, inputs };
}

describe('listed names', () => {
  test('get their records with no other setting, and both families move in one write', async () => {
    const [api, { dns, inputs }] = [await cloudflareWith(), await home(OLD)];
    const run = () => sync(api, { ...inputs, names: `${APEX}\n${APPS}\n${NAS}=::10\n` });
    const records = (ipv4, ipv6) =>
      sorted(
        [APEX, APPS, NAS].map((name) => [a(name, ipv4), listed(name)]),
        aaaa(NAS, ipv6),
        listed(NAS, 'AAAA', ''),
      );

    expect(await run()).toMatchObject({ code: 0, warnings: [] });
    expect(api.lines()).toEqual(records(OLD, '2001:db8:0:100::10'));

    api.requests = [];
    expect((await run()).plan.counts).toMatchObject({ unchanged: 4, skipped: 0 });
    expect(api.requests.length).toBe(2);

    dns.lines = [a('router.example.net'), aaaa('server.example.net', '2001:db8:7:200::5')];
    expect((await run()).plan).toMatchObject({ ok: true, ipv6Prefix: '2001:db8:7:200::/64' });
    expect([api.writes.length, api.lines()]).toEqual([1, records(HOME, '2001:db8:7:200::10')]);
  });

  test.for([
    ['::10', '2001:db8:0:100::10'],
    ['::1:0:0:0:10', '2001:db8:0:101::10'],
    ['00:11:22:AA:BB:CC', '2001:db8:0:100:211:22ff:feaa:bbcc'],
    ['02-11-22-aa-bb-cc', '2001:db8:0:100:11:22ff:feaa:bbcc'],
  ])('the host part %s gives %s', async ([part, address]) => {
    const api = await cloudflareWith();
    await pass(api, { ...PREFIX, names: `${NAS}=${part}` });
    expect(valuesAt(api.lines(), NAS, 'AAAA')).toEqual([address]);
  });

  test.for([
    ['sync', [a(APEX), listed(APEX)]],
    [
      'upsert',
      [a(APEX), listed(APEX), a(NAS), listed(NAS), aaaa(NAS, '2001:db8:0:100::10'), listed(NAS, 'AAAA')],
    ],
  ])('that leave the list go as policy %s says', async ([policy, left]) => {
    const api = await cloudflareWith();
    await pass(api, { ...PREFIX, names: `${APEX} ${NAS}=::10` });
    await pass(api, { ...PREFIX, names: APEX, policy });
    expect(api.lines()).toEqual(sorted(left));
  });

  test('lose only the AAAA when the host part is taken away', async () => {
    const api = await cloudflareWith();
    await pass(api, { ...PREFIX, names: `${NAS}=::10` });
    await pass(api, { names: NAS });
    expect(api.lines()).toEqual(sorted(a(NAS), listed(NAS)));
  });

  test('are kept by a run without names, where they still follow, and all deleted by []', async () => {
    const api = await cloudflareWith();
    await pass(api, { ...PREFIX, names: `${APEX} ${NAS}=::10` });
    const before = api.lines();
    const run = await sync(api, { 'ipv4-fixed-address': OLD, names: '' });
    expect([run.code, api.lines()]).toEqual([0, before.map((line) => line.replace(HOME, OLD)).sort()]);

    await pass(api, { names: '[]' });
    expect(api.lines()).toEqual([]);
  });

  test("pass from the AAAA rule to the list and back, and keep their record's id", async () => {
    const api = await cloudflareWith(kept(NAS, OLD));
    const [{ id }] = api.zone.at(NAS, 'A');
    await pass(api, { names: NAS });
    expect(api.lines()).toEqual(sorted(aaaa(NAS), a(NAS), listed(NAS)));
    await pass(api, { names: '[]' });
    expect([api.lines(), api.zone.at(NAS, 'A')[0].id]).toEqual([sorted(kept(NAS)), id]);
  });

  test.for([
    ['2001:db8:7::/56', '2001:db8:7:1::10'],
    ['2001:db8:7:5::/64', '2001:db8:7:1::10'],
    ['2001:db8:0:100::/64', '2001:db8:0:101::10'],
  ])('keep their subnet in a run that has no names and finds %s', async ([prefix, address]) => {
    const api = await cloudflareWith();
    await pass(api, { ...PREFIX, names: `${NAS}=::1:0:0:0:10` });
    const { warnings } = await pass(api, { 'ipv6-fixed-prefix': prefix });
    expect([warnings, valuesAt(api.lines(), NAS, 'AAAA')]).toEqual([[], [address]]);
  });

  test("follow the address beside another's AAAA after leaving the list, under policy upsert", async () => {
    const api = await cloudflareWith(aaaa(NAS));
    await pass(api, { names: NAS, 'ipv4-fixed-address': OLD });
    await pass(api, { names: '[]', policy: 'upsert' });
    expect(api.lines()).toEqual(sorted(aaaa(NAS), a(NAS), listed(NAS)));
  });

  test('get their A where no AAAA may be written', async () => {
    const api = await cloudflareWith();
    api.disturb(
      ({ body }) => body.includes('"AAAA"'),
      () => failure(400, 9000, 'No AAAA here'),
      99,
    );
    const { entries } = await pass(api, { ...PREFIX, names: `${APEX}=::9 ${NAS}=::10` });
    expect(entries.map(({ type, outcome }) => `${type} ${outcome}`)).toEqual(
      [APEX, NAS].flatMap(() => ['A applied', 'AAAA failed']),
    );
    expect(api.lines()).toEqual(sorted([APEX, NAS].map((name) => [a(name), listed(name)])));
  });

  test('work in the external-dns registry', async () => {
    const api = await cloudflareWith();
    const inputs = { ...EXTERNAL_DNS, ...PREFIX, names: `${NAS}=::10` };
    await pass(api, inputs);
    const text = 'heritage=external-dns,external-dns/owner=home[nat-dns-sync],external-dns/resource=names';
    expect(api.lines()).toEqual(
      sorted(
        a(NAS),
        aaaa(NAS, '2001:db8:0:100::10'),
        `a-${NAS} TXT ${text}`,
        `aaaa-${NAS} TXT ${text.replace('],', '],external-dns/prefix=56,')}`,
      ),
    );
    await pass(api, { ...inputs, names: '[]' });
    expect(api.lines()).toEqual([]);
  });
});

describe('a listed source hostname', () => {
  async function setUp() {
    const [api, dns] = [await cloudflareWith(a(NAS)), await started(new ResolverStandIn([a(NAS)]))];
    return [api, { ...PREFIX, 'ipv4-hostname': NAS, 'ipv4-hostname-dns-servers': dns.address }];
  }

  test('is a warning, and still gets its AAAA', async () => {
    const [api, inputs] = await setUp();
    const run = await sync(api, { ...inputs, names: `${NAS}=::10` });
    expect([run.code, run.warnings]).toEqual([0, [expect.stringMatching(/nas.* A .*source hostname/)]]);
    expect(api.lines()).toEqual(sorted(a(NAS), aaaa(NAS, '2001:db8:0:100::10'), listed(NAS, 'AAAA')));
    await sync(api, { ...inputs, names: '[]' });
    expect(api.lines()).toEqual([a(NAS)]);
  });

  test('cannot be adopted', async () => {
    const [api, inputs] = await setUp();
    const run = await sync(api, { ...inputs, names: NAS, adopt: NAS });
    expect([run.errors, api.writes]).toEqual([[expect.stringContaining('source hostname')], []]);
  });
});

describe('an entry that cannot be had', () => {
  const twoZones = () => started(new CloudflareStandIn({ 'example.com': [], 'example.org': [] }));

  test.for([
    { 'domain-filter': APEX },
    { 'exclude-domains': 'app.example.org' },
    { 'zone-id-filter': 'first' },
  ])('is a warning under %j', async (inputs) => {
    const api = await twoZones();
    api.zone.id = 'first';
    const run = await sync(api, { ...inputs, names: `app.example.org ${NAS}` });
    expect([run.code, run.warnings]).toEqual([0, [expect.stringMatching(/app\.example\.org A.*filters/)]]);
  });

  test('fails in a secondary zone', async () => {
    const api = await twoZones();
    api.zones[1].type = 'secondary';
    const run = await sync(api, { names: `app.example.org ${NAS}` });
    expect(run.errors).toEqual([expect.stringMatching(/app\.example\.org A.*is a secondary zone/)]);
  });

  test.for([
    ['wide.example.com=::1:0:0:0:10', /wide\.example\.com AAAA.*::1:0:0:0:10 does not fit beside a \/64/],
    ['app.example.org', /app\.example\.org A.*no zone in sight/],
    ['alias.example.com', /alias\.example\.com A.*the name is a CNAME/],
  ])('%s fails by name, and holds up no other', async ([entry, message]) => {
    const api = await cloudflareWith('alias.example.com CNAME example.net');
    const run = await sync(api, { 'ipv6-fixed-prefix': '2001:db8:0:100::/64', names: `${entry}\n${NAS}` });
    expect([run.code, run.errors]).toEqual([1, [expect.stringMatching(message)]]);
    expect(valuesAt(api.lines(), NAS)).toEqual([HOME]);
  });

  test.for([
    [
      { ...PREFIX, names: `${NAS}=::10\nNAS.example.com.=::11` },
      /nas\.example\.com is listed twice.*::10 and ::11/,
    ],
    [{ ...PREFIX, names: `${NAS}=2001:db8::1` }, /"nas\.example\.com=2001:db8::1".*no host part/],
    [{ ...PREFIX, names: `${NAS}=` }, /"nas\.example\.com=".*no host part/],
    [{ names: `${NAS}=::10` }, /nas\.example\.com=::10 needs the IPv6 prefix/],
    [{ ...PREFIX, names: `${NAS}=::10/64` }, /no \/length/],
    [{ names: 'nas' }, /"nas"/],
    [{ names: `-${NAS}` }, /"-nas/],
    [{ names: HOME }, /"203/],
    [{ adopt: 'true' }, /adopt.*full DNS name/],
    [{ adopt: '*' }, /adopt.*full DNS name/],
    [{ names: 'https://nas.example.com' }, /"https:\/\/nas\.example\.com"/],
    [{ names: '# nas.example.com' }, /\[\] for none/],
    [{ 'ipv6-prefix-filter': 'current' }, /current needs the IPv6 prefix/],
  ])('%j is refused', ([inputs, message]) =>
    expect(faultsIn(inputs)).toEqual([expect.stringMatching(message)]),
  );
});

test.for([
  '\uFEFFExample.COM.\r\n\r\n  NAS.example.com. = ::10  \r\n',
  `${APEX}, ${NAS}=::0010`,
  `${APEX} ${NAS} ${NAS}=::10 ${APEX}`,
  `- ${APEX} # the web site\n- ${NAS}\t=\t::10\n`,
  `["${APEX}", "${NAS}=::10"]`,
])('the list %j is read clean', (names) => {
  expect([...settingsFor({ ...PREFIX, names }).names]).toEqual([
    [APEX, undefined],
    [NAS, '::10'],
  ]);
  expect([...settingsFor({ adopt: names }).registry.adopt]).toEqual([APEX, NAS]);
});

test('every list takes comments and dashes, outside quotes', () => {
  const { filter, registry } = settingsFor({
    'domain-filter': `# the family's\n- ${APEX} # ours\n- example.org`,
    'migrate-from': '"nat-helper:flat #2"',
  });
  expect([filter.include, registry.former[0].id]).toEqual([[APEX, 'example.org'], 'flat #2']);
});

describe('each family stands alone', () => {
  test('a line without an IPv4 address gets only AAAA records, and no warning', async () => {
    const api = await cloudflareWith(aaaa('other.example.com'));
    const run = await sync(api, { ...PREFIX, 'ipv4-fixed-address': '', names: `${NAS}=::10` });
    expect(run).toMatchObject({ code: 0, warnings: [] });
    expect(api.lines()).toEqual(
      sorted(aaaa('other.example.com'), aaaa(NAS, '2001:db8:0:100::10'), listed(NAS, 'AAAA')),
    );
  });

  test.for([
    ['IPv4', [aaaa('server.example.net', '2001:db8:7::5')], [OLD], ['2001:db8:7::10']],
    ['IPv6', [a('router.example.net')], [HOME], ['2001:db8:0:100::10']],
  ])('a failed %s lookup keeps its records, and the other is synced', async ([, answers, ipv4, ipv6]) => {
    const [api, { dns, inputs }] = [await cloudflareWith(), await home(OLD)];
    await sync(api, { ...inputs, names: `${NAS}=::10` });
    dns.lines = answers;
    expect((await sync(api, { ...inputs, names: `${NAS}=::10` })).code).toBe(1);
    expect([valuesAt(api.lines(), NAS), valuesAt(api.lines(), NAS, 'AAAA')]).toEqual([ipv4, ipv6]);
  });

  test.skipIf(QUICK)('a lookup that hangs leaves time for the other', async () => {
    const [api, dns] = [await cloudflareWith(), await started(new ResolverStandIn([], 'silent'))];
    const run = await sync(api, {
      'ipv6-hostname': 'server.example.net',
      'ipv4-hostname-dns-servers': dns.address,
      'run-timeout': '12',
      names: `${NAS}=::10`,
    });
    expect([run.errors, valuesAt(api.lines(), NAS)]).toEqual([[expect.stringContaining('half of')], [HOME]]);
  });

  test('a failed lookup deletes nothing of its family', async () => {
    const [api, { dns, inputs }] = [await cloudflareWith(), await home()];
    await sync(api, { ...inputs, names: `${NAS}=::10` });
    dns.lines = [a('router.example.net')];
    await sync(api, { ...inputs, names: '[]' });
    expect(valuesAt(api.lines(), NAS, 'AAAA')).toEqual(['2001:db8:0:100::10']);
  });
});

describe('ipv6-prefix-filter: current', () => {
  const [INSIDE, FORMER, VPS] = ['inside.example.com', 'former.example.com', 'vps.example.com'];

  test('gives a new A only inside the prefix, and an A of ours follows whatever its AAAA', async () => {
    const api = await cloudflareWith(
      aaaa(INSIDE, '2001:db8:0:1ff::1'),
      aaaa(VPS, '2001:db8:9::1'),
      kept(FORMER, OLD),
    );
    const run = await sync(api, { ...PREFIX, 'ipv6-prefix-filter': 'Current' });
    expect([INSIDE, FORMER, VPS].map((name) => valuesAt(api.lines(), name))).toEqual([[HOME], [HOME], []]);
    expect([run.code, reasonFor(run, VPS)]).toEqual([0, 'the AAAA is outside ipv6-prefix-filter']);
  });

  test('still updates and makes nothing new when the prefix is not found', async () => {
    const [api, { dns, inputs }] = [await cloudflareWith(aaaa(INSIDE), kept(FORMER, OLD)), await home()];
    dns.lines = [a('router.example.net')];
    expect((await sync(api, { ...inputs, 'ipv6-prefix-filter': 'current' })).code).toBe(1);
    expect(api.lines()).toEqual(sorted(aaaa(INSIDE), kept(FORMER)));
  });
});

describe('adopt', () => {
  test('is what the skip of a record made by hand points to', async () => {
    const run = await sync(await cloudflareWith(a(NAS)), { names: NAS });
    expect(reasonFor(run, NAS)).toBe('made by hand: it has no claim; adopt takes it over');
    expect(run.warnings).toEqual([expect.stringContaining('adopt takes it over')]);
  });

  test('takes records over in place, with their proxy and comment', async () => {
    const api = await cloudflareWith();
    const made = [a(NAS, OLD), aaaa(NAS)].map(
      (line) => api.zone.add(line, { proxied: true, comment: 'mine' }).id,
    );
    const run = await sync(api, { ...PREFIX, names: `${NAS}=::10`, adopt: 'NAS.example.com.' });
    expect([run.code, api.writes.length]).toEqual([0, 1]);
    expect(api.zone.records.filter(({ type }) => type !== 'TXT')).toMatchObject([
      { id: made[0], content: HOME, proxied: true, comment: 'mine' },
      { id: made[1], content: '2001:db8:0:100::10', proxied: true, comment: 'mine' },
    ]);
    expect(valuesAt(api.lines(), NAS, 'TXT').length).toBe(2);
  });

  test.for([{ names: NAS }, {}])('keeps the proxy beside an AAAA that has none, with %j', async (inputs) => {
    const api = await cloudflareWith(aaaa(NAS));
    api.zone.add(a(NAS, OLD), { proxied: true });
    await pass(api, { ...inputs, adopt: NAS });
    await pass(api, inputs.names ? inputs : { adopt: NAS });
    expect(api.zone.at(NAS, 'A')).toMatchObject([{ content: HOME, proxied: true }]);
  });

  test('warns that an A outside names follows its AAAA afterwards', async () => {
    const api = await cloudflareWith(aaaa(NAS));
    api.zone.add(a(NAS, OLD), { proxied: true });
    expect((await pass(api, { adopt: NAS })).warnings).toEqual([
      expect.stringContaining('may lose its proxy'),
    ]);
  });

  test('removes no address while one of several sites is not found', async () => {
    const [api, { inputs }] = [await cloudflareWith(a(NAS, OLD)), await home()];
    const sites = 'router.example.net cabin.example.net';
    await pass(api, { ...inputs, 'ipv4-fixed-address': '', 'ipv4-hostname': sites, names: NAS, adopt: NAS });
    expect(valuesAt(api.lines(), NAS)).toEqual([OLD, HOME]);
  });

  test("is not needed to hand an object's name to the list", async () => {
    const api = await cloudflareWith();
    await pass(api, { resources: manifest(ingress('web/nas', NAS)) });
    expect((await pass(api, { names: NAS })).warnings).toEqual([]);
    expect(api.lines()).toEqual(sorted(a(NAS), listed(NAS)));
  });

  test("is not needed where migrate-from moves an object's claim", async () => {
    const api = await cloudflareWith();
    await pass(api, { 'registry-tenant': 'former', resources: manifest(ingress('web/nas', NAS)) });
    const run = await sync(api, { names: NAS, 'migrate-from': 'nat-helper:former' });
    expect(run.warnings).toEqual([]);
    expect(api.lines()).toEqual(sorted(a(NAS), listed(NAS)));
  });

  test('fails when the policy forbids the update', async () => {
    const api = await cloudflareWith(a(NAS, OLD));
    const run = await sync(api, { names: NAS, adopt: NAS, policy: 'create-only' });
    expect([run.errors, api.writes]).toEqual([[expect.stringContaining('not adopted')], []]);
  });

  test('takes the A beside an AAAA, and not that AAAA', async () => {
    const api = await cloudflareWith(aaaa(NAS), a(NAS, OLD), aaaa(APEX), a(APEX, OLD));
    await pass(api, { adopt: NAS });
    expect(api.lines()).toEqual(sorted(kept(NAS), aaaa(APEX), a(APEX, OLD)));
  });

  test.for([
    claim(NAS, 'other'),
    `a-${NAS} TXT heritage=external-dns,external-dns/owner=cluster`,
    `${NAS} TXT heritage=external-dns,external-dns/owner=cluster`,
  ])('never takes a record under %s', async (theirs) => {
    const api = await cloudflareWith(a(NAS, OLD), theirs);
    const run = await sync(api, { names: NAS, adopt: NAS });
    expect([api.writes, run.errors]).toEqual([[], [expect.stringContaining('claimed by')]]);
  });

  test('of a name that nothing asks for takes nothing, and warns', async () => {
    const api = await cloudflareWith(a(NAS, OLD));
    const run = await sync(api, { adopt: NAS });
    expect([api.writes, run.warnings]).toEqual([[], [expect.stringContaining('list the name in names too')]]);
  });
});
