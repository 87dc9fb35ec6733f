import { expect, test } from 'vitest';
import {
  ADOPT,
  APP,
  BY_RULE,
  claim,
  LISTED,
  NOW,
  ours,
  PREFIX,
  plan,
  ROUTED,
  record,
  SHARE,
  stepOf,
  THEN,
  table,
  want,
} from './planning.js';

const home = want('A', 'home');
const after = (...parts) => plan(parts).entries.at(-1).after;
const proxy = (wanted) => ({ provider: { proxy: { wanted } } });
const INHERIT = proxy('inherit');
const aaaa = (proxied) => record('AAAA', NOW, { proxied });
const shared = (more) => [SHARE, record('A', 'south', more), claim('A', { owner: 'them', holds: 'south' })];

test.for([
  ['is left to the provider', [home], undefined],
  ['is the setting', [home, { ttl: 60 }], 60],
  ["is the declarer's before the setting", [want('A', 'home', { ttl: 30 }), { ttl: 60 }], 30],
  ['is left out behind the proxy', [home, { ttl: 60 }, proxy(true)], undefined],
  ['is set beside the proxy', [home, { ttl: 60 }, proxy(false)], 60],
  [
    'is left out where the proxy stays on',
    [home, ours('A', 'old', {}, { proxied: true }), { ttl: 60 }, INHERIT],
    undefined,
  ],
  ['is shortened in a shared set', [home, shared({ ttl: 300 }), { ttl: 60 }], 60],
  ['is not lengthened in a shared set', [home, shared({ ttl: 30 }), { ttl: 60 }], undefined],
  ['is left in a shared set that has it', [home, shared({ ttl: 60 }), { ttl: 60 }], undefined],
  ['is set in a shared set whose records disagree', [home, shared(), { ttl: 60 }], 60],
  [
    'is left out in a shared set behind the proxy',
    [home, shared({ ttl: 300, proxied: true }), { ttl: 60 }],
    undefined,
  ],
  [
    'is lengthened in a set that we share with nobody',
    [home, SHARE, ours('A', 'old', {}, { ttl: 30 }), { ttl: 60 }],
    60,
  ],
  [
    "is left in a set with a stranger's values",
    [want('TXT', 'key', { additive: true, ttl: 60 }), record('TXT', 'certbot')],
    undefined,
  ],
])('the TTL %s', ([, parts, ttl]) => expect(after(parts).ttl).toBe(ttl));

test.for([
  ['is not set where there is none', [want('A', 'home', { proxied: true })], undefined],
  ['is not set for a type that cannot have it', [want('MX', 'x'), proxy(true)], undefined],
  ['is the setting', [home, proxy(true)], true],
  ["is the declarer's before the setting", [want('A', 'home', { proxied: false }), proxy(true)], false],
  ['is on as the AAAA is', [aaaa(true), INHERIT], true],
  ['is off as the AAAA is', [aaaa(false), INHERIT], false],
  ["is on if the AAAA's records disagree", [aaaa(), INHERIT], true],
  ['is left without an AAAA', [home, INHERIT], undefined],
  ['goes off with the AAAA', [aaaa(false), ours('A', 'old', BY_RULE, { proxied: true }), INHERIT], false],
  [
    'stays on for a listed name',
    [aaaa(false), want('A', 'home', LISTED), ours('A', 'old', {}, { proxied: true }), INHERIT],
    true,
  ],
  [
    'stays on for an adopted name',
    [aaaa(false), ADOPT, record('A', 'old', { proxied: true }), INHERIT],
    true,
  ],
  ['starts off for a listed name', [aaaa(false), want('A', 'home', LISTED), INHERIT], false],
  ['is off beside a new AAAA', [want('AAAA', THEN), INHERIT], false],
  [
    'is on beside a proxied AAAA that we update',
    [want('AAAA', NOW), ours('AAAA', THEN, {}, { proxied: true }), PREFIX, INHERIT],
    true,
  ],
  ['is on for a tunnel', [want('CNAME', 'x.cfargotunnel.com'), INHERIT], true],
  ['is left for another CNAME', [want('CNAME', 'x.example.net'), INHERIT], undefined],
  ['stays on in a shared set', [home, shared({ proxied: true }), proxy(false)], true],
  ['goes on in a shared set', [home, shared({ proxied: false }), proxy(true)], true],
])('the proxy %s', ([, parts, proxied]) => expect(after(parts).proxied).toBe(proxied));

