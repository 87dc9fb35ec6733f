import { createHash } from 'node:crypto';
import { sortedSet } from '../../base/collections.ts';
import { foldName } from '../../dns/name.ts';
import { clean, type RawSettings } from '../../settings/reader.ts';
import { splitList } from '../../settings/value-types.ts';
import type { InputReader } from './settings.ts';

/**
 * The hidden first line of our issues and comments. GitHub stores it, so a field's meaning and its hash never
 * change. A field may be added: readers pass over those that they do not know.
 */
export type Marker = Partial<Record<string, string>>;

/** What a marker can say of the run that wrote it. */
export interface Identity {
  /** Which records the job keeps. */
  scope: string;
  /** The workflow, the job and the step. */
  job: string;
  /** The job's place in its matrix. */
  leg?: string;
  commit: string;
}

/**
 * The settings of the scope, in the order of the hash, each with the value that counts as unset.
 * A setting may join only in the release that brings it: a job that has it set already would lose its open issue.
 */
const SCOPE_SETTINGS = {
  provider: 'cloudflare',
  registry: 'nat-helper',
  'registry-tenant': 'default',
  'txt-owner-id': '',
  'domain-filter': '',
  'exclude-domains': '',
  'zone-id-filter': '',
  'regex-domain-filter': '',
  'regex-domain-exclusion': '',
  'ipv6-prefix-filter': '',
  'zone-file': '',
  'rfc2136-host': '',
  'rfc2136-port': '53',
  'rfc2136-zone': '',
  'aws-zone-type': '',
  'aws-zone-tags': '',
  'webhook-provider-url': 'http://localhost:8888',
  'azure-subscription-id': '',
  'azure-resource-group': '',
  'google-project': '',
  'google-zone-visibility': '',
};
const CASE_MATTERS = ['registry-tenant', 'txt-owner-id'];

export function hash(parts: readonly unknown[]): string {
  return createHash('sha256').update(JSON.stringify(parts)).digest('hex').slice(0, 16);
}

/** From the settings as typed, because they may be invalid. Order, case and a spelled-out default do not count. */
export function scopeOf(raw: RawSettings): string {
  return hash(
    Object.entries(SCOPE_SETTINGS).flatMap(([name, unset]) => {
      const text = clean(raw[name]);
      const value = CASE_MATTERS.includes(name) ? text : sortedSet(splitList(text).map(foldName)).join();
      return value && value !== unset ? [[name, value]] : [];
    }),
  );
}

export function identityOf({ raw, values }: InputReader): Identity {
  const { env } = process;
  return {
    scope: scopeOf(raw),
    job: hash([env.GITHUB_WORKFLOW, env.GITHUB_JOB, env.GITHUB_ACTION]),
    leg: values['job-index']?.toString(),
    commit: hash([env.GITHUB_SHA]),
  };
}

/**
 * Mending a filter changes the scope. So a marker about bad settings names its commit, and belongs to its job
 * at any other.
 */
export function isMendedBy(found: Marker, ours: Identity): boolean {
  return found.job === ours.job && found.commit !== undefined && found.commit !== ours.commit;
}

export function writeMarker(kind: string, marker: Marker): string {
  const fields = Object.entries(marker).flatMap(([name, value]) => (value ? [`${name}=${value}`] : []));
  return `<!-- nat-dns-sync:${kind} ${fields.join(' ')} -->`;
}

/** Only the very start counts: further down stands text from outside. */
export function readMarker(kind: string, body?: string | null): Marker {
  const [, found, fields = ''] = /^\s*<!-- nat-dns-sync:(\S+) ([\w= ]+) -->/.exec(body ?? '') ?? [];
  return found === kind ? Object.fromEntries(fields.split(' ').map((field) => field.split('='))) : {};
}
