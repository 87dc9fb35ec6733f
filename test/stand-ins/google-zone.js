import { isIPv4, isIPv6 } from 'node:net';
import { isDeepStrictEqual } from 'node:util';
import { parseLine, present, toLine, txtStrings } from '../support/records.js';

export function googleError(code, reason, message) {
  return {
    status: code,
    body: { error: { code, message, errors: [{ message, domain: 'global', reason }] } },
  };
}

export const keyOf = ({ name, type }) => `${name} ${type}`;
const contentOf = ({ ttl = 0, rrdatas = [], routingPolicy }) => [ttl, rrdatas.toSorted(), routingPolicy];

/** As the API gives a set: what is zero or empty is left out. */
function toResource({ name, type, ttl, rrdatas, routingPolicy }) {
  const content = {
    ...(ttl && { ttl }),
    ...(rrdatas?.length && { rrdatas }),
    ...(routingPolicy && { routingPolicy }),
  };
  return { kind: 'dns#resourceRecordSet', name, type, ...content };
}

function isValid(type, text) {
  if (type === 'A') return isIPv4(text);
  if (type === 'AAAA') return isIPv6(text);
  if (type === 'TXT') return txtStrings(text).every(({ length }) => length <= 255);
  return !['CNAME', 'NS', 'MX', 'SRV'].includes(type) || text.endsWith('.');
}

/** Without quotes, each word of a TXT value becomes a string of its own. */
function asStored(set) {
  const quoted = (text) =>
    text.startsWith('"') || !text.includes(' ') ? text : text.replace(/\S+/g, '"$&"');
  return toResource(set.type === 'TXT' ? { ...set, rrdatas: set.rrdatas?.map(quoted) } : set);
}

/** The record sets of one managed zone, with the service's rules for a change. */
export class GoogleZone {
  sets = new Map();
  refused = new Set();
  quota = { additions: 1000, deletions: 1000, bytes: 100_000, recordsPerSet: 100, sets: 10_000 };
  #changes = 0;

  /** `config` has further fields of the zone, such as its `visibility`. */
  constructor(number, name, lines = [], config = {}) {
    this.name = name;
    this.resource = {
      kind: 'dns#managedZone',
      name: name.replaceAll('.', '-'),
      dnsName: `${name}.`,
      description: '',
      id: String(number),
      nameServers: ['ns.invalid.'],
      creationTime: '2026-01-01T00:00:00.000Z',
      visibility: 'public',
      ...config,
    };
    for (const line of [
      `${name} NS ns.invalid`,
      `${name} SOA ns.invalid. admin.invalid. 1 2 3 4 5`,
      ...lines,
    ])
      this.add(line);
  }

  at(name, type) {
    return this.sets.get(keyOf({ name: `${name}.`, type }));
  }

  /** Stores a set with no check. */
  store(set) {
    this.sets.set(keyOf(set), toResource(set));
  }

  add(line) {
    this.#edit(line, (others) => [...others, present(parseLine(line))]);
  }

  remove(line) {
    this.#edit(line, (others) => others);
  }

  lines() {
    return [...this.sets.values()].flatMap(({ name, type, rrdatas = [] }) =>
      rrdatas.map((text) => toLine(name, type, text)),
    );
  }

  raw(name, type) {
    const { ttl, rrdatas = [] } = this.at(name, type) ?? {};
    return rrdatas.map((text) => `${ttl} ${text}`).sort();
  }

  /** All of a change is made, or none of it. */
  change({ additions = [], deletions = [] }) {
    if (additions.length + deletions.length === 0)
      return googleError(400, 'required', "The 'entity.change' parameter is required but was missing.");
    const sets = new Map(this.sets);
    let refusal = this.#whyTooLarge(additions, deletions);
    for (const [n, set] of deletions.entries())
      refusal ??= this.#delete(sets, set, `entity.change.deletions[${n}]`);
    for (const [n, set] of additions.entries())
      refusal ??= this.#add(sets, set, `entity.change.additions[${n}]`);
    if (sets.size > Math.max(this.quota.sets, this.sets.size))
      refusal ??= googleError(
        403,
        'quotaExceeded',
        'The change would exceed quota for rrsets per managed zone.',
      );
    if (refusal) return refusal;

    this.sets = sets;
    const lists = Object.entries({ additions, deletions }).filter(([, list]) => list.length > 0);
    const made = Object.fromEntries(lists.map(([field, list]) => [field, list.map(asStored)]));
    const id = String(++this.#changes);
    return {
      body: { kind: 'dns#change', ...made, startTime: new Date().toISOString(), id, status: 'pending' },
    };
  }

  #whyTooLarge(additions, deletions) {
    const bytes = [...additions, ...deletions].flatMap(({ rrdatas = [] }) => rrdatas).join('').length;
    const [exceeded] =
      [
        ['additions per change', additions.length > this.quota.additions],
        ['deletions per change', deletions.length > this.quota.deletions],
        ['total rrdata size per change', bytes > this.quota.bytes],
        [
          'resource records per rrset',
          additions.some(({ rrdatas }) => rrdatas?.length > this.quota.recordsPerSet),
        ],
      ].find(([, isOver]) => isOver) ?? [];
    return exceeded && googleError(403, 'quotaExceeded', `The change would exceed quota for ${exceeded}.`);
  }

  #delete(sets, set, field) {
    const current = sets.get(keyOf(set));
    if (!current)
      return googleError(
        404,
        'notFound',
        `The '${field}' resource named '${set.name} (${set.type})' does not exist.`,
      );
    if (!isDeepStrictEqual(contentOf(current), contentOf(set)))
      return googleError(412, 'conditionNotMet', `Precondition not met for '${field}'`);
    sets.delete(keyOf(set));
    return this.#whyBadName(set, field);
  }

  #add(sets, set, field) {
    const { name, type, rrdatas = [], routingPolicy } = set;
    const bad = rrdatas.find((text, n) => !isValid(type, text) || rrdatas.indexOf(text) < n);
    if (bad !== undefined || (rrdatas.length === 0 && !routingPolicy))
      return googleError(400, 'invalid', `Invalid value for '${field}.rrdata[0]': '${bad ?? ''}'`);
    if (sets.has(keyOf(set)))
      return googleError(
        409,
        'alreadyExists',
        `The resource '${field}' named '${name} (${type})' already exists`,
      );
    const clashes =
      type === 'CNAME' ? [...sets.values()].some((other) => other.name === name) : sets.has(`${name} CNAME`);
    if (clashes) {
      const words = `The resource record set '${field}' is invalid because the DNS name '${name}' may have either one CNAME resource record set or resource record sets of other types, but not both.`;
      return googleError(400, 'cnameResourceRecordSetConflict', words);
    }
    sets.set(keyOf(set), asStored(set));
    return this.#whyBadName(set, field);
  }

  #whyBadName({ name }, field) {
    const isOurs = `.${name}`.endsWith(`.${this.name}.`) && !this.refused.has(name.slice(0, -1));
    return isOurs ? undefined : googleError(400, 'invalid', `Invalid value for '${field}.name': '${name}'`);
  }

  #edit(line, change) {
    const { name, type } = parseLine(line);
    const { ttl = 3600, rrdatas: before = [] } = this.at(name, type) ?? {};
    const rrdatas = change(before.filter((text) => toLine(name, type, text) !== line));
    if (rrdatas.length > 0) this.store({ name: `${name}.`, type, ttl, rrdatas });
    else this.sets.delete(keyOf({ name: `${name}.`, type }));
  }
}
