import { createDecipheriv, createHmac } from 'node:crypto';
import { gunzipSync } from 'node:zlib';
import { parseLine } from '../../support/records.js';
import { KEYS, WILDCARD_REPLACEMENT } from '../cast.js';

/** Reads a zone's lines as sets and claims. It is written from the manual, has every key, and knows every affix. */

const PLACES = {
  prefix: /^_owner\.(a|aaaa|cname|txt)\.([^.]+)(\..*)$/,
  suffix: /^(a|aaaa|cname|txt)-([^.]+)-txt(\..*)$/,
  none: /^(a|aaaa|cname|txt)-([^.]+)(\..*)$/,
};

const fieldsOf = (text) => Object.fromEntries(text.split(',').map((field) => field.split('=')));

function decrypted(text) {
  if (!/^[\w+/]{80,}=*$/.test(text)) return { text };
  const bytes = Buffer.from(text, 'base64');
  for (const [key, secret] of Object.entries(KEYS)) {
    const decipher = createDecipheriv('aes-256-gcm', secret, bytes.subarray(0, 12));
    const packed = decipher.setAuthTag(bytes.subarray(-16)).update(bytes.subarray(12, -16));
    try {
      decipher.final();
    } catch {
      continue;
    }
    return { key, text: gunzipSync(packed).toString() };
  }
  return { text };
}

function externalDnsClaim({ name: at, value }) {
  const { key, text } = decrypted(value);
  if (!text.startsWith('heritage=external-dns,')) return undefined;
  const { owner, resource, holds } = fieldsOf(text.replace(/\[.*?\]/g, '').replaceAll('external-dns/', ''));
  const affix = Object.keys(PLACES).find((place) => PLACES[place].test(at));
  const [, type, first, rest] = PLACES[affix].exec(at);
  const name = (first === WILDCARD_REPLACEMENT ? '*' : first) + rest;
  const marked = text.includes('[nat-dns-sync');
  return {
    format: 'external-dns',
    name,
    type: type.toUpperCase(),
    owner,
    resource,
    holds,
    marked,
    affix,
    key,
  };
}

function natHelperClaim({ name, value }, lines) {
  const [, owner, mark] = /^clouddns_nat_(\w+)(?:\[v3\])?(?:\[(.*)\])?;rec: A$/.exec(value) ?? [];
  if (!owner) return undefined;
  const { type = 'A', resource, holds } = fieldsOf(mark ?? '');
  const claim = { format: 'nat-helper', name, type, owner, resource, holds, marked: Boolean(mark) };
  if (mark) return claim;
  const beside = lines.filter((line) => line.startsWith(`${name} TXT nat-dns-sync;tenant: ${owner};`));
  return { ...claim, beside, resource: /resource: ([^\s;,[]+)/.exec(beside.join(' '))?.[1] };
}

export class Zone {
  #sets = new Map();

  /** `secret` is what the provider keys the tags of shared addresses with. */
  constructor(lines, secret = '') {
    Object.assign(this, { lines, secret });
    for (const line of lines) {
      const record = parseLine(line);
      const claim = record.type === 'TXT' && (natHelperClaim(record, lines) ?? externalDnsClaim(record));
      if (claim) this.#entry(claim).claims.push({ ...claim, lines: [line, ...(claim.beside ?? [])] });
      else if (!record.value.startsWith('nat-dns-sync;')) this.#entry(record).values.push(record.value);
    }
  }

  get sets() {
    return [...this.#sets.values()];
  }

  set(name, type) {
    return this.#sets.get(`${name} ${type}`) ?? { name, type, values: [], claims: [] };
  }

  /** The values of its set that a claim stands for. A challenge's value starts with the name of its site. */
  valuesOf({ name, type, owner, holds }) {
    const isOwners = (value) => !isChallengeName(name) || value.startsWith(`${owner}-`);
    const values = this.set(name, type).values.filter(isOwners);
    if (holds === undefined) return values;
    const tagOf = (value) => createHmac('sha256', this.secret).update(`${name} ${value}`).digest('hex');
    return values.filter((value) => holds.split('.').includes(tagOf(value).slice(0, 16)));
  }

  #entry({ name, type }) {
    const set = this.set(name, type);
    this.#sets.set(`${name} ${type}`, set);
    return set;
  }
}

export const isChallengeName = (name) => name.startsWith('_acme-challenge.');
