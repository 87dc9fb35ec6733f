import { describe } from 'vitest';
import {
  APP,
  BY_RULE,
  claim,
  doubt,
  LISTED,
  MIGRATE,
  NOW,
  ours,
  PREFIX,
  REMOVE,
  ROUTED,
  record,
  SHARE,
  THEN,
  table,
  want,
  ZONE,
} from './planning.js';

describe('only what was read and is no longer declared is deleted', () => {
  table([
    ['a declared set is made', [want('A', 'home')], 'A create to home, claim added; declared'],
    ['a right one is left', [want('A', 'home'), ours('A', 'home')], 'A unchanged; up-to-date'],
    [
      'a doubt about a declarer that asks for it changes nothing',
      [want('A', 'home'), ours('A', 'home'), doubt('web', true)],
      'A unchanged; up-to-date',
    ],
    ['an undeclared one goes', [ours('A', 'home')], 'A delete, claim removed; undeclared'],
    ['so does one of another type', [ours('MX', 'mail')], 'MX delete, claim removed; undeclared'],
    [
      'a declarer that was not read keeps it',
      [ours('A', 'home'), doubt('web')],
      'A skip; not-read(why); kept',
    ],
    [
      'one that cannot be read keeps it',
      [ours('MX', 'mail'), doubt('web', true)],
      'MX skip; unreadable(why); kept',
    ],
    [
      'doubt about what deployed it keeps it',
      [ours('A', 'home', { deployedBy: 'apps' }), doubt('apps')],
      'A skip; not-read(why); kept',
    ],
    [
      'doubt about another declarer keeps nothing',
      [ours('A', 'home'), doubt('other')],
      'A delete, claim removed; undeclared',
    ],
    ['a claim that names no declarer keeps it', [ours('MX', 'mail', BY_RULE)], 'MX skip; no-declarer; kept'],
    [
      'a claim in doubt without its record is not called kept',
      [claim('MX'), doubt('web')],
      'MX skip; not-read(why)',
    ],
    ['a record of nobody is not listed', [record('A', 'old')]],
    ["another owner's is not listed", [ours('A', 'old', { owner: 'them' })]],
    [
      'a declarer that no producer knows is gone',
      [ours('MX', 'mail'), { producers: [] }],
      'MX delete, claim removed; undeclared',
    ],
  ]);
});

describe('a name passes between declarers', () => {
  const other = want('A', 'home', { resource: 'other' });
  const passed = 'A claim, claim rewritten; claim-differs';
  table([
    ['from one that is gone', [ours('A', 'home'), other], passed],
    ['from one that this run does not read', [ours('A', 'home'), other, doubt('web')], passed],
    [
      'to another producer, from one that cannot be read',
      [ours('A', 'home'), want('A', 'home', LISTED), doubt('web', true)],
      passed,
    ],
    [
      'not within a producer, from one that cannot be read',
      [ours('A', 'home'), other, doubt('web', true)],
      'A skip; unreadable(why); kept',
    ],
    ['from the AAAA rule', [ours('A', 'home', BY_RULE), other], passed],
  ]);
});

describe('while something that cannot be read may be asking for the name', () => {
  const sure = { speaksFor: () => true, doubt: () => undefined };
  const typo = { producers: [sure, { ...sure, mayWant: (name) => name === APP && 'typo' }] };
  const follows = 'A update to home; unreadable(typo), kept-follows; kept';
  const former = [{ share: true }, MIGRATE, claim('A', { owner: 'former', holds: 'west' })];
  table([
    ['a record that left another producer is kept', [typo, ours('A', 'old', LISTED)], follows],
    ['it does not pass to the AAAA rule', [typo, ours('A', 'old'), record('AAAA', NOW)], follows],
    [
      "the AAAA rule's own goes on as usual",
      [typo, ours('A', 'home', BY_RULE), record('AAAA', NOW)],
      'A unchanged; up-to-date',
    ],
    [
      'a name with no record of ours is not in doubt',
      [typo, record('AAAA', 'fd00::1')],
      'A skip; aaaa-unreachable(a unique-local address)',
    ],
    [
      'another name is deleted',
      [typo, ours('MX', 'x', { name: 'b.example.com' })],
      'b.example.com MX delete, claim removed; undeclared',
    ],
    [
      'a site that is gone is cleared away',
      [typo, former, record('A', 'south west'), claim('A', { owner: 'them', holds: 'south' })],
      'A update to south, claim removed; undeclared, others-keep-set; withdraws',
    ],
  ]);
});

