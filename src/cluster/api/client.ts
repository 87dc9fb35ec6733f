import { codeOf, Fault } from '../../base/fault.ts';
import type { Runtime } from '../../base/runtime.ts';
import { MIB } from '../../files/read.ts';
import type { Destination } from '../../net/connect.ts';
import { type HttpReply, parseJson, passingFailure, send } from '../../net/http.ts';
import { openStream, type StreamReply } from '../../net/stream.ts';
import { type Access, fingerprintOf } from '../access/access.ts';
import { type Issued, PluginRunner } from '../access/plugin.ts';
import { Refused, wordsIn } from './refusal.ts';
import { withRetries } from './retries.ts';

/** etcd takes no object over 1.5 MiB, which may be a few times that as JSON. */
const MAX_EVENT_BYTES = 16 * MIB;
const WATCH_HEADERS_SECONDS = 30;
const WRITE_SECONDS = 10;
/** Tokens rotate on disk. client-go reads them as often. */
const READ_AGAIN_MS = 60_000;

const BODY_TYPES = { POST: 'application/json', PATCH: 'application/json-patch+json' };

/**
 * Requests to one API server.
 *
 * This is not @kubernetes/client-node, because that crashes on import in Node 20 (2.0), adds over 4 MB to the bundle,
 * lists without pages, and has an informer that never resumes once the server has restarted. All that we need is a
 * few plain requests, and on `net/` they have the same timeouts, limits and proxies as every other.
 */
export class Client {
  readonly fingerprint: string;
  private readonly plugins = new PluginRunner();
  private readAt = Date.now();

  /** `findAccess` reads the credentials anew. */
  constructor(
    private access: Access,
    private readonly findAccess: () => Promise<Access>,
  ) {
    this.fingerprint = fingerprintOf(access);
  }

  get host(): string {
    return this.access.server.host;
  }

  /** Takes newer credentials. False if they are for another cluster, whose objects must not mix with this one's. */
  update(access: Access): boolean {
    if (access.server.href !== this.access.server.href || fingerprintOf(access) !== this.fingerprint)
      return false;
    this.access = access;
    this.readAt = Date.now();
    return true;
  }

  /** The reply, whatever its status. */
  fetch(path: string, runtime: Runtime): Promise<HttpReply> {
    const headers = { 'accept-encoding': 'gzip' };
    return this.authorized(path, headers, runtime, (destination) => send(destination, runtime));
  }

  /** The JSON at a path. Anything else is thrown. */
  get(path: string, runtime: Runtime): Promise<unknown> {
    return withRetries(runtime, () => this.getOnce(path, runtime));
  }

  async getOnce(path: string, runtime: Runtime): Promise<unknown> {
    const json = parseJson(this.accepted(await this.fetch(path, runtime)).body);
    if (json === undefined) throw new Fault(`${this.host} did not answer in JSON. Is it the API server?`);
    return json;
  }

  async write(method: keyof typeof BODY_TYPES, path: string, body: object, runtime: Runtime): Promise<void> {
    const request = { method, body: JSON.stringify(body), write: true, atMost: WRITE_SECONDS };
    const headers = { 'content-type': BODY_TYPES[method] };
    const start = (destination: Destination) => send({ ...destination, ...request }, runtime);
    this.accepted(await this.authorized(path, headers, runtime, start));
  }

  /** The lines of a watch, once the server has taken it on. */
  stream(path: string, runtime: Runtime, signal: AbortSignal): Promise<StreamReply['lines']> {
    const limits = { seconds: WATCH_HEADERS_SECONDS, maxLineBytes: MAX_EVENT_BYTES };
    const start = (destination: Destination) => openStream({ ...destination, ...limits }, signal);
    return withRetries(
      runtime,
      async () => this.accepted(await this.authorized(path, {}, runtime, start)).lines,
    );
  }

  private accepted<Reply extends HttpReply>(reply: Reply): Reply {
    const { status } = reply;
    if (status >= 200 && status < 300) return reply;
    const words = wordsIn(reply.body);
    if (status === 401)
      throw new Refused(`${this.host} does not accept the credentials. ${this.access.advice}`, status);
    throw (
      passingFailure(this.host, reply, words) ??
      new Refused(`${this.host} answered HTTP ${status}${words && `: ${words}`}.`, status)
    );
  }

  /** A request that is refused for its credentials was not carried out, so it is sent once more with fresh ones. */
  private async authorized<Reply extends HttpReply>(
    path: string,
    headers: Record<string, string>,
    runtime: Runtime,
    start: (destination: Destination) => Promise<Reply>,
  ): Promise<Reply> {
    for (let isRepeat = false; ; isRepeat = true) {
      if (isRepeat || Date.now() - this.readAt > READ_AGAIN_MS) await this.readAgain();
      const { access } = this;
      const issued = access.plugin && (await this.plugins.credentials(access.plugin, runtime));
      const reply = await start(destinationOf(access, issued, path, headers)).catch(explainKeys);
      if (reply.status !== 401 || isRepeat) return reply;
      if (issued) this.plugins.refused(issued);
    }
  }

  private async readAgain(): Promise<void> {
    if (!this.update(await this.findAccess()))
      throw new Fault('The kubeconfig now leads to another cluster.');
  }
}

function destinationOf(
  { server, tls, proxy, direct, headers: own }: Access,
  issued: Issued | undefined,
  path: string,
  headers: Record<string, string>,
): Destination {
  return {
    // Behind Rancher and the like, the API is below a path.
    url: new URL(`${server.origin}${server.pathname.replace(/\/+$/, '')}${path}`),
    proxy,
    direct,
    tls: issued?.cert ? { ...tls, cert: issued.cert, key: issued.key } : tls,
    headers: {
      accept: 'application/json, */*',
      ...own,
      ...(issued?.token && { authorization: `Bearer ${issued.token}` }),
      ...headers,
    },
  };
}

function explainKeys(error: unknown): never {
  const code = error instanceof Error ? codeOf(error.cause) : undefined;
  if (!code?.startsWith('ERR_OSSL_')) throw error;
  throw new Fault(`The client certificate and key cannot be used (${code}). Are they whole, and a pair?`);
}
