import { CONFIG_MAP, challenge, dnsEndpoint, gateway, httpRoute, ingress } from '../../support/manifests.js';
import { a, aaaa, claim, externalClaim, HOME, kept, OLD } from '../../support/records.js';
import { Dice } from '../dice.js';
import { TUNNEL } from '../sources/objects.js';

/**
 * Generated zones and settings, wider than the model's: a second zone, delegations, the apex, older claims, TTLs,
 * the proxy, routing policies and every filter. A case has what people wrote, an `earlier` run and a `later` one.
 */

export const [ZONE, SUBZONE] = ['example.com', 'lab.example.com'];
const NAMES = [ZONE, ...['app', 'nas', 'shop', '*', 'api.shop', 'pi.lab'].map((label) => `${label}.${ZONE}`)];

const BY_HAND = {
  nothing: () => [],
  aaaa: (name) => [aaaa(name, '2001:db8:1::80')],
  'aaaa elsewhere': (name) => [aaaa(name, '2001:db8:e::80')],
  'local aaaa': (name) => [aaaa(name, 'fd00::80')],
  'aaaa and spf': (name) => [aaaa(name, '2001:db8:1::80'), `${name} TXT v=spf1 -all`],
  a: (name) => [a(name, '192.0.2.1')],
  'both by hand': (name) => [a(name, HOME), aaaa(name)],
  kept: (name) => kept(name, OLD),
  'two addresses': (name) => [...kept(name, OLD), a(name, '192.0.2.1')],
  'a bare claim': (name) => [claim(name)],
  "another tenant's": (name) => [aaaa(name), a(name, '192.0.2.1'), claim(name, 'cabin')],
  'two claims': (name) => [...kept(name, OLD), claim(name, 'cabin')],
  'an untyped claim': (name) => [aaaa(name), a(name, OLD), externalClaim(name, 'home')],
  "external-dns's": (name) => [a(name, '192.0.2.1'), externalClaim(name, 'cluster', 'ingress/web/other')],
  alias: (name) => (name === ZONE ? [] : [`${name} CNAME lb.example.net`]),
  delegated: (name) => (name === ZONE || name.includes('*') ? [] : [`${name} NS ns.example.net`, aaaa(name)]),
};

const annotated = (annotations) => (id, name) => [ingress(id, name, { annotations })];
const weighted = (identifier, weight) => annotated({ 'set-identifier': identifier, 'aws-weight': weight });

const OBJECTS = {
  ingress: annotated({}),
  ttl: annotated({ ttl: '120' }),
  proxied: annotated({ 'cloudflare-proxied': 'true' }),
  target: annotated({ target: '192.0.2.80' }),
  'both families': annotated({ target: '192.0.2.80,2001:db8:f::80' }),
  'host part': annotated({ target: '::20' }),
  'long host part': annotated({ target: '::1:0:0:0:20' }),
  alias: annotated({ target: 'lb.example.net' }),
  tunnel: annotated({ target: TUNNEL }),
  bad: annotated({ target: '300.1.2.3' }),
  weighted: weighted('home', '10'),
  heavier: weighted('home', '20'),
  'two ingresses': (id, name) => [ingress(id, name), ...annotated({ target: '192.0.2.81' })(`${id}-2`, name)],
  'two kinds': (id, name) => [ingress(id, name), dnsEndpoint(id, [name, 'A', '192.0.2.82'])],
  route: (id, name) => [gateway(id), httpRoute(id, name, [id])],
  'no gateway': (id, name) => [httpRoute(id, name, [id])],
  mail: (id, name) => [dnsEndpoint(id, [name, 'MX', '10 mx.example.net'], [name, 'TXT', 'v=spf1 mx -all'])],
  delegation: (id, name) => [dnsEndpoint(id, [name, 'NS', 'ns.example.net'])],
  challenge: (id, name) => [challenge(id, name, 'key')],
};

/** Each setting's usual value first. */
const SETTINGS = {
  'ipv4-fixed-address': [HOME, OLD, OLD, `${HOME},${OLD}`, ''],
  'ipv6-fixed-prefix': ['2001:db8:1::/64', '2001:db8:2::/64', '2001:db8:1::/48'],
  policy: ['', 'upsert', 'create-only'],
  'record-ttl': ['', '600'],
  'cloudflare-proxied': ['', 'true', 'false'],
  'max-deletes': ['', '1'],
  'ipv6-prefix-filter': ['', 'current', '2001:db8:1::/48'],
  'domain-filter': ['', `shop.${ZONE}`, SUBZONE],
  'regex-domain-exclusion': ['', '^nas'],
  'allow-private-address': ['', 'true'],
  adopt: ['', NAMES.join()],
  share: ['', 'true'],
  'migrate-from': ['', 'nat-helper:cabin', 'nat-helper:default', 'external-dns:cluster'],
  'txt-prefix': ['', '_owner.%{record_type}.'],
  'resource-kinds': ['', 'ingress'],
  owner: ['nat-helper', 'external-dns'],
  lists: ['yes', 'no'],
  objects: ['yes', 'no', 'broken'],
};

const mapValues = (object, change) =>
  Object.fromEntries(Object.entries(object).map(([key, value]) => [key, change(value, key)]));

const declaration = (dice) => ({
  listed: dice.pick(['', '', '', '', 'plain', 'host part']),
  object: dice.chance(0.45) ? dice.pick(Object.keys(OBJECTS)) : '',
});

export function generateCase(seed) {
  const dice = new Dice(seed);
  const byName = (make) => Object.fromEntries(NAMES.map((name) => [name, make()]));
  const byHand = byName(() => (dice.chance(0.5) ? 'nothing' : dice.pick(Object.keys(BY_HAND))));
  const settings = mapValues(SETTINGS, (values) => (dice.chance(0.25) ? dice.pick(values) : values[0]));
  const earlier = {
    settings: { ...settings, owner: dice.pick(SETTINGS.owner), objects: 'yes', lists: 'yes' },
    declared: byName(() => declaration(dice)),
  };
  const changes = (setting) => dice.chance(setting.startsWith('ipv') ? 0.5 : 0.15);
  const later = {
    settings: mapValues(earlier.settings, (value, key) => (changes(key) ? dice.pick(SETTINGS[key]) : value)),
    declared: mapValues(earlier.declared, (was) => (dice.chance(0.35) ? declaration(dice) : was)),
  };
  return {
    seed,
    byHand,
    lines: NAMES.flatMap((name) => BY_HAND[byHand[name]](name)),
    // The second zone may have been made after the records in the first.
    subzone: dice.pick(['none', 'from the start', 'later']),
    earlier,
    later,
  };
}

/** A run's `inputs`, and the `objects` for its `resources`, if it has any. */
export function describeRun({ settings: { owner, lists, objects, ...inputs }, declared }) {
  const entries = Object.entries(declared);
  const listed = entries.flatMap(([name, { listed }]) =>
    listed ? [listed === 'plain' ? name : `${name}=::10`] : [],
  );
  const items = entries.flatMap(
    ([name, { object }], index) => OBJECTS[object]?.(`web/app${index}`, name) ?? [],
  );
  return {
    inputs: {
      ...inputs,
      ...(owner === 'external-dns' && { registry: owner, 'txt-owner-id': 'home' }),
      'txt-wildcard-replacement': 'any',
      names: lists === 'yes' ? listed.join() || '[]' : '',
      'resource-kinds': objects === 'no' ? '' : inputs['resource-kinds'],
    },
    objects: objects === 'no' ? undefined : [CONFIG_MAP, ...items],
    isBroken: objects === 'broken',
  };
}