describe('a set that several objects add up to, while one of them is not heard', () => {
  const partial = { partial: 'why' };
  const kept = (type) => `${type} skip; unreadable(why); kept`;
  const fixed = { follows: 'no' };
  table([
    ['is made', [want('A', 'x', partial)], 'A create to x, claim added; declared'],
    ['loses no address', [want('A', 'x', partial), ours('A', 'x y', fixed)], kept('A')],
    [
      'changes an address',
      [want('A', 'x z', partial), ours('A', 'x y', fixed)],
      'A update to x z; address-differs(values)',
    ],
    [
      'follows the home',
      [want('A', 'home', partial), ours('A', 'old older')],
      'A update to home; address-differs(values)',
    ],
    ['loses no text', [want('TXT', 'x z', partial), ours('TXT', 'x y')], kept('TXT')],
    [
      'gains a text',
      [want('TXT', 'x y z', partial), ours('TXT', 'x y')],
      'TXT update to x y z; values-differ(values)',
    ],
    [
      'changes its only value',
      [want('CNAME', 'y', partial), ours('CNAME', 'x')],
      'CNAME update to y; values-differ(values)',
    ],
    [
      "is not kept if it is nobody's",
      [want('A', 'x', partial), record('A', 'x y')],
      'A skip; address-differs(values), adopted, adoptable',
    ],
  ]);
});

describe('a guess', () => {
  const guess = want('A', 'home', { provisional: 'why' });
  table([
    ['is published where its declarer has nothing', [guess], 'A create to home, claim added; declared'],
    ['is kept up to date', [guess, ours('A', 'old')], 'A update to home; address-differs(values)'],
    [
      'does not replace a fixed address',
      [guess, ours('A', 'x', { follows: 'no' })],
      'A skip; unreadable(why); kept',
    ],
    [
      "is not added to its declarer's other records",
      [guess, record('MX', 'mail'), ours('AAAA', NOW), want('AAAA', NOW), PREFIX],
      'AAAA unchanged; up-to-date',
      'A skip; unreadable(why)',
    ],
    [
      "is added beside another declarer's",
      [guess, ours('MX', 'mail', { resource: 'other' }), doubt('other')],
      'A create to home, claim added; declared',
      'MX skip; not-read(why); kept',
    ],
  ]);
});

describe('the AAAA rule', () => {
  const aaaa = record('AAAA', NOW);
  const off = { rule: { aaaaRule: false } };
  const declared = [want('AAAA', NOW), ours('AAAA', NOW), PREFIX];
  const routed = { identifier: 'one', routing: { weight: '1' } };
  table([
    ['makes an A', [aaaa], 'A create to home, claim added; aaaa-has-no-a'],
    ['keeps it', [aaaa, ours('A', 'home', BY_RULE)], 'A unchanged; up-to-date'],
    ['deletes it with the AAAA', [ours('A', 'home', BY_RULE)], 'A delete, claim removed; aaaa-gone'],
    [
      'takes over an A that its declarer left',
      [aaaa, ours('A', 'old')],
      'A update to home, claim rewritten; address-differs(values)',
    ],
    [
      'takes over nothing that the policy would not delete',
      [aaaa, ours('A', 'home'), { policy: 'upsert' }],
      'A skip; undeclared, policy-no-delete(upsert); kept',
    ],
    [
      'serves a declarer that now asks for the AAAA, under any policy',
      [declared, ours('A', 'home'), { policy: 'upsert' }],
      'AAAA unchanged; up-to-date',
      'A claim, claim rewritten; claim-differs',
    ],
    [
      'updates its own A under upsert',
      [aaaa, ours('A', 'old', BY_RULE), { policy: 'upsert' }],
      'A update to home; address-differs(values)',
    ],
    ['makes none when it is off', [aaaa, off]],
    ['keeps its own when it is off', [aaaa, off, ours('A', 'home', BY_RULE)], 'A unchanged; up-to-date'],
    ['takes over none when it is off', [aaaa, off, ours('A', 'home')], 'A delete, claim removed; undeclared'],
    [
      'does not bring back a deleted A when it is off',
      [aaaa, off, claim('A', BY_RULE)],
      'A release, claim removed; undeclared, already-gone',
    ],
    [
      'serves a declared AAAA when it is off',
      [declared, off],
      'AAAA unchanged; up-to-date',
      'A create to home, claim added; aaaa-has-no-a',
    ],
    [
      'passes over a private AAAA',
      [record('AAAA', 'fd00::1')],
      'A skip; aaaa-unreachable(a unique-local address)',
    ],
    [
      'makes no A beside routed AAAA sets',
      [record('AAAA', NOW, routed), record('AAAA', THEN, { identifier: 'two' })],
      'A skip; aaaa-locked(has a routing policy)',
    ],
    [
      'keeps an A beside routed AAAA sets, one of which is public',
      [
        record('AAAA', 'fd00::1', routed),
        record('AAAA', THEN, { identifier: 'two' }),
        ours('A', 'old', BY_RULE),
      ],
      'A update to home; address-differs(values)',
    ],
    [
      'is not put off by a routed set of another type',
      [aaaa, record('MX', 'mail', routed)],
      'A create to home, claim added; aaaa-has-no-a',
    ],
    [
      'gives way to a routed A',
      [aaaa, ROUTED, want('A', 'home', routed), want('MX', 'mail'), ours('A', 'home', BY_RULE)],
      'A one create to home, claim added; declared',
      'MX create to mail, claim added; declared',
      'A delete, claim removed; replaced',
    ],
    [
      'makes nothing beside a routed A',
      [aaaa, ROUTED, want('A', 'home', routed)],
      'A one create to home, claim added; declared',
    ],
    [
      'does not give way to another routed type',
      [aaaa, ROUTED, want('MX', 'mail', routed)],
      'MX one create to mail, claim added; declared',
      'A create to home, claim added; aaaa-has-no-a',
    ],
    [
      'does not hold a routed A',
      [aaaa, ROUTED, off, ours('A', 'home', { identifier: 'one', ...BY_RULE })],
      'A one skip; no-declarer; kept',
    ],
    [
      'deletes the A of an AAAA that is deleted',
      [ours('AAAA', NOW), ours('A', 'home', BY_RULE)],
      'AAAA delete, claim removed; undeclared',
      'A delete, claim removed; aaaa-gone',
    ],
    [
      'makes no A for an AAAA that cannot be made',
      [want('AAAA', 'x', { fault: 'why' })],
      'AAAA skip; fault(why); FAILS',
    ],
    [
      'judges an AAAA by its new address',
      [want('AAAA', NOW), ours('AAAA', 'fd00::1'), PREFIX],
      `AAAA update to ${NOW}; address-differs(values)`,
      'A create to home, claim added; aaaa-has-no-a',
    ],
    [
      'judges it by the old one if that stays',
      [want('AAAA', NOW), ours('AAAA', 'fd00::1'), PREFIX, { policy: 'create-only' }],
      'AAAA skip; address-differs(values), policy-no-update(create-only)',
      'A skip; aaaa-unreachable(a unique-local address)',
    ],
    [
      "makes no A for another run's AAAA with a host part",
      [ours('AAAA', NOW, { version: 2 }), doubt('web'), PREFIX],
      'AAAA skip; not-read(why); kept',
      'A skip; aaaa-locked(is declared in another run)',
    ],
    [
      'makes one for a kept AAAA with a fixed address',
      [ours('AAAA', NOW, { follows: 'no' }), doubt('web')],
      'AAAA skip; not-read(why); kept',
      'A create to home, claim added; aaaa-has-no-a',
    ],
    [
      'makes one for a declared AAAA with a host part',
      [want('AAAA', NOW, { since: 2 }), ours('AAAA', NOW, { version: 2 }), PREFIX],
      'AAAA unchanged; up-to-date',
      'A create to home, claim added; aaaa-has-no-a',
    ],
  ]);
});

