import { describe, expect, test } from 'vitest';
import {
  ADOPT,
  BY_RULE,
  claim,
  doubt,
  MIGRATE,
  NAT_HELPER,
  NOW,
  ours,
  ROUTED,
  record,
  SHARE,
  stepOf,
  THEN,
  table,
  want,
} from './planning.js';

const them = { owner: 'them' };
const peer = (holds, type = 'A', more = {}) => claim(type, { ...them, holds, ...more });
const mine = (holds, type = 'A', more = {}) => claim(type, { holds, ...more });
const home = want('A', 'home');

describe('a set with one owner', () => {
  table([
    [
      'made by hand is left',
      [home, record('A', 'old')],
      'A skip; address-differs(values), adopted, adoptable',
    ],
    [
      'is adopted on request',
      [home, record('A', 'old'), ADOPT],
      'A update to home, claim added; address-differs(values), adopted',
    ],
    ['is adopted as it is', [home, record('A', 'home'), ADOPT], 'A claim, claim added; adopted'],
    [
      'is adopted only if it is an address',
      [want('MX', 'x'), record('MX', 'x'), ADOPT],
      'MX skip; adopted, unclaimed',
    ],
    [
      'is adopted only if our registry can claim it',
      [want('AAAA', 'fd00::1'), record('AAAA', 'fd00::1'), ADOPT, NAT_HELPER],
      'AAAA skip; adopted, unclaimed',
      'A skip; aaaa-unreachable(a unique-local address)',
    ],
    [
      'is never adopted from another owner',
      [home, ours('A', 'old', them), ADOPT],
      'A skip; address-differs(values), adopted, other-owner(external-dns:them)',
    ],
    [
      "is not made under another owner's claim",
      [home, claim('A', them)],
      'A skip; declared, other-owner(external-dns:them)',
    ],
    [
      'with our claim and a rival one is stale, and only warned of',
      [home, ours('A', 'old'), claim('A', them)],
      'A skip; address-differs(values), adopted, other-owner(external-dns:them); stale',
    ],
    [
      'with a rival claim is not deleted',
      [ours('A', 'home'), claim('A', them)],
      'A skip; undeclared, other-owner(external-dns:them); kept',
    ],
    ['is made again under our claim', [home, claim('A')], 'A create to home; declared'],
    [
      'is taken over from a former owner',
      [home, ours('A', 'home', { owner: 'former' }), MIGRATE],
      'A claim, claim rewritten; taken-over(external-dns:former)',
    ],
    [
      "loses a former owner's claim beside ours",
      [home, ours('A', 'home'), claim('A', { owner: 'former' }), MIGRATE],
      'A claim, claim removed; taken-over(external-dns:former)',
    ],
    [
      'is taken over while it is kept',
      [ours('A', 'home', { owner: 'former' }), MIGRATE, doubt('web')],
      'A claim, claim rewritten; not-read(why), taken-over(external-dns:former); kept',
    ],
    [
      "loses a former owner's claim while it is kept",
      [ours('A', 'home'), claim('A', { owner: 'former' }), MIGRATE, doubt('web')],
      'A claim, claim removed; not-read(why), taken-over(external-dns:former); kept',
    ],
    [
      'that is gone has its claim released',
      [claim('MX')],
      'MX release, claim removed; undeclared, already-gone',
    ],
  ]);
});

describe('a claim without a type, as external-dns once wrote', () => {
  const untyped = { untyped: true };
  table([
    [
      'stays beside a new typed one',
      [home, ours('A', 'home', untyped)],
      'A claim, claim added; claim-differs',
    ],
    ['needs no write then', [home, ours('A', 'home', untyped), claim('A')], 'A unchanged; up-to-date'],
    [
      "goes if it is a former owner's",
      [home, ours('A', 'home', { ...untyped, owner: 'former' }), MIGRATE],
      'A claim, claim rewritten; taken-over(external-dns:former)',
    ],
    ['goes with its record', [ours('A', 'home', untyped)], 'A delete, claim removed; undeclared'],
    [
      'stays if it has no record',
      [claim('A', untyped), record('AAAA', 'fd00::1')],
      'A skip; aaaa-unreachable(a unique-local address)',
    ],
  ]);
});

