import {
  ADDRESS_SETTINGS,
  type AddressSettings,
  readAddressSettings,
  wantsPrefix,
} from '../address/settings.ts';
import { KUBERNETES_SETTINGS, wantsObjects } from '../desired/kubernetes/settings.ts';
import { type DesiredSettings, RULE_SETTINGS, readDesired } from '../desired/settings.ts';
import { type PlanSettings, RECORD_SETTINGS, readPlanSettings } from '../plan/settings.ts';
import type { OpenProvider } from '../providers/contract/entry.ts';
import { PROVIDER_CHOICE, readProvider } from '../providers/settings.ts';
import type { RegistryOptions } from '../registry/registry.ts';
import { REGISTRY_SETTINGS, readRegistry } from '../registry/settings.ts';
import { readTellSettings, TELL_SETTINGS, type TellSettings } from '../report/tell/settings.ts';
import type { SettingsReader } from '../settings/reader.ts';
import type { Table } from '../settings/setting.ts';
import { readScopeSettings, SCOPE_SETTINGS, type ScopeSettings } from '../zones/settings.ts';
import { PASS_TABLE, secretsOf } from './table.ts';

/** What one pass needs, checked as a whole. */
export interface Settings
  extends AddressSettings,
    DesiredSettings,
    PlanSettings,
    ScopeSettings,
    TellSettings {
  openProvider: OpenProvider;
  registry: RegistryOptions;
  dryRun: boolean;
  runSeconds: number;
  secrets: readonly string[];
}

/** Gives nothing when the settings have faults. The reader then lists them all. */
export function readSettings<T extends Table>(reader: SettingsReader<T>): Settings | undefined {
  const { values } = reader.of(PASS_TABLE);
  const kubernetes = reader.of(KUBERNETES_SETTINGS);
  const openProvider = readProvider(reader.of(PROVIDER_CHOICE));
  const address = reader.of(ADDRESS_SETTINGS);
  const settings = {
    // Objects with public targets need no address.
    ...readAddressSettings(address, wantsObjects(kubernetes)),
    ...readPlanSettings(reader.of(RECORD_SETTINGS)),
    ...readScopeSettings(reader.of(SCOPE_SETTINGS)),
    ...readTellSettings(reader.of(TELL_SETTINGS), values['request-timeout']),
    registry: readRegistry(reader.of(REGISTRY_SETTINGS)),
    ...readDesired(reader.of(RULE_SETTINGS), wantsPrefix(address)),
    dryRun: values['dry-run'],
    runSeconds: values['run-timeout'],
    secrets: secretsOf(PASS_TABLE, reader.raw),
  };
  return openProvider && reader.faults.length === 0 ? { ...settings, openProvider } : undefined;
}
