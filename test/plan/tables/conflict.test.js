import { LISTED, ours, ROUTED, record, table, want } from './planning.js';

const by = (resource, values, more) => want('A', values, { resource, ...more });
const made = (values) => `A create to ${values}, claim added; declared`;
const routed = (weight) => ({ identifier: 'one', routing: { weight } });

table([
  [
    'the first declarer by name wins',
    [by('b', 'x'), by('a', 'y')],
    made('y'),
    'A skip; declared, loses-to-first(a); warn',
  ],
  [
    'of one declarer, the first values win',
    [by('a', 'y'), by('a', 'x')],
    made('x'),
    'A skip; declared, loses-to-first(a); warn',
  ],
  ['declarers that agree have no conflict', [by('b', 'x'), by('a', 'x')], made('x')],
  [
    'the declarer in the claim keeps the set',
    [by('a', 'x'), by('web', 'home'), ours('A', 'home')],
    'A unchanged; up-to-date',
    'A skip; address-differs(values), loses-to-owner(web); warn',
  ],
  [
    'routing policies that differ are a conflict',
    [ROUTED, by('a', 'x', routed('1')), by('b', 'x', routed('2'))],
    'A one create to x, claim added; declared',
    'A one skip; declared, loses-to-first(a); warn',
  ],
  [
    'an address beats a CNAME',
    [want('CNAME', 'x', { resource: 'a' }), by('b', 'y')],
    made('y'),
    'CNAME skip; declared, loses-to-address(b); warn',
  ],
  [
    'an address beats no other type',
    [want('MX', 'x', { resource: 'a' }), by('b', 'y')],
    'MX create to x, claim added; declared',
    made('y'),
  ],
  [
    'a listed name that loses fails the run',
    [by('a', 'x'), want('A', 'home', LISTED)],
    made('x'),
    'A skip; declared, loses-to-first(a); FAILS',
  ],
  [
    'a listed name that agrees with the winner must be right',
    [by('a', 'home'), want('A', 'home', LISTED), record('A', 'old')],
    'A skip; address-differs(values), adopted, adoptable; FAILS, stale',
  ],
  [
    'a listed name follows the home, though to the winner that is a guess',
    [
      by('web', 'home', { provisional: 'why' }),
      want('A', 'home', LISTED),
      ours('A', 'old', { follows: 'no' }),
    ],
    'A update to home, claim rewritten; address-differs(values)',
  ],
  [
    'one that does not agree binds the winner to nothing',
    [by('a', 'x'), want('A', 'home', LISTED), record('A', 'old')],
    'A skip; address-differs(values), adopted, adoptable',
    'A skip; address-differs(values), adopted, loses-to-first(a); FAILS, stale',
  ],
]);