describe('remove', () => {
  const removed = 'A delete, claim removed; removed';
  const filter = { include: [], exclude: [APP] };
  table([
    [
      'deletes what is declared',
      [REMOVE, ours('A', 'home'), want('A', 'home'), want('A', 'x', { resource: 'zed' })],
      removed,
    ],
    [
      'deletes what is in doubt, under any policy',
      [REMOVE, ours('A', 'home'), doubt('web'), { policy: 'upsert', tooManyDeletes: true }],
      removed,
    ],
    [
      'deletes what a filter hides',
      [REMOVE, ours('MX', 'mail'), { filter }],
      'MX delete, claim removed; removed',
    ],
    ["stops at the provider's own filter", [REMOVE, ours('A', 'home'), { zone: { ...ZONE, filter } }]],
    [
      "works inside the provider's own filter",
      [REMOVE, ours('A', 'home'), { filter, zone: { ...ZONE, filter: { include: [APP], exclude: [] } } }],
      removed,
    ],
    ['lists no filtered name that has no claim', [REMOVE, want('A', 'home'), { filter }]],
    ['makes no A beside an AAAA', [REMOVE, record('AAAA', NOW)]],
    ['makes nothing that is declared', [REMOVE, want('A', 'home')], 'A skip; removed'],
    [
      'leaves a locked record',
      [REMOVE, ours('A', 'home', {}, { locked: 'why' })],
      'A skip; removed, locked(why); kept',
    ],
    [
      'leaves a record whose claim is locked',
      [REMOVE, ours('A', 'home', { locked: 'why' })],
      'A skip; removed, claim-locked(why); warn, kept',
    ],
  ]);
});

describe('a set with two claims in our name', () => {
  const both = [
    SHARE,
    ours('A', 'home', { holds: 'home', resource: 'a' }),
    claim('A', { holds: 'home', resource: 'b' }),
  ];
  table([
    ['is kept while the first declarer is not heard', [both, doubt('a')], 'A skip; not-read(why); kept'],
    ['is kept while the second is not', [both, doubt('b')], 'A skip; not-read(why); kept'],
    ['is deleted once both have left it', [both], 'A delete, claim removed; undeclared'],
  ]);
});

describe('a set that is only kept up to date', () => {
  const unasked = want('A', 'home', { onlyIfOwned: 'why' });
  table([
    ['is not made', [unasked]],
    [
      'follows, with a warning',
      [unasked, ours('A', 'old')],
      'A update to home; address-differs(values), not-asked-for(why); warn, kept',
    ],
  ]);
});
