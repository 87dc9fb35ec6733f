import { randomUUID } from 'node:crypto';
import { isIPv4, isIPv6 } from 'node:net';
import { parseLine } from '../support/records.js';

/** For each type: its field, and the parts of a record in the order of a zone file. */
const TYPES = {
  A: ['ARecords', 'ipv4Address'],
  AAAA: ['AAAARecords', 'ipv6Address'],
  CAA: ['caaRecords', 'flags', 'tag', 'value'],
  CNAME: ['CNAMERecord', 'cname'],
  MX: ['MXRecords', 'preference', 'exchange'],
  NS: ['NSRecords', 'nsdname'],
  PTR: ['PTRRecords', 'ptrdname'],
  SOA: ['SOARecord', 'host'],
  SRV: ['SRVRecords', 'priority', 'weight', 'port', 'target'],
  TXT: ['TXTRecords', 'value'],
};
const NUMBERS = ['flags', 'preference', 'priority', 'weight', 'port'];
const isSingle = (type) => type === 'CNAME' || type === 'SOA';

function toRecord(type, text) {
  if (type === 'TXT') return { value: text.match(/.{1,255}/gs) ?? [''] };
  const words = text.replaceAll('"', '').split(' ');
  const parts = TYPES[type].slice(1);
  return Object.fromEntries(
    parts.map((part, n) => [part, NUMBERS.includes(part) ? Number(words[n]) : words[n]]),
  );
}

function toText(type, record) {
  if (type === 'TXT') return record.value.join('');
  if (type === 'CAA') return `${record.flags} ${record.tag} "${record.value}"`;
  const words = TYPES[type].slice(1).map((part) => record[part]);
  return words.join(' ').replace(/\.$/, '');
}

const typeOf = (set) => set.type.split('/').pop();
const recordsIn = (type, properties) => [properties[TYPES[type][0]] ?? []].flat();
const withRecords = (type, records) => ({ [TYPES[type][0]]: isSingle(type) ? records[0] : records });

/** The DNS service's own errors are bare. */
export const dnsError = (status, code, message) => ({ status, body: { code, message } });

/** The record sets of one Azure zone, with the service's rules for them. */
export class AzureZone {
  sets = new Map();
  refused = new Set();
  maxSets = 10_000;
  /** Azure reports none for the usual 20. */
  maxRecords = null;

  constructor(groupId, name, lines = []) {
    Object.assign(this, { name, id: `${groupId}/providers/Microsoft.Network/dnszones/${name}` });
    for (const line of [`${name} NS ns.invalid`, `${name} SOA ns.invalid`, ...lines]) this.add(line);
  }

  toJSON() {
    const properties = {
      maxNumberOfRecordSets: this.maxSets,
      maxNumberOfRecordsPerRecordSet: this.maxRecords,
      nameServers: ['ns.invalid.'],
      numberOfRecordSets: this.sets.size,
      zoneType: 'Public',
    };
    const { id, name } = this;
    return {
      id,
      name,
      type: 'Microsoft.Network/dnszones',
      etag: 'zone',
      location: 'global',
      tags: {},
      properties,
    };
  }

