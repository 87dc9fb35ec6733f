// Prints the tables of docs/performance.md. Usage: node bench/run.js [part...] [--quick]
// A part is a file in this folder that exports `report({ quick })`. With --quick, it takes smaller cases and fewer runs.
import { existsSync } from 'node:fs';
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { isolate } from './isolate.js';

/** What a run without names measures. */
const PARTS = ['idle', 'scale', 'clouds', 'files', 'gitops', 'cluster', 'docker', 'loop', 'status'];

const { values, positionals } = parseArgs({
  options: { quick: { type: 'boolean', default: false } },
  allowPositionals: true,
});

async function load(name) {
  const file = new URL(`${name}.js`, import.meta.url);
  const { report } = name !== 'run' && existsSync(file) ? await import(file) : {};
  if (report) return report;
  console.error(`The benchmark has no part "${name}". Its parts are ${PARTS.join(', ')}.`);
  process.exit(2);
}

isolate();
const reports = await Promise.all((positionals.length > 0 ? positionals : PARTS).map(load));
console.log(`Node ${process.version}, ${cpus().length} cores of ${cpus()[0].model}`);
for (const report of reports) await report(values);
