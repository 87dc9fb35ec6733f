import { isIP, isIPv6 } from 'node:net';
import { parseIpv4, parseIpv6Range } from '../dns/address.ts';
import { parseTtl } from '../dns/duration.ts';
import { parsePattern } from '../dns/filter.ts';
import type { MaxDeletes } from '../plan/delete-limit.ts';
import type { Owner } from '../registry/claim.ts';
import { TYPE_PLACEHOLDER } from '../registry/external-dns-names.ts';
import { tenantId } from '../registry/nat-helper.ts';
import { boolean, domainName, matching, parseHostPort, type ValueType, valueType } from './value-types.ts';

export const ipv4Address = valueType('an IPv4 address such as 203.0.113.7', parseIpv4);
export const ipv6Range = valueType('an IPv6 range such as 2001:db8::/48', parseIpv6Range);
export const pattern = valueType('a regular expression', parsePattern);
export const ttl = valueType('seconds from 1, or a time such as 5m', (text) => parseTtl(text) || undefined);
export const server = valueType('a host name or address', parseHostPort);

export const hostName = valueType('a DNS name such as router.example.net', (text) =>
  isIP(text) ? undefined : domainName.parse(text),
);

export const dnsServer = valueType('an IP address with an optional port, or system', (text) => {
  if (text.toLowerCase() === 'system') return 'system';
  const { host = '', port } = parseHostPort(text) ?? {};
  if (!isIP(host)) return undefined;
  return port ? `${isIPv6(host) ? `[${host}]` : host}:${port}` : host;
});

export const domain = valueType(
  'a domain such as example.com, or .example.com for what is below it',
  (text) => {
    const name = domainName.parse(text.replace(/^\./, ''));
    return name && (text.startsWith('.') ? `.${name}` : name);
  },
);

export const zoneId = valueType('a zone id', (text) => text.replace(/^\/?hostedzone\//, ''));

export const proxied: ValueType<boolean | 'inherit'> = {
  accepts: 'one of inherit, true, false',
  parse: (text) => (text.toLowerCase() === 'inherit' ? 'inherit' : boolean.parse(text)),
  bare: true,
};

export const maxDeletes = valueType(
  'a count, a share such as 25%, or unlimited',
  (text): MaxDeletes | undefined => {
    if (text.toLowerCase() === 'unlimited') return { count: Number.POSITIVE_INFINITY };
    if (/^\d+$/.test(text)) return { count: Number(text) };
    const percent = Number(/^(\d+(?:\.\d+)?) ?%$/.exec(text)?.[1]);
    return percent <= 100 ? { percent } : undefined;
  },
);

export const tenant = valueType('one line of up to 200 characters', (text) =>
  /^\P{Cc}{1,200}$/u.test(text) ? tenantId(text) : undefined,
);

// external-dns cuts a claim at its commas and equals signs, and has no way to escape them.
export const ownerId = matching(
  'up to 200 characters without commas, quotes or =',
  /^[^\p{Cc},="\\]{1,200}$/u,
);

export const owner = valueType('nat-helper:<tenant> or external-dns:<owner>', (text): Owner | undefined => {
  const [, written = '', id = ''] = /^([^:]+):(.+)$/.exec(text) ?? [];
  const format = written.toLowerCase();
  if (format === 'nat-helper') return { format, id: tenantId(id) };
  return format === 'external-dns' ? { format, id } : undefined;
});

export const affix = valueType(
  `letters, digits, hyphens, underscores, dots and ${TYPE_PLACEHOLDER}`,
  (text) => {
    const lower = text.toLowerCase();
    return /^[\w.-]{1,100}$/.test(lower.replaceAll(TYPE_PLACEHOLDER, 'a')) && !text.includes('..')
      ? lower
      : undefined;
  },
);

export const label = valueType('one DNS label', (text) =>
  /^[\w-]{1,63}$/.test(text) ? text.toLowerCase() : undefined,
);

export const aesKey = valueType('32 bytes, plain or in base64', (text) =>
  [Buffer.from(text), Buffer.from(/^[\w+/-]{43}=?$/.test(text) ? text : '', 'base64')].find(
    (key) => key.length === 32,
  ),
);

export const tag = valueType('key=value or key', (text) => {
  const [, key, value] = /^([^=]+)(?:=(.*))?$/.exec(text) ?? [];
  return key ? { key, value } : undefined;
});
