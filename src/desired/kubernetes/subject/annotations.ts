import { parseTtl } from '../../../dns/duration.ts';
import type { Property, RecordSet } from '../../../dns/record.ts';
import { badValue, readPart, textMap } from '../../../manifests/fields.ts';
import type { KubeObject } from '../../../manifests/object.ts';
import { boolean } from '../../../settings/value-types.ts';
import { readRouting } from './routing.ts';
import { type Target, writtenTarget } from './target.ts';

/** The first wins where an object has both. */
export const USUAL_PREFIXES = ['external-dns.kubernetes.io/', 'external-dns.alpha.kubernetes.io/'];
const WEBHOOK = 'webhook-';

export type RecordOptions = Pick<RecordSet, 'ttl' | 'proxied' | 'properties' | 'identifier' | 'routing'> & {
  zoneId?: string;
};
export type Warn = (text: string) => void;

/** external-dns's annotations on one object. */
export class Annotations {
  constructor(
    readonly all: ReadonlyMap<string, string>,
    readonly prefixes: readonly string[],
  ) {}

  static of(object: KubeObject, prefixes: readonly string[]): Annotations {
    return new Annotations(readPart(object, 'annotations', textMap), prefixes);
  }

  get(name: string): string | undefined {
    return this.prefixes.map((prefix) => this.all.get(prefix + name)).find(Boolean);
  }

  /** As `get`, but an empty value counts. */
  find(name: string): string | undefined {
    return this.get(name) ?? (this.prefixes.some((prefix) => this.all.has(prefix + name)) ? '' : undefined);
  }

  list(name: string): string[] {
    // A template has spaces in it, and is shown whole in its error.
    return this.get(name)?.match(/(?:\{\{[^{}]*\}\}|[^\s,])+/g) ?? [];
  }

  namesAnotherController(): boolean {
    return (this.get('controller') ?? 'dns-controller') !== 'dns-controller';
  }

  /** The `target` annotation, or else what the object says. */
  targets(otherwise: () => readonly Target[] = () => []): readonly Target[] {
    const targets = this.list('target');
    return targets.length > 0 ? targets.map(writtenTarget) : otherwise();
  }

  /** `own` is what a DNSEndpoint's endpoint says about routing, which goes before the annotations. */
  options(warn: Warn, own?: { identifier: string; properties: readonly Property[] }): RecordOptions {
    const properties = [...this.all].flatMap(([key, value]) => {
      const prefix = this.prefixes.find((candidate) => key.startsWith(candidate + WEBHOOK));
      return prefix ? [{ name: `webhook/${key.slice(prefix.length + WEBHOOK.length)}`, value }] : [];
    });
    const aws = (part: string) =>
      own?.properties.find(({ name }) => name === `aws/${part}`)?.value ?? this.find(`aws-${part}`);
    return {
      ttl: readTtl(this.get('ttl'), warn),
      proxied: this.proxied(),
      properties,
      zoneId: aws('hosted-zone-id')?.replace(/^\/?hostedzone\//, '') || undefined,
      ...readRouting(own?.identifier || this.get('set-identifier'), aws),
    };
  }

  proxied(): boolean | undefined {
    const written = this.get('cloudflare-proxied');
    const proxied = written ? boolean.parse(written) : undefined;
    if (written && proxied === undefined) throw badValue('cloudflare-proxied', written, boolean.accepts);
    return proxied;
  }
}

/** As in external-dns, 0 means "not set", and a bad TTL keeps no name from being published. */
export function readTtl(written: string | undefined, warn: Warn): number | undefined {
  const ttl = written ? parseTtl(written) : 0;
  if (ttl === undefined) {
    const { message } = badValue('the TTL', written ?? '', 'a number of seconds or a time such as 5m');
    warn(`${message} The usual TTL applies.`);
  }
  return ttl || undefined;
}
