import * as z from 'zod/mini';
import { Fault } from '../../base/fault.ts';
import { parsedSize, Room } from '../../base/room.ts';
import { type Runtime, Transient } from '../../base/runtime.ts';
import { isLoopbackHost } from '../../dns/address.ts';
import type { BodyLimit } from '../../net/body.ts';
import { type HttpReply, parseJson, passingFailure, send } from '../../net/http.ts';
import { refuseDeepJson } from '../../net/json.ts';
import { Refusal } from '../contract/provider.ts';
import type { Changes } from './changes.ts';
import { Endpoint } from './endpoints.ts';

const MEDIA_TYPE = 'application/external.dns.webhook+json;version=1';

const DomainFilter = z.object({
  include: z.nullish(z.array(z.string())),
  exclude: z.nullish(z.array(z.string())),
  regexInclude: z.nullish(z.string()),
  regexExclude: z.nullish(z.string()),
});
export type DomainFilter = z.infer<typeof DomainFilter>;

/** A listing is held as it was parsed, as record sets, and again for the read-back. */
const COPIES = 3;
const MAX_FILTER_BYTES = 2 ** 20;
/** Of an error's text. */
const MAX_WORDS_BYTES = 500;

/** external-dns's webhook provider protocol, version 1. */
export class WebhookClient {
  private readonly peer;
  private readonly room = new Room();

  constructor(
    private readonly base: URL,
    private readonly runtime: Runtime,
  ) {
    this.peer = `The webhook provider at ${base.host}`;
  }

  negotiate(): Promise<DomainFilter> {
    return this.runtime.retry('read', async () => {
      const reply = await this.request('', undefined, { maxBytes: MAX_FILTER_BYTES });
      const filter = this.read(reply, '/', (json) => DomainFilter.safeParse(json ?? {}).data);
      const type = reply.headers['content-type'] ?? 'no media type';
      if (!`${type.replaceAll(' ', '').toLowerCase()};`.startsWith(`${MEDIA_TYPE};`)) {
        throw new Fault(`${this.peer} answered with ${type}, not ${MEDIA_TYPE}. Check webhook-provider-url.`);
      }
      return filter;
    });
  }

  /** Without `endpoints`, the provider's records. With them, those endpoints as it would store them. */
  list(endpoints?: readonly Endpoint[]): Promise<Endpoint[]> {
    const path = endpoints ? '/adjustendpoints' : '/records';
    const attempt = async () => this.read(await this.request(path, endpoints), path, toEndpoints);
    return this.runtime.retry('read', attempt);
  }

  async apply(changes: Changes): Promise<void> {
    if (Object.values(changes).every((list) => list.length === 0)) return;
    await this.runtime.retry('write', async () => {
      const reply = await this.request('/records', changes, { maxBytes: MAX_WORDS_BYTES, truncate: true });
      if (reply.status === 204) return;
      // A provider answers 500 for any change that it does not take. Other 5xx come from what is in between.
      const passing = reply.status !== 500 && passingFailure(this.peer, reply, wordsOf(reply));
      throw passing || new Refusal('partial', this.describe(reply, '/records'));
    });
  }

  private request(path: string, body?: object, limit?: BodyLimit): Promise<HttpReply> {
    const url = new URL(this.base);
    if (path) url.pathname = url.pathname.replace(/\/$/, '') + path;
    const headers = { accept: MEDIA_TYPE, ...(body && { 'content-type': MEDIA_TYPE }) };
    const method = body ? 'POST' : 'GET';
    const write = method === 'POST' && path === '/records';
    const direct = isLoopbackHost(url.hostname);
    return send(
      { url, method, headers, body: body && JSON.stringify(body), write, direct, ...limit },
      this.runtime,
    );
  }

  private read<T>(reply: HttpReply, path: string, check: (json: unknown) => T | undefined): T {
    if (reply.status !== 200) {
      throw passingFailure(this.peer, reply, wordsOf(reply)) ?? new Fault(this.describe(reply, path));
    }
    // No heap would do for that, so it has its own message.
    refuseDeepJson(reply.body);
    const spend = this.room.open(`The webhook provider's reply to ${path}`);
    spend(reply.body.length);
    spend(COPIES * parsedSize(reply.body.toString('latin1'), 'json'));
    // Go writes an empty list as null.
    const json = /^null\s*$/.test(reply.body.toString('latin1', 0, 16)) ? null : parseJson(reply.body);
    const checked = json === undefined ? undefined : check(json);
    if (checked) return checked;
    throw new Transient(`${this.peer} answered ${path} with something that is not the protocol's JSON.`);
  }

  private describe(reply: HttpReply, path: string): string {
    return `${this.peer} answered ${path} with HTTP ${reply.status}: ${wordsOf(reply) || 'see its log'}.`;
  }
}

/** One at a time, because zod would describe every fault of a long list. */
function toEndpoints(json: unknown): Endpoint[] | undefined {
  const items = json ?? [];
  if (!Array.isArray(items)) return undefined;
  const endpoints: Endpoint[] = [];
  for (const item of items) {
    const { data } = Endpoint.safeParse(item);
    if (!data) return undefined;
    endpoints.push(data);
  }
  return endpoints;
}

function wordsOf({ body }: HttpReply): string {
  const text = body.toString('utf8', 0, MAX_WORDS_BYTES).trim();
  return text.startsWith('<') ? '' : text;
}
