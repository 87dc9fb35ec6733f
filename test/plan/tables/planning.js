import { expect, test } from 'vitest';
import { groupBy } from '../../../src/base/collections.ts';
import { aaaaRule } from '../../../src/desired/aaaa-rule.ts';
import { planHomeless, planZone } from '../../../src/plan/zone/index.ts';
import { PLAIN_NAMING } from '../../../src/registry/external-dns-names.ts';
import { Registry } from '../../../src/registry/registry.ts';
import { tagOf } from '../../../src/registry/tag.ts';
import { Scope } from '../../../src/zones/scope.ts';
import { ZoneState } from '../../../src/zones/zone-state.ts';

/**
 * The planner alone, with no provider and no process, so that `npm run mutate` can run these tables thousands of times.
 *
 * A situation is a list of parts: records, claims, wants and settings. Unless a part says otherwise, it is about
 * app.example.com, we are the external-dns owner "me", and the declarer is "web". The planner does not read IPv4
 * addresses, so they are words here: the home is at "home", and was at "old".
 */

export const APP = 'app.example.com';
export const ZONE = { id: 'Z1', name: 'example.com', secret: 'secret' };
export const [NOW, THEN] = ['2001:db8:1::10', '2001:db8:2::10'];

const list = (values) => (values ? values.split(' ').sort() : []);
const isAddress = (type) => type === 'A' || type === 'AAAA';

export const record = (type, values, more) => ({ set: { name: APP, type, values: list(values), ...more } });

export const claim = (type, more) => ({
  claim: { name: APP, type, resource: 'web', follows: isAddress(type) ? 'yes' : undefined, ...more },
});

/** A record with a claim of ours on it. `terms` go into the claim, and `more` into the record. */
export const ours = (type, values, terms = {}, more = {}) => {
  const { name = APP, identifier } = terms;
  return [record(type, values, { name, identifier, ...more }), claim(type, terms)];
};

/** A declaration. It follows the home if it has the home's address or one in its prefix. */
export function want(type, values, more) {
  const follows = list(values).some((value) => value === 'home' || value === NOW) || undefined;
  return { want: { name: APP, type, values: list(values), resource: 'web', follows, ...more } };
}

export const doubt = (resource, unreadable) => ({ doubt: { resource, reason: 'why', unreadable } });
export const ipv4 = (state, values, unhealthy) => ({ A: { state, values: list(values), unhealthy } });
export const ipv6 = (state, values) => ({ AAAA: { state, values: list(values) } });
export const PREFIX = ipv6('found', '2001:db8:1::/64');
export const SHARE = { share: true };
export const ADOPT = { adopt: new Set([APP]) };
export const REMOVE = { remove: new Set([APP]) };
export const NAT_HELPER = { self: { format: 'nat-helper', id: 'me' } };
export const MIGRATE = { former: [{ format: 'external-dns', id: 'former' }] };
export const LISTED = { resource: 'names', required: true };
export const BY_RULE = { resource: undefined };
export const ROUTED = { provider: { routing: 'policies' } };

function claimSet({ owner, format, holds, untyped, locked, readOnly, routing, ...terms }, options, zone) {
  const self = { format: format ?? options.self.format, id: owner ?? 'me' };
  const writer = new Registry({ ...options, self, naming: terms.naming ?? options.naming, key: terms.key });
  const tags = holds && list(holds).map((value) => tagOf(terms.name, value, zone.secret));
  const { at, texts } = writer.write(
    terms,
    writer.complete(terms, { version: 1, ...terms, holds: tags?.sort() }),
  );
  return {
    name: untyped ? terms.name : at,
    type: 'TXT',
    identifier: terms.identifier,
    values: texts,
    locked,
    routing,
    readOnly: readOnly && new Map([[texts[0], readOnly]]),
  };
}