  /** A set by its full name. */
  at(name, type) {
    return this.get(type, this.#relative(name));
  }

  get(type, relative) {
    return this.sets.get(`${relative.toLowerCase()} ${type}`);
  }

  /** Stores a set by its full name, with no check. */
  store(name, type, properties) {
    const relative = this.#relative(name);
    const { TTL = 3600, metadata, targetResource = {} } = properties;
    const set = {
      id: `${this.id}/${type}/${relative}`,
      name: relative,
      type: `Microsoft.Network/dnszones/${type}`,
      etag: randomUUID(),
      properties: {
        ...(metadata && { metadata }),
        fqdn: `${name}.`,
        TTL,
        ...(!targetResource.id && withRecords(type, recordsIn(type, properties))),
        targetResource,
        provisioningState: 'Succeeded',
      },
    };
    this.sets.set(`${relative.toLowerCase()} ${type}`, set);
    return set;
  }

  add(line) {
    this.#edit(line, (others, record) => [...others, record]);
  }

  remove(line) {
    this.#edit(line, (others) => others);
  }

  lines() {
    return [...this.sets.values()].flatMap((set) => {
      const [name, type] = [this.#full(set.name).toLowerCase(), typeOf(set)];
      return recordsIn(type, set.properties).map((record) => `${name} ${type} ${toText(type, record)}`);
    });
  }

  raw(name, type) {
    const { properties = {} } = this.at(name, type) ?? {};
    return recordsIn(type, properties)
      .map((record) => `${properties.TTL} ${JSON.stringify(record)}`)
      .sort();
  }

  put(type, relative, properties, headers) {
    const current = this.get(type, relative);
    const refusal =
      this.#whyMalformed(type, relative, properties) ??
      this.#whyUnmet(relative, current, headers) ??
      (current ? undefined : this.#whyNoRoom(type, relative));
    if (refusal) return refusal;
    const set = this.store(this.#full(relative), type, properties);
    return { status: current ? 200 : 201, headers: { etag: set.etag }, body: set };
  }

  delete(type, relative, headers) {
    const current = this.get(type, relative);
    if (!current) return { status: 204 };
    if (this.refused.has(this.#full(relative)) || (relative === '@' && ['NS', 'SOA'].includes(type)))
      return dnsError(400, 'BadRequest', `The record set '${relative}' cannot be deleted.`);
    const unmet = this.#whyUnmet(relative, current, headers);
    if (!unmet) this.sets.delete(`${relative.toLowerCase()} ${type}`);
    return unmet ?? { status: 200 };
  }

  #whyUnmet(relative, current, { 'if-match': match, 'if-none-match': noneMatch }) {
    const unmet = (words) => dnsError(412, 'PreconditionFailed', `The Record set ${relative} ${words}.`);
    if (current && noneMatch === '*') return unmet('exists already and hence cannot be created again');
    if (match && !current) return unmet('does not exist and hence cannot be updated');
    return match && match !== '*' && match !== current.etag
      ? unmet('has been modified (etag mismatch)')
      : undefined;
  }

  #whyMalformed(type, relative, properties) {
    const bad = (message) => dnsError(400, 'BadRequest', message);
    if (this.refused.has(this.#full(relative)) || !/^(?:@|\*|(?:\*\.)?[\w-]+(?:\.[\w-]+)*)$/.test(relative))
      return bad(`The provided record set relative name '${relative}' is invalid.`);
    if (properties.targetResource?.id) return undefined;
    const [field, ...parts] = TYPES[type];
    const stray = Object.keys(properties).find((key) => /Records?$/.test(key) && key !== field);
    if (stray || (properties[field] && Array.isArray(properties[field]) === isSingle(type)))
      return bad(`The record set of type '${type}' has records of another form.`);
    if (!Number.isInteger(properties.TTL)) return bad('The TTL is missing.');

    const records = recordsIn(type, properties);
    const fits = (record, part) =>
      ({ ipv4Address: isIPv4, ipv6Address: isIPv6 })[part]?.(record[part]) ??
      (type === 'TXT'
        ? Array.isArray(record.value)
        : typeof record[part] === (NUMBERS.includes(part) ? 'number' : 'string'));
    if (!records.every((record) => parts.every((part) => fits(record, part))))
      return bad('A record is invalid.');
    const texts = records.map((record) => toText(type, record));
    if (new Set(texts).size < texts.length)
      return bad(
        `The list of record sets of type '${type}' may not contain multiple entries with the same 'value'.`,
      );
    if (records.length > (this.maxRecords ?? 20)) return bad('The record set has too many records.');
    const strings = type === 'TXT' ? records.flatMap(({ value }) => value) : [];
    if (strings.some(({ length }) => length > 255) || strings.join('').length > 4096)
      return bad('The TXT record set is too long.');
    return undefined;
  }

  #whyNoRoom(type, relative) {
    if (this.sets.size >= this.maxSets)
      return dnsError(400, 'BadRequest', 'The zone has too many record sets.');
    const rivals = type === 'CNAME' ? Object.keys(TYPES) : ['CNAME'];
    if (!rivals.some((rival) => this.get(rival, relative))) return undefined;
    const other = type === 'CNAME' ? 'another record' : 'a CNAME record';
    const words = `The ${type} record could not be created because ${other} with the same name already exists in this zone.`;
    return dnsError(409, 'Conflict', words);
  }

  #edit(line, change) {
    const { name, type, value } = parseLine(line);
    const { properties = {} } = this.at(name, type) ?? {};
    const before = recordsIn(type, properties);
    const others = before.filter((record) => toText(type, record) !== value);
    const records = change(others, toRecord(type, value));
    if (records.length === before.length) return;
    if (records.length === 0) this.sets.delete(`${this.#relative(name)} ${type}`);
    else this.store(name, type, { ...properties, ...withRecords(type, records) });
  }

  #relative(name) {
    return name === this.name ? '@' : name.slice(0, -this.name.length - 1);
  }

  #full(relative) {
    return relative === '@' ? this.name : `${relative}.${this.name}`;
  }
}
