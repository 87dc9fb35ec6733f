import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';

/** Debian keeps servers out of an ordinary user's PATH. `.ci/tools` puts what Debian lacks in .tools. */
export const TOOL_ENV = {
  PATH: `${resolve(import.meta.dirname, '../../.tools/bin')}:${process.env.PATH}:/usr/sbin`,
};

/** The commit of each release. Their bundles are in the git history. */
export const RELEASES = { '1.0.0': '09925a3', '1.1.0': '98bd873' };

export const isInstalled = (tool) =>
  TOOL_ENV.PATH.split(':').some((folder) => existsSync(join(folder, tool)));

const succeeds = (tool, ...args) => spawnSync(tool, args, { env: TOOL_ENV }).status === 0;
const programs = (...names) => ({ what: names.join(', '), test: () => names.every(isInstalled) });

/** What a program says of itself. Some look for updates when they start, so it gets no network if that can be had. */
function answerOf(commandLine) {
  const [tool, ...args] = `${isMet('namespaces') ? 'unshare -rn ' : ''}${commandLine}`.split(' ');
  const HOME = mkdtempSync(join(tmpdir(), 'nat-dns-sync-home-'));
  const { stdout, stderr } = spawnSync(tool, args, { env: { ...TOOL_ENV, HOME }, timeout: 60_000 });
  rmSync(HOME, { recursive: true });
  return `${stdout}${stderr}`;
}

/** For a name that an older version, or another program altogether, may have on someone's PATH. */
const build = (what, commandLine, answer) => ({
  what,
  test: () => isInstalled(commandLine.split(' ')[0]) && answer.test(answerOf(commandLine)),
});

/** What some tests need besides Node. They are skipped without it. */
const NEEDS = {
  bind: programs('named', 'dig', 'named-checkzone'),
  knot: programs('knotd', 'dig'),
  powerdns: programs('pdns_server', 'pdnsutil', 'sqlite3', 'dig'),
  git: programs('git'),
  openssl: programs('openssl'),
  kubectl: {
    what: 'kubectl with Kustomize 5, and no older kustomize on PATH',
    // The product takes a kustomize first, wherever on PATH it is.
    test: () =>
      isInstalled('kubectl') &&
      /kustomizeVersion: v5\./.test(answerOf('kubectl version --client --output=yaml')) &&
      (!isInstalled('kustomize') || /\bv5\./.test(answerOf('kustomize version'))),
  },
  helm: build('helm 3 or 4', 'helm version --short', /^v[34]\./),
  flux: build('flux 2', 'flux --version', /^flux version /),
  apiserver: programs('kube-apiserver', 'etcd', 'etcdctl', 'kubectl', 'openssl'),
  dockerd: {
    what: 'a Docker engine (dockerd, docker, busybox, and root)',
    test: () =>
      process.getuid?.() === 0 &&
      ['dockerd', 'docker', 'busybox'].every(isInstalled) &&
      // podman offers itself under the same name.
      answerOf('docker --version').startsWith('Docker version'),
  },
  compose: build('docker-compose 2 or later', 'docker-compose version', /^Docker Compose version/),
  traefik: programs('traefik'),
  haproxy: programs('haproxy'),
  act: build('act, which runs workflows', 'act --version', /^act version/),
  chromium: programs('chromium'),
  ddclient: programs('ddclient'),
  inadyn: programs('inadyn'),
  promtool: programs('promtool'),
  buildah: programs('buildah'),
  systemd: programs('systemd-analyze'),
  pebble: {
    what: "Let's Encrypt's pebble, and jq",
    test: () => ['pebble', 'jq'].every(isInstalled) && answerOf('pebble -help').includes('-dnsserver'),
  },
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

/** How many cases a property test tries. `npm test` tries the first fifth of them. */
export const casesOf = (all) => (QUICK ? Math.ceil(all / 5) : all);

const isWanted = (need) => !QUICK || QUICK_NEEDS.includes(need);

/** The global setup asks each program once, and the workers inherit the answers. */
const met = JSON.parse(process.env.NEEDS_MET ?? '{}');

function isMet(need) {
  met[need] ??= NEEDS[need].test();
  process.env.NEEDS_MET = JSON.stringify(met);
  return met[need];
}

export const has = (...needs) => needs.every((need) => isWanted(need) && isMet(need));
export const missingNeeds = () =>
  Object.entries(NEEDS).flatMap(([need, { what }]) => (isWanted(need) && !isMet(need) ? [what] : []));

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
  // LibreSSL, which is the openssl of macOS, would otherwise spell the curve out, and Node refuses that.
  const curve = '-pkeyopt ec_paramgen_curve:prime256v1 -pkeyopt ec_param_enc:named_curve';
  const request = `req -x509 -newkey ec ${curve} -nodes -days 2 -subj /CN=test`;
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
