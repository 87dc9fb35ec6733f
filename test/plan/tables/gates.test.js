import { describe, expect, test } from 'vitest';
import { mostDeletes } from '../../../src/plan/gates/delete-limit.ts';
import {
  ADOPT,
  APP,
  claim,
  doubt,
  ipv4,
  ipv6,
  LISTED,
  MIGRATE,
  NAT_HELPER,
  NOW,
  ours,
  PREFIX,
  ROUTED,
  record,
  SHARE,
  THEN,
  table,
  want,
  ZONE,
} from './planning.js';

const home = want('A', 'home');
const listed = want('A', 'home', LISTED);
const made = 'A create to home, claim added; declared';
const NO_RULE = { rule: { aaaaRule: false } };

describe('the name that the address is read from', () => {
  const source = (family) => ({ sourceNames: { [family]: [APP] } });
  table([
    ['gets no A', [source('A'), record('AAAA', NOW)], 'A skip; aaaa-has-no-a, source-hostname'],
    [
      'is warned of if it is listed',
      [source('A'), listed, record('A', 'old')],
      'A skip; address-differs(values), adopted, source-asked-for; warn',
    ],
    [
      'fails the run if it is to be adopted',
      [source('A'), home, ADOPT],
      'A skip; declared, source-asked-for; FAILS',
    ],
    [
      'fails the run if it is ours and out of date',
      [source('A'), home, ours('A', 'old')],
      'A skip; address-differs(values), source-hostname; FAILS, stale',
    ],
    ['is not deleted', [source('A'), ADOPT, ours('A', 'home')], 'A skip; undeclared, source-hostname; kept'],
    ['gets no fixed AAAA', [source('A'), want('AAAA', THEN)], 'AAAA skip; declared, source-hostname'],
    [
      'gets an AAAA in the prefix',
      [source('A'), want('AAAA', NOW), PREFIX],
      `AAAA create to ${NOW}, claim added; declared`,
      'A skip; aaaa-has-no-a, source-hostname',
    ],
    [
      'loses an AAAA in the prefix',
      [source('A'), ours('AAAA', NOW, { version: 2 })],
      'AAAA delete, claim removed; undeclared',
    ],
    [
      'keeps a fixed AAAA',
      [source('A'), NO_RULE, ours('AAAA', THEN, { follows: 'no' })],
      'AAAA skip; undeclared, source-hostname; kept',
    ],
    [
      'gets no AAAA if the prefix is read from it',
      [source('AAAA'), want('AAAA', NOW), PREFIX],
      'AAAA skip; declared, source-hostname',
    ],
    ['gets no CNAME then', [source('AAAA'), want('CNAME', 'x')], 'CNAME skip; declared, source-hostname'],
    ['may get an A then', [source('AAAA'), home], made],
  ]);
});

describe('the shape of the zone', () => {
  const below = { name: `x.${APP}` };
  const deeper = { otherZones: [{ id: 'Z2', name: APP }] };
  table([
    [
      "leaves the apex's NS alone",
      [want('NS', 'x', { name: ZONE.name })],
      'example.com NS skip; declared, apex-ns',
    ],
    ['allows another NS', [want('NS', 'x')], 'NS create to x, claim added; declared'],
    [
      'refuses a bad name',
      [want('A', 'home', { name: 'a!b.example.com' })],
      'a!b.example.com A skip; declared, bad-name',
    ],
    [
      'lets a bad name be deleted',
      [ours('MX', 'x', { name: 'a!b.example.com' })],
      'a!b.example.com MX delete, claim removed; undeclared',
    ],
    [
      'makes nothing below a delegation',
      [record('NS', 'x'), want('A', 'home', below)],
      `x.${APP} A skip; declared, delegated(${APP})`,
    ],
    [
      'fails the run for a listed name there',
      [record('NS', 'x'), listed],
      `A skip; declared, delegated(${APP}); FAILS`,
    ],
    [
      'does not move a kept address there',
      [record('NS', 'x'), ours('A', 'old'), doubt('web')],
      'A skip; not-read(why); kept',
    ],
    [
      'makes nothing below a delegation that is about to be made',
      [want('NS', 'x'), want('MX', 'x'), want('A', 'home', below)],
      'NS create to x, claim added; declared',
      `MX skip; declared, delegated(${APP})`,
      `x.${APP} A skip; declared, delegated(${APP})`,
    ],
    [
      'ignores a delegation that our registry cannot make',
      [NAT_HELPER, want('NS', 'x'), home],
      made,
      'NS skip; declared, needs-registry; warn',
    ],
    [
      'ignores one that a filter leaves out',
      [want('NS', 'x'), want('A', 'home', below), { filter: { include: [below.name] } }],
      `x.${APP} ${made}`,
    ],
    ['makes nothing at a name that a deeper zone holds', [deeper, home]],
    [
      'keeps our address right there',
      [deeper, ours('A', 'old')],
      'A update to home; undeclared, deeper-zone, kept-follows; kept',
    ],
    [
      'updates a declared one there',
      [deeper, home, ours('A', 'old')],
      'A update to home; address-differs(values)',
    ],
    [
      'leaves a fixed address there, with no alarm',
      [deeper, ours('A', 'x', { follows: 'no' }), record('AAAA', NOW)],
      'A skip; undeclared, deeper-zone; kept',
    ],
    ['touches no other type there', [deeper, ours('MX', 'x')]],
    ['leaves it once the name is delegated', [deeper, record('NS', 'x'), ours('A', 'old')]],
  ]);
});

