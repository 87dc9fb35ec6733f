import { describe, expect, test } from 'vitest';
import {
  APP,
  BY_RULE,
  doubt,
  ipv4,
  ipv6,
  NOW,
  ours,
  PREFIX,
  ROUTED,
  record,
  stepOf,
  THEN,
  table,
  want,
} from './planning.js';

const kept = (...set) => [ours(...set), doubt('web'), { rule: { aaaaRule: false } }];
const stays = (type) => `${type} skip; not-read(why); kept`;
const follows = (type, values) => `${type} update to ${values}; not-read(why), kept-follows; kept`;
const unsure = (type) => `${type} skip; not-read(why), cannot-follow; stale, kept`;
const SILENT = { follows: undefined };

describe('a kept record', () => {
  table([
    ['follows the address', [kept('A', 'old')], follows('A', 'home')],
    ['drops an address that is no longer the home', [kept('A', 'home old')], follows('A', 'home')],
    ['follows the prefix', [kept('AAAA', THEN), PREFIX], follows('AAAA', NOW)],
    [
      'keeps the subnet of a shorter prefix',
      [kept('AAAA', '2001:db8:2:7::10', { prefixLength: 56 }), PREFIX],
      follows('AAAA', '2001:db8:1:7::10'),
    ],
    ['stays if its address is fixed', [kept('A', 'x', { follows: 'no' })], stays('A')],
    ['stays if it is no address', [kept('MX', 'x', { follows: 'yes' }), PREFIX], stays('MX')],
    ['stays while the address is not known', [kept('A', 'old'), ipv4('failed')], stays('A')],
    ['stays while the prefix is not known', [kept('AAAA', THEN), ipv6('failed')], stays('AAAA')],
    ['is not moved on a claim that does not say', [kept('A', 'old', SILENT)], unsure('A')],
    ['is not right with a further address on such a claim', [kept('A', 'home old', SILENT)], unsure('A')],
    ['is right at home on such a claim', [kept('A', 'home', SILENT)], stays('A')],
    [
      'is not judged on such a claim while a site is not known',
      [kept('A', 'old', SILENT), ipv4('partial', 'home')],
      stays('A'),
    ],
    [
      'has a fixed AAAA under a plain claim that does not say',
      [kept('AAAA', THEN, SILENT), PREFIX],
      stays('AAAA'),
    ],
    [
      'has a host part under a marked one',
      [kept('AAAA', THEN, { ...SILENT, version: 2 }), PREFIX],
      unsure('AAAA'),
    ],
    [
      'is right if one such address is in the prefix',
      [kept('AAAA', `${NOW} 2001:db8:9::9`, { ...SILENT, version: 2 }), PREFIX],
      stays('AAAA'),
    ],
    [
      'fails the run if the part that follows is out of date',
      [kept('A', 'old x', { follows: 'partly' })],
      'A skip; not-read(why), cannot-follow; FAILS, stale, kept',
    ],
    [
      'fails it if one site is missing from that part',
      [kept('A', 'home x', { follows: 'partly' }), ipv4('found', 'home south')],
      'A skip; not-read(why), cannot-follow; FAILS, stale, kept',
    ],
    ['is right if that part is', [kept('A', 'home x', { follows: 'partly' })], stays('A')],
    ['is left by create-only, with no alarm', [kept('A', 'old'), { policy: 'create-only' }], stays('A')],
    [
      'fails the run if it is locked and out of date',
      [kept('A', 'old', {}, { locked: 'why' })],
      'A skip; not-read(why), locked(why); FAILS, stale, kept',
    ],
  ]);

  test('keeps its routing policy', () => {
    const routing = { weight: '1' };
    expect(stepOf(kept('A', 'old', { identifier: 'one' }, { routing }), ROUTED).entry.after.routing).toEqual(
      routing,
    );
  });
});

describe('a record that a gate keeps', () => {
  const upsert = { policy: 'upsert' };
  table([
    [
      'follows the address',
      [ours('A', 'old'), upsert],
      'A update to home; undeclared, policy-no-delete(upsert), kept-follows; kept',
    ],
    [
      'follows while it cannot pass to the AAAA rule',
      [ours('A', 'old'), record('AAAA', NOW), upsert],
      'A update to home; undeclared, policy-no-delete(upsert), kept-follows; kept',
    ],
    [
      'gives the reason why it was to go',
      [ours('A', 'home', BY_RULE), upsert],
      'A skip; aaaa-gone, policy-no-delete(upsert); kept',
    ],
    [
      'follows while the provider refuses what is declared',
      [ours('A', 'old'), want('A', 'x'), { adjusted: new Map([[`${APP} A`, null]]) }],
      'A skip; address-differs(values), not-accepted; FAILS, stale',
    ],
    [
      'still carries the warning of that gate',
      [ours('A', 'old', { locked: 'why' })],
      'A update to home; undeclared, claim-locked(why), kept-follows; warn, kept',
    ],
  ]);
});

describe('while one of several sites cannot be looked up', () => {
  const partial = ipv4('partial', 'home', ['dead']);
  const published = ours('A', 'dead south');
  table([
    [
      'published addresses stay, unless they are out of service',
      [partial, published, want('A', 'home')],
      'A update to home south; address-differs(values)',
    ],
    [
      'they all stay if none was probed',
      [ipv4('partial', 'home'), published, want('A', 'home')],
      'A update to dead home south; address-differs(values)',
    ],
    ['so they do in a kept record', [partial, published, doubt('web')], follows('A', 'home south')],
    [
      'a fixed address is replaced',
      [partial, ours('A', 'x', { follows: 'no' }), want('A', 'y')],
      'A update to y; address-differs(values)',
    ],
    ['an AAAA is replaced', [partial, PREFIX, kept('AAAA', THEN)], follows('AAAA', NOW)],
    [
      'nothing is deleted',
      [partial, published],
      'A update to home south; undeclared, lookup-failed(A), kept-follows; kept',
    ],
  ]);
});
