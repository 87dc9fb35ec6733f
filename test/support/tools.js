import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';

/** Debian keeps servers out of an ordinary user's PATH. `.ci/tools` puts kubectl and helm in .tools. */
export const TOOL_ENV = {
  PATH: `${resolve(import.meta.dirname, '../../.tools/bin')}:${process.env.PATH}:/usr/sbin`,
};

/** The commit of each release. Their bundles are in the git history. */
export const RELEASES = { '1.0.0': '09925a3', '1.1.0': '98bd873' };

export const isInstalled = (tool) =>
  TOOL_ENV.PATH.split(':').some((folder) => existsSync(join(folder, tool)));

const succeeds = (tool, ...args) => spawnSync(tool, args, { env: TOOL_ENV }).status === 0;
const programs = (...names) => ({ what: names.join(', '), test: () => names.every(isInstalled) });

/** What some tests need besides Node. They are skipped without it. */
const NEEDS = {
  bind: programs('named', 'dig', 'named-checkzone'),
  knot: programs('knotd', 'dig'),
  powerdns: programs('pdns_server', 'pdnsutil', 'sqlite3', 'dig'),
  git: programs('git'),
  openssl: programs('openssl'),
  kubectl: programs('kubectl'),
  helm: programs('helm'),
  flux: programs('flux'),
  apiserver: programs('kube-apiserver', 'etcd', 'etcdctl', 'kubectl', 'openssl'),
  dockerd: {
    what: 'a Docker engine (dockerd, docker, busybox, and root)',
    test: () => process.getuid?.() === 0 && ['dockerd', 'docker', 'busybox'].every(isInstalled),
  },
  compose: programs('docker-compose'),
  traefik: programs('traefik'),
  haproxy: programs('haproxy'),
  act: programs('act'),
  chromium: programs('chromium'),
  ddclient: programs('ddclient'),
  inadyn: programs('inadyn'),
  promtool: programs('promtool'),
  buildah: programs('buildah'),
  systemd: programs('systemd-analyze'),
  pebble: programs('pebble', 'jq'),
  namespaces: {
    what: 'network namespaces (unshare, ip)',
    test: () => succeeds('unshare', '-rn', 'ip', 'link', 'set', 'lo', 'up'),
  },
  released: {
    what: `the releases in the git history (${Object.values(RELEASES).join(', ')})`,
    test: () =>
      Object.values(RELEASES).every((commit) => succeeds('git', 'cat-file', '-e', `${commit}:dist/index.js`)),
  },
};

/** `npm test` leaves the tests with any other need to `npm run test:all`, whatever is installed. */
const QUICK_NEEDS = ['git', 'openssl', 'released'];

/** True under `npm test`. Use it to skip one slow test in a file of quick ones. */
export const QUICK = process.env.QUICK_TESTS === 'true';

const isWanted = (need) => !QUICK || QUICK_NEEDS.includes(need);

export const has = (...needs) => needs.every((need) => isWanted(need) && NEEDS[need].test());
export const missingNeeds = () =>
  Object.entries(NEEDS).flatMap(([need, { what, test }]) => (isWanted(need) && !test() ? [what] : []));

export const hasBind = has('bind');
export const hasOpenssl = has('openssl');

export function runTool(tool, args, options) {
  return execFileSync(tool, args, {
    env: TOOL_ENV,
    encoding: 'utf8',
    maxBuffer: 2 ** 26,
    stdio: 'pipe',
    ...options,
  });
}

/** A self-signed certificate for names such as `DNS:app.example.com` or `IP:127.0.0.1`. */
export function makeCertificate(folder, names) {
  const [keyFile, certFile] = [join(folder, 'key.pem'), join(folder, 'cert.pem')];
  const request = 'req -x509 -newkey ec -pkeyopt ec_paramgen_curve:prime256v1 -nodes -days 2 -subj /CN=test';
  runTool('openssl', [
    ...request.split(' '),
    '-addext',
    `subjectAltName=${names}`,
    '-keyout',
    keyFile,
    '-out',
    certFile,
  ]);
  return { key: readFileSync(keyFile), cert: readFileSync(certFile), certFile };
}