describe('a home that is not known', () => {
  const noAddress = want('A', '', { follows: true });
  const noPrefix = want('AAAA', '', { follows: true });
  const unset = ipv4('unset');
  table([
    ['makes nothing while the lookup fails', [ipv4('failed'), noAddress], 'A skip; lookup-failed(A)'],
    [
      'leaves the alarm to that failure',
      [ipv4('failed'), want('A', '', { ...LISTED, follows: true })],
      'A skip; lookup-failed(A)',
    ],
    [
      'deletes no address then',
      [ipv4('failed'), ours('A', 'old')],
      'A skip; undeclared, lookup-failed(A); kept',
    ],
    ['makes a fixed address then', [ipv4('failed'), want('A', 'x')], 'A create to x, claim added; declared'],
    ['deletes other types then', [ipv4('failed'), ours('MX', 'x')], 'MX delete, claim removed; undeclared'],
    [
      'holds up no A for a failed prefix',
      [ipv6('failed'), noPrefix, home],
      'AAAA skip; lookup-failed(AAAA)',
      made,
    ],
    ['warns without a source', [unset, noAddress], 'A skip; no-source; warn'],
    [
      'fails for a listed name with no record',
      [unset, want('A', '', { ...LISTED, follows: true })],
      'A skip; no-source; FAILS',
    ],
    [
      'warns for one that has a record',
      [unset, want('A', '', { ...LISTED, follows: true }), record('A', 'x')],
      'A skip; no-source; warn',
    ],
    [
      'is content with an AAAA alone',
      [unset, want('A', '', { ...LISTED, follows: true }), record('AAAA', NOW)],
      'A skip; no-source',
    ],
    ['fails for an A of ours', [unset, noAddress, ours('A', 'old')], 'A skip; source-lost; FAILS'],
    [
      'so it does when another owner claims it too',
      [unset, noAddress, ours('A', 'old'), claim('A', { owner: 'other' })],
      'A skip; source-lost; FAILS',
    ],
    [
      'makes a fixed address without a source',
      [unset, want('A', 'x')],
      'A create to x, claim added; declared',
    ],
    ['deletes without a source', [unset, ours('A', 'old')], 'A delete, claim removed; undeclared'],
    [
      'fails for a kept A beside an IPv6 source',
      [unset, PREFIX, ours('A', 'old'), doubt('web')],
      'A skip; not-read(why), source-lost; FAILS, kept',
    ],
    [
      'so it does for one that is to be taken over',
      [unset, PREFIX, MIGRATE, ours('A', 'old', { owner: 'former' }), doubt('web')],
      'A skip; not-read(why), source-lost; FAILS, kept',
    ],
    [
      'so it does for one that follows in part',
      [unset, PREFIX, ours('A', 'old', { follows: 'partly' }), doubt('web')],
      'A skip; not-read(why), source-lost; FAILS, kept',
    ],
    [
      'not for a fixed one',
      [unset, PREFIX, ours('A', 'x', { follows: 'no' }), doubt('web')],
      'A skip; not-read(why); kept',
    ],
    [
      'not for a claim without its record',
      [unset, PREFIX, claim('A'), doubt('web')],
      'A skip; not-read(why)',
    ],
    [
      'not for an A that is not there',
      [unset, PREFIX, record('AAAA', NOW, { locked: 'why' })],
      'A skip; aaaa-locked(why)',
    ],
    [
      'not in a job with no source at all',
      [unset, ours('A', 'old'), doubt('web')],
      'A skip; not-read(why); kept',
    ],
    [
      'warns of a kept AAAA beside an IPv4 source',
      [NO_RULE, ours('AAAA', THEN), doubt('web')],
      'AAAA skip; not-read(why), source-lost; warn, kept',
    ],
    [
      "gives the declarer's fault when there is no source at all",
      [unset, want('A', '', { follows: true, fault: 'why' })],
      'A skip; fault(why); FAILS',
    ],
    [
      'gives the missing source when there is another',
      [unset, PREFIX, want('A', '', { follows: true, fault: 'why' })],
      'A skip; no-source; warn',
    ],
    [
      'warns of a missing prefix beside an AAAA',
      [noPrefix, record('AAAA', 'fd00::1')],
      'AAAA skip; no-source; warn',
      'A skip; aaaa-unreachable(a unique-local address)',
    ],
  ]);
});

