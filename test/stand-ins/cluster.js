import { randomUUID } from 'node:crypto';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { HttpStandIn } from './http-server.js';
import { BUILT_IN, isKindOf, kindFor, kubeconfigOf, namespace, pathOf } from './kube-kinds.js';

const PATH =
  /^(\/api\/v1|\/apis\/[^/]+\/[^/]+)(?:\/namespaces\/([^/]+)(?=\/))?\/([^/]+)(?:\/([^/]+)(\/status)?)?$/;

const failure = (code, message) => ({
  status: code,
  body: { kind: 'Status', status: 'Failure', code, message },
});
const NO_SUCH_PATH = { status: 404, body: '404 page not found\n' };

/**
 * A Kubernetes API server in memory: discovery, lists in pages, watches, JSON patches and Events. A test changes it
 * with the same methods as a `KubeApiserver`, and here they take effect at once.
 */
export class ClusterStandIn extends HttpStandIn {
  env = {};
  /** It sends no more than this in a page, whatever the client allows. */
  pageSize = Number.POSITIVE_INFINITY;
  /** Stands in for RBAC. It gets `{ verb, resource, namespace }`, as in `list`, `ingresses` or `challenges/status`. */
  forbids = () => false;
  /** When set, the one token that it takes. The product sends tokens only with `tls`. */
  token;
  #kinds = [...BUILT_IN];
  /** By path. An object is never changed, but replaced. */
  #objects = new Map();
  #version = 1;
  /** The changes since `#compactedAt`. */
  #history = [];
  #compactedAt = 0;
  /** The rest of each list that is being read in pages. */
  #pages = new Map();
  #watches = new Set();

  constructor(objects = [], options = {}) {
    super(options);
    this.apply(namespace('default'), ...objects);
  }

  async start() {
    await super.start();
    this.folder = mkdtempSync(join(tmpdir(), 'nat-dns-sync-cluster-'));
    this.kubeconfig = join(this.folder, 'config');
    writeFileSync(
      this.kubeconfig,
      kubeconfigOf({ test: { cluster: this.entry, user: { token: this.token } } }),
    );
    return this;
  }

  async stop() {
    await super.stop();
    rmSync(this.folder, { recursive: true, force: true });
  }

  /** The product's settings for reading this cluster. */
  get inputs() {
    return { cluster: 'current', kubeconfig: this.kubeconfig };
  }

  /** The `cluster` entry of a kubeconfig. */
  get entry() {
    return { server: this.url, 'certificate-authority-data': this.tls?.cert.toString('base64') };
  }

  get watchCount() {
    return this.#watches.size;
  }

  /** Makes or replaces objects with their status, and first their namespaces and CRDs. */
  apply(...objects) {
    for (const given of objects) {
      const object = structuredClone(given);
      const { metadata } = object;
      this.install(object);
      if (kindFor(object).namespaced) metadata.namespace ??= 'default';
      if (metadata.namespace && !this.get(namespace(metadata.namespace)))
        this.apply(namespace(metadata.namespace));
      const before = this.get(object);
      const isSameSpec = before && JSON.stringify(before.spec) === JSON.stringify(object.spec);
      metadata.uid = before?.metadata.uid ?? randomUUID();
      metadata.generation = (before?.metadata.generation ?? 0) + (isSameSpec ? 0 : 1);
      this.#record(before ? 'MODIFIED' : 'ADDED', { status: before?.status, ...object });
    }
  }

  patch(object, patch) {
    const patched = merged(this.get(object), patch);
    const { deletionTimestamp, finalizers = [] } = patched.metadata;
    if (deletionTimestamp && finalizers.length === 0) this.#record('DELETED', patched);
    else this.apply(patched);
  }

  remove(...objects) {
    for (const object of objects)
      this.patch(object, { metadata: { deletionTimestamp: '2026-01-01T00:00:00Z' } });
  }

