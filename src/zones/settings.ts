import { type NameFilter, parsePattern } from '../dns/filter.ts';
import type { SettingsReader } from '../settings/reader.ts';
import type { Table } from '../settings/setting.ts';
import { domainName, listOf, valueType } from '../settings/value-types.ts';

const pattern = valueType('a regular expression', parsePattern);

const domain = valueType('a domain such as example.com, or .example.com for what is below it', (text) => {
  const name = domainName.parse(text.replace(/^\./, ''));
  return name && (text.startsWith('.') ? `.${name}` : name);
});

const zoneId = valueType('a zone id', (text) => text.replace(/^\/?hostedzone\//, ''));

export const SCOPE_SETTINGS = {
  'domain-filter': { type: listOf(domain), about: 'Only names in these domains.' },
  'exclude-domains': { type: listOf(domain), about: 'No names in these domains.' },
  'zone-id-filter': { type: listOf(zoneId), about: 'Only these zones.' },
  'regex-domain-filter': { type: pattern, about: 'Only names that match.' },
  'regex-domain-exclusion': { type: pattern, about: 'No names that match.' },
} satisfies Table;

export interface ScopeSettings {
  filter: NameFilter;
  zoneIds: readonly string[];
}

export function readScopeSettings({ values }: SettingsReader<typeof SCOPE_SETTINGS>): ScopeSettings {
  return {
    filter: {
      include: values['domain-filter'] ?? [],
      exclude: values['exclude-domains'] ?? [],
      includePattern: values['regex-domain-filter'],
      excludePattern: values['regex-domain-exclusion'],
    },
    zoneIds: values['zone-id-filter'] ?? [],
  };
}
