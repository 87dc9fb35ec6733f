import type { HostnameSource } from '../address/hostname.ts';
import { whyUnreachableIpv4 } from '../dns/address.ts';
import type { SettingsReader } from './values.ts';

export type SourceSettings =
  | { kind: 'fixed'; addresses: readonly string[] }
  | ({ kind: 'hostname' } & HostnameSource)
  | { kind: 'http'; urls: readonly URL[] };

/** Where the address comes from. Gives nothing when that has a fault, or when no address is needed. */
export function readSource(reader: SettingsReader): SourceSettings | undefined {
  const { values } = reader;
  if (reader.isBad('source')) return undefined;
  switch (values.source ?? inferSource(reader)) {
    case 'fixed':
      return readFixed(reader);
    case 'hostname': {
      const hostname = reader.require('ipv4-hostname', "Give your router's dynamic DNS name.");
      return hostname
        ? { kind: 'hostname', hostname, servers: values['ipv4-hostname-dns-servers'] }
        : undefined;
    }
    case 'http':
      if (process.env.RUNNER_ENVIRONMENT?.toLowerCase() === 'github-hosted') {
        return reader.fault(
          'source',
          "http would publish GitHub's address, because this runner is GitHub-hosted. Use source hostname with ipv4-hostname, or a self-hosted runner at home.",
        );
      }
      // A service that is listed twice must not agree with itself.
      return {
        kind: 'http',
        urls: [...new Map(values['ipv4-http-urls'].map((url) => [url.href, url])).values()],
      };
    case undefined:
      return undefined;
  }
}

function inferSource(reader: SettingsReader): 'hostname' | 'fixed' | undefined {
  const [hostname, fixed] = [reader.isGiven('ipv4-hostname'), reader.isGiven('ipv4-fixed-address')];
  if (hostname && fixed) {
    return reader.fault(
      'source',
      'not set, and both ipv4-hostname and ipv4-fixed-address are. Give hostname or fixed.',
    );
  }
  if (hostname || fixed) return hostname ? 'hostname' : 'fixed';
  // Objects with public targets need no address.
  if (reader.isGiven('resources') && !reader.isGiven('health-check') && !reader.isGiven('ipv4-http-urls'))
    return undefined;
  return reader.fault(
    'source',
    'nothing says where the address comes from. Set ipv4-hostname, ipv4-fixed-address, or source http.',
  );
}

function readFixed(reader: SettingsReader): SourceSettings | undefined {
  const addresses = reader.require('ipv4-fixed-address', 'Give the address to publish.');
  for (const address of addresses ?? []) {
    const unreachable = whyUnreachableIpv4(address, reader.values['allow-private-address']);
    if (unreachable) {
      reader.fault(
        'ipv4-fixed-address',
        `the internet cannot reach ${address}: it is ${unreachable}. Give a public address or, for an internal zone, set allow-private-address.`,
      );
    }
  }
  return addresses && { kind: 'fixed', addresses };
}
