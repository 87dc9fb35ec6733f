/** Who and what a sequence is about. It is kept small, so that features meet on the same names. */

export const ZONE = 'example.com';
export const LABELS = ['app', 'nas', 'shop', '*'];
export const nameOf = (label) => `${label}.${ZONE}`;
export const WILDCARD = nameOf('*');
export const challengeNameOf = (label) => `_acme-challenge.${label === '*' ? ZONE : nameOf(label)}`;

/** Each object of a site declares one name. Two objects can meet on `app`. */
export const OBJECTS = { app: 'app', twin: 'app', nas: 'nas', shop: 'shop', star: '*' };

/** Each site is an owner. `north` has two jobs. */
export const SITES = ['north', 'south', 'west'];
export const JOBS = { main: 'north', second: 'north', south: 'south', west: 'west' };

export const addressOf = (site, turn) => `203.0.113.${SITES.indexOf(site) + 1}${turn}`;
export const networkOf = (site, turn) => `2001:db8:${SITES.indexOf(site) + 1}${turn}::`;
export const HOST_PART = '10';

/** Addresses that are no site's. */
export const FIXED = { one: '198.51.100.1', two: '198.51.100.2', ipv6: '2001:db8:f::80' };
export const BY_HAND = { A: '192.0.2.1', AAAA: '2001:db8:e::1' };

/** A name is deleted by the second pass after the one that found it gone, and sooner if other jobs run in between. */
export const [DELETE_AFTER_MS, STEP_MS] = [3_600_000, 2_400_000];

export const KEYS = { one: '0123456789abcdef0123456789abcdef', two: 'fedcba9876543210fedcba9876543210' };
export const AFFIXES = {
  none: {},
  prefix: { 'txt-prefix': '_owner.%{record_type}.' },
  suffix: { 'txt-suffix': '-txt' },
};
export const WILDCARD_REPLACEMENT = 'any';
