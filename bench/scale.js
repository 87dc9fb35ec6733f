// Cloudflare with many names, many zones and a distant server.
import { has } from '../test/support/tools.js';
import { measureCase, SCENARIOS } from './cloudflare.js';
import { compareWithDdclient } from './ddclient.js';
import { isIsolated } from './isolate.js';
import { printHeader, printRow, printTargets, times, versus } from './measure.js';

const SIZES = [100, 1000, 10_000];

/** Both tables use some of the cases, which are measured once. */
const measured = new Map();
async function measure(scenario, names, zones, latency) {
  const key = [scenario, names, zones, latency].join();
  if (!measured.has(key))
    measured.set(key, await measureCase({ scenario, names, zones, latency }, names === 100 ? 11 : 3));
  return measured.get(key);
}

async function printEveryCase() {
  const timings = ['ms', 'Floor ms', 'ms at 50', 'Floor ms at 50'];
  printHeader('Cloudflare', 'Run', 'Names', 'Zones', 'Requests', 'Floor', ...timings, 'MB');
  for (const scenario of Object.keys(SCENARIOS)) {
    for (const [names, zones] of SIZES.flatMap((size) => [1, 50].map((count) => [size, count]))) {
      const near = await measure(scenario, names, zones, 0);
      const far = await measure(scenario, names, zones, 50);
      const requests = [near.ours.requests, near.fetchFloor.requests];
      const ms = [near, far].flatMap(({ ours, fetchFloor }) => [ours.ms, fetchFloor.ms]);
      printRow(scenario, names, zones, ...requests, ...ms, Math.max(near.ours.megabytes, far.ours.megabytes));
    }
  }
}

async function againstDdclient() {
  if (!isIsolated || !has('openssl', 'ddclient'))
    return 'not measured: it needs ddclient, openssl and a network namespace';
  const setup = { scenario: 'address change', names: 100, zones: 1, latency: 50 };
  const { ours, theirs } = await compareWithDdclient(setup);
  return `${versus(theirs, ours)}; ${theirs.requests} against ${ours.requests} requests`;
}

export async function report({ quick }) {
  if (!quick) await printEveryCase();

  printTargets('Cloudflare: targets');
  printRow(
    "Address change, 100 names, 50 ms: ddclient's time against ours",
    'at least 30×',
    await againstDdclient(),
  );

  const [one, fifty] = [await measure('idle', 100, 1, 50), await measure('idle', 100, 50, 50)];
  printRow('50 zones against one, idle, 50 ms', 'at most 2.5×', times(fifty.ours, one.ours));

  for (const scenario of Object.keys(SCENARIOS)) {
    const [small, large] = [await measure(scenario, 1000, 1, 0), await measure(scenario, 10_000, 1, 0)];
    const result = `${times(large.ours, small.ours)}, ${Math.round(large.ours.megabytes)} MB`;
    printRow(`10,000 names against 1,000, ${scenario}`, 'at most 10×, under 250 MB', result);
  }

  const atFloor = [...measured.values()].filter(
    ({ ours, fetchFloor }) => ours.requests <= fetchFloor.requests,
  );
  printRow('Requests', 'the floor', `at the floor in ${atFloor.length} of ${measured.size} cases`);
}
