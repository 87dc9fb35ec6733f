import { RECORD_SETTINGS } from '../../plan/settings.ts';
import type { Table } from '../../settings/setting.ts';
import { boolean, token, type ValueType } from '../../settings/value-types.ts';
import type { ProviderEntry } from '../contract/entry.ts';

const proxied: ValueType<boolean | 'inherit'> = {
  accepts: 'one of inherit, true, false',
  parse: (text) => (text.toLowerCase() === 'inherit' ? 'inherit' : boolean.parse(text)),
  bare: true,
};

/** Those of Cloudflare's own tools and cloudflare-ddns, of external-dns, and of Traefik. */
const OTHER_TOKEN_VARIABLES = [
  'CLOUDFLARE_API_TOKEN',
  'CF_API_TOKEN',
  'CF_DNS_API_TOKEN',
  'CLOUDFLARE_DNS_API_TOKEN',
];

const SETTINGS = {
  token: {
    type: token,
    secret: true,
    about: 'The Cloudflare API token.',
    otherVariables: OTHER_TOKEN_VARIABLES.flatMap((variable) => [variable, `${variable}_FILE`]),
  },
  'cloudflare-proxied': {
    type: proxied,
    fallback: 'inherit',
    about: "Whether Cloudflare proxies our records. With inherit, an A follows the name's AAAA.",
  },
} satisfies Table;

export const CLOUDFLARE: ProviderEntry<typeof SETTINGS> = {
  id: 'cloudflare',
  settings: SETTINGS,
  telltale: 'token',
  read(reader) {
    const records = reader.of(RECORD_SETTINGS);
    const ttl = records.values['record-ttl'] ?? 1;
    if (ttl !== 1 && (ttl < 30 || ttl > 86_400)) {
      records.fault(
        'record-ttl',
        `Cloudflare does not take ${ttl}. Give 60 to 86400 (from 30 on Enterprise), or 1 for automatic.`,
      );
    }
    const token = reader.require(
      'token',
      'Give a Cloudflare API token with Zone → Zone → Read and Zone → DNS → Edit.',
    );
    if (!token) return undefined;
    const settings = { token, proxied: reader.values['cloudflare-proxied'] };
    return async (runtime) => (await import('./index.ts')).cloudflare(settings, runtime);
  },
};
