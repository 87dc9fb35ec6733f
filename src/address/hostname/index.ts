import { sortedSet } from '../../base/collections.ts';
import { Fault } from '../../base/fault.ts';
import { isCloudflareAddress, isWarpAddress, OF_WARP } from '../contract/cloudflare-ranges.ts';
import type { Family } from '../contract/family.ts';
import type { Answer, Search, Sighting } from '../contract/source.ts';
import { resolve } from './resolve.ts';

export interface HostnameSource {
  hostnames: readonly string[];
  /** Addresses with an optional port, or `system`. */
  servers: readonly string[];
  family: Family;
}

/** Each name stands alone: one that fails does not hold up the others. */
export async function lookUpHostnames(source: HostnameSource, search: Search): Promise<Sighting> {
  const { hostnames } = source;
  const timeFor = (hostname: string) =>
    hostnames.length > 1 ? search.runtime.firstHalf(`The lookup of ${hostname}`) : search.runtime;
  const answers = await Promise.all(
    hostnames.map((hostname) => lookUp(hostname, source, { ...search, runtime: timeFor(hostname) })),
  );
  return {
    addresses: answers.flatMap(({ addresses }) => addresses),
    incomplete: answers.some(({ addresses }) => addresses.length === 0),
    answers,
  };
}

async function lookUp(
  hostname: string,
  { servers, family }: HostnameSource,
  { allowPrivate, runtime, findings }: Search,
): Promise<Answer> {
  // Even when the lookup fails, the names that it led to must not be written.
  const aliases = new Set<string>();
  let server = 'system';
  const answeredBy = (answering: string) => {
    server = answering;
  };
  const addresses = await findings.attempt(
    runtime
      .retry('read', () => resolve({ hostname, servers, family, aliases, answeredBy }, runtime))
      .then((found) => homeAddresses(hostname, sortedSet(found), family, allowPrivate)),
  );
  const hasOwnRecord = async () =>
    (await import('./own-record.ts')).hasOwnRecord([...aliases].at(-1) ?? hostname, server, family, runtime);
  return { hostname, aliases: [...aliases], addresses: addresses ?? [], hasOwnRecord };
}

function homeAddresses(hostname: string, found: string[], family: Family, allowPrivate: boolean): string[] {
  const addresses = family.id === 'ipv6' ? widestReach(found, family) : found;
  for (const address of addresses) {
    const objection = objectionTo(address, family, allowPrivate);
    if (objection) throw new Fault(`${hostname} resolves to ${address}, which ${objection}.`);
  }
  return addresses;
}

/** A host often registers its local IPv6 addresses beside the global one. */
function widestReach(addresses: string[], family: Family): string[] {
  const reachable = (allowPrivate: boolean) =>
    addresses.filter((address) => !family.whyUnreachable(address, allowPrivate));
  return [reachable(false), reachable(true)].find((some) => some.length > 0) ?? addresses;
}

function objectionTo(address: string, family: Family, allowPrivate: boolean): string | undefined {
  const unreachable = family.whyUnreachable(address, allowPrivate);
  if (unreachable) {
    const advice = family.whyUnreachable(address, true)
      ? ''
      : '. For an internal zone, set allow-private-address';
    return `the internet cannot reach: it is ${unreachable}${advice}`;
  }
  if (isWarpAddress(address))
    return `is ${OF_WARP}. Whatever updates that name must do so outside the tunnel`;
  return isCloudflareAddress(address)
    ? `is Cloudflare's own: the name is proxied. Set its record to "DNS only"`
    : undefined;
}
