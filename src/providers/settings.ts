import type { SettingsReader } from '../settings/reader.ts';
import { merge, type Table } from '../settings/setting.ts';
import { choice } from '../settings/value-types.ts';
import { AZURE } from './azure/settings.ts';
import { CLOUDFLARE } from './cloudflare/settings.ts';
import type { OpenProvider, ProviderEntry } from './contract/entry.ts';
import { GOOGLE } from './google/settings.ts';
import { RFC2136 } from './rfc2136/settings.ts';
import { ROUTE53 } from './route53/settings.ts';
import { WEBHOOK } from './webhook/settings.ts';
import { ZONEFILE } from './zonefile/settings.ts';

const PROVIDERS: readonly ProviderEntry[] = [CLOUDFLARE, ZONEFILE, RFC2136, ROUTE53, WEBHOOK, AZURE, GOOGLE];

export const PROVIDER_CHOICE = {
  provider: {
    type: choice(PROVIDERS.map(({ id }) => id)),
    fallback: CLOUDFLARE.id,
    about: 'Where the records live.',
  },
} satisfies Table;

export const PROVIDER_SETTINGS = merge(PROVIDERS.map(({ settings }) => settings));

export const SECRET_VARIABLES = PROVIDERS.flatMap(({ secretVariables = [] }) => secretVariables);

/** The chosen provider. Gives nothing when its settings have a fault. */
export function readProvider(reader: SettingsReader<typeof PROVIDER_CHOICE>): OpenProvider | undefined {
  const chosen = PROVIDERS.find(({ id }) => id === reader.values.provider);
  if (!chosen || reader.isBad('provider')) return undefined;

  const own = reader.of(chosen.settings);
  const meant = PROVIDERS.find(({ telltale }) => telltale && own.isGiven(telltale));
  if (chosen.telltale && meant && meant !== chosen && !reader.isGiven('provider')) {
    return own.fault(
      chosen.telltale,
      `not set. The provider is ${chosen.id} by default. To use ${meant.telltale}, set provider.`,
    );
  }
  return chosen.read(own);
}
