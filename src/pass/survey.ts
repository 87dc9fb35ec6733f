import pLimit, { type LimitFunction } from 'p-limit';
import type { ReadZone } from '../apply/planned-zone.ts';
import { compareText } from '../base/collections.ts';
import { explain } from '../base/fault.ts';
import type { Findings } from '../base/findings.ts';
import type { Runtime } from '../base/runtime.ts';
import type { Zone } from '../dns/record.ts';
import type { Provider } from '../providers/contract/provider.ts';
import { Registry } from '../registry/registry.ts';
import { Scope } from '../zones/scope.ts';
import { ZoneState } from '../zones/zone-state.ts';
import type { Settings } from './settings.ts';

export interface Survey {
  provider: Provider;
  scope: Scope;
  registry: Registry;
  /** Bounds the work on zones to what the provider takes. */
  limit: LimitFunction;
  /** The zones that could be read. The others get no write. */
  zones: ReadZone[];
}

/** Reads every zone in scope. */
export async function survey(settings: Settings, runtime: Runtime, findings: Findings): Promise<Survey> {
  const provider = await settings.openProvider(runtime);
  const listed = (await provider.listZones()).sort(
    (a, b) => compareText(a.name, b.name) || compareText(a.id, b.id),
  );
  const scope = new Scope(listed, settings.filter, settings.zoneIds);
  const registry = new Registry(settings.registry);
  const limit = pLimit(provider.concurrency);
  const toRead = [...scope.zones, ...scope.parents];
  // Credentials that are limited to the filter's own zone are no fault.
  const readParent = (zone: Zone) =>
    provider.readZone(zone).catch((error) => {
      findings.warnings.push(
        `${zone.name} was not checked for records of ours that it may still serve. If it delegates them, leave it out with zone-id-filter. ${explain(error)}`,
      );
    });
  let done = 0;
  const read = await limit.map(toRead, async (zone) => {
    const snapshot = await (scope.parents.includes(zone)
      ? readParent(zone)
      : findings.attempt(provider.readZone(zone), zone.name));
    runtime.progress(`Read ${++done} of ${toRead.length} zones`);
    return snapshot ? [{ snapshot, state: new ZoneState(zone, snapshot.sets, registry) }] : [];
  });

  const zones = read.flat();
  const anyInScope = () =>
    zones.some(({ state }) => state.sets.some((set) => scope.includes(state.zone, set.name)));
  if (settings.filter.includePattern && zones.length > 0 && !anyInScope()) {
    findings.warnings.push('regex-domain-filter matches no existing name. It is tested against whole names.');
  }
  return { provider, scope, registry, limit, zones };
}