describe('a shared address set', () => {
  const both = (values) => [SHARE, record('A', `${values} south`), mine(values), peer('south')];
  const left = 'A update to home south; address-differs(values)';
  const prefixed = { naming: { prefix: 'x-', suffix: '', wildcard: '' } };
  table([
    ['is made', [SHARE, home], 'A create to home, claim added; declared'],
    [
      'is joined',
      [SHARE, home, record('A', 'south'), peer('south')],
      'A update to home south, claim added; address-differs(values), joins',
    ],
    [
      'is joined under create-only',
      [SHARE, home, record('A', 'south'), peer('south'), { policy: 'create-only' }],
      'A update to home south, claim added; address-differs(values), joins',
    ],
    [
      'is joined at the same address',
      [SHARE, home, record('A', 'home'), peer('home')],
      'A claim, claim added; joins',
    ],
    [
      'is not joined if it was made by hand',
      [SHARE, home, record('A', 'old')],
      'A skip; address-differs(values), adopted, adoptable',
    ],
    [
      'is adopted whole',
      [SHARE, ADOPT, home, record('A', 'old')],
      'A update to home, claim added; address-differs(values), adopted',
    ],
    [
      'is not joined if its owner does not share',
      [SHARE, home, ours('A', 'south', them)],
      'A skip; address-differs(values), adopted, other-owner(external-dns:them)',
    ],
    [
      'is not joined if we do not',
      [home, record('A', 'south'), peer('south')],
      'A skip; address-differs(values), adopted, other-owner(external-dns:them)',
    ],
    ['is right', [both('home'), home], 'A unchanged; up-to-date'],
    [
      'changes in our part',
      [both('old'), home],
      'A update to home south, claim rewritten; address-differs(values)',
    ],
    [
      'changes in our part while it is kept',
      [both('old'), doubt('web')],
      'A update to home south, claim rewritten; not-read(why), kept-follows; kept',
    ],
    [
      'is left to the others',
      [both('home')],
      'A update to south, claim removed; undeclared, others-keep-set; withdraws',
    ],
    [
      'keeps an address that a peer holds too',
      [SHARE, record('A', 'home'), mine('home'), peer('home')],
      'A release, claim removed; undeclared, others-keep-values',
    ],
    [
      'loses an address that nobody holds',
      [SHARE, home, record('A', 'home south stray'), mine('home'), peer('south')],
      left,
    ],
    [
      'keeps one that a peer with other tags may hold',
      [
        SHARE,
        home,
        record('A', 'home south stray'),
        mine('home'),
        peer('south'),
        peer('south west', 'A', { owner: 'west' }),
      ],
      'A unchanged; up-to-date',
    ],
    [
      'keeps one that an encrypted claim may hold',
      [
        SHARE,
        home,
        record('A', 'home south'),
        mine('home'),
        peer('south', 'A', { ...prefixed, key: Buffer.alloc(32) }),
      ],
      'A unchanged; up-to-date',
    ],
    [
      'keeps one that a claim under another prefix holds',
      [SHARE, home, record('A', 'home south'), mine('home'), peer('south', 'A', prefixed)],
      'A unchanged; up-to-date',
    ],
    [
      'begins as one that we had alone',
      [SHARE, home, ours('A', 'old')],
      'A update to home, claim rewritten; address-differs(values)',
    ],
    [
      'gets a plain claim when a kept one moves and we no longer share',
      [record('A', 'old'), mine('old'), doubt('web')],
      'A update to home, claim rewritten; not-read(why), kept-follows; kept',
    ],
    [
      'is never a routed one',
      [
        SHARE,
        ROUTED,
        want('A', 'home', { identifier: 'one' }),
        ours('A', 'south', { ...them, identifier: 'one', holds: 'south' }),
      ],
      'A one skip; address-differs(values), adopted, other-owner(external-dns:them)',
    ],
    ["gives no A for a peer's AAAA", [SHARE, record('AAAA', THEN), peer(THEN, 'AAAA')]],
    [
      'gives an A for our part of an AAAA alone',
      [SHARE, want('AAAA', 'fd00::1'), record('AAAA', THEN), peer(THEN, 'AAAA')],
      `AAAA update to ${THEN} fd00::1, claim added; values-differ(values), joins`,
      'A skip; aaaa-unreachable(a unique-local address)',
    ],
    [
      'takes our A along when we leave its AAAA',
      [
        SHARE,
        record('AAAA', `${NOW} ${THEN}`),
        mine(NOW, 'AAAA'),
        peer(THEN, 'AAAA'),
        record('A', 'home'),
        mine('home', 'A', BY_RULE),
      ],
      `AAAA update to ${THEN}, claim removed; undeclared, others-keep-set; withdraws`,
      'A delete, claim removed; aaaa-gone',
    ],
  ]);

  test('names the peers that it is left to', () => {
    expect(stepOf(both('home')).heirs.map(({ owner }) => owner.id)).toEqual(['them']);
    expect(stepOf(both('old'), home).heirs).toBeUndefined();
    expect(stepOf(ours('A', 'home')).heirs).toBeUndefined();
  });
});

