import { spawn } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import https from 'node:https';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { setTimeout as delay } from 'node:timers/promises';
import { makeCertificate, runTool, TOOL_ENV } from '../support/tools.js';
import {
  BUILT_IN,
  collectionOf,
  crdFor,
  isKindOf,
  kindFor,
  kubeconfigOf,
  namespace,
  pathOf,
} from './kube-kinds.js';
import { freePort } from './name-server.js';

const ADMIN_TOKEN = 'token-of-the-admin';
const PATIENCE_MS = 150_000;

/** The server logs what everyone asks but itself and the test, so that a test can tell what the product did. */
const AUDIT_POLICY = {
  apiVersion: 'audit.k8s.io/v1',
  kind: 'Policy',
  rules: [
    { level: 'None', users: ['system:apiserver', 'admin'] },
    { level: 'Metadata', omitStages: ['ResponseStarted', 'ResponseComplete'] },
  ],
};

/**
 * The real kube-apiserver and etcd on loopback, with RBAC. It needs `has('apiserver')`, and takes some seconds to
 * start, so a file should share one. There are no nodes and no controllers: a test writes each status itself.
 */
export class KubeApiserver {
  env = {};
  #known = new Set();

  /** `flags` go to kube-apiserver. */
  constructor(flags = []) {
    this.flags = flags;
  }

  async start() {
    this.folder = mkdtempSync(join(tmpdir(), 'nat-dns-sync-cluster-'));
    this.certificate = makeCertificate(this.folder, 'IP:127.0.0.1');
    mkdirSync(join(this.folder, 'client'));
    this.clientCertificate = makeCertificate(join(this.folder, 'client'), 'DNS:client');
    const [port, etcd, peer] = await Promise.all([freePort(), freePort(), freePort()]);
    this.port = port;
    this.url = `https://127.0.0.1:${port}`;
    this.etcdUrl = `http://127.0.0.1:${etcd}`;
    const peerUrl = `http://127.0.0.1:${peer}`;
    this.etcd = launch('etcd', {
      'data-dir': join(this.folder, 'etcd'),
      'unsafe-no-fsync': true,
      'listen-client-urls': this.etcdUrl,
      'advertise-client-urls': this.etcdUrl,
      'listen-peer-urls': peerUrl,
      'initial-advertise-peer-urls': peerUrl,
      'initial-cluster': `default=${peerUrl}`,
    });
    this.kubeconfig = this.kubeconfigFor({ token: ADMIN_TOKEN });
    await this.revive();
    return this;
  }

  async stop() {
    await Promise.all([this.kill(), this.etcd?.kill()]);
    rmSync(this.folder, { recursive: true });
  }

  /** Ends the API server without warning. etcd goes on. */
  async kill() {
    await this.server?.kill();
  }

  /** Starts the API server, on the same port each time. */
  async revive() {
    const key = join(this.folder, 'key.pem');
    const options = {
      'etcd-servers': this.etcdUrl,
      'bind-address': '127.0.0.1',
      'advertise-address': '127.0.0.1',
      'secure-port': this.port,
      'endpoint-reconciler-type': 'none',
      'tls-cert-file': this.certificate.certFile,
      'tls-private-key-file': key,
      'client-ca-file': this.clientCertificate.certFile,
      'token-auth-file': this.file(`${ADMIN_TOKEN},admin,admin,system:masters\n`),
      'authorization-mode': 'RBAC',
      // No controller makes the default account, without which this plugin refuses Pods.
      'disable-admission-plugins': 'ServiceAccount',
      'service-cluster-ip-range': '10.96.0.0/16',
      'service-account-issuer': this.url,
      'service-account-key-file': this.certificate.certFile,
      'service-account-signing-key-file': key,
      'audit-policy-file': this.file(JSON.stringify(AUDIT_POLICY)),
      'audit-log-path': join(this.folder, 'audit.log'),
    };
    this.server = launch('kube-apiserver', options, this.flags);
    await this.#until('/readyz', 200);
  }

  /** The product's settings for reading this cluster as its admin. */
  get inputs() {
    return { cluster: 'current', kubeconfig: this.kubeconfig };
  }

  /** The `cluster` entry of a kubeconfig. */
  get entry() {
    return { server: this.url, 'certificate-authority-data': this.certificate.cert.toString('base64') };
  }

  /** The path of a kubeconfig with this `user` entry. */
  kubeconfigFor(user) {
    return this.file(kubeconfigOf({ test: { cluster: this.entry, user } }));
  }

