import * as z from 'zod/mini';
import { checked, listAll } from '../cloud/pages.ts';
import type { ApiRequest, Session } from '../cloud/session.ts';
import { endpointFrom } from '../cloud/variables.ts';
import { failureOf, SERVICE } from './errors.ts';

const present = z.optional(z.unknown());

const ManagedZone = z.object({
  /** A random number. */
  id: z.string(),
  name: z.string(),
  dnsName: z.string(),
  visibility: z.optional(z.string()),
  peeringConfig: present,
  forwardingConfig: present,
  serviceDirectoryConfig: present,
  reverseLookupConfig: present,
});
export type ManagedZone = z.infer<typeof ManagedZone>;

const ApiSet = z.object({
  name: z.string(),
  type: z.string(),
  // Google leaves out what is zero or empty.
  ttl: z._default(z.number(), 0),
  rrdatas: z._default(z.array(z.string()), []),
  routingPolicy: present,
});
export type ApiSet = z.infer<typeof ApiSet>;

export interface ApiChange {
  deletions: ApiSet[];
  additions: ApiSet[];
}

const nextPageToken = z.optional(z.string());
const ZonePage = z.object({ managedZones: z._default(z.array(ManagedZone), []), nextPageToken });
const SetPage = z.object({
  kind: z.literal('dns#resourceRecordSetsListResponse'),
  rrsets: z._default(z.array(ApiSet), []),
  nextPageToken,
});
/** `pending` means that the change is stored, and on its way to the name servers. */
const Accepted = z.object({ status: z.enum(['pending', 'done']) });

/** Version 1 of the Cloud DNS API, for one project. */
export class CloudDns {
  private readonly zonesUrl: string;

  constructor(
    private readonly session: Session,
    private readonly project: string,
  ) {
    // The variable is gcloud's.
    const base = endpointFrom('CLOUDSDK_API_ENDPOINT_OVERRIDES_DNS', 'https://dns.googleapis.com/dns/v1/');
    this.zonesUrl = `${base}projects/${encodeURIComponent(project)}/managedZones`;
  }

  listZones(): Promise<ManagedZone[]> {
    return listAll(SERVICE, async (token) => {
      const page = await this.call({ url: this.urlOf([], token) }, ZonePage);
      return { items: page.managedZones, next: page.nextPageToken };
    });
  }

  listSets(zone: string): Promise<ApiSet[]> {
    return listAll(SERVICE, async (token) => {
      const page = await this.call({ url: this.urlOf([zone, 'rrsets'], token) }, SetPage);
      return { items: page.rrsets, next: page.nextPageToken };
    });
  }

  async change(zone: string, change: ApiChange): Promise<void> {
    await this.call({ url: this.urlOf([zone, 'changes']), method: 'POST', body: change }, Accepted);
  }

  private urlOf(path: readonly string[], pageToken?: string): URL {
    const url = new URL([this.zonesUrl, ...path.map(encodeURIComponent)].join('/'));
    url.searchParams.set('prettyPrint', 'false');
    if (pageToken) url.searchParams.set('pageToken', pageToken);
    return url;
  }

  private call<T>(request: ApiRequest, schema: z.ZodMiniType<T>): Promise<T> {
    return this.session.call(request, (reply) => {
      if (reply.status !== 200) throw failureOf(reply, request.method ? 'write' : 'read', this.project);
      return checked(SERVICE, schema, reply.json);
    });
  }
}