  get(object) {
    return this.#objects.get(pathOf(object));
  }

  /** All objects, or those of a kind such as `Ingress`. */
  objects(kind) {
    return [...this.#objects.values()].filter((object) => !kind || object.kind === kind);
  }

  events() {
    return this.objects('Event');
  }

  /** Installs a CRD for an object's kind, unless the server has one. */
  install(object) {
    if (!this.#kinds.some(isKindOf(object))) this.#kinds.push(kindFor(object));
  }

  /** Deletes the CRD of an object's kind, and so all its objects. */
  uninstall(object) {
    for (const one of this.objects().filter(isKindOf(object))) this.#record('DELETED', one);
    this.#kinds = this.#kinds.filter((kind) => !isKindOf(object)(kind));
    for (const { kind, response } of this.#watches) if (isKindOf(object)(kind)) response.end();
  }

  /** Drops the history, so that older versions and page tokens expire. */
  compact() {
    this.#compactedAt = this.#version;
    this.#history = [];
    this.#pages.clear();
  }

  /** Ends every watch: cleanly as at its timeout, after a last `line`, or with a `reset`. */
  endWatches({ line = '', reset = false } = {}) {
    for (const { response } of this.#watches) {
      if (reset) response.destroy();
      else response.end(line);
    }
    this.#watches.clear();
  }

  handle(request) {
    const { method, path, query, headers } = request;
    if (this.token && headers.authorization !== `Bearer ${this.token}`) return failure(401, 'Unauthorized');
    const [, root, where, plural, name, part = ''] = PATH.exec(path) ?? [];
    if (!root) return this.#discover(path);

    const reading = query.has('watch') ? 'watch' : name ? 'get' : 'list';
    const verb = { GET: reading, POST: 'create', PATCH: 'patch' }[method];
    // RBAC comes first, even for a kind that does not exist.
    if (this.forbids({ verb, resource: plural + part, namespace: where }))
      return failure(403, `${plural} is forbidden: User "test" cannot ${verb} resource "${plural}${part}"`);
    const kind = this.#kinds.find((known) => known.root === root && known.plural === plural);
    if (!kind) return NO_SUCH_PATH;

    const selects = (object) =>
      isKindOf(object)(kind) && (!where || object.metadata.namespace === where) && isSelected(object, query);
    if (verb === 'list') return this.#list(kind, selects, query);
    if (verb === 'watch') return (response) => this.#watch({ kind, selects, response }, query);
    if (verb === 'create') return this.#create(JSON.parse(request.body));
    const object = this.#objects.get(path.slice(0, path.length - part.length));
    if (!object) return failure(404, `${plural} "${name}" not found`);
    return verb === 'patch' ? this.#takePatch(object, JSON.parse(request.body), part) : { body: object };
  }

  #discover(path) {
    if (path === '/readyz') return { body: 'ok' };
    if (path === '/api') return { body: { kind: 'APIVersions', versions: ['v1'] } };
    if (path === '/apis') {
      const groups = new Map();
      for (const { group, version, apiVersion } of this.#kinds.filter(({ group }) => group))
        groups.set(group, new Map(groups.get(group)).set(version, { version, groupVersion: apiVersion }));
      const listed = Array.from(groups, ([name, versions]) => ({ name, versions: [...versions.values()] }));
      return { body: { kind: 'APIGroupList', groups: listed } };
    }
    const served = this.#kinds.filter(({ root }) => root === path);
    if (served.length === 0) return NO_SUCH_PATH;
    const resources = served.map(({ kind, plural, namespaced }) => ({ kind, name: plural, namespaced }));
    return { body: { kind: 'APIResourceList', groupVersion: served[0].apiVersion, resources } };
  }

  #list(kind, selects, query) {
    const token = query.get('continue');
    const rest = token
      ? this.#pages.get(token)
      : { objects: this.objects().filter(selects), resourceVersion: String(this.#version) };
    if (!rest) return failure(410, 'The provided continue parameter is too old');
    const { objects, resourceVersion } = rest;
    const size = Math.min(Number(query.get('limit')) || objects.length, this.pageSize);
    const next = objects.length > size ? randomUUID() : undefined;
    if (next) this.#pages.set(next, { objects: objects.slice(size), resourceVersion });
    // Only custom objects repeat their kind in a list.
    const untyped = BUILT_IN.includes(kind) && { apiVersion: undefined, kind: undefined };
    const items = objects.slice(0, size).map((object) => ({ ...object, ...untyped }));
    const metadata = { resourceVersion, continue: next };
    return { body: { apiVersion: kind.apiVersion, kind: `${kind.kind}List`, metadata, items } };
  }

  #watch(watch, query) {
    const { response } = watch;
    const from = Number(query.get('resourceVersion'));
    response.writeHead(200, { 'content-type': 'application/json' }).flushHeaders();
    if (from < this.#compactedAt) {
      response.end(
        `${JSON.stringify({ type: 'ERROR', object: failure(410, 'too old resource version').body })}\n`,
      );
      return;
    }
    for (const event of this.#history.slice(from - this.#version || this.#history.length)) tell(watch, event);
    this.#watches.add(watch);
    response.once('close', () => this.#watches.delete(watch));
  }

  /** Only Events are made through the API. */
  #create(event) {
    if (this.get(event)) return failure(409, `events "${event.metadata.name}" already exists`);
    if (!/\.\d{6}Z$/.test(event.eventTime)) return failure(400, 'eventTime cannot be parsed');
    if (Buffer.byteLength(event.note) > 1024)
      return failure(422, 'message: can have at most 1024 characters');
    this.apply(event);
    return { status: 201, body: this.get(event) };
  }

  /** A status is taken only through its subresource, and nothing else is taken there. */
  #takePatch(object, operations, part) {
    const next = structuredClone(object);
    for (const { op, path, value } of operations) {
      const keys = path.split('/').slice(1);
      const last = keys.pop();
      const parent = keys.reduce((inner, key) => inner?.[key], next);
      if (!parent || (op === 'test' && !isDeepStrictEqual(parent[last] ?? null, value)))
        return failure(422, 'the server rejected our request due to an error in our request');
      if (op !== 'test') parent[last] = value;
    }
    this.patch(object, part ? { status: next.status } : { ...next, status: undefined });
    return { body: this.get(object) ?? object };
  }

  #record(type, { metadata, ...rest }) {
    const object = { ...rest, metadata: { ...metadata, resourceVersion: String(++this.#version) } };
    if (type === 'DELETED') this.#objects.delete(pathOf(object));
    else this.#objects.set(pathOf(object), object);
    this.#history.push({ type, object });
    for (const watch of this.#watches) tell(watch, { type, object });
  }
}

function tell({ selects, response }, event) {
  if (selects(event.object) && !response.writableEnded) response.write(`${JSON.stringify(event)}\n`);
}

/** It knows `key=value` and `key in (a,b)`. */
function isSelected({ metadata }, query) {
  const fields = { 'metadata.name': metadata.name, 'metadata.namespace': metadata.namespace };
  const meets = (values, selector) =>
    Array.from((selector ?? '').matchAll(/([^,= ]+)(?:==?([^,]*)| in \(([^)]*)\))/g)).every(
      ([, key, one, many]) => (one ?? many).split(/, */).includes(values?.[key]),
    );
  return meets(metadata.labels, query.get('labelSelector')) && meets(fields, query.get('fieldSelector'));
}

/** A JSON merge patch (RFC 7386). */
function merged(target, patch) {
  if (typeof patch !== 'object' || Array.isArray(patch)) return patch;
  const result = { ...target };
  for (const [key, value] of Object.entries(patch)) {
    if (value === null) delete result[key];
    else if (value !== undefined) result[key] = merged(result[key], value);
  }
  return result;
}
