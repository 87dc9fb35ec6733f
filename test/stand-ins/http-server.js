import { once } from 'node:events';
import http from 'node:http';
import https from 'node:https';
import { setTimeout as delay } from 'node:timers/promises';

/**
 * A loopback server. `handle` gives `{ status, headers, body }`, or a function that writes to the response itself.
 * `intercept(request, commit)` may stand in for it: it gives a reply, `'reset'` or `'hang'`, or nothing to go on
 * as usual. Calling `commit` carries the request out.
 */
export class HttpStandIn {
  requests = [];
  latency = 0;
  mostAtOnce = 0;
  intercept;
  #open = 0;
  #sockets = new Set();

  constructor({ handle, tls, host = '127.0.0.1', port = 0 } = {}) {
    Object.assign(this, { tls, host, port }, handle && { handle });
  }

  async start() {
    const listener = (incoming, response) => this.#serve(incoming, response);
    this.server = this.tls ? https.createServer(this.tls, listener) : http.createServer(listener);
    // The server's own list leaves out tunnels and unfinished handshakes.
    this.server.on('connection', (socket) => this.#sockets.add(socket));
    await once(this.server.listen(this.port, this.host), 'listening');
    this.port = this.server.address().port;
    this.url = `${this.tls ? 'https' : 'http'}://${this.host}:${this.port}`;
    return this;
  }

  async stop() {
    for (const socket of this.#sockets) socket.destroy();
    await new Promise((resolve) => this.server.close(resolve));
  }

  get writes() {
    return this.requests.filter(({ method }) => method !== 'GET');
  }

  /** Intercepts the first `times` requests that pass the test. */
  disturb(test, intercept, times = 1) {
    let left = times;
    this.intercept = (request, commit) =>
      test(request) && left-- > 0 ? intercept(commit, request) : undefined;
  }

  async #serve(incoming, response) {
    const chunks = await incoming.toArray().catch(() => undefined);
    if (!chunks) return;
    const { pathname: path, searchParams: query } = new URL(incoming.url, 'http://localhost');
    const { method, headers, socket } = incoming;
    const request = {
      method,
      path,
      query,
      headers,
      body: Buffer.concat(chunks).toString(),
      servername: socket.servername,
    };
    this.requests.push(request);

    this.mostAtOnce = Math.max(this.mostAtOnce, ++this.#open);
    if (this.latency) await delay(this.latency);
    const commit = () => this.handle(request);
    const reply = (await this.intercept?.(request, commit)) ?? commit();
    this.#open--;

    if (reply === 'reset') socket.destroy();
    else if (typeof reply === 'function') reply(response);
    else if (reply !== 'hang') {
      const isJson = typeof reply.body === 'object';
      response.writeHead(reply.status ?? 200, {
        ...(isJson && { 'content-type': 'application/json' }),
        ...reply.headers,
      });
      response.end(isJson ? JSON.stringify(reply.body) : reply.body);
    }
  }
}

export const isWrite = ({ method }) => method !== 'GET';
export const always = () => true;
export const ERROR_PAGE = '<!DOCTYPE html><html><body><h1>Bad gateway</h1></body></html>';

/** The server carries the request out, and the reply is lost. */
export function loseReply(commit) {
  commit();
  return 'reset';
}