test.for([
  ["a new AAAA of the home's starts behind the proxy of the A", [want('AAAA', NOW)], true],
  ['a fixed one does not', [want('AAAA', THEN)], undefined],
  ['one that exists does not', [want('AAAA', NOW), ours('AAAA', THEN)], undefined],
])('%s', ([, parts, proxied]) => {
  expect(stepOf(parts, record('A', 'home', { proxied: true }), PREFIX, INHERIT).entry.after.proxied).toBe(
    proxied,
  );
});

test.for([
  ['a provider without routing gets none', [want('A', 'home', { routing: { a: '1' } })], undefined],
  ['a plain set has none', [home, ROUTED], undefined],
  ['a set with an identifier has an empty one', [want('A', 'home', { identifier: 'one' }), ROUTED], {}],
  [
    'a policy is passed on',
    [want('A', 'home', { identifier: 'one', routing: { a: '1' } }), ROUTED],
    { a: '1' },
  ],
  [
    "it outlives the provider's adjustment",
    [
      want('A', 'home', { identifier: 'one', routing: { a: '1' } }),
      ROUTED,
      { adjusted: new Map([[`${APP} A one`, { ttl: 1 }]]) },
    ],
    { a: '1' },
  ],
])('routing: %s', ([, parts, routing]) => expect(after(parts).routing).toEqual(routing));

const key = want('TXT', 'key', { additive: true, since: 2 });

test.for([
  [
    'that it follows, and what deployed it',
    [want('A', 'home', { deployedBy: 'apps' })],
    { version: 1, resource: 'web', follows: 'yes', deployedBy: 'apps' },
  ],
  ['that it follows in part', [want('A', 'home x', { hasFixedValues: true })], { follows: 'partly' }],
  ['that it is fixed', [want('A', 'x')], { follows: 'no' }],
  ['nothing of the home for another type', [want('MX', 'x')], { follows: undefined, holds: undefined }],
  [
    'the length of its prefix',
    [want('AAAA', NOW, { prefixLength: 56, since: 2 }), PREFIX],
    { version: 2, prefixLength: 56 },
  ],
  ['version 2 for a challenge alone', [key], { version: 2 }],
  ["version 3 beside a stranger's value", [key, record('TXT', 'certbot')], { version: 3 }],
  ['version 3 from then on', [key, ours('TXT', 'old', { version: 3, holds: 'old' })], { version: 3 }],
  ['version 2 where it was so', [key, ours('TXT', 'old', { version: 2, holds: 'old' })], { version: 2 }],
])('a claim says %s', ([, parts, terms]) => {
  const { steps, registry } = plan(parts);
  const { name, add } = steps[0].edits.find((edit) => !edit.record && edit.add.length > 0);
  expect(registry.read([{ name, type: 'TXT', values: add }]).get(APP)).toMatchObject([terms]);
});

table([
  [
    'a set that the provider stores otherwise is compared as stored',
    [want('MX', 'X'), ours('MX', 'x'), { adjusted: new Map([[`${APP} MX`, { values: ['x'] }]]) }],
    'MX unchanged; up-to-date',
  ],
  [
    "another owner's set with our address is right",
    [want('A', 'home', LISTED), ours('A', 'home', { owner: 'them' })],
    'A skip; adopted, other-owner(external-dns:them); warn',
  ],
  [
    'with a further address it is not',
    [want('A', 'home', LISTED), ours('A', 'home x', { owner: 'them' })],
    'A skip; address-differs(values), adopted, other-owner(external-dns:them); FAILS, stale',
  ],
  [
    "another owner's TTL is compared with ours",
    [home, ours('A', 'home', { owner: 'them' }, { ttl: 30 }), { ttl: 60 }],
    'A skip; options-differ(ttl), adopted, other-owner(external-dns:them)',
  ],
]);
