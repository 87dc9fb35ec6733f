import type { HealthCheck } from '../address/health-check.ts';
import type { Range } from '../dns/address.ts';
import type { NameFilter } from '../dns/filter.ts';
import type { MaxDeletes } from '../plan/delete-limit.ts';
import type { Policy } from '../plan/policy.ts';
import type { RegistryOptions } from '../registry/registry.ts';
import type { FqdnTemplate } from './fqdn-template.ts';
import { type ProviderSettings, readProvider } from './provider-settings.ts';
import { readRegistry } from './registry-settings.ts';
import type { ResourceKind } from './resource-kinds.ts';
import type { Selector } from './selector.ts';
import { readSource, type SourceSettings } from './source-settings.ts';
import type { Values } from './table.ts';
import type { SettingsReader } from './values.ts';

/** What one pass needs, checked as a whole. */
export interface Settings {
  provider: ProviderSettings;
  source?: SourceSettings;
  healthCheck?: HealthCheck;
  allowPrivate: boolean;
  dryRun: boolean;
  policy: Policy;
  ttl?: number;
  proxied: boolean | 'inherit';
  maxDeletes?: MaxDeletes;
  filter: NameFilter;
  zoneIds: readonly string[];
  ipv6Prefixes: readonly Range[];
  registry: RegistryOptions;
  resources?: ResourceSettings;
  heartbeatUrl?: URL;
  requestSeconds: number;
  runSeconds: number;
}

/** Which objects count. A filter that is unset lets all pass. */
export interface ResourceSettings {
  paths: readonly string[];
  kinds?: readonly ResourceKind[];
  namespaces?: readonly string[];
  annotations?: Selector;
  labels?: Selector;
  ingressClasses?: readonly string[];
  template?: FqdnTemplate;
}

/** Gives nothing when the settings have faults. The reader then lists them all. */
export function readSettings(reader: SettingsReader): Settings | undefined {
  const { values } = reader;
  const provider = readProvider(reader);
  const source = readSource(reader);
  const registry = readRegistry(reader);
  if (!provider || reader.faults.length > 0) return undefined;

  const probe = values['health-check'];
  return {
    provider,
    source,
    registry,
    healthCheck: probe && {
      url: probe,
      seconds: values['health-check-timeout'],
      attempts: values['health-check-attempts'],
    },
    allowPrivate: values['allow-private-address'],
    dryRun: values['dry-run'],
    policy: values.policy,
    ttl: values['record-ttl'],
    proxied: values['cloudflare-proxied'],
    maxDeletes: values['max-deletes'],
    filter: {
      include: values['domain-filter'] ?? [],
      exclude: values['exclude-domains'] ?? [],
      includePattern: values['regex-domain-filter'],
      excludePattern: values['regex-domain-exclusion'],
    },
    zoneIds: values['zone-id-filter'] ?? [],
    ipv6Prefixes: values['ipv6-prefix-filter'] ?? [],
    resources: readResources(values),
    heartbeatUrl: values['heartbeat-url'],
    requestSeconds: values['request-timeout'],
    runSeconds: values['run-timeout'],
  };
}

function readResources(values: Values): ResourceSettings | undefined {
  return (
    values.resources && {
      paths: values.resources,
      kinds: values['resource-kinds'],
      namespaces: values.namespace?.map((name) => name.toLowerCase()),
      annotations: values['annotation-filter'],
      labels: values['label-filter'],
      ingressClasses: values['ingress-class'],
      template: values['fqdn-template'],
    }
  );
}