describe('what cannot be done as it is declared', () => {
  const routed = want('A', 'home', { identifier: 'one' });
  const proxied = want('A', 'home', { properties: [{ name: 'cloudflare-proxied', value: 'true' }] });
  const noSecret = { zone: { ...ZONE, secret: undefined } };
  const dropped = (type) => ({ adjusted: new Map([[`${APP} ${type}`, null]]) });
  table([
    [
      'a set that the provider would drop',
      [want('MX', 'x'), dropped('MX')],
      'MX skip; declared, not-accepted',
    ],
    ['such a set can be deleted', [ours('MX', 'x'), dropped('MX')], 'MX delete, claim removed; undeclared'],
    ['an identifier without routing', [routed], 'A one skip; declared, no-routing; FAILS'],
    [
      'a type that the registry cannot claim',
      [want('MX', 'x'), NAT_HELPER],
      'MX skip; declared, needs-registry; warn',
    ],
    [
      'an identifier that it cannot claim',
      [routed, ROUTED, NAT_HELPER],
      'A one skip; declared, needs-registry; FAILS',
    ],
    [
      'an AAAA that is ours already needs no other registry',
      [want('AAAA', 'fd00::1'), ours('AAAA', 'fd00::1', { follows: 'no' }), NAT_HELPER],
      'AAAA unchanged; up-to-date',
      'A skip; aaaa-unreachable(a unique-local address)',
    ],
    [
      'a fault leaves our record',
      [want('MX', 'y', { fault: 'why' }), ours('MX', 'x')],
      'MX skip; fault(why); FAILS',
    ],
    [
      'a shared claim that would give away a proxied address',
      [proxied, SHARE, noSecret],
      'A skip; declared, bares-address; FAILS',
    ],
    ['with a secret it does not', [proxied, SHARE], made],
    ['nor does a plain claim', [proxied, noSecret], made],
    ['nor one for an address in the open', [home, SHARE, noSecret], made],
    [
      'a locked record',
      [want('MX', 'y'), ours('MX', 'x', {}, { locked: 'why' })],
      'MX skip; values-differ(values), locked(why)',
    ],
    [
      'a locked address fails the run',
      [home, ours('A', 'old', {}, { locked: 'why' })],
      'A skip; address-differs(values), locked(why); FAILS, stale',
    ],
  ]);
});

describe('when our identity is in doubt', () => {
  const lost = { identityLost: true };
  table([
    ['nothing is made', [lost, listed], 'A skip; declared, identity'],
    ['what is right stays so', [lost, home, ours('A', 'home')], 'A unchanged; up-to-date'],
    [
      "a claim that may be another record's is not released",
      [ours('A', 'home', { naming: { prefix: '', suffix: '-x', wildcard: '' } })],
      'app-x.example.com A skip; undeclared, misplaced',
    ],
  ]);
});

