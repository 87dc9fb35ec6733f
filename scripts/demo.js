// Syncs a fresh copy of the example zone. It needs no account and no installed packages.
import { spawnSync } from 'node:child_process';
import { copyFileSync, mkdirSync } from 'node:fs';

const copy = 'demo/example.com.zone';
mkdirSync('demo', { recursive: true });
copyFileSync('examples/example.com.zone', copy);

const flags = [
  '--provider',
  'zonefile',
  '--zone-file',
  copy,
  '--ipv4-fixed-address',
  '203.0.113.7',
  '--run-once',
];
console.log(`$ nat-dns-sync ${[...flags, ...process.argv.slice(2)].join(' ')}\n`);
const { status } = spawnSync(process.execPath, ['dist/cli/index.js', ...flags, ...process.argv.slice(2)], {
  stdio: 'inherit',
});
if (status === 0) console.log(`\nTo see the edit: diff examples/example.com.zone ${copy}`);
process.exitCode = status ?? 1;
