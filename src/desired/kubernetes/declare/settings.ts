import { clean, type SettingsReader } from '../../../settings/reader.ts';
import { boolean } from '../../../settings/value-types.ts';
import { GATEWAY_SETTINGS } from '../kinds/gateway-api/settings.ts';
import { KIND_CHOICE, KIND_SETTINGS, type Kinds, readKinds } from '../kinds/settings.ts';
import type { Selector } from '../subject/selector.ts';
import { FILTER_SETTINGS, type Filters, readFilters } from '../subject/settings.ts';

const COMMON_SETTINGS = { ...KIND_CHOICE, ...FILTER_SETTINGS };

export const SELECTION_SETTINGS: typeof COMMON_SETTINGS = { ...COMMON_SETTINGS, ...KIND_SETTINGS };

/** Which objects count, and how they are read. */
export interface Selection extends Filters {
  loadKinds(): Promise<Kinds>;
  /** `gateway-label-filter`. The kinds apply it, but `gitops` must know which labels it reads. */
  gatewayLabels?: Selector;
  /** Whether `aws-hosted-zone-id` means anything to the provider. */
  hasHostedZones: boolean;
  allowPrivate: boolean;
  /** For objects that do not say. When unset, it is left to the provider's setting. */
  proxied?: boolean;
  /** It is that of an external-dns. One with no Gateway or class filter has chosen them all. */
  isTaken?: boolean;
}

export function readSelection(reader: SettingsReader<typeof SELECTION_SETTINGS>): Selection {
  // Two settings of other features, which check them.
  const { provider, 'allow-private-address': allowPrivate } = reader.raw;
  return {
    ...readFilters(reader.of(FILTER_SETTINGS)),
    loadKinds: readKinds(reader.of(KIND_CHOICE)),
    gatewayLabels: reader.of(GATEWAY_SETTINGS).values['gateway-label-filter'],
    hasHostedZones: clean(provider).toLowerCase() === 'route53',
    allowPrivate: boolean.parse(clean(allowPrivate)) ?? false,
  };
}
