import fc from 'fast-check';
import { expect, test } from 'vitest';
import { failure } from '../stand-ins/cloudflare.js';
import { ERROR_PAGE, isWrite, loseReply } from '../stand-ins/http-server.js';
import { pass } from '../support/in-process.js';
import { a, aaaa, claim, HOME, hosts, OLD } from '../support/records.js';
import { cloudflareWith } from '../support/sync.js';

const NAMES = hosts(12);
const pick = fc.constantFrom;
const isOurClaim = ({ content }) => content.includes('clouddns_nat_default;');

/** What people and other tools do to a name. */
const EDITS = {
  addAaaa: (zone, name) => zone.at(name, 'AAAA').length || zone.add(aaaa(name)),
  removeAaaa: (zone, name) => zone.at(name, 'AAAA').map((record) => zone.remove(record)),
  addA: (zone, name) => zone.at(name, 'A').length < 2 && zone.add(a(name, `192.0.2.${zone.at(name).length}`)),
  removeA: (zone, name) => zone.at(name, 'A').map((record) => zone.remove(record)),
  removeTxt: (zone, name) => zone.at(name, 'TXT').map((record) => zone.remove(record)),
  addSpf: (zone, name) => zone.at(name, 'TXT').length < 3 && zone.add(`${name} TXT v=spf1 -all`),
  addRival: (zone, name) => zone.at(name, 'TXT').length === 0 && zone.add(claim(name, 'rival')),
};

const FAULTS = {
  throttle: () => ({ status: 429 }),
  error: () => failure(500, 10001, 'Internal error'),
  page: () => ({ status: 502, body: ERROR_PAGE }),
  reset: () => 'reset',
  lost: loseReply,
  errorAfterCommit: (commit) => commit() && failure(504, 10001, 'Timeout'),
  refuse: (_, request) => (isWrite(request) ? failure(400, 9000, 'Refused') : undefined),
  denied: () => failure(403, 10000, 'Authentication error'),
};

const round = fc.record({
  edits: fc.array(fc.tuple(pick('addAaaa', ...Object.keys(EDITS)), pick(...NAMES)), { maxLength: 4 }),
  addresses: pick([HOME], [HOME], [OLD], [OLD, HOME]),
  faults: fc.array(fc.option(pick(...Object.keys(FAULTS)), { freq: 2 }), { maxLength: 8 }),
});

/** The rule table, written again from the manual: the A values that a name must end with, if it is ours to keep. */
function expectedAt(zone, name, addresses) {
  const claims = zone.at(name, 'TXT').filter(({ content }) => content.includes('clouddns_nat_'));
  const ours = claims.length > 0 ? claims.every(isOurClaim) : zone.at(name, 'A').length === 0;
  return ours ? addresses.filter(() => zone.at(name, 'AAAA').length > 0) : undefined;
}

test('1,000 rounds of edits, address changes and faults end right, with nothing foreign changed', async () => {
  const api = await cloudflareWith();
  const { zone } = api;
  let writes = 0;

  for (const { edits, addresses, faults } of fc.sample(round, 1000)) {
    for (const [edit, name] of edits) EDITS[edit](zone, name);
    const expected = new Map(NAMES.map((name) => [name, expectedAt(zone, name, addresses)]));
    const isForeign = (record) => !expected.get(record.name) || !(record.type === 'A' || isOurClaim(record));
    const foreign = structuredClone(zone.records.filter(isForeign));
    const inputs = { 'ipv4-fixed-address': addresses.join(), 'max-deletes': 'unlimited' };
    const byId = (records) => Object.fromEntries(records.map((record) => [record.id, record]));

    api.requests = [];
    api.intercept = (request, commit) => FAULTS[faults[api.requests.length - 1]]?.(commit, request);
    const disturbed = await pass(api, inputs);
    for (const [name, values] of expected) {
      if (values && zone.at(name, 'A').length > 0)
        expect(zone.at(name, 'TXT').filter(isOurClaim).length).toBe(1);
    }

    // A run that says that it succeeded must need no second one.
    api.intercept = undefined;
    if (disturbed.errors.length > 0 || disturbed.entries.some(({ outcome }) => outcome === 'failed'))
      await pass(api, inputs);
    for (const [name, values] of expected) {
      if (!values) continue;
      expect(
        zone
          .at(name, 'A')
          .map(({ content }) => content)
          .sort(),
      ).toEqual(values);
      expect(zone.at(name, 'TXT').filter(isOurClaim).length).toBe(Math.min(1, values.length));
    }
    expect(byId(zone.records.filter(isForeign))).toEqual(byId(foreign));
    writes += api.writes.length;
  }
  expect(writes).toBeGreaterThan(500);
});
