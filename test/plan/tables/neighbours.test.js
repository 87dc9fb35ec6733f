import { describe, expect, test } from 'vitest';
import { claim, doubt, LISTED, ours, ROUTED, record, stepOf, table, want, ZONE } from './planning.js';

const home = want('A', 'home');
const cname = want('CNAME', 'x');
const made = (set, values) => `${set} create to ${values}, claim added; declared`;
const one = { identifier: 'one' };

describe('a CNAME stands alone', () => {
  const apex = { name: ZONE.name };
  const atApex = [{ naming: { prefix: '%{record_type}.' } }, want('CNAME', 'x', apex)];
  const flattens = { provider: { proxy: { wanted: false } } };
  table([
    ['no A is made beside one', [home, record('CNAME', 'x')], 'A skip; declared, clash(CNAME)'],
    [
      'for a listed name that fails the run',
      [want('A', 'home', LISTED), record('CNAME', 'x')],
      'A skip; declared, clash(CNAME); FAILS',
    ],
    ['none is made beside another record', [cname, record('MX', 'x')], 'CNAME skip; declared, clash(MX)'],
    [
      'a new one gives way to other new sets',
      [cname, want('MX', 'x')],
      'CNAME skip; declared, clash(MX)',
      made('MX', 'x'),
    ],
    [
      'signatures do not count',
      [cname, ['RRSIG', 'NSEC', 'NSEC3'].map((type) => record(type, 'x'))],
      made('CNAME', 'x'),
    ],
    ['other types stand together', [home, record('MX', 'x')], made('A', 'home')],
    [
      'one replaces our A',
      [cname, ours('A', 'home')],
      made('CNAME', 'x'),
      'A delete, claim removed; undeclared',
    ],
    [
      'not if the same value stands in another set',
      [cname, ours('A', 'x'), record('MX', 'x')],
      'CNAME skip; declared, clash(MX)',
      'A update to home; undeclared, no-replacement(CNAME), kept-follows; kept',
    ],
    [
      "not beside a stranger's value in our text set",
      [cname, ours('TXT', 'certbot key', { holds: 'key' })],
      'CNAME skip; declared, clash(TXT)',
      'TXT update to certbot, claim removed; undeclared, others-keep-set; withdraws',
    ],
    [
      'not beside an alias, which has no values',
      [cname, record('A', '', { locked: 'is an alias' })],
      'CNAME skip; declared, clash(A)',
    ],
    [
      'not beside a set that is only updated',
      [cname, want('MX', 'y'), ours('MX', 'x')],
      'CNAME skip; declared, clash(MX)',
      'MX update to y; values-differ(values)',
    ],
    [
      'one that exists is updated whatever is beside it',
      [cname, ours('CNAME', 'y'), record('MX', 'x')],
      'CNAME update to x; values-differ(values)',
    ],
    [
      'a flattened apex may have other records',
      [atApex, flattens, record('MX', 'x', apex)],
      made('example.com CNAME', 'x'),
    ],
    ['but no A', [atApex, flattens, record('A', 'x', apex)], 'example.com CNAME skip; declared, clash(A)'],
    [
      'and no AAAA',
      [atApex, flattens, record('AAAA', 'x', apex), { rule: { aaaaRule: false } }],
      'example.com CNAME skip; declared, clash(AAAA)',
    ],
    ['only the apex is flattened', [cname, flattens, record('MX', 'x')], 'CNAME skip; declared, clash(MX)'],
    [
      'only some providers flatten',
      [atApex, record('MX', 'x', apex)],
      'example.com CNAME skip; declared, clash(MX)',
    ],
  ]);
});

describe('a plain set never stands beside routed ones', () => {
  table([
    ['none is made', [ROUTED, want('MX', 'x'), record('MX', 'x', one)], 'MX skip; declared, clash(MX)'],
    [
      'a routed one that cannot be made fails the run',
      [ROUTED, want('MX', 'x', one), record('MX', 'x')],
      'MX one skip; declared, clash(MX); FAILS',
    ],
    [
      'of new ones, the routed wins',
      [ROUTED, want('MX', 'x'), want('MX', 'y', one)],
      'MX skip; declared, clash(MX)',
      made('MX one', 'y'),
    ],
    [
      'routed ones stand together',
      [ROUTED, want('MX', 'x', one), record('MX', 'x', { identifier: 'two' })],
      made('MX one', 'x'),
    ],
  ]);
});

