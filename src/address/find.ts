import { sortedSet } from '../collections.ts';
import type { Findings } from '../findings.ts';
import type { Runtime } from '../net/runtime.ts';
import type { Settings } from '../settings/settings.ts';
import { keepHealthy } from './health-check.ts';
import { lookUpHostname } from './hostname.ts';
import { askServices } from './http.ts';

/** The IPv4 addresses to publish, in a stable order. Empty only when the run has no source. */
export async function findAddresses(
  settings: Settings,
  runtime: Runtime,
  findings: Findings,
): Promise<string[]> {
  const addresses = sortedSet(await fromSource(settings, runtime));
  const { healthCheck } = settings;
  return healthCheck ? keepHealthy(addresses, healthCheck, runtime, findings) : addresses;
}

async function fromSource({ source, allowPrivate }: Settings, runtime: Runtime): Promise<readonly string[]> {
  switch (source?.kind) {
    case 'fixed':
      return source.addresses;
    case 'hostname':
      return lookUpHostname(source, allowPrivate, runtime);
    case 'http':
      return [await askServices(source.urls, allowPrivate, runtime)];
    case undefined:
      return [];
  }
}
