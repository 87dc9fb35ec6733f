import ipaddr from 'ipaddr.js';
import { parseIpv4 } from '../../dns/address.ts';
import { foldName } from '../../dns/name.ts';
import { isAddressType } from '../../dns/record.ts';
import type { Entry } from '../../plan/entry.ts';
import type { Result } from '../../report/result.ts';

/** A router's call chooses neither the names nor the address. But what it says can show that something is wrong. */

const MAX_CHECKED_NAMES = 20;
const SHARED_ADDRESS =
  'The internet cannot reach the home over IPv4, whatever its A records say. Ask the internet provider for a public IPv4 address.';

export function hostnamesIn(query: URLSearchParams): string[] {
  return (query.get('hostname') ?? '').split(',').filter(Boolean).map(foldName);
}

/** The address services see only the provider's public address. Only the router knows that it is shared. */
export function lineWarnings(query: URLSearchParams): string[] {
  const sent = ['myip', 'myipv4', 'ip'].flatMap((field) => query.get(field)?.split(',') ?? []);
  const addresses = sent.flatMap((text) => parseIpv4(text.trim()) ?? []);
  if (addresses.some((address) => ipaddr.parse(address).range() === 'carrierGradeNat'))
    return [`The router's own address shows that the line is behind carrier-grade NAT. ${SHARED_ADDRESS}`];
  if (addresses.some((address) => address.startsWith('192.0.0.')))
    return [
      `The router's own address shows that the line uses DS-Lite, a kind of carrier-grade NAT. ${SHARED_ADDRESS}`,
    ];
  return [];
}

/** For each name that the router wants updated, and that a good pass has left with another address. */
export function oldAddressWarnings(result: Result, hostnames: readonly string[]): string[] {
  return hostnames.slice(0, MAX_CHECKED_NAMES).flatMap((name) => {
    const why = whyOld(result, name);
    return why
      ? `The router asked to update ${name}, and was told 911, because that name keeps an old address: ${why}.`
      : [];
  });
}

function whyOld(result: Result, name: string): string | undefined {
  const lacksHome = (values: readonly string[] = []) =>
    values.length > 0 &&
    result.addresses.length > 0 &&
    !values.some((value) => result.addresses.includes(value));
  const isLeftOld = ({ type, action, before, stale }: Entry) =>
    stale || (type === 'A' && action === 'skip' && lacksHome(before?.values));
  const isOnlyPlanned = ({ action, outcome, before, after }: Entry) =>
    action === 'update' && outcome === 'planned' && before?.values.join() !== after?.values.join();

  const entries = result.entries.filter((entry) => entry.name === name && isAddressType(entry.type));
  if (entries.some(isOnlyPlanned)) return 'this is a dry run';
  const isPassedOver = !entries.some(({ type }) => type === 'A') && lacksHome(result.foundA?.get(name));
  if (isPassedOver)
    return 'nothing in scope asks for its A record. List it in names, and in adopt if it was made by hand';
  return entries.find(isLeftOld)?.reason;
}
