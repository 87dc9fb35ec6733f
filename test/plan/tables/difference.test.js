import { describe } from 'vitest';
import { ADOPT, APP, doubt, MIGRATE, ours, ROUTED, record, SHARE, table, want } from './planning.js';

const home = want('A', 'home');
const weighted = (weight) => ({ identifier: 'one', routing: { weight } });
const routedSet = (values, weight, terms) =>
  ours('A', values, { ...weighted(weight), ...terms }, weighted(weight));
const IDENTIFIERS = { provider: { routing: 'identifiers' } };

describe('what counts as a difference', () => {
  const right = 'A unchanged; up-to-date';
  table([
    [
      'a TTL',
      [home, ours('A', 'home', {}, { ttl: 30 }), { ttl: 60 }],
      'A update to home; options-differ(ttl)',
    ],
    ['not the same TTL', [home, ours('A', 'home', {}, { ttl: 60 }), { ttl: 60 }], right],
    ['not a TTL that we leave open', [home, ours('A', 'home', {}, { ttl: 30 })], right],
    [
      'records that disagree on their TTL',
      [home, ours('A', 'home'), { ttl: 60 }],
      'A update to home; options-differ(ttl)',
    ],
    [
      'not a TTL that the provider drops',
      [home, ours('A', 'home'), { ttl: 60, provider: { mayDropTtls: true } }],
      right,
    ],
    [
      'one that such a provider does report',
      [home, ours('A', 'home', {}, { ttl: 30 }), { ttl: 60, provider: { mayDropTtls: true } }],
      'A update to home; options-differ(ttl)',
    ],
    [
      'the proxy',
      [home, ours('A', 'old', {}, { proxied: false }), { provider: { proxy: { wanted: true } } }],
      'A update to home; address-differs(values,proxy)',
    ],
    [
      'not the same proxy',
      [home, ours('A', 'home', {}, { proxied: true }), { provider: { proxy: { wanted: true } } }],
      right,
    ],
    ['not a proxy that we leave open', [home, ours('A', 'home', {}, { proxied: true })], right],
    [
      'a routing policy, on the claim too',
      [ROUTED, want('A', 'home', weighted('2')), routedSet('home', '1')],
      'A one update to home, claim rewritten; options-differ(routing)',
    ],
    [
      'a missing routing policy',
      [ROUTED, want('A', 'home', weighted('2')), ours('A', 'home', weighted('2'))],
      'A one update to home; options-differ(routing)',
    ],
    [
      "the claim's routing policy alone",
      [ROUTED, want('A', 'home', weighted('2')), routedSet('home', '2', weighted('1'))],
      'A one claim, claim rewritten; claim-differs',
    ],
    [
      'not the same routing policy',
      [ROUTED, want('A', 'home', weighted('1')), routedSet('home', '1')],
      'A one unchanged; up-to-date',
    ],
    [
      'not a policy that a webhook does not report',
      [IDENTIFIERS, want('A', 'home', weighted('1')), ours('A', 'home', { identifier: 'one' })],
      'A one unchanged; up-to-date',
    ],
    [
      'one that it does report',
      [IDENTIFIERS, want('A', 'home', weighted('2')), routedSet('home', '1')],
      'A one update to home; options-differ(routing)',
    ],
    [
      "not a policy on a plain set's claim",
      [ROUTED, home, ours('A', 'home', { routing: { weight: '1' } })],
      right,
    ],
    [
      'a claim without the facts',
      [home, ours('A', 'home', { follows: undefined })],
      'A claim, claim rewritten; claim-differs',
    ],
    [
      'a fixed AAAA, as values',
      [want('AAAA', 'fd00::2'), ours('AAAA', 'fd00::1', { follows: 'no' })],
      'AAAA update to fd00::2; values-differ(values)',
      'A skip; aaaa-unreachable(a unique-local address)',
    ],
  ]);
});

describe('when the claim cannot be written', () => {
  const locked = { locked: 'why' };
  const outdated = { ...locked, follows: undefined };
  const blockedPlace = record('CNAME', 'x', { name: `a-${APP}` });
  table([
    ['nothing is made', [home, blockedPlace], `A skip; declared, claim-beside-cname(a-${APP}); warn`],
    [
      'nothing is adopted',
      [home, blockedPlace, ADOPT, record('A', 'old', { ttl: 30 }), { ttl: 60 }],
      `A skip; address-differs(values,ttl), adopted, claim-beside-cname(a-${APP}); warn`,
    ],
    [
      'our address goes alone',
      [home, ours('A', 'old', outdated)],
      'A update to home; address-differs(values), claim-locked(why), address-alone; warn',
    ],
    [
      'our TTL goes alone',
      [home, ours('A', 'home', outdated, { ttl: 30 }), { ttl: 60 }],
      'A update to home; options-differ(ttl), claim-locked(why), address-alone; warn',
    ],
    [
      'a right record is warned of',
      [home, ours('A', 'home', outdated)],
      'A skip; claim-differs, claim-locked(why); warn',
    ],
    [
      'a routing policy waits',
      [ROUTED, want('A', 'home', weighted('2')), routedSet('home', '1', locked)],
      'A one skip; options-differ(routing), claim-locked(why); warn',
    ],
    [
      'a shared address cannot move, and the run fails',
      [SHARE, home, ours('A', 'old', { ...locked, holds: 'old' })],
      'A skip; address-differs(values), claim-locked(why); FAILS, stale',
    ],
    [
      'nor can a kept one',
      [SHARE, doubt('web'), ours('A', 'old', { ...locked, holds: 'old' })],
      'A skip; not-read(why), claim-locked(why); FAILS, stale, kept',
    ],
    [
      "a kept address under a former owner's claim goes alone",
      [MIGRATE, doubt('web'), ours('A', 'old', { ...locked, owner: 'former' })],
      'A update to home; not-read(why), claim-locked(why), kept-follows; warn, kept',
    ],
  ]);
});

describe('when the record cannot be changed', () => {
  const createOnly = { policy: 'create-only' };
  table([
    [
      'the claim does not speak of an address that is not there',
      [createOnly, home, ours('A', 'x', { follows: 'no' })],
      'A skip; address-differs(values), policy-no-update(create-only)',
    ],
    [
      'nor of other values',
      [createOnly, want('MX', 'y', { resource: 'other' }), ours('MX', 'x')],
      'MX skip; values-differ(values), policy-no-update(create-only)',
    ],
    [
      'nor of a routing policy',
      [createOnly, ROUTED, want('A', 'home', weighted('2')), routedSet('home', '1')],
      'A one skip; options-differ(routing), policy-no-update(create-only)',
    ],
    [
      'a TTL does not hold up the claim',
      [createOnly, home, ours('A', 'home', { follows: undefined }, { ttl: 30 }), { ttl: 60 }],
      'A claim, claim rewritten; options-differ(ttl)',
    ],
    [
      'a kept shared set keeps its tags',
      [createOnly, SHARE, doubt('web'), ours('A', 'old', { holds: 'old' })],
      'A skip; not-read(why); kept',
    ],
    [
      'a kept set is still taken over',
      [createOnly, MIGRATE, doubt('web'), ours('A', 'old', { owner: 'former' })],
      'A claim, claim rewritten; not-read(why), taken-over(external-dns:former); kept',
    ],
  ]);
});
