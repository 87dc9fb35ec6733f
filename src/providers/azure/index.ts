import { Fault } from '../../base/fault.ts';
import type { Runtime } from '../../base/runtime.ts';
import { foldName } from '../../dns/name.ts';
import type { Zone } from '../../dns/record.ts';
import { requireSoa } from '../cloud/pages.ts';
import { Session } from '../cloud/session.ts';
import { endpointFrom } from '../cloud/variables.ts';
import type { Provider } from '../contract/provider.ts';
import { type ApiZone, AzureDns } from './api.ts';
import { GRANT_ROLE, SERVICE } from './errors.ts';
import { SetWriter } from './set-writer.ts';
import { signIn } from './sign-in.ts';
import { AzureSnapshot } from './snapshot.ts';

export interface AzureSettings {
  subscription: string;
  resourceGroup?: string;
}

export function azure({ subscription, resourceGroup }: AzureSettings, runtime: Runtime): Provider {
  const endpoint = endpointFrom('AZURE_RESOURCE_MANAGER_ENDPOINT', 'https://management.azure.com');
  const session = new Session(SERVICE, () => signIn(endpoint, subscription, runtime), runtime);
  const api = new AzureDns(session, endpoint);
  const quotas = new Map<string, ApiZone['properties']>();
  const writers = new Map<string, SetWriter>();

  return {
    concurrency: 4,

    async listZones() {
      const zones = await api.listZones(subscription, resourceGroup);
      // Azure leaves out what the credentials may not read, and does not say so.
      if (zones.length === 0) {
        const where = resourceGroup ? `the resource group ${resourceGroup}` : 'the subscription';
        throw new Fault(`The Azure credentials see no public DNS zone in ${where}. ${GRANT_ROLE}`);
      }
      for (const { id, properties } of zones) quotas.set(id, properties);
      return zones.map(toZone);
    },

    async readZone(zone) {
      const listed = await api.listSets(zone.id);
      const writer = writers.get(zone.id) ?? new SetWriter(api, zone, runtime);
      writers.set(zone.id, writer);
      const snapshot = new AzureSnapshot(zone, quotas.get(zone.id) ?? {}, listed, writer);
      requireSoa(SERVICE, snapshot.sets);
      return snapshot;
    },
  };
}

function toZone({ id, name, properties }: ApiZone): Zone {
  return { id, name: foldName(name), private: properties.zoneType === 'Private', secret: id.toLowerCase() };
}