describe('a set is not deleted for a replacement that cannot be made', () => {
  const faulty = (type, more) => want(type, 'x', { fault: 'why', ...more });
  const deleted = 'MX delete, claim removed; undeclared';
  table([
    [
      'of a type that clashes',
      [faulty('CNAME'), ours('MX', 'x')],
      'CNAME skip; fault(why); FAILS',
      'MX skip; undeclared, no-replacement(CNAME); kept',
    ],
    [
      'of its own type',
      [ROUTED, faulty('MX', one), ours('MX', 'x', { identifier: 'two' })],
      'MX one skip; fault(why); FAILS',
      'MX two skip; undeclared, no-replacement(MX); kept',
    ],
    [
      'another type replaces nothing',
      [faulty('TXT'), ours('MX', 'x')],
      'TXT skip; fault(why); FAILS',
      deleted,
    ],
    [
      'one successor that stands is enough',
      [
        ROUTED,
        faulty('MX', one),
        want('MX', 'x', { identifier: 'two' }),
        ours('MX', 'x', { identifier: 'two' }),
        ours('MX', 'x', { identifier: 'old' }),
      ],
      'MX one skip; fault(why); FAILS',
      'MX two unchanged; up-to-date',
      'MX old delete, claim removed; undeclared',
    ],
    [
      'a claim without a record is released',
      [faulty('CNAME'), claim('MX')],
      'CNAME skip; fault(why); FAILS',
      'MX release, claim removed; undeclared, already-gone',
    ],
  ]);
});

describe("the provider's rules for routing policies", () => {
  const kindOf = (set) => set.routing?.kind ?? 'plain';
  const whyNot = (set, siblings) => {
    if (kindOf(set) === 'bad' || (kindOf(set) === 'plain' && siblings.length === 0)) return 'why';
    return siblings.some((other) => kindOf(other) !== kindOf(set)) ? 'mixed' : undefined;
  };
  const provider = { provider: { routing: 'policies', whyNot } };
  const routed = (identifier, kind) => ({ identifier, routing: { kind } });
  const asks = (identifier, kind, type = 'A') => want(type, 'home', routed(identifier, kind));
  const has = (identifier, kind, values = 'home', type = 'A') =>
    ours(type, values, { identifier, routing: { kind } }, routed(identifier, kind));
  const rerouted = (identifier) => `A ${identifier} update to home, claim rewritten; options-differ(routing)`;
  table([
    [
      'are not asked about a plain set',
      [provider, home, record('MX', 'x', routed('one', 'geo'))],
      made('A', 'home'),
    ],
    [
      'are asked about a plain set with a policy',
      [provider, want('A', 'home', { routing: { kind: 'bad' } })],
      'A skip; declared, routing(why); FAILS',
    ],
    [
      'are asked about a plain set beside routed ones',
      [provider, home, ours('A', 'old'), record('A', 'x', routed('one', 'geo'))],
      'A update to home; address-differs(values); shortfall',
    ],
    ['refuse a new set', [provider, asks('one', 'bad')], 'A one skip; declared, routing(why); FAILS'],
    [
      'refuse the second of two new sets that differ',
      [provider, asks('one', 'geo'), asks('two', 'weight')],
      made('A one', 'home'),
      'A two skip; declared, routing(mixed); FAILS',
    ],
    [
      'do not hold a refused set against the next',
      [provider, asks('one', 'bad'), asks('two', 'geo')],
      'A one skip; declared, routing(why); FAILS',
      made('A two', 'home'),
    ],
    [
      'hold what a refused update leaves against the next',
      [provider, asks('one', 'bad'), has('one', 'geo'), asks('two', 'geo')],
      'A one skip; options-differ(routing), routing(why); FAILS',
      made('A two', 'home'),
    ],
    [
      'let sets change their kind together',
      [provider, asks('one', 'geo'), asks('two', 'geo'), has('one', 'weight'), has('two', 'weight')],
      rerouted('one'),
      rerouted('two'),
    ],
    [
      'refuse a set that differs from one that stays',
      [provider, asks('one', 'geo'), record('A', 'x', routed('two', 'weight'))],
      'A one skip; declared, routing(mixed); FAILS',
    ],
    [
      'stop no new address',
      [provider, asks('one', 'bad'), has('one', 'geo', 'old')],
      'A one update to home; address-differs(values,routing); shortfall',
    ],
    [
      'stop other values',
      [provider, asks('one', 'bad', 'MX'), has('one', 'bad', 'old', 'MX')],
      'MX one skip; values-differ(values), routing(why); FAILS',
    ],
    [
      'are not asked about a kept set',
      [provider, has('one', 'bad', 'old'), doubt('web')],
      'A one update to home; not-read(why), kept-follows; kept',
    ],
  ]);

  test('an address that goes alone keeps the policy that it had', () => {
    expect(stepOf(provider, asks('one', 'bad'), has('one', 'geo', 'old')).entry).toMatchObject({
      after: { routing: { kind: 'geo' } },
      shortfall: 'why',
    });
  });
});
