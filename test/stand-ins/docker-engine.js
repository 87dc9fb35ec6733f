import { createHash, randomBytes } from 'node:crypto';
import { once } from 'node:events';
import http from 'node:http';
import https from 'node:https';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';

/**
 * The part of Docker's Engine API that lists containers, on a Unix socket or, with `tcp`, on loopback.
 * `intercept(request)` may give a reply `{ status, body }` in its place. dockerd.js has the real engine.
 */
export class EngineStandIn {
  /** Each as `GET /containers/json`, without the version and the query. */
  requests = [];
  latency = 0;
  intercept;
  #containers = new Map();
  #listeners = new Set();
  #made = 0;

  /** `id` tells one engine from another. `versions` are the oldest and the newest that it serves. */
  constructor({ id = 'first', versions = ['1.44', '1.52'], tcp = false, tls } = {}) {
    Object.assign(this, { id, versions, tcp, tls });
  }

  /** After `stop`, it starts again at the same address with the same containers. */
  async start() {
    const listener = (request, response) => this.#serve(request, response);
    this.server = this.tls ? https.createServer(this.tls, listener) : http.createServer(listener);
    if (this.tcp || this.tls) {
      await once(this.server.listen(this.port ?? 0, '127.0.0.1'), 'listening');
      this.port = this.server.address().port;
      this.address = `${this.tls ? 'https' : 'tcp'}://127.0.0.1:${this.port}`;
      return this;
    }
    this.socket ??= join(tmpdir(), `engine-${randomBytes(6).toString('hex')}.sock`);
    await once(this.server.listen(this.socket), 'listening');
    this.address = `unix://${this.socket}`;
    return this;
  }

  async stop() {
    const closed = new Promise((resolve) => this.server.close(resolve));
    this.server.closeAllConnections();
    await closed;
  }

  /** Whether anyone hears its events. */
  get isHeard() {
    return this.#listeners.size > 0;
  }

  /** Starts a container, in place of any that has its name. */
  run(name, { labels = {}, env = {} } = {}) {
    this.remove(name);
    const id = createHash('sha256')
      .update(`${this.id} ${this.#made++}`)
      .digest('hex');
    this.#containers.set(name, { id, name, labels, env, isRunning: true });
    for (const action of ['create', 'start']) this.#announce(action, name);
    return this;
  }

  /** Stops a container. It is still listed. */
  halt(name) {
    this.#containers.get(name).isRunning = false;
    this.#announce('die', name);
  }

  remove(name) {
    if (this.#containers.has(name)) this.#announce('destroy', name);
    this.#containers.delete(name);
  }

  #announce(Action, name) {
    const { id, labels } = this.#containers.get(name);
    const event = { Type: 'container', Action, Actor: { ID: id, Attributes: { ...labels, name } } };
    for (const { response, actions } of this.#listeners)
      if (actions?.includes(Action) ?? true) response.write(`${JSON.stringify(event)}\n`);
  }

  async #serve({ method, url, headers }, response) {
    const { pathname, searchParams: query } = new URL(url, 'http://docker');
    const [, version, path] = /^(?:\/v([\d.]+))?(.*)/.exec(pathname);
    this.requests.push(`${method} ${path}`);
    if (this.latency) await delay(this.latency);
    const request = { method, path, query, version, headers };
    const { status = 200, body } = (await this.intercept?.(request)) ?? this.#answer(request);
    response.writeHead(status, { 'api-version': this.versions[1], 'content-type': 'application/json' });
    if (body !== undefined) return response.end(typeof body === 'string' ? body : JSON.stringify(body));

    const listener = { response, actions: JSON.parse(query.get('filters') ?? '{}').event };
    this.#listeners.add(listener);
    response.on('close', () => this.#listeners.delete(listener)).flushHeaders();
  }

  /** A reply without a body is the stream of events. */
  #answer({ path, query, version }) {
    const [oldest, newest] = this.versions;
    if (version < oldest || version > newest) {
      const fault = version < oldest ? 'old' : 'new';
      return { status: 400, body: { message: `client version ${version} is too ${fault}` } };
    }
    if (path === '/_ping') return { body: 'OK' };
    if (path === '/events') return {};
    if (path === '/info') return { body: { ID: this.id, Name: 'server', DockerRootDir: '/var/lib/docker' } };
    const all = [...this.#containers.values()];
    if (path === '/containers/json') {
      const listed = all.filter(({ isRunning }) => isRunning || ['1', 'true'].includes(query.get('all')));
      return {
        body: listed.map(({ id, name, labels }) => ({ Id: id, Names: [`/${name}`], Labels: labels })),
      };
    }
    const found = all.find(({ id }) => path === `/containers/${id}/json`);
    if (!found) return { status: 404, body: { message: 'No such container' } };
    const Env = Object.entries(found.env).map((pair) => pair.join('='));
    return { body: { Id: found.id, Config: { Labels: found.labels, Env: Env.length > 0 ? Env : null } } };
  }
}
