import { readFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { BACKENDS } from '../support/backends.js';
import { chunkContents } from '../support/chunks.js';
import { kept } from '../support/records.js';
import { scratch } from '../support/scratch.js';
import { cloudflareWith, sync } from '../support/sync.js';

const RECORDER = `process.on('exit', () =>
  require('node:fs').writeFileSync(__dirname + '/loaded', Object.keys(require.cache).join('\\n')));`;
const ZONE = kept('app.example.com');

const FEATURES =
  /^src\/(?:desired\/(?:kubernetes|docker)|gitops|cluster|manifests|cli|action\/(?:issue|comment|github))\//;
/**
 * Every run checks all settings, so it loads each feature's settings.ts, and the parsers of their values. It also
 * has to know a container's claim when it sees one, to keep it.
 */
const IN_EVERY_RUN = /\/(?:settings|selector|fqdn-template|engine\/address|docker\/declarer)\.ts$/;

/** The source files and packages in the chunks that a run with nothing to change loads. */
async function loadedByIdleRun(backend) {
  const folder = scratch({ 'recorder.cjs': RECORDER });
  const run = await sync(backend, {}, { env: { NODE_OPTIONS: `--require ${join(folder, 'recorder.cjs')}` } });
  expect(run.outputs).toMatchObject({ unchanged: '1' });
  const contents = chunkContents();
  const files = readFileSync(join(folder, 'loaded'), 'utf8').split('\n');
  const chunks = files.filter((path) => basename(dirname(path)) === 'chunks');
  return [...new Set(chunks.flatMap((path) => contents[basename(path)] ?? []))];
}

test.for(BACKENDS.filter(({ skip }) => !skip))(
  'an idle run on $name loads its own provider, and no other feature',
  async ({ provider, start }) => {
    const loaded = await loadedByIdleRun(await start({ 'example.com': ZONE }));
    const providers = loaded.flatMap((path) => /^src\/providers\/([^/]+)\/index\.ts$/.exec(path)?.[1] ?? []);
    expect(providers).toEqual([provider]);
    expect(loaded.filter((path) => FEATURES.test(path) && !IN_EVERY_RUN.test(path))).toEqual([]);
  },
);

test('an idle run on Cloudflare loads these packages and no others', async () => {
  const loaded = await loadedByIdleRun(await cloudflareWith(ZONE));
  expect(loaded.filter((name) => !/^(?:src|scripts)\//.test(name)).sort()).toEqual([
    '@actions/core',
    'cloudflare',
    'fastest-levenshtein',
    'ipaddr.js',
    'p-limit',
    'proxy-from-env',
    'yocto-queue',
    'zod',
  ]);
});
