import { describe, expect, test } from 'vitest';
import { changesAddress } from '../../../src/plan/entry.ts';
import {
  APP,
  claim,
  NAT_HELPER,
  NOW,
  ours,
  PREFIX,
  ROUTED,
  record,
  SHARE,
  stepOf,
  want,
} from './planning.js';

const home = want('A', 'home');
const CLAIM_NAME = `a-${APP}`;
const text = expect.stringContaining('owner=me');

test('an entry says where the set is, and who declares it', () => {
  expect(stepOf(want('A', 'home', { origin: 'Helm values' })).entry).toMatchObject({
    zone: 'example.com',
    zoneId: 'Z1',
    name: APP,
    resource: 'web',
    origin: 'Helm values',
  });
  expect(stepOf(ours('A', 'home')).entry.resource).toBe('web');
});

test('a new claim has the TTL and the routing policy of its record', () => {
  const routed = { identifier: 'one', routing: { weight: '1' } };
  expect(stepOf(want('A', 'home', { ttl: 60, ...routed }), ROUTED).edits).toEqual([
    { name: CLAIM_NAME, type: 'TXT', add: [text], remove: [], ttl: 60, ...routed },
    {
      name: APP,
      type: 'A',
      identifier: 'one',
      add: ['home'],
      remove: [],
      record: expect.objectContaining(routed),
    },
  ]);
  expect(stepOf(want('A', 'home', { routing: routed.routing }), ROUTED).edits[0].routing).toBeUndefined();
});

test('a deletion names the claim and the values that were read', () => {
  const { edits, claims } = stepOf(ours('A', 'old'));
  expect(claims).toMatchObject([{ at: CLAIM_NAME }]);
  expect(edits).toEqual([
    { name: CLAIM_NAME, type: 'TXT', add: [], remove: [text] },
    { name: APP, type: 'A', add: [], remove: ['old'], record: { name: APP, type: 'A', values: ['old'] } },
  ]);
});

test("what is left of a claim that was deleted by hand goes with a new A's, and with no other", () => {
  const left = { set: { name: APP, type: 'TXT', values: ['nat-dns-sync;tenant: me;resource: gone'] } };
  expect(stepOf(NAT_HELPER, home, left).edits[0].remove).toEqual(left.set.values);
  expect(stepOf(NAT_HELPER, want('AAAA', NOW), PREFIX, left).edits[0].remove).toEqual([]);
});

describe('for a provider that refuses the whole step, the address is ready alone', () => {
  const outdated = ours('A', 'old', { follows: undefined }, { ttl: 30 });
  const types = (...parts) => stepOf(parts).addressEdits?.map(({ type }) => type);

  test('without the claim and the TTL', () => {
    expect(stepOf(home, outdated, { ttl: 60 }).addressEdits).toMatchObject([
      { type: 'A', add: ['home'], record: { ttl: undefined } },
    ]);
    expect(stepOf(home, outdated, { ttl: 60 }).entry.after.ttl).toBe(60);
  });

  test('with the claim that it needs', () => {
    expect(types(home, outdated, SHARE, { ttl: 60 })).toEqual(['TXT', 'TXT', 'A']);
  });

  test('unless the step is no more than that', () => {
    expect(types(home, ours('A', 'old'))).toBeUndefined();
    expect(types(home, outdated, SHARE)).toBeUndefined();
    expect(
      types(home, SHARE, record('A', 'south'), claim('A', { owner: 'them', holds: 'south' })),
    ).toBeUndefined();
  });

  test('or has no address', () => {
    expect(types(want('MX', 'y', { resource: 'other' }), ours('MX', 'x'))).toBeUndefined();
  });
});

test.for([
  ['a new address', [home, ours('A', 'old')], true],
  ['a new record', [home], false],
  ['a deletion', [ours('A', 'old')], false],
  ['a new TTL', [home, ours('A', 'home'), { ttl: 60 }], false],
  ['a new text', [want('TXT', 'y'), ours('TXT', 'x')], false],
])('is %s urgent?', ([, parts, urgent]) => expect(changesAddress(stepOf(parts).entry)).toBe(urgent));
