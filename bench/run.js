// Prints the tables of docs/performance.md. With --quick, it leaves out the two that take minutes.
import { cpus } from 'node:os';
import { has, RELEASES } from '../test/support/tools.js';
import { measureCase, measureWithIssue, SCENARIOS } from './cloudflare.js';
import { compareWithDdclient } from './ddclient.js';
import { INPUTS, measureFiles } from './files.js';
import { measureGitops } from './gitops.js';
import { isIsolated, isolate } from './isolate.js';
import { measureCall } from './loop-call.js';
import { measureMemory } from './loop-memory.js';
import { printHeader, printRow } from './measure.js';
import { compareWithReleased } from './released.js';

const quick = process.argv.includes('--quick');
const SIZES = [100, 1000, 10_000];
const runsFor = (names) => (names === 100 ? 11 : 3);
const times = (a, b) => `${(a.ms / b.ms).toFixed(2)}×`;
const versus = (a, b) => `${times(a, b)} (${Math.round(a.ms)} against ${Math.round(b.ms)} ms)`;

const measured = new Map();
async function cloudflare(scenario, names, zones, latency) {
  const key = [scenario, names, zones, latency].join();
  if (!measured.has(key))
    measured.set(key, await measureCase({ scenario, names, zones, latency }, runsFor(names)));
  return measured.get(key);
}

async function printCloudflare() {
  printHeader(
    'Cloudflare',
    'Run',
    'Names',
    'Zones',
    'Requests',
    'Floor',
    'ms',
    'Floor ms',
    'ms at 50',
    'Floor ms at 50',
    'MB',
  );
  for (const scenario of Object.keys(SCENARIOS)) {
    for (const [names, zones] of SIZES.flatMap((size) => [1, 50].map((count) => [size, count]))) {
      const [near, far] = [
        await cloudflare(scenario, names, zones, 0),
        await cloudflare(scenario, names, zones, 50),
      ];
      const requests = [near.ours.requests, near.fetchFloor.requests];
      const ms = [near, far].flatMap(({ ours, fetchFloor }) => [ours.ms, fetchFloor.ms]);
      printRow(scenario, names, zones, ...requests, ...ms, Math.max(near.ours.megabytes, far.ours.megabytes));
    }
  }
}

async function printFiles() {
  printHeader(
    'Zone files and manifests',
    'Input',
    '100: ms',
    '1,000: ms',
    '10,000: ms',
    'Growth',
    'MB at 10,000',
  );
  for (const input of Object.keys(INPUTS)) {
    const runs = [];
    for (const size of SIZES) runs.push(await measureFiles(input, size, 3));
    printRow(input, ...runs.map(({ ms }) => ms), times(runs[2], runs[1]), runs[2].megabytes);
  }
}

async function printTargets() {
  printHeader('Targets', 'Measure', 'Target', 'Result');
  const idle = await cloudflare('idle', 100, 1, 0);
  printRow(
    'Idle, 100 names, against the floor on `fetch`',
    'at most 1.5×',
    versus(idle.ours, idle.fetchFloor),
  );
  printRow('The same, against the floor on `node:http`', 'at most 1.5×', versus(idle.ours, idle.httpFloor));

  let sinceRelease = 'not measured: it needs the git history';
  if (has('released')) {
    const { ours, released } = await compareWithReleased(idle);
    sinceRelease = `${times(ours, released)} (${Math.round(ours.ms)} against ${Math.round(released.ms)} ms; ${ours.requests} requests)`;
  }
  printRow(
    `The same, against version 1.0.0 (${RELEASES['1.0.0']})`,
    'at most 1.1×, in 2 requests',
    sinceRelease,
  );

  let speedUp = 'not measured: it needs ddclient, openssl and a network namespace';
  if (isIsolated && has('openssl', 'ddclient')) {
    const { ours, theirs } = await compareWithDdclient({
      scenario: 'address change',
      names: 100,
      zones: 1,
      latency: 50,
    });
    speedUp = `${times(theirs, ours)} (${Math.round(ours.ms)} against ${Math.round(theirs.ms)} ms; ${ours.requests} against ${theirs.requests} requests)`;
  }
  printRow('Address change, 100 names, 50 ms, speed against ddclient', 'at least 30×', speedUp);

  const [one, fifty] = [await cloudflare('idle', 100, 1, 50), await cloudflare('idle', 100, 50, 50)];
  printRow('50 zones against one, idle, 50 ms', 'at most 2.5×', times(fifty.ours, one.ours));
  for (const scenario of Object.keys(SCENARIOS)) {
    const [small, large] = [await cloudflare(scenario, 1000, 1, 0), await cloudflare(scenario, 10_000, 1, 0)];
    const result = `${times(large.ours, small.ours)}, ${Math.round(large.ours.megabytes)} MB`;
    printRow(`10,000 names against 1,000, ${scenario}`, 'at most 10×, under 250 MB', result);
  }
  const [plain, tracked] = [idle.ours, await measureWithIssue(idle)].map(({ loaded }) =>
    Math.round(loaded / 1000),
  );
  printRow(
    'JavaScript loaded by an idle run',
    'under 1 MB',
    `${plain} kB; ${tracked} kB with \`open-issue\``,
  );
  const over = [...measured.values()].filter(({ ours, fetchFloor }) => ours.requests > fetchFloor.requests);
  printRow(
    'Requests',
    'the floor',
    `at the floor in ${measured.size - over.length} of ${measured.size} cases`,
  );
}

async function printGitops() {
  let result = 'not measured: it needs kubectl and a network namespace';
  if (isIsolated && has('kubectl')) {
    const { ours, kubectl } = await measureGitops(100, 3);
    result = `${versus(ours, kubectl)}, ${Math.round(ours.megabytes)} MB`;
  }
  printRow(
    '100 Flux Kustomizations, against one `kubectl kustomize` after another',
    'at most 0.5×, under 250 MB',
    result,
  );
}

async function printLoop() {
  const { ours, bare } = await measureCall();
  printRow(
    "From the router's call to 100 updated names, 50 ms, against the bare requests",
    'at most 1.5×',
    versus(ours, bare),
  );
  if (quick) return;
  const { growth, megabytes, cpuMs } = await measureMemory();
  printRow(
    '10,000 passes of the loop: growth of the heap, and peak memory',
    'under 5 MB, under 100 MB',
    `${growth.toFixed(1)} MB, ${Math.round(megabytes)} MB (${Math.round(cpuMs)} ms of CPU a pass)`,
  );
}

isolate();
console.log(`Node ${process.version}, ${cpus().length} cores of ${cpus()[0].model}`);
if (!quick) await printCloudflare();
await printFiles();
await printTargets();
await printGitops();
await printLoop();
