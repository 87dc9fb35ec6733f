import * as z from 'zod/mini';
import { Fault } from '../../base/fault.ts';
import { Transient } from '../../base/runtime.ts';
import { checked, listAll } from '../cloud/pages.ts';
import type { ApiRequest, Session } from '../cloud/session.ts';
import { failureOf, SERVICE } from './errors.ts';

const API_VERSION = '2018-05-01';
/** The most that Azure gives. Its default of 100 would use up a zone's 60 listings a minute. */
const PAGE_SIZE = 1000;

const ApiZone = z.object({
  /** Its path in the API. */
  id: z.string().check(z.startsWith('/subscriptions/')),
  name: z.string(),
  properties: z.object({
    zoneType: z.nullish(z.string()),
    maxNumberOfRecordSets: z.nullish(z.number()),
    maxNumberOfRecordsPerRecordSet: z.nullish(z.number()),
  }),
});
export type ApiZone = z.infer<typeof ApiZone>;

const ApiSet = z.object({
  /** Relative to the zone, and `@` at the apex. */
  name: z.string(),
  /** `Microsoft.Network/dnszones/A` */
  type: z.string(),
  etag: z.string(),
  /** The records are in a field that is named for the type. */
  properties: z.looseObject({
    TTL: z.optional(z.number()),
    metadata: z.optional(z.unknown()),
    targetResource: z.nullish(z.object({ id: z.nullish(z.string()) })),
  }),
});
export type ApiSet = z.infer<typeof ApiSet>;
export type Properties = ApiSet['properties'];

/** Where a set is in the API. */
export interface SetPlace {
  zoneId: string;
  type: string;
  relativeName: string;
}

/** Azure's public DNS zones, through its Resource Manager. Every write is conditional. */
export class AzureDns {
  constructor(
    private readonly session: Session,
    private readonly endpoint: URL,
  ) {}

  listZones(subscription: string, resourceGroup?: string): Promise<ApiZone[]> {
    const group = resourceGroup ? `/resourceGroups/${resourceGroup}` : '';
    return this.list(`/subscriptions/${subscription}${group}/providers/Microsoft.Network/dnsZones`, ApiZone);
  }

  listSets(zoneId: string): Promise<ApiSet[]> {
    return this.list(`${zoneId}/recordsets`, ApiSet);
  }

  /** With an etag, it replaces that version of the set. Without one, it only creates. */
  put(place: SetPlace, properties: Properties, etag?: string): Promise<ApiSet> {
    const headers: ApiRequest['headers'] = etag ? { 'if-match': etag } : { 'if-none-match': '*' };
    const request: ApiRequest = { url: this.urlOfSet(place), method: 'PUT', headers, body: { properties } };
    return this.session.call(request, (reply) => {
      if (reply.status !== 200 && reply.status !== 201) throw failureOf(reply, 'write');
      return checked(SERVICE, ApiSet, reply.json);
    });
  }

  delete(place: SetPlace, etag: string): Promise<void> {
    const request: ApiRequest = {
      url: this.urlOfSet(place),
      method: 'DELETE',
      headers: { 'if-match': etag },
    };
    return this.session.call(request, (reply) => {
      if (reply.status !== 200 && reply.status !== 204) throw failureOf(reply, 'write');
      if (reply.body.length > 0 && reply.json === undefined)
        throw new Transient(`${SERVICE} answered with a page that is not its API's.`);
    });
  }

  private list<T>(path: string, item: z.ZodMiniType<T>): Promise<T[]> {
    const Page = z.object({ value: z.array(item), nextLink: z.nullish(z.string()) });
    const first = this.urlOf(path);
    first.search += `&$top=${PAGE_SIZE}`;
    return listAll(SERVICE, (link) =>
      this.session.call({ url: link ? this.follow(link) : first }, (reply) => {
        if (reply.status !== 200) throw failureOf(reply, 'read');
        const { value, nextLink } = checked(SERVICE, Page, reply.json);
        return { items: value, next: nextLink };
      }),
    );
  }

  /** The access token goes wherever the link leads. */
  private follow(link: string): URL {
    const url = URL.canParse(link) ? new URL(link) : undefined;
    if (url?.origin === this.endpoint.origin) return url;
    throw new Fault(`${SERVICE}'s listing goes on at another host than ${this.endpoint.host}.`);
  }

  private urlOfSet({ zoneId, type, relativeName }: SetPlace): URL {
    return this.urlOf(`${zoneId}/${type}/${encodeURIComponent(relativeName).replace('%40', '@')}`);
  }

  private urlOf(path: string): URL {
    return new URL(`${path}?api-version=${API_VERSION}`, this.endpoint);
  }
}