export function situation(...nested) {
  const parts = nested.flat(9);
  const all = (key) => parts.flatMap((part) => part[key] ?? []);
  const given = Object.assign({}, ...parts);
  const {
    zone = ZONE,
    otherZones = [],
    filter,
    A = ipv4('found', 'home').A,
    AAAA = ipv6('unset').AAAA,
  } = given;
  const options = {
    self: given.self ?? { format: 'external-dns', id: 'me' },
    former: given.former ?? [],
    naming: { ...PLAIN_NAMING, ...given.naming },
    share: given.share ?? false,
    adopt: given.adopt ?? new Set(),
  };
  const registry = new Registry(options);
  const pieces = [...all('set'), ...all('claim').map((each) => claimSet(each, options, zone))];
  const sets = [...groupBy(pieces, (set) => `${set.name} ${set.type} ${set.identifier}`).values()].map(
    (same) => ({ ...same[0], values: same.flatMap(({ values }) => values).sort() }),
  );
  const producer = (speaksFor) => ({
    sets: [],
    speaksFor,
    doubt: ({ resource, deployedBy }) =>
      all('doubt').find((each) => [resource, deployedBy].includes(each.resource)),
  });
  const home = { A, AAAA };
  const context = {
    policy: 'sync',
    remove: new Set(),
    provider: {},
    ...given,
    sourceNames: { A: new Set(given.sourceNames?.A), AAAA: new Set(given.sourceNames?.AAAA) },
    home,
    registry,
    scope: new Scope([zone, ...otherZones], { include: [], exclude: [], ...filter }, []),
    desired: {
      byName: groupBy(all('want'), ({ name }) => name),
      producers: given.producers ?? [producer(({ resource }) => resource === 'names'), producer(() => true)],
      besideAaaa: aaaaRule({ aaaaRule: true, ipv6Prefixes: [], ...given.rule }, home),
    },
  };
  return { state: new ZoneState(zone, sets, registry), context };
}

export function plan(...parts) {
  const { state, context } = situation(parts);
  return { ...planZone(state, context), homeless: planHomeless(context), registry: context.registry };
}

export const stepOf = (...parts) => plan(parts).steps[0];

/**
 * An entry in one line: `A update to home, with its claim; address-differs(values); warn`. After the set come the
 * action, the values and claims that are written, the reasons' codes, and the flags.
 */
function line({ entry, edits = [] }) {
  const { name, type, identifier, action, reasons, outcome } = entry;
  const written = edits.find((edit) => edit.record);
  const claims = edits.filter((edit) => !edit.record);
  const [adds, removes] = ['add', 'remove'].map((key) => claims.some((edit) => edit[key].length > 0));
  const claimed = adds ? (removes ? 'claim rewritten' : 'claim added') : removes && 'claim removed';
  const set = [name !== APP && name, type, identifier].filter(Boolean).join(' ');
  const flags = ['warn', 'stale', 'kept', 'withdraws', 'shortfall'].filter((flag) => entry[flag]);
  return [
    [`${set} ${action}${written?.add.length > 0 ? ` to ${written.add.join(' ')}` : ''}`, claimed],
    reasons.map(({ code, about }) => (about ? `${code}(${about})` : code)),
    [outcome === 'failed' && 'FAILS', ...flags],
  ]
    .map((words) => words.filter(Boolean).join(', '))
    .filter(Boolean)
    .join('; ');
}

/** What holds for every step: the entry tells the truth about the edits, and an edit replaces what was read. */
function checkStep({ entry, edits }) {
  expect(entry.outcome === 'planned').toBe(edits.length > 0);
  expect(['planned', 'failed', 'none']).toContain(entry.outcome);
  const written = edits.find((edit) => edit.record);
  expect(entry.after?.values ?? []).toEqual(written?.add ?? entry.before?.values ?? []);
  if (written) expect(written.remove).toEqual(entry.before?.values ?? []);
}

/** Each row is a title, the parts of a situation, and then a line for each entry that the plan must have. */
export function table(rows) {
  test.for(rows)('%s', ([, parts, ...lines]) => {
    const { steps, homeless } = plan(parts);
    expect([...steps, ...homeless.map((entry) => ({ entry }))].map(line)).toEqual(lines);
    steps.forEach(checkStep);
  });
}
