import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, relative, resolve } from 'node:path';
import { afterAll, beforeAll, describe, expect, inject, test } from 'vitest';
import { isolated } from '../cli/isolated.js';
import { APP } from '../cli/running.js';
import { aaaa, HOME, kept, OLD, zoneText } from '../support/records.js';
import { scratch } from '../support/scratch.js';
import { has } from '../support/tools.js';

const quoted = (words) => words.map((word) => `'${word}'`).join(' ');
const filesIn = (folder) =>
  readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => relative(folder, join(entry.parentPath, entry.name)))
    .sort();

/** No registry is needed for a base that holds only this machine's Node and its libraries. */
const BUILD = `
base=$(buildah from scratch)
root=$(buildah mount $base)
install -D "$NODE" "$root/usr/local/bin/node"
# Some builds look for their libraries beside themselves, so each also goes where every program looks.
for library in $(ldd "$(realpath "$NODE")" | grep -o '/[^ ]*'); do
  install -D "$library" "$root$library"
  install -D -t "$root/usr/lib" "$library"
done
buildah config --env PATH=/usr/local/bin $base
buildah commit --quiet --rm $base localhost/base

mkdir context
cp -r "$BUNDLE" context/dist
cp -r "$PROJECT/.dockerignore" "$PROJECT/LICENSE" "$PROJECT/deploy" context
buildah build --pull-never --format docker --file context/deploy/Dockerfile \\
  --build-arg BASE_IMAGE=localhost/base --tag localhost/built context
buildah inspect --type image localhost/built >image.json
buildah from --pull-never --name built localhost/built
buildah mount built >root`;

// Only root can become the image's user.
describe.skipIf(!has('buildah', 'namespaces') || process.getuid() !== 0)('the image', () => {
  let store;
  let config;
  let root;

  function withBuildah(script, cwd) {
    const storage = `--storage-driver vfs --root '${store}/storage' --runroot '${store}/run'`;
    const run = isolated(`umask 022; buildah() { command buildah ${storage} "$@"; }\n${script}`, {
      cwd,
      env: {
        BUILDAH_ISOLATION: 'chroot',
        TMPDIR: store,
        PROJECT: resolve('.'),
        BUNDLE: inject('bundle'),
        ROOT: root,
      },
    });
    expect(run.code, run.stdout + run.stderr).toBe(0);
    return run.stdout;
  }

  beforeAll(() => {
    store = mkdtempSync(join(tmpdir(), 'nat-dns-sync-image-'));
    withBuildah(BUILD, store);
    config = JSON.parse(readFileSync(join(store, 'image.json'), 'utf8')).Docker.config;
    root = readFileSync(join(store, 'root'), 'utf8').trim();
  }, 180_000);
  afterAll(() => rmSync(store, { recursive: true, force: true }));

  /**
   * Starts the image as a runtime would with a read-only file system: as the first process, with the image's user
   * and variables, and `data` mounted. `probe` runs its health check, and `stop` sends SIGTERM and waits.
   */
  function start(flags) {
    const enter = `env -i ${quoted(config.Env)} $(command -v chroot) --userspec ${config.User} "$ROOT"`;
    return `chown -R ${config.User} data
      mkdir -p "$ROOT/data" "$ROOT/proc"
      mount --bind "$ROOT" "$ROOT"
      mount -o remount,bind,ro "$ROOT"
      mount --bind data "$ROOT/data"
      unshare --pid --fork --mount-proc="$ROOT/proc" ${enter} ${quoted([...config.Entrypoint, ...flags])} >log 2>&1 &
      parent=$!
      waits test -s log
      read -r first _ </proc/$parent/task/$parent/children || [ -n "$first" ] || { cat log; exit 1; }
      probe() { nsenter --target $first --mount --pid ${enter} ${quoted(config.Healthcheck.Test.slice(1))}; }
      stop() { kill $first; wait $parent; }`;
  }

  const SYNC = ['--provider', 'zonefile', '--zone-file', '/data/zone', '--ipv4-fixed-address', HOME];
  const withZone = (lines) => scratch({ 'data/zone': zoneText('example.com', lines) });
  const read = (folder, name) => readFileSync(join(folder, name), 'utf8');

  test('adds only the bundle and the licence to its base', () => {
    expect(filesIn(join(root, 'app'))).toEqual([...filesIn(inject('bundle')), 'LICENSE'].sort());
    expect(config).toMatchObject({ User: '1000:1000', ExposedPorts: { '8245/tcp': {} } });
  });

  test('syncs under buildah run, as its user', () => {
    const cwd = withZone([aaaa(APP)]);
    const printed = withBuildah(
      `chown -R ${config.User} data
      buildah run built -- node -p '[process.getuid(), process.getgid()].join()'
      buildah run --volume "$PWD/data:/data" built -- ${quoted([...config.Entrypoint, ...SYNC, '--run-once'])}`,
      cwd,
    );
    expect(printed).toMatch(/^1000,1000\nSynced: 1 created/);
    expect(read(cwd, 'data/zone')).toContain(HOME);
  });

  test.for([
    ['its own port', []],
    ['a port that a flag gives', ['--listen', '127.0.0.1:9000']],
  ])('loops on a read-only file system, is healthy on %s, and ends on SIGTERM', ([, flags]) => {
    const cwd = withZone(kept(APP, OLD));
    const printed = withBuildah(
      `${start([...SYNC, ...flags])}
      touch "$ROOT/app/new" 2>/dev/null || echo read-only
      awk '/^Uid/ { print $2 }' /proc/$first/status
      probe
      stop`,
      cwd,
    );
    expect([printed, read(cwd, 'log')]).toEqual([
      'read-only\n1000\nok\n',
      expect.stringContaining('Synced: 1 updated'),
    ]);
    expect(read(cwd, 'data/zone')).toContain(HOME);
  });

  test('is unhealthy once the process no longer answers', () => {
    const printed = withBuildah(
      `${start(SYNC)}
      kill -STOP $first
      probe 2>&1 || echo "exit $?"`,
      withZone(kept(APP)),
    );
    expect(printed).toMatch(/did not answer.*\nexit 1\n$/);
  });
});
