import ipaddr from 'ipaddr.js';
import { parseIpv6 } from './address.ts';

const MAC = /^[\da-f]{2}([:-])(?:[\da-f]{2}\1){4}[\da-f]{2}$|^(?:[\da-f]{4}\.){2}[\da-f]{4}$/i;

/**
 * The end of an IPv6 address, which stays when the prefix changes: `::10`, `::1:0:0:0:10`, or a MAC address
 * for EUI-64. It is given back as an address whose leading bits are zero.
 */
export function parseHostPart(text: string): string | undefined {
  if (MAC.test(text)) {
    const [first = 0, ...rest] = Buffer.from(text.replace(/[:.-]/g, ''), 'hex');
    // RFC 4291, appendix A: flip the universal/local bit, and put ff:fe in the middle.
    return spell([...Array(8).fill(0), first ^ 2, ...rest.slice(0, 2), 0xff, 0xfe, ...rest.slice(2)]);
  }
  const address = text.includes('.') ? undefined : parseIpv6(text);
  return address && address !== '::' && /^0?:/.test(address) ? address : undefined;
}

/** The address of a host part in a prefix such as `2001:db8::/56`, unless the two overlap. */
export function joinPrefix(prefix: string, hostPart: string): string | undefined {
  const [network, length] = ipaddr.IPv6.parseCIDR(prefix);
  const mask = ipaddr.IPv6.subnetMaskFromPrefixLength(length).toByteArray();
  const host = ipaddr.IPv6.parse(hostPart).toByteArray();
  if (host.some((byte, index) => byte & (mask[index] ?? 0))) return undefined;
  return spell(network.toByteArray().map((byte, index) => (byte & (mask[index] ?? 0)) | (host[index] ?? 0)));
}

/** An address with its host part kept and its prefix replaced. With `length`, no more than that many bits are. */
export function moveToPrefix(address: string, prefix: string, length = 128): string {
  if (!parseIpv6(address)) return address;
  const [network, prefixLength] = ipaddr.IPv6.parseCIDR(prefix);
  const mask = ipaddr.IPv6.subnetMaskFromPrefixLength(Math.min(length, prefixLength)).toByteArray();
  const host = ipaddr.IPv6.parse(address).toByteArray();
  return spell(
    network
      .toByteArray()
      .map((byte, index) => (byte & (mask[index] ?? 0)) | ((host[index] ?? 0) & ~(mask[index] ?? 0))),
  );
}

function spell(bytes: number[]): string {
  return new ipaddr.IPv6(bytes).toRFC5952String();
}
