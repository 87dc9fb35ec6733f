import { Fault } from '../../base/fault.ts';
import type { Runtime } from '../../base/runtime.ts';
import { foldName } from '../../dns/name.ts';
import type { Zone } from '../../dns/record.ts';
import { Denials } from '../cloud/denials.ts';
import { requireSoa } from '../cloud/pages.ts';
import { Session } from '../cloud/session.ts';
import { variable } from '../cloud/variables.ts';
import type { Provider } from '../contract/provider.ts';
import { CloudDns, type ManagedZone } from './api.ts';
import { MAX_BYTES, toApiChange, toStoredZone, weigh } from './changes.ts';
import { findCredentials } from './credentials.ts';
import { SERVICE } from './errors.ts';
import { signIn } from './sign-in.ts';

export interface GoogleSettings {
  project?: string;
  visibility?: 'public' | 'private';
}

export async function google(settings: GoogleSettings, runtime: Runtime): Promise<Provider> {
  const credentials = await findCredentials();
  const project =
    settings.project?.toLowerCase() ?? variable('GOOGLE_CLOUD_PROJECT') ?? credentials.content.project_id;
  if (!project) {
    throw new Fault(
      'google-project is not set, and neither GOOGLE_CLOUD_PROJECT nor the credentials name a project.',
    );
  }
  const api = new CloudDns(new Session(SERVICE, () => signIn(credentials, runtime), runtime), project);
  const denials = new Map<string, Denials>();

  return {
    concurrency: 8,

    async listZones() {
      const zones = await api.listZones();
      if (zones.length === 0)
        throw new Fault(`The project ${project} has no Cloud DNS zone. Is google-project right?`);
      return zones.map((zone) => toZone(zone, settings));
    },

    async readZone({ id }) {
      const sets = await api.listSets(id);
      requireSoa(SERVICE, sets);
      const stored = toStoredZone(sets);
      const denied = denials.get(id) ?? new Denials();
      denials.set(id, denied);
      return {
        sets: stored.sets,
        capacity: MAX_BYTES,
        weigh: (group) => weigh(toApiChange([group], stored)),
        write: (groups) => denied.watch(api.change(id, toApiChange(groups, stored))),
      };
    },
  };
}

function toZone(zone: ManagedZone, { visibility }: GoogleSettings): Zone {
  const isPrivate = zone.visibility === 'private';
  const unwanted = visibility !== undefined && isPrivate !== (visibility === 'private');
  return {
    // Its name is what the console and gcloud show. The API takes it in place of the number.
    id: zone.name,
    name: foldName(zone.dnsName),
    private: isPrivate,
    secret: zone.id,
    excluded: whyWithoutRecords(zone) ?? (unwanted ? 'not of google-zone-visibility' : undefined),
  };
}

/** These zones take their answers from elsewhere. */
function whyWithoutRecords(zone: ManagedZone): string | undefined {
  if (zone.peeringConfig) return 'a peering zone';
  if (zone.forwardingConfig) return 'a forwarding zone';
  return zone.serviceDirectoryConfig || zone.reverseLookupConfig ? 'managed by Google' : undefined;
}