  /** A token of a service account, which is given as `namespace/name`. */
  async tokenFor(account) {
    const [where, name] = account.split('/');
    const path = `/api/v1/namespaces/${where}/serviceaccounts/${name}/token`;
    return (await this.#ask('POST', path, { spec: {} })).status.token;
  }

  /** Makes or replaces objects with their status, and first their namespaces and CRDs. */
  async apply(...objects) {
    for (const { status, ...object } of objects) {
      await this.#prepareFor(object);
      const { metadata } = (await this.get(object)) ?? {};
      const replacing = {
        ...object,
        metadata: { ...object.metadata, resourceVersion: metadata?.resourceVersion },
      };
      if (metadata) await this.#ask('PUT', pathOf(object), replacing);
      else await this.#ask('POST', collectionOf(object), object);
      if (status) await this.patch(object, { status }, '/status');
    }
  }

  patch(object, patch, part = '') {
    return this.#ask('PATCH', pathOf(object) + part, patch);
  }

  async remove(...objects) {
    for (const object of objects) await this.#ask('DELETE', pathOf(object));
  }

  /** The object as the server now has it, if it does. */
  async get(object) {
    const { status, body } = await this.request('GET', pathOf(object));
    return status === 200 ? body : undefined;
  }

  async events() {
    return (await this.#ask('GET', '/apis/events.k8s.io/v1/events')).items;
  }

  /** Installs a CRD for an object's kind, unless the server has one. */
  async install(object) {
    const crd = crdFor(object);
    if (!(await this.get(crd))) await this.apply(crd);
    const { root, plural } = kindFor(object);
    await this.#until(`${root}/${plural}`, 200);
  }

  /** Deletes the CRD of an object's kind, and so all its objects. */
  async uninstall(object) {
    await this.remove(crdFor(object));
    await this.#until(pathOf(crdFor(object)), 404);
    this.#known.delete(`${object.apiVersion} ${object.kind}`);
  }

  /** Drops etcd's history, so that older versions and page tokens expire. */
  compact() {
    const etcdctl = (...args) => runTool('etcdctl', ['--endpoints', this.etcdUrl, ...args]);
    const { header } = JSON.parse(etcdctl('get', 'nothing', '--write-out=json'));
    etcdctl('compact', String(header.revision));
  }

  /** What others than the admin have asked, as `{ verb, requestURI, objectRef, user }`. */
  audit() {
    const lines = readFileSync(join(this.folder, 'audit.log'), 'utf8').split('\n').slice(0, -1);
    return lines.map((line) => JSON.parse(line));
  }

  /** Runs kubectl or helm as the admin. */
  run(tool, args, options) {
    return runTool(tool, args, {
      env: { ...TOOL_ENV, HOME: this.folder, KUBECONFIG: this.kubeconfig },
      ...options,
    });
  }

  /** A request as the admin. */
  async request(method, path, body) {
    const type = method === 'PATCH' ? 'application/merge-patch+json' : 'application/json';
    const headers = { authorization: `Bearer ${ADMIN_TOKEN}`, 'content-type': type };
    const sent = https.request(this.url + path, { method, headers, ca: this.certificate.cert });
    const [reply] = await once(sent.end(body && JSON.stringify(body)), 'response');
    const content = await text(reply);
    return { status: reply.statusCode, body: content.startsWith('{') ? JSON.parse(content) : content };
  }

  /** The path of a new file, which goes when the server stops. */
  file(content) {
    const path = join(this.folder, randomUUID());
    writeFileSync(path, content, { mode: 0o600 });
    return path;
  }

  async #prepareFor(object) {
    const [kind, where] = [`${object.apiVersion} ${object.kind}`, object.metadata.namespace];
    if (!BUILT_IN.some(isKindOf(object)) && !this.#known.has(kind)) await this.install(object);
    if (where && !this.#known.has(where)) await this.request('POST', '/api/v1/namespaces', namespace(where));
    this.#known.add(kind).add(where);
  }

  async #ask(method, path, content) {
    const { status, body } = await this.request(method, path, content);
    if (status >= 300) throw new Error(`${method} ${path} gave ${status}: ${body.message ?? body}`);
    return body;
  }

  async #until(path, wanted) {
    const deadline = Date.now() + PATIENCE_MS;
    while (Date.now() < deadline && this.server.isRunning() && this.etcd.isRunning()) {
      const { status } = await this.request('GET', path).catch(() => ({}));
      if (status === wanted) return;
      await delay(100);
    }
    throw new Error(`${path} never gave ${wanted}.\n${this.etcd.log()}\n${this.server.log()}`);
  }
}

function launch(program, options, flags = []) {
  const args = Object.entries(options).map(([name, value]) => `--${name}=${value}`);
  const child = spawn(program, [...args, ...flags], { env: TOOL_ENV, stdio: ['ignore', 'ignore', 'pipe'] });
  const end = () => child.kill('SIGKILL');
  process.once('exit', end);
  const closed = once(child, 'close').then(() => process.off('exit', end));
  let log = '';
  child.stderr.on('data', (more) => {
    log = (log + more).slice(-3000);
  });
  return {
    pid: child.pid,
    log: () => log,
    isRunning: () => child.exitCode === null && child.signalCode === null,
    kill() {
      end();
      return closed;
    },
  };
}
