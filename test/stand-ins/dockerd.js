import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { connect, createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { promisify } from 'node:util';
import { runTool, TOOL_ENV } from '../support/tools.js';

/** Where containers reach the servers that `expose` lets in. It exists only in the engine's own network. */
export const OUTSIDE = '10.255.0.1';
/** An image that holds busybox, and sleeps until it is stopped. */
export const IDLE_IMAGE = 'localhost/idle';

const PROJECT = resolve(import.meta.dirname, '../..');

/** With a /run of its own, /var/run/docker.sock in a Compose file is this engine's and never the machine's. */
const START = `
mount -t tmpfs none /run
ip link set lo up
ip address add ${OUTSIDE}/32 dev lo
echo '{}' >daemon.json
mkdir -p probe/lower probe/upper probe/work probe/merged
driver=vfs
mount -t overlay -o lowerdir=probe/lower,upperdir=probe/upper,workdir=probe/work none probe/merged && driver=overlay2
exec dockerd --config-file daemon.json -H "unix://$PWD/socket" -H unix:///var/run/docker.sock --storage-driver $driver \\
  --data-root "$PWD/data" --exec-root /run/docker --pidfile /run/docker.pid --iptables=false --ip-forward=false`;

/** Joins two servers' addresses, each given as `net.connect` takes it. */
const RELAY = `
const net = require('node:net');
const [from, to] = process.argv.slice(1).map((text) => JSON.parse(text));
net.createServer((near) => {
  const far = net.connect(to);
  near.on('error', () => far.destroy()).pipe(far).on('error', () => near.destroy()).pipe(near);
}).listen(from, () => console.log('listening'));`;

/**
 * A real Docker engine, in network, mount and process namespaces of its own. Nothing in it can reach another
 * machine, so no image can be pulled. It needs `has('dockerd')`, and `has('compose')` for `compose`.
 */
export class Dockerd {
  #helpers = [];
  #relays = [];

  /** The value for the setting `docker`. */
  get address() {
    return `unix://${this.socket}`;
  }

  async start() {
    this.folder = mkdtempSync(join(tmpdir(), 'nat-dns-sync-engine-'));
    this.socket = join(this.folder, 'socket');
    await this.resume();
    const idle = ['/bin/busybox', 'sh', '-c', 'trap exit TERM; /bin/busybox sleep 86400 & wait'];
    await this.importImage(IDLE_IMAGE, ['busybox'], [`CMD ${JSON.stringify(idle)}`]);
    return this;
  }

  async stop() {
    // A container that is only killed leaves its control groups behind.
    const ids = await this.docker('ps', '--quiet', '--all').catch(() => '');
    if (ids) await this.docker('rm', '--force', ...ids.split('\n'));
    await this.halt();
    rmSync(this.folder, { recursive: true, force: true });
  }

  /** Takes the engine away. `resume` brings it back with its containers, all stopped. */
  async halt() {
    for (const relay of this.#relays.splice(0)) relay.close();
    for (const child of [...this.#helpers.splice(0), this.child]) child.kill('SIGKILL');
    await this.closed;
  }

  async resume() {
    const namespaces = ['--net', '--mount', '--pid', '--fork', '--mount-proc', '--kill-child'];
    this.child = spawnBound(['unshare', ...namespaces, 'sh', '-ec', START], this.folder);
    this.closed = once(this.child, 'close');
    await untilPrinted(this.child, `API listen on ${this.socket}`);
  }

  /** Runs the real client, and gives what it printed. */
  docker(...args) {
    return this.#run('docker', args, this.folder);
  }

  /** Runs the real Compose in a project's folder. */
  compose(folder, ...args) {
    return this.#run('docker-compose', args, folder);
  }

  /** Starts a container that does nothing. With `create`, it is only made. */
  run(name, { labels = {}, env = {}, create = false } = {}) {
    const flags = (flag, pairs) => Object.entries(pairs).flatMap((pair) => [flag, pair.join('=')]);
    const options = [
      '--name',
      name,
      '--network',
      'none',
      ...flags('--label', labels),
      ...flags('--env', env),
    ];
    return this.docker(...(create ? ['create'] : ['run', '--detach']), ...options, IDLE_IMAGE);
  }

  /** Makes an image of this machine's programs, in /bin, and their libraries. `changes` are Dockerfile lines. */
  async importImage(tag, programs, changes = [], files = {}) {
    const root = mkdtempSync(join(this.folder, 'image-'));
    const copy = (from, to) => cpSync(from, join(root, to), { dereference: true });
    for (const program of programs) {
      const file = program === 'node' ? process.execPath : shell(`command -v ${program}`).trim();
      copy(file, `bin/${program}`);
      for (const library of shell(`ldd '${file}' || true`).match(/\/\S+/g) ?? []) copy(library, library);
    }
    for (const [to, from] of Object.entries(files)) copy(from, to);
    runTool('tar', ['--create', '--file', `${root}.tar`, '--mode', 'a+rX', '--directory', root, '.']);
    await this.docker('import', ...changes.flatMap((line) => ['--change', line]), `${root}.tar`, tag);
    for (const path of [root, `${root}.tar`]) rmSync(path, { recursive: true });
  }

  /**
   * Builds deploy/Dockerfile on a base that holds this machine's Node. `env` goes into the base, so that a Compose
   * file can run as it is written and still talk to stand-ins. `certFile` is an authority to trust.
   */
  async buildProduct(tag, bundle, { env = {}, certFile } = {}) {
    const variables = { PATH: '/bin', ...env, ...(certFile && { NODE_EXTRA_CA_CERTS: '/authority.pem' }) };
    const changes = Object.entries(variables).map(([name, value]) => `ENV ${name}=${JSON.stringify(value)}`);
    await this.importImage(
      'localhost/base',
      ['node'],
      changes,
      certFile ? { 'authority.pem': certFile } : {},
    );
    const context = mkdtempSync(join(this.folder, 'context-'));
    cpSync(bundle, join(context, 'dist'), { recursive: true });
    for (const name of ['LICENSE', '.dockerignore']) cpSync(join(PROJECT, name), join(context, name));
    cpSync(join(PROJECT, 'deploy/Dockerfile'), join(context, 'Dockerfile'));
    await this.docker('build', '--build-arg', 'BASE_IMAGE=localhost/base', '--tag', tag, context);
  }

  /** Lets containers reach a stand-in of the test, at `OUTSIDE` and the same port. */
  async expose({ port }) {
    const path = join(this.folder, `in-${port}`);
    await this.#relayHere({ path }, { host: '127.0.0.1', port });
    await this.#relayInside({ host: OUTSIDE, port }, { path });
  }

  /** Gives a loopback port of the test that leads to a port in the engine's network, such as a published one. */
  async reach(port) {
    const path = join(this.folder, `out-${port}-${this.#helpers.length}`);
    await this.#relayInside({ path }, { host: '127.0.0.1', port });
    return (await this.#relayHere({ host: '127.0.0.1', port: 0 }, { path })).address().port;
  }

  /** Starts a program of this machine in the engine's network. It ends with the engine. */
  spawnInside(program, args) {
    const child = spawnBound(
      ['nsenter', `--net=/proc/${this.child.pid}/ns/net`, program, ...args],
      this.folder,
    );
    this.#helpers.push(child);
    return child;
  }

  #relayInside(from, to) {
    const args = ['--eval', RELAY, JSON.stringify(from), JSON.stringify(to)];
    return untilPrinted(this.spawnInside(process.execPath, args), 'listening');
  }

  async #relayHere(from, to) {
    const server = createServer((near) => {
      const far = connect(to);
      near.on('error', () => far.destroy()).pipe(far);
      far.on('error', () => near.destroy()).pipe(near);
    });
    this.#relays.push(server);
    await once(server.listen(from), 'listening');
    return server;
  }

  async #run(program, args, cwd) {
    const home = join(this.folder, 'home');
    mkdirSync(home, { recursive: true });
    const env = { ...TOOL_ENV, HOME: home, DOCKER_HOST: this.address, DOCKER_BUILDKIT: '0' };
    const { stdout } = await promisify(execFile)('unshare', ['--net', program, ...args], { cwd, env });
    return stdout.trim();
  }
}

const shell = (script) => runTool('sh', ['-c', script]);

/** The program ends with the test's process, however that ends. */
const spawnBound = (command, cwd) =>
  spawn('setpriv', ['--pdeathsig', 'KILL', ...command], { cwd, env: TOOL_ENV });

export function untilPrinted(child, text) {
  let log = '';
  return new Promise((printed, failed) => {
    for (const stream of [child.stdout, child.stderr]) {
      stream.on('data', (more) => {
        log += more;
        if (log.includes(text)) printed();
      });
    }
    child.on('close', () => failed(new Error(log)));
  });
}