describe('the part of a site that we take over', () => {
  const former = (holds) => [SHARE, MIGRATE, mine(holds, 'A', { owner: 'former' })];
  const stays = 'A skip; not-read(why), former-site(external-dns:former); warn, stale, kept';
  table([
    [
      'is replaced by ours',
      [former('west'), record('A', 'west'), home],
      'A update to home, claim rewritten; address-differs(values)',
    ],
    [
      'is cleared away while peers keep the set',
      [former('west'), record('A', 'south west'), peer('south'), doubt('web')],
      'A update to south, claim removed; undeclared, others-keep-set; withdraws',
    ],
    [
      'is kept with its claim if it is the last',
      [former('west'), record('A', 'west'), doubt('web')],
      'A skip; not-read(why), former-site(external-dns:former); warn, stale, kept',
    ],
    [
      'is ours under a former name if it has our address',
      [former('home'), record('A', 'home south'), peer('south'), doubt('web')],
      'A claim, claim rewritten; not-read(why), taken-over(external-dns:former); kept',
    ],
    [
      'is kept with its claim beside our own',
      [former('west'), mine('home'), record('A', 'home west'), doubt('web')],
      stays,
    ],
    [
      'holds up no move of our own',
      [former('west'), mine('old'), record('A', 'old west'), doubt('web')],
      'A update to home, claim rewritten; not-read(why), kept-follows; kept',
    ],
    [
      'follows if the former owner did not share',
      [SHARE, MIGRATE, ours('A', 'old', { owner: 'former' }), doubt('web')],
      'A update to home, claim rewritten; not-read(why), kept-follows; kept',
    ],
    [
      'follows if we do not share',
      [MIGRATE, ours('A', 'old', { owner: 'former', holds: 'old' }), doubt('web')],
      'A update to home, claim rewritten; not-read(why), kept-follows; kept',
    ],
    [
      'is taken over if it is a text',
      [MIGRATE, ours('TXT', 'x', { owner: 'former', holds: 'x' }), doubt('web')],
      'TXT claim, claim rewritten; not-read(why), taken-over(external-dns:former); kept',
    ],
  ]);
});

describe('a text set that others add to with no claim', () => {
  const key = (values) => want('TXT', values, { additive: true, since: 2 });
  const withCertbot = [record('TXT', 'certbot key'), mine('key', 'TXT', { version: 3 })];
  table([
    [
      'is joined',
      [key('key'), record('TXT', 'certbot')],
      'TXT update to certbot key, claim added; values-differ(values), joins',
    ],
    ['is right', [key('key'), withCertbot], 'TXT unchanged; up-to-date'],
    [
      'changes in our value',
      [key('next'), withCertbot],
      'TXT update to certbot next, claim rewritten; values-differ(values)',
    ],
    [
      'is left to the others',
      [withCertbot],
      'TXT update to certbot, claim removed; undeclared, others-keep-set; withdraws',
    ],
    [
      'keeps a value that a peer holds too',
      [record('TXT', 'key'), mine('key', 'TXT'), peer('key', 'TXT')],
      'TXT release, claim removed; undeclared, others-keep-values',
    ],
    [
      'under a claim without tags is ours in what we ask for',
      [key('key'), ours('TXT', 'certbot key', { version: 2 })],
      'TXT claim, claim rewritten; claim-differs',
    ],
    [
      'under such a claim is all ours if we ask for none of it',
      [key('next'), ours('TXT', 'key', { version: 2 })],
      'TXT update to next, claim rewritten; values-differ(values)',
    ],
  ]);
});