describe('the policy', () => {
  const [upsert, createOnly] = [{ policy: 'upsert' }, { policy: 'create-only' }];
  table([
    ['upsert updates', [upsert, home, ours('A', 'old')], 'A update to home; address-differs(values)'],
    [
      'upsert does not delete',
      [upsert, ours('MX', 'x')],
      'MX skip; undeclared, policy-no-delete(upsert); kept',
    ],
    ['create-only creates', [createOnly, home], made],
    [
      'create-only does not delete',
      [createOnly, ours('MX', 'x')],
      'MX skip; undeclared, policy-no-delete(create-only); kept',
    ],
    [
      'create-only leaves a listed name, with no alarm',
      [createOnly, listed, ours('A', 'old', LISTED)],
      'A skip; address-differs(values), policy-no-update(create-only)',
    ],
    [
      'create-only puts our part back into a shared set',
      [createOnly, SHARE, home, ours('A', 'x', { holds: 'home' }), claim('A', { owner: 'peer', holds: 'x' })],
      'A update to home x; address-differs(values)',
    ],
    [
      'create-only adopts no wrong record',
      [createOnly, home, ADOPT, record('A', 'old')],
      'A skip; address-differs(values), adopted, policy-no-update(create-only); warn',
    ],
    [
      'create-only adopts a right one',
      [createOnly, home, ADOPT, record('A', 'home')],
      'A claim, claim added; adopted',
    ],
  ]);
});

describe('the limit on deletions', () => {
  table([
    [
      'keeps what would go',
      [{ tooManyDeletes: true }, ours('A', 'old')],
      'A update to home; undeclared, max-deletes, kept-follows; kept',
    ],
    ['holds up nothing else', [{ tooManyDeletes: true }, home, ours('A', 'home')], 'A unchanged; up-to-date'],
  ]);

  test.for([
    [undefined, 4, 10],
    [undefined, 41, 20],
    [{ count: 0 }, 41, 0],
    [{ percent: 25 }, 41, 10],
  ])('%j of %i sets is %i', ([max, owned, most]) => expect(mostDeletes(max, owned)).toBe(most));
});

describe('the place for a claim', () => {
  const at = { name: `a-${APP}` };
  const apex = want('A', 'home', { name: ZONE.name });
  const long = `${'x'.repeat(62)}.example.com`;
  const refused = (reason, name = '') => `${name}A skip; declared, ${reason}; warn`;
  const routedText = { ...at, identifier: 'one' };
  table([
    [
      'is locked',
      [home, record('TXT', 'x', { ...at, locked: 'why' })],
      refused(`claim-set-locked(${at.name} why)`),
    ],
    [
      'has routed texts',
      [home, record('TXT', 'x', routedText), record('MX', 'x', at)],
      refused(`claim-set-locked(${at.name} has a routing policy)`),
    ],
    [
      'may have routed texts for a routed set',
      [ROUTED, want('A', 'home', { identifier: 'two' }), record('TXT', 'x', routedText)],
      'A two create to home, claim added; declared',
    ],
    [
      'may have other routed sets and plain texts',
      [home, record('MX', 'x', routedText), record('TXT', 'x', at)],
      made,
    ],
    ['is outside the zone', [apex], refused('claim-outside-zone(a-example.com)', 'example.com ')],
    [
      'is outside the domain, for a provider without zones',
      [apex, { zone: { id: 'all', name: '' } }],
      refused('claim-outside-zone(a-example.com)', 'example.com '),
    ],
    [
      'is in a deeper zone',
      [home, { otherZones: [{ id: 'Z2', ...at }] }],
      refused(`claim-outside-zone(${at.name})`),
    ],
    ['is too long', [want('A', 'home', { name: long })], refused('claim-too-long', `${long} `)],
    ["is the wildcard's", [home, { naming: { wildcard: 'app' } }], refused('claim-like-wildcard')],
    [
      "is the record's own name, which is always fit",
      [home, NAT_HELPER, { naming: { wildcard: 'app' } }],
      made,
    ],
    [
      'is to be a CNAME',
      [home, want('CNAME', 'x', at), want('MX', 'x', { ...at, zoneId: 'Z9' })],
      `${at.name} CNAME create to x, claim added; declared`,
      refused(`claim-beside-cname(${at.name})`),
    ],
    [
      'has a claim that is read-only',
      [ours('MX', 'x', { readOnly: 'why' })],
      'MX skip; undeclared, claim-locked(why); warn, kept',
    ],
  ]);
});
