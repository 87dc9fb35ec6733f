import { cpSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { has, missingNeeds, QUICK } from './tools.js';
import { unpackReleases } from './unpack-releases.js';

const LEFT_OUT =
  'Left for "npm run test:all": the files named *.slow.test.js, and the tests that need a real server or client.';

/** Copies the bundle, and the released ones, to a folder with no node_modules above it, as on a runner. */
export default function setup({ provide }) {
  const missing = missingNeeds().map((what) => `Skipping the tests that need ${what}.`);
  if (missing.length > 0 && process.env.REQUIRE_TOOLS) throw new Error(missing.join('\n'));

  const folder = mkdtempSync(join(tmpdir(), 'nat-dns-sync-bundle-'));
  cpSync('dist', join(folder, 'dist'), { recursive: true });
  provide('bundle', join(folder, 'dist'));
  if (has('released')) provide('releases', unpackReleases(folder));
  return () => {
    rmSync(folder, { recursive: true });
    for (const line of missing) console.warn(line);
    if (QUICK) console.warn(LEFT_OUT);
  };
}
