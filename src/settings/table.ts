import * as dns from './dns-types.ts';
import { parseFqdnTemplate } from './fqdn-template.ts';
import { resourceKind } from './resource-kinds.ts';
import { parseSelector } from './selector.ts';
import { parseTsigSecret, tsigAlgorithm } from './tsig-key.ts';
import {
  anyText,
  boolean,
  choice,
  domainName,
  duration,
  integer,
  listOf,
  matching,
  paths,
  secureUrl,
  url,
  type ValueType,
  valueType,
} from './value-types.ts';

export interface Setting {
  type: ValueType<unknown>;
  about: string;
  /** The default, as a user would type it. */
  fallback?: string;
  secret?: boolean;
  only?: 'action' | 'cli';
}

const token = matching('a token, with no spaces', /^[!-~]+$/);
const selector = valueType('a Kubernetes selector such as tier=web,env in (prod,home)', parseSelector);

/** Every setting, by section. `action.yml`, the flags, the variables, `--help` and the reference come from here. */
export const SECTIONS = {
  General: {
    provider: {
      type: choice(['cloudflare', 'zonefile', 'rfc2136', 'route53', 'webhook']),
      fallback: 'cloudflare',
      about: 'Where the records live.',
    },
    'dry-run': { type: boolean, fallback: 'false', about: 'Plan and report, but write nothing.' },
    policy: {
      type: choice(['sync', 'upsert', 'create-only'], { createonly: 'create-only', 'upsert-only': 'upsert' }),
      fallback: 'sync',
      about: 'What may happen to our records: upsert never deletes, and create-only never updates either.',
    },
    'record-ttl': {
      type: dns.ttl,
      about:
        'The TTL of our records. When unset, new ones get 300 (Cloudflare: automatic) and others keep theirs.',
    },
    'max-deletes': {
      type: dns.maxDeletes,
      about: 'Above this, a run deletes nothing. When unset, the larger of 10 and half of what we own.',
    },
    'request-timeout': { type: duration('4m'), fallback: '20s', about: 'How long one request may take.' },
    'run-timeout': {
      type: duration('4m'),
      fallback: '4m',
      about: 'How long reading and writing may take in all.',
    },
  },

  Address: {
    source: {
      type: choice(['hostname', 'fixed', 'http']),
      about:
        'Where the IPv4 address comes from. When unset, whichever of hostname and fixed has its setting.',
    },
    'ipv4-hostname': {
      type: dns.hostName,
      about: "A name whose A record is the address: a router's dynamic DNS name.",
    },
    'ipv4-hostname-dns-servers': {
      type: listOf(dns.dnsServer),
      fallback: '8.8.8.8,1.1.1.1',
      about: 'Who is asked for ipv4-hostname, in this order.',
    },
    'ipv4-fixed-address': {
      type: listOf(dns.ipv4Address),
      about: 'The address. Several give several A records.',
    },
    'ipv4-http-urls': {
      type: listOf(secureUrl),
      fallback:
        'https://api.ipify.org https://ipv4.icanhazip.com https://checkip.amazonaws.com https://api.cloudflare.com/cdn-cgi/trace',
      about: 'Services that tell a caller its address, for source http. Two must agree.',
    },
    'allow-private-address': {
      type: boolean,
      fallback: 'false',
      about: 'For internal zones: private IPv4 and unique-local IPv6 addresses count like public ones.',
    },
    'health-check': { type: url, about: 'Publish only the addresses that answer this URL with 2xx or 3xx.' },
    'health-check-timeout': { type: duration('1m'), fallback: '5s', about: 'How long one probe may take.' },
    'health-check-attempts': {
      type: integer(1, 10),
      fallback: '3',
      about: 'Failed probes before an address is left out.',
    },
  },

  Scope: {
    'domain-filter': { type: listOf(dns.domain), about: 'Only names in these domains.' },
    'exclude-domains': { type: listOf(dns.domain), about: 'No names in these domains.' },
    'zone-id-filter': { type: listOf(dns.zoneId), about: 'Only these zones.' },
    'regex-domain-filter': { type: dns.pattern, about: 'Only names that match.' },
    'regex-domain-exclusion': { type: dns.pattern, about: 'No names that match.' },
    'ipv6-prefix-filter': {
      type: listOf(dns.ipv6Range),
      about: 'Only an AAAA inside these ranges gets an A.',
    },
  },

  Ownership: {
    registry: {
      type: choice(['nat-helper', 'external-dns']),
      fallback: 'nat-helper',
      about: 'The format of the claims that we write. Records other than A need external-dns.',
    },
    'registry-tenant': { type: dns.tenant, fallback: 'default', about: 'Our name in nat-helper claims.' },
    'txt-owner-id': {
      type: dns.ownerId,
      about: 'Our name in external-dns claims. Never that of a running external-dns.',
    },
    'txt-prefix': { type: dns.affix, about: 'Stands before the name of an external-dns claim.' },
    'txt-suffix': { type: dns.affix, about: 'Stands behind the first label of an external-dns claim.' },
    'txt-wildcard-replacement': {
      type: dns.label,
      about: "Stands for the star in the name of a wildcard's claim.",
    },
    'txt-encrypt-aes-key': {
      type: dns.aesKey,
      secret: true,
      about: 'Encrypts and decrypts external-dns claims.',
    },
    'migrate-from': { type: listOf(dns.owner), about: "Take over these owners' records." },
  },

  Kubernetes: {
    resources: {
      type: paths,
      about: 'Files, folders and globs of Kubernetes objects. On the command line, - is standard input.',
    },
    'resource-kinds': { type: listOf(resourceKind), about: 'Only these kinds. When unset, all.' },
    namespace: {
      type: listOf(matching('a namespace', /^[a-z\d-]{1,63}$/i)),
      about: 'Only objects in these namespaces.',
    },
    'annotation-filter': { type: selector, about: 'Only objects whose annotations match.' },
    'label-filter': { type: selector, about: 'Only objects whose labels match.' },
    'ingress-class': {
      type: listOf(matching('a class name', /^\S+$/)),
      about: 'Only Ingresses of these classes.',
    },
    'fqdn-template': {
      type: valueType(
        'names with {{.Name}}, {{.Namespace}}, {{.Kind}}, {{.Labels.key}} or {{index .Annotations "key"}}',
        parseFqdnTemplate,
      ),
      about: 'Names for objects that declare none.',
    },
  },

  Providers: {
    token: { type: token, secret: true, about: 'The Cloudflare API token.' },
    'cloudflare-proxied': {
      type: dns.proxied,
      fallback: 'inherit',
      about: "Whether Cloudflare proxies our records. With inherit, an A follows the name's AAAA.",
    },
    'zone-file': { type: paths, about: 'The zone files to edit.' },
    'zone-origin': {
      type: listOf(domainName),
      about: "Each zone file's name, for files that do not give it.",
    },
    'rfc2136-host': { type: dns.server, about: 'The primary name server.' },
    'rfc2136-port': { type: integer(1, 65_535), fallback: '53', about: 'Its TCP port.' },
    'rfc2136-zone': { type: listOf(domainName), about: 'The zones to keep.' },
    'rfc2136-tsig-keyname': { type: domainName, about: "The key's name. A key block has its own." },
    'rfc2136-tsig-secret': {
      type: valueType('base64, or the key block that tsig-keygen prints', parseTsigSecret),
      secret: true,
      about: "The key's secret.",
    },
    'rfc2136-tsig-secret-alg': {
      type: tsigAlgorithm,
      about: "The key's algorithm. When unset, the key block's, or hmac-sha256.",
    },
    'aws-zone-type': {
      type: choice(['public', 'private']),
      about: 'Only hosted zones of this type. When unset, both.',
    },
    'aws-zone-tags': { type: listOf(dns.tag), about: 'Only hosted zones with all of these tags.' },
    'webhook-provider-url': {
      type: url,
      fallback: 'http://localhost:8888',
      about: 'Where the webhook provider listens.',
    },
  },

  Reporting: {
    'heartbeat-url': { type: url, secret: true, about: 'Fetched after each good run that is not a dry run.' },
    'mask-address': {
      type: boolean,
      fallback: 'false',
      about: 'Keep addresses out of the log, the summary and the issue.',
    },
    'open-issue': {
      type: boolean,
      fallback: 'false',
      only: 'action',
      about: 'Report failure in an issue. Needs issues: write.',
    },
    'github-token': {
      type: token,
      secret: true,
      only: 'action',
      about: "The token for that issue. When unset, the workflow's.",
    },
    'issue-labels': {
      type: listOf(anyText),
      only: 'action',
      about: 'Labels for that issue. Quote one that has spaces.',
    },
    'issue-author': {
      type: matching('a GitHub login such as my-app[bot]', /^[\w-]+(?:\[bot\])?$/),
      only: 'action',
      about: "The login behind github-token. Needed for a GitHub App's token.",
    },
  },

  'Command line': {
    'run-once': { type: boolean, fallback: 'false', only: 'cli', about: 'Make one pass and exit.' },
    interval: {
      type: duration('24d'),
      fallback: '60',
      only: 'cli',
      about: 'The time from one pass to the next.',
    },
    json: { type: boolean, fallback: 'false', only: 'cli', about: 'Print the plan JSON instead of text.' },
    loglevel: {
      type: choice(['error', 'warn', 'info', 'debug', 'trace'], { warning: 'warn' }),
      fallback: 'info',
      only: 'cli',
      about: 'How much to print.',
    },
  },
} satisfies Record<string, Record<string, Setting>>;

type Merged<U> = (U extends unknown ? (section: U) => void : never) extends (all: infer I) => void
  ? I
  : never;
type Table = Merged<(typeof SECTIONS)[keyof typeof SECTIONS]>;

export type SettingName = keyof Table;

/** The parsed settings. One with a default always has a value. */
export type Values = {
  [Name in SettingName]: Table[Name]['type'] extends ValueType<infer T>
    ? T | (Table[Name] extends { fallback: string } ? never : undefined)
    : never;
};

export const TABLE: Record<SettingName, Setting> = Object.assign({}, ...Object.values(SECTIONS));

export function namesFor(frontEnd: 'action' | 'cli'): SettingName[] {
  return (Object.keys(TABLE) as SettingName[]).filter((name) => (TABLE[name].only ?? frontEnd) === frontEnd);
}
