import { sortedSet } from '../base/collections.ts';
import { isWithin } from '../dns/name.ts';
import { canBeProxied, isAddressType, setKey, TUNNEL_DOMAIN, type WantedSet } from '../dns/record.ts';
import type { Terms } from '../registry/claim.ts';
import type { Intent, PlanContext } from './context.ts';
import { atHome, isFormerSite } from './following.ts';
import { type Found, isOurRecord, type Target } from './slot.ts';

/** The set as it should be. Gives nothing for one that should not exist, or whose values cannot be known. */
export function targetFor(found: Found, intent: Intent, context: PlanContext): Target | undefined {
  if (intent.state === 'present') return declaredTarget(intent.want, found, context);
  return intent.state === 'unknown' && isOurRecord(found) ? keptTarget(found, context) : undefined;
}

function declaredTarget(want: WantedSet, found: Found, context: PlanContext): Target | undefined {
  const { name, type, identifier, values, properties, written, resource, deployedBy, prefixLength } = want;
  if (want.fault || (want.follows && isAddressType(type) && context.home[type].values.length === 0))
    return undefined;
  const follows = want.follows ? (want.hasFixedValues ? 'partly' : 'yes') : 'no';
  // Earlier releases would take the values of a set that we have joined for ours, and remove them.
  const hasJoined = want.additive && found.current && (found.ownership.claims[0]?.version ?? 3) === 3;
  const version = hasJoined ? 3 : (want.since ?? 1);
  const terms: Terms = {
    version,
    resource,
    deployedBy,
    prefixLength,
    follows: isAddressType(type) ? follows : undefined,
  };
  const routing = context.provider.routing && (want.routing ?? (identifier ? {} : undefined));
  const { ttl, proxied } = optionsFor(want, found, context);
  const own = want.follows ? withLingering(values, found, context) : values;
  const target = { name, type, identifier, values, own, terms, ttl, proxied, routing, properties, written };
  return wholeSet(target, found, context);
}

/** A kept record stays as it is, except that one which follows the home goes on following it. */
function keptTarget(found: Found, context: PlanContext): Target {
  const { name, type, identifier, current, ownership } = found;
  const terms = ownership.claims[0] as Terms;
  const home = terms.follows === 'yes' && !isFormerSite(found, context) ? atHome(found, context) : undefined;
  const own = home ? withLingering(home, found, context) : ownership.mine;
  const target = { name, type, identifier, values: own, own, terms, routing: current?.routing };
  return home ? wholeSet(target, found, context) : { ...target, values: current?.values ?? own };
}

/** While one of several sites cannot be looked up, any published address may be that site's. */
function withLingering(values: readonly string[], { type, ownership }: Found, { home }: PlanContext) {
  if (type !== 'A' || home.A.state !== 'partial') return values;
  return sortedSet([...values, ...ownership.mine.filter((address) => !home.A.unhealthy?.includes(address))]);
}

function optionsFor(want: WantedSet, found: Found, context: PlanContext): Pick<Target, 'ttl' | 'proxied'> {
  const ttl = want.ttl ?? context.ttl;
  const setting = context.provider.proxy?.wanted;
  if (setting === undefined || !canBeProxied(want.type)) return { ttl };
  const proxied = want.proxied ?? (setting === 'inherit' ? inheritedProxy(want, found, context) : setting);
  // A proxied record reads back "automatic" whatever TTL it was given.
  return { proxied, ttl: (proxied ?? found.current?.proxied) ? undefined : ttl };
}

function inheritedProxy(want: WantedSet, { current, aaaa, zone }: Found, { registry }: PlanContext) {
  // A tunnel's name has no address: only the proxy can reach it.
  if (want.type === 'CNAME') return want.values.some((value) => isWithin(value, TUNNEL_DOMAIN)) || undefined;
  // Cloudflare proxies a whole set as soon as one of its records is proxied. The A follows the AAAA, so a new
  // AAAA of the home's starts as the A is: otherwise it would take the name out from behind the proxy.
  const model = want.type === 'A' ? aaaa : want.follows && !current ? zone.get(want.name, 'A') : undefined;
  // An A that is listed or adopted is there in its own right, and the AAAA must not bare its address.
  const ownRight = want.required || registry.options.adopt.has(want.name);
  return model && (model.proxied !== false || Boolean(ownRight && current?.proxied));
}

/** Adds the other owners' values to ours, and gives the result as the provider would store it. */
function wholeSet(part: Target, { current, ownership }: Found, { adjusted }: PlanContext): Target {
  const { kind, peers, theirs } = ownership;
  // A foreign set is never written. It is compared with our values alone, to tell whether it is right.
  const whole = { ...part, values: kind === 'foreign' ? part.own : sortedSet([...part.own, ...theirs]) };
  if (current && peers.length > 0) {
    // Owners that differ must not undo each other on every run, so the proxy and the shorter TTL win.
    whole.proxied = current.proxied || part.proxied;
    const isShorter = part.ttl !== undefined && (current.ttl === undefined || part.ttl < current.ttl);
    whole.ttl = isShorter && !whole.proxied ? part.ttl : undefined;
  } else if (kind !== 'foreign' && theirs.length > 0) whole.ttl = undefined;
  const stored = adjusted?.get(setKey(whole));
  return stored ? { ...whole, ...stored, routing: stored.routing ?? whole.routing } : whole;
}
