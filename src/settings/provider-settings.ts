import { resolve } from 'node:path';
import { sortedSet } from '../collections.ts';
import type { Rfc2136Settings } from '../providers/rfc2136/index.ts';
import type { ZoneChoice } from '../providers/route53/zones.ts';
import type { ZoneFileSettings } from '../providers/zonefile/index.ts';
import type { SettingsReader } from './values.ts';

export type ProviderSettings =
  | { kind: 'cloudflare'; token: string }
  | ({ kind: 'zonefile' } & ZoneFileSettings)
  | ({ kind: 'rfc2136' } & Rfc2136Settings)
  | ({ kind: 'route53' } & ZoneChoice)
  | { kind: 'webhook'; url: URL };

/** The chosen provider's settings. Gives nothing when they have a fault. */
export function readProvider(reader: SettingsReader): ProviderSettings | undefined {
  const { values } = reader;
  if (reader.isBad('provider')) return undefined;
  switch (values.provider) {
    case 'cloudflare':
      return readCloudflare(reader);
    case 'zonefile':
      return readZoneFile(reader);
    case 'rfc2136':
      return readRfc2136(reader);
    case 'route53':
      return { kind: 'route53', zoneType: values['aws-zone-type'], zoneTags: values['aws-zone-tags'] ?? [] };
    case 'webhook':
      return { kind: 'webhook', url: values['webhook-provider-url'] };
  }
}

function readCloudflare(reader: SettingsReader): ProviderSettings | undefined {
  const ttl = reader.values['record-ttl'] ?? 1;
  if (ttl !== 1 && (ttl < 30 || ttl > 86_400)) {
    reader.fault(
      'record-ttl',
      `Cloudflare does not take ${ttl}. Give 60 to 86400 (from 30 on Enterprise), or 1 for automatic.`,
    );
  }
  const elsewhere = (['zone-file', 'rfc2136-host', 'webhook-provider-url'] as const).find((name) =>
    reader.isGiven(name),
  );
  const token = reader.require(
    'token',
    elsewhere && !reader.isGiven('provider')
      ? `The provider is cloudflare by default. To use ${elsewhere}, set provider.`
      : 'Give a Cloudflare API token with Zone → Zone → Read and Zone → DNS → Edit. A secret that does not exist is passed as empty.',
  );
  return token ? { kind: 'cloudflare', token } : undefined;
}

function readZoneFile(reader: SettingsReader): ProviderSettings | undefined {
  const paths = reader.require('zone-file', 'Give the zone files to edit.');
  const origins = reader.values['zone-origin'];
  if (!paths) return undefined;
  if (origins && origins.length !== paths.length) {
    return reader.fault(
      'zone-origin',
      `${origins.length} given for ${paths.length} files. Give one name for each file, in the same order.`,
    );
  }
  const files = new Map(paths.map((path, index) => [resolve(path), { path, origin: origins?.[index] }]));
  return { kind: 'zonefile', files: [...files.values()] };
}

function readRfc2136(reader: SettingsReader): ProviderSettings | undefined {
  const { values } = reader;
  const server = reader.require('rfc2136-host', 'Give the name or address of the primary name server.');
  const zones = reader.require('rfc2136-zone', 'Give the zones to keep.');
  const block = reader.require(
    'rfc2136-tsig-secret',
    'Give the secret in base64, or the key block that tsig-keygen prints.',
  );
  if (!block?.secret) return undefined;

  for (const [setting, own] of [
    ['rfc2136-tsig-keyname', block.name],
    ['rfc2136-tsig-secret-alg', block.algorithm],
  ] as const) {
    if (own && values[setting] && values[setting] !== own) {
      reader.fault(setting, `the key block says ${own}. Leave this unset, or give the same.`);
    }
  }
  const name =
    block.name ??
    reader.require('rfc2136-tsig-keyname', "Give the key's name, or the whole key block as the secret.");
  const algorithm = block.algorithm ?? values['rfc2136-tsig-secret-alg'] ?? 'hmac-sha256';
  if (!server || !zones || !name) return undefined;
  const port = server.port ?? values['rfc2136-port'];
  return {
    kind: 'rfc2136',
    host: server.host,
    port,
    zones: sortedSet(zones),
    key: { name, algorithm, secret: block.secret },
  };
}
