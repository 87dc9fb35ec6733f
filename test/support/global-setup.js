import { cpSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { hasBind, hasOpenssl } from './tools.js';

/** Copies the bundle to a folder with no node_modules above it, as on a runner. */
export default function setup({ provide }) {
  const missing = [
    !hasBind &&
      'BIND is not installed (bind9, bind9-utils, bind9-dnsutils): skipping the tests with named, dig and named-checkzone.',
    !hasOpenssl && 'openssl is not installed: skipping the tests over TLS.',
  ].filter(Boolean);
  if (missing.length > 0 && process.env.REQUIRE_TOOLS) throw new Error(missing.join('\n'));

  const folder = mkdtempSync(join(tmpdir(), 'nat-dns-sync-bundle-'));
  cpSync('dist', join(folder, 'dist'), { recursive: true });
  provide('bundle', join(folder, 'dist'));
  return () => {
    rmSync(folder, { recursive: true });
    for (const line of missing) console.warn(line);
  };
}
