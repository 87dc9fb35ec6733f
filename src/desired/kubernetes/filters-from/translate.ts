import { resourceKind } from '../kinds/settings.ts';
import type { Flags } from './flags.ts';

export const GATEWAY_FILTERS = ['gateway-name', 'gateway-namespace', 'gateway-label-filter'];

/** These flags have the names of our settings. */
export const OBJECT_FILTERS = [
  'namespace',
  'annotation-filter',
  'label-filter',
  ...GATEWAY_FILTERS,
  'ingress-class',
  'ignore-ingress-rules-spec',
  'ignore-ingress-tls-spec',
  'service-type-filter',
  'annotation-prefix',
];
const DOMAIN_FILTERS = ['domain-filter', 'exclude-domains', 'regex-domain-filter', 'regex-domain-exclusion'];
const OTHERS = ['publish-internal-services', 'default-targets', 'cloudflare-proxied'];
const TAKEN = [...OBJECT_FILTERS, ...DOMAIN_FILTERS, ...OTHERS];

/** The flags that may be repeated. Of any other, the last one counts. */
const LISTS = ['ingress-class', 'service-type-filter', 'domain-filter', 'exclude-domains', 'default-targets'];

/** An external-dns's flags as our settings, spelt as a user would type them. */
export function toSettings(flags: Flags): Map<string, string> {
  const kinds = (flags.get('source') ?? []).filter((source) => !isUnknownSource(source));
  const settings = new Map([
    ['resource-kinds', kinds.map((source) => resourceKind.parse(source) ?? source).join(', ')],
  ]);
  for (const name of TAKEN) {
    const values = (flags.get(name) ?? [])
      .map((value) => value.trim().replace(/^(["'])(.*)\1$/, '$2'))
      .filter(Boolean);
    const text = LISTS.includes(name) ? values.join(', ') : values.at(-1);
    // A switch that is off is as good as unset, except that our proxy setting has a third value.
    if (text && (text !== 'false' || name === 'cloudflare-proxied')) settings.set(name, text);
  }
  // In external-dns, the patterns replace the lists.
  if (settings.has('regex-domain-filter') || settings.has('regex-domain-exclusion')) {
    settings.delete('domain-filter');
    settings.delete('exclude-domains');
  }
  return settings;
}

/** The setting that a flag becomes, if it is taken. */
export function settingOf(flag: string): string | undefined {
  return flag === 'source' ? 'resource-kinds' : TAKEN.find((name) => name === flag);
}

/** A finished word that is none of our kinds, such as `gloo-proxy`. */
export const isUnknownSource = (source: string) => /^[\w-]+$/.test(source) && !resourceKind.parse(source);
