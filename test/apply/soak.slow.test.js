import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { BACKENDS } from '../support/backends.js';
import { disturbable, FAULTS } from '../support/faults.js';
import { pass } from '../support/in-process.js';
import { a, aaaa, claim, HOME, hosts, kept, OLD, parseLine, valuesAt } from '../support/records.js';

/** Green means right, on every provider, while people edit the zone, the address moves and requests fail. */

const NAMES = hosts(12);
/** Those of them that `names` may list. The first has a host part, and people leave its AAAA alone. */
const LISTABLE = NAMES.slice(0, 3);
/** Ours, and the provider never lets us change it. */
const STUCK = 'stuck.example.com';
const ROUNDS = { Cloudflare: 1000, other: 100 };

const pick = fc.constantFrom;
const at = (lines, name, type) => lines.filter((line) => line.startsWith(`${name} ${type} `));
const spf = (name) => `${name} TXT v=spf1 -all`;
const isOurClaim = (line) => /clouddns_nat_default[;[]/.test(line);
const claimedType = (line) => (line.includes('type=AAAA') ? 'AAAA' : line.includes('clouddns_nat_') && 'A');

/** What people and other tools do to a name. */
const EDITS = {
  addAaaa: (name) => name !== LISTABLE[0] && { add: [aaaa(name)] },
  removeAaaa: (name) => ({ remove: [aaaa(name)] }),
  addA: (name) => ({ add: [a(name, '192.0.2.1')] }),
  removeA: (name, lines) => ({ remove: at(lines, name, 'A') }),
  removeTxt: (name, lines) => ({
    remove: at(lines, name, 'TXT').filter((line) => claimedType(line) !== 'AAAA'),
  }),
  addSpf: (name) => ({ add: [spf(name)] }),
  addRival: (name, lines) => at(lines, name, 'TXT').length === 0 && { add: [claim(name, 'rival')] },
};

const round = fc.record({
  edits: fc.array(fc.tuple(pick('addAaaa', 'removeA', ...Object.keys(EDITS)), pick(...NAMES)), {
    maxLength: 4,
  }),
  addresses: pick([HOME], [HOME], [OLD], [OLD, HOME]),
  network: pick(1, 1, 2),
  listed: fc.subarray(LISTABLE),
  withStuck: pick(false, false, false, true),
  faults: fc.array(fc.option(pick(...FAULTS), { freq: 2 }), { maxLength: 8 }),
});

/** The rule table, written again from the manual: each set that is ours to keep, with the values it must end with. */
function expectedSets(lines, { addresses, network, listed }) {
  const isOurs = (name) => {
    const claims = at(lines, name, 'TXT').filter((line) => claimedType(line) === 'A');
    return claims.length > 0 ? claims.every(isOurClaim) : at(lines, name, 'A').length === 0;
  };
  const wantsA = (name) => listed.includes(name) || lines.includes(aaaa(name));
  return [
    ...NAMES.filter(isOurs).map((name) => ({ name, type: 'A', values: wantsA(name) ? addresses : [] })),
    {
      name: LISTABLE[0],
      type: 'AAAA',
      values: listed.includes(LISTABLE[0]) ? [`2001:db8:${network}::10`] : [],
    },
  ];
}

/** A listed name fails the run while an A that is not ours to change leads elsewhere. */
function listedInVain(lines, expected, { addresses, listed }) {
  const isOurs = (name) => expected.some((set) => set.name === name && set.type === 'A');
  return listed.filter((name) => !isOurs(name) && valuesAt(lines, name, 'A').join() !== addresses.join());
}

function inputsFor({ addresses, network, listed, withStuck }) {
  return {
    'ipv4-fixed-address': addresses.join(),
    'ipv6-fixed-prefix': `2001:db8:${network}::/48`,
    names: listed.map((name) => (name === LISTABLE[0] ? `${name}=::10` : name)).join() || '[]',
    'exclude-domains': withStuck ? '' : STUCK,
    'max-deletes': 'unlimited',
  };
}

const ourClaims = (lines, { name, type }) =>
  at(lines, name, 'TXT').filter((line) => isOurClaim(line) && claimedType(line) === type);
const failedNames = ({ entries }) =>
  entries.filter(({ outcome }) => outcome === 'failed').map(({ name }) => name);

describe.for(BACKENDS)('$name', ({ name: provider, start, skip, refusesWholeZones }) => {
  const rounds = ROUNDS[provider] ?? ROUNDS.other;

  test.skipIf(skip)(
    `${rounds} rounds: a green run leaves every address right, and nothing foreign changes`,
    async () => {
      const zones = { 'example.com': [...NAMES.map(spf), ...(refusesWholeZones ? [] : kept(STUCK, OLD))] };
      const backend = await start(zones, refusesWholeZones ? undefined : STUCK);
      const { target, disturb } = await disturbable(backend);
      const seen = { green: 0, changed: 0 };
      let lines = backend.lines();

      for (const wishes of fc.sample(round, rounds)) {
        for (const [edit, name] of wishes.edits) backend.edit(EDITS[edit](name, lines) || {});
        const before = backend.lines();
        const expected = expectedSets(before, wishes);
        const isForeign = (line) => {
          const { name, type } = parseLine(line);
          const about = type === 'TXT' ? isOurClaim(line) && claimedType(line) : type;
          return !expected.some((set) => set.name === name && set.type === about);
        };
        // Cloudflare's records have ids, which show one that was deleted and made again.
        const foreignIds = () =>
          backend.zone?.records &&
          backend.zone
            .lines()
            .flatMap((line, n) => (isForeign(line) ? backend.zone.records[n].id : []))
            .sort();
        const ids = foreignIds();
        const isStuck = !refusesWholeZones && wishes.withStuck && wishes.addresses.join() !== OLD;

        disturb(wishes.faults);
        let result = await pass(target, inputsFor(wishes));
        lines = backend.lines();
        for (const set of expected)
          if (at(lines, set.name, set.type).length > 0) expect(ourClaims(lines, set).length).toBe(1);

        // A run that says that it succeeded must need no second one.
        disturb([]);
        if (result.errors.length > 0 || failedNames(result).length > 0) {
          result = await pass(target, inputsFor(wishes));
          lines = backend.lines();
        } else seen.green++;
        const mustFail = [...listedInVain(before, expected, wishes), ...(isStuck ? [STUCK] : [])];
        expect([result.errors, failedNames(result)]).toEqual([[], mustFail]);
        expect(
          expected.map(({ name, type }) => ({ name, type, values: valuesAt(lines, name, type) })),
        ).toEqual(expected);
        for (const set of expected) expect(ourClaims(lines, set).length).toBe(Math.min(1, set.values.length));
        expect([lines.filter(isForeign), foreignIds()]).toEqual([before.filter(isForeign), ids]);
        if (lines.join() !== before.join()) seen.changed++;
      }
      expect(Math.min(seen.green, seen.changed)).toBeGreaterThan(rounds / 3);
    },
    600_000,
  );
});
