import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';

export const folder = mkdtempSync(join(tmpdir(), 'nat-dns-sync-bench-'));
process.on('exit', () => rmSync(folder, { recursive: true }));

/** Wall time from start to exit. A run that fails is no measurement. */
export async function timeProcess(command, args, env) {
  const start = performance.now();
  const child = spawn(command, args, { env, stdio: ['ignore', 'ignore', 'pipe'] });
  const [output, [code]] = await Promise.all([child.stderr.toArray(), once(child, 'close')]);
  const ms = performance.now() - start;
  if (code !== 0)
    throw new Error(`${command} ${args.join(' ')} exited with ${code}: ${output.join('').slice(0, 1000)}`);
  return { ms, ...JSON.parse(/^probe (.*)/m.exec(output.join(''))?.[1] ?? '{}') };
}

export function timeScript(script, args, inputs, env) {
  const files = { GITHUB_OUTPUT: join(folder, 'output'), GITHUB_STEP_SUMMARY: join(folder, 'summary') };
  for (const file of Object.values(files)) writeFileSync(file, '');
  const variables = Object.fromEntries(
    Object.entries(inputs).map(([name, value]) => [`INPUT_${name.toUpperCase()}`, value]),
  );
  const node = process.env.BUNDLE_NODE ?? process.execPath;
  return timeProcess(node, ['--require', resolve('bench/probe.cjs'), script, ...args], {
    ...files,
    RUNNER_TEMP: folder,
    ...variables,
    ...env,
  });
}

export const timeAction = (inputs, env) => timeScript('dist/index.js', [], inputs, env);

/** The median run of each contender. They take turns, so that a busy moment hits all alike. */
export async function medians(runs, contenders) {
  const samples = contenders.map(() => []);
  for (let run = 0; run < runs; run++) {
    for (const [index, contender] of contenders.entries()) samples[index].push(await contender());
  }
  return samples.map((list) => list.sort((a, b) => a.ms - b.ms)[Math.floor(runs / 2)]);
}

export function printRow(...cells) {
  console.log(
    `| ${cells.map((cell) => (typeof cell === 'number' ? Math.round(cell).toLocaleString('en') : cell)).join(' | ')} |`,
  );
}

export function printHeader(title, ...columns) {
  console.log(`\n## ${title}\n`);
  printRow(...columns);
  printRow(...columns.map(() => '---'));
}

/** Starts a table whose rows each give a measure, its target and the result. */
export const printTargets = (title) => printHeader(title, 'Measure', 'Target', 'Result');

export const times = (a, b) => `${(a.ms / b.ms).toFixed(2)}×`;
export const versus = (a, b) => `${times(a, b)} (${Math.round(a.ms)} against ${Math.round(b.ms)} ms)`;
