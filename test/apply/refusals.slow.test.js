import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Refusal } from '../../src/providers/contract/provider.ts';
import { CloudflareStandIn } from '../stand-ins/cloudflare.js';
import { pass } from '../support/in-process.js';
import { HOME, hosts, OLD, valuesAt } from '../support/records.js';
import { EXTERNAL_DNS } from '../support/sync.js';

/** Whatever mix of sets a provider refuses, and however full the zone is, the rest is written and the run ends. */

const NAMES = hosts(3);
const SETS = NAMES.flatMap((name) => ['A', 'AAAA'].map((type) => ({ name, type })));
const MOST_REQUESTS = 60;

const list = fc
  .tuple(...NAMES.map((name) => fc.constantFrom([], [name], [`${name}=::10`])))
  .map((entries) => entries.flat());

const scenario = fc.record({
  former: list,
  names: list,
  registry: fc.constantFrom({}, EXTERNAL_DNS),
  share: fc.constantFrom('false', 'true'),
  addresses: fc.constantFrom([HOME], [HOME, '203.0.113.8']),
  // Cloudflare refuses 30.
  ttl: fc.constantFrom('', '120', '30'),
  refused: fc.subarray(SETS, { maxLength: 2 }),
  kind: fc.constantFrom('invalid', 'conflict'),
  room: fc.constantFrom(Number.POSITIVE_INFINITY, 0, 1, 2),
});

const isSame = (a) => (b) => a.name === b.name && a.type === b.type;

const refusing = (sets, kind) => (provider) => ({
  ...provider,
  async readZone(zone) {
    const snapshot = await provider.readZone(zone);
    const write = async (groups) => {
      const changes = groups.flatMap((group) => group.changes);
      if (changes.some((change) => sets.some(isSame(change)))) throw new Refusal(kind, 'No.');
      return snapshot.write(groups);
    };
    return { ...snapshot, write };
  },
});

async function check(api, { former, names, registry, share, addresses, ttl, refused, kind, room }) {
  const inputs = (entries, ipv4, prefix) => ({
    ...registry,
    share,
    names: entries.join() || '[]',
    'ipv4-fixed-address': ipv4.join(),
    'ipv6-fixed-prefix': `${prefix}/64`,
  });
  await pass(api, inputs(former, [OLD], '2001:db8:1::'));
  const before = api.lines();
  api.zone.quota = before.length + room;
  api.requests = [];
  const { entries } = await pass(
    api,
    { ...inputs(names, addresses, '2001:db8:2::'), 'record-ttl': ttl, 'run-timeout': '20' },
    refusing(refused, kind),
  );
  expect(api.requests.length).toBeLessThan(MOST_REQUESTS);

  const after = api.lines();
  for (const set of SETS) {
    const { name, type } = set;
    const listed = names.some((entry) => entry.startsWith(type === 'A' ? name : `${name}=`));
    const wanted = listed ? { A: addresses, AAAA: ['2001:db8:2::10'] }[type] : [];
    const [was, now] = [before, after].map((lines) => valuesAt(lines, name, type));
    const hindered =
      refused.some(isSame(set)) ||
      (wanted.length > was.length && Number.isFinite(room)) ||
      (was.length === 0 && ttl === '30');
    if (!hindered) expect(now).toEqual(wanted);
    if (now.join() !== wanted.join()) expect(entries.find(isSame(set)).outcome).toBe('failed');

    const claim = new RegExp(`^${type.toLowerCase()}-${name} TXT|^${name} TXT .*type=${type},`);
    expect(after.filter((line) => claim.test(line)).length).toBe(Math.min(now.length, 1));
  }
}

test('each set is right unless something hinders that very set, and none is left without its claim', async () => {
  const property = fc.asyncProperty(scenario, async (chosen) => {
    const api = await new CloudflareStandIn({ 'example.com': [] }).start();
    await check(api, chosen).finally(() => api.stop());
  });
  await fc.assert(property, { numRuns: 300 });
});
