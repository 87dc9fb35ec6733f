import ipaddr from 'ipaddr.js';
import type { PlannedZone } from '../apply/planned-zone.ts';
import { listed, sortedSet } from '../base/collections.ts';
import { hiddenNames } from '../desired/wildcard.ts';
import { parseIpv6, whyUnreachableIpv6 } from '../dns/address.ts';
import { isWithin } from '../dns/name.ts';
import { asksForProxy, isAddressType, TUNNEL_DOMAIN } from '../dns/record.ts';
import type { PlanEntry } from '../plan/entry.ts';
import { sameOwner } from '../registry/claim.ts';
import type { Scope } from '../zones/scope.ts';
import type { Settings } from './settings.ts';

/** Warnings about a plan that does what the settings say, and perhaps not what their author meant. */
export function adviceOn(zones: readonly PlannedZone[], scope: Scope, settings: Settings): string[] {
  const entries = zones.flatMap(({ plan }) => plan.entries);
  return [
    settings.ipv6Prefixes.length === 0 && aboutNetworks(zones, entries, scope),
    settings.ipv6Prefixes.length === 0 && aboutJoining(entries, settings),
    aboutProxies(zones, settings),
    aboutAdoption(entries, settings),
    aboutRemoval(zones, settings),
    aboutTunnels(entries),
    aboutNaming(zones, settings),
    ...zones.flatMap(aboutWildcards),
  ].filter((advice) => typeof advice === 'string');
}

function aboutNetworks(
  zones: readonly PlannedZone[],
  entries: readonly PlanEntry[],
  scope: Scope,
): string | undefined {
  if (!entries.some(({ action, type, resource }) => action === 'create' && type === 'A' && !resource))
    return undefined;
  const addresses = zones.flatMap(({ state }) =>
    state.sets
      .filter((set) => set.type === 'AAAA' && scope.includes(state.zone, set.name))
      .flatMap((set) => set.values),
  );
  const networks = sortedSet(
    sortedSet(addresses)
      .filter((address) => !whyUnreachableIpv6(address, false) && parseIpv6(address))
      .map((address) => `${ipaddr.IPv6.networkAddressFromCIDR(`${address}/48`).toRFC5952String()}/48`),
  );
  if (networks.length < 2) return undefined;
  return `The AAAA records in scope lie in several networks: ${listed(networks)}. Each gets an A with the home's address. If some are elsewhere, set ipv6-prefix-filter to the home's network.`;
}

/** Whoever shares some declared names rarely means to share every other AAAA in the zone too. */
function aboutJoining(entries: readonly PlanEntry[], { names, resources }: Settings): string | undefined {
  const joined = entries.filter(({ reasons, resource }) => reasons.at(-1)?.code === 'joins' && !resource);
  if (joined.length === 0 || !(names || resources)) return undefined;
  return `This site's address joins another site's at ${listed(joined.map(({ name }) => name))}, only because there is an AAAA. If this site does not serve that name, set ipv6-prefix-filter to its own network.`;
}

function aboutProxies(zones: readonly PlannedZone[], settings: Settings): string | undefined {
  const names = zones.flatMap(({ plan, state }) => {
    const planned = new Map(
      plan.entries.filter(({ type }) => type === 'AAAA').map((entry) => [entry.name, entry]),
    );
    return plan.entries.flatMap(({ name, type, action, after }) => {
      if (type !== 'A' || action === 'skip' || after?.proxied === undefined) return [];
      const aaaa = planned.has(name) ? planned.get(name)?.after : state.get(name, 'AAAA');
      return aaaa?.proxied === undefined || aaaa.proxied === after.proxied ? [] : [name];
    });
  });
  if (names.length === 0) return undefined;
  const adopted = names.some((name) => settings.registry.adopt.has(name) && !settings.names?.has(name));
  const afterwards = adopted
    ? ' Otherwise the A follows the AAAA once adopt is removed, and may lose its proxy.'
    : '';
  return `The A and the AAAA differ in their proxy setting at ${listed(names)}. One proxied address record proxies all at that name, so both are proxied. Set them alike: on the records, or with cloudflare-proxied.${afterwards}`;
}

function aboutAdoption(entries: readonly PlanEntry[], { registry }: Settings): string | undefined {
  const wanted = new Set(entries.filter(({ type }) => isAddressType(type)).map(({ name }) => name));
  const idle = [...registry.adopt].filter((name) => !wanted.has(name));
  if (idle.length === 0) return undefined;
  return `adopt: nothing in scope asks for an address at ${listed(idle)}. To get one, list the name in names too.`;
}

function aboutRemoval(zones: readonly PlannedZone[], { remove }: Settings): string | undefined {
  const unread = [...remove].filter((name) => !zones.some(({ state }) => isWithin(name, state.zone.name)));
  if (unread.length === 0) return undefined;
  return `remove: no zone that this run reads holds ${listed(unread)}. Check the name, domain-filter and zone-id-filter.`;
}

function aboutTunnels(entries: readonly PlanEntry[]): string | undefined {
  const dead = entries.filter(
    ({ type, action, before, after }) =>
      type === 'CNAME' &&
      action !== 'skip' &&
      after?.values.some((value) => isWithin(value, TUNNEL_DOMAIN)) &&
      !(after.proxied ?? before?.proxied ?? asksForProxy(after)),
  );
  if (dead.length === 0) return undefined;
  return `A name under ${TUNNEL_DOMAIN} can be reached only through Cloudflare's proxy, which is off at ${listed(dead.map(({ name }) => name))}. Turn it on with cloudflare-proxied, as a setting or an annotation. Other providers have no such proxy.`;
}

/** Sharing works without the same naming, but only because of the tags. Any other claim is missed. */
function aboutNaming(zones: readonly PlannedZone[], { registry }: Settings): string | undefined {
  const places = zones
    .flatMap(({ plan }) => plan.slots)
    .flatMap(({ name, ownership }) => ownership.peers.filter((peer) => peer.elsewhere || peer.name !== name))
    .filter(({ owner }) => !sameOwner(owner, registry.self))
    .map(({ at }) => at);
  if (places.length === 0) return undefined;
  return `Another owner of a shared set keeps its claim at ${listed(sortedSet(places))}, which does not fit this run's txt-prefix or txt-suffix. Give all owners the same.`;
}

function aboutWildcards({ state, plan }: PlannedZone): string[] {
  return hiddenNames(state, plan.slots)
    .filter(({ losesAnswer }) => losesAnswer)
    .map(
      ({ name, by, wildcard }) =>
        `The record at ${by} hides ${name} from the wildcard ${wildcard}, which answers only for names that have no record at or below them. If ${name} needs an address, give it records of its own.`,
    );
}

/** The next step for a run that found nothing to keep. */
export function nothingToKeep(scope: Scope, { aaaaRule, resources, containers }: Settings): string {
  const cause = aaaaRule ? 'No AAAA record is in scope, and no name is declared' : 'No name is declared';
  const next =
    resources || containers
      ? 'Check the filters, and any warning about what was read.'
      : 'List your names in names, or take them from docker, compose, cluster or gitops.';
  return `${cause}. ${next} ${scope.inSight()}`;
}
