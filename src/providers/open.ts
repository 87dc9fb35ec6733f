import type { Runtime } from '../net/runtime.ts';
import type { ProviderSettings } from '../settings/provider-settings.ts';
import type { Provider } from './provider.ts';

/** Loads the chosen provider, and no other. */
export async function openProvider(settings: ProviderSettings, runtime: Runtime): Promise<Provider> {
  switch (settings.kind) {
    case 'cloudflare':
      return (await import('./cloudflare/index.ts')).cloudflare(settings, runtime);
    case 'zonefile':
      return (await import('./zonefile/index.ts')).zonefile(settings, runtime);
    case 'rfc2136':
      return (await import('./rfc2136/index.ts')).rfc2136(settings, runtime);
    case 'route53':
      return (await import('./route53/index.ts')).route53(settings, runtime);
    case 'webhook':
      return (await import('./webhook/index.ts')).webhook(settings, runtime);
  }
}
