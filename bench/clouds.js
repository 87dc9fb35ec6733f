// Azure DNS and Google Cloud DNS with 100 names: the requests of a run, and what they add to a run on Cloudflare.
import { readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { AzureStandIn } from '../test/stand-ins/azure.js';
import { GoogleStandIn } from '../test/stand-ins/google.js';
import { HOME, hosts, kept, sorted } from '../test/support/records.js';
import { onFreshZones, SCENARIOS } from './cloudflare.js';
import { folder, medians, printRow, printTargets, timeAction } from './measure.js';

const NAMES = hosts(100);
/** The fewest reads: one listing of zones and one of sets. */
const READS = 2;
/** The fewest writes that each API allows. */
const CASES = [
  ['Google', GoogleStandIn, 'idle', 0],
  ['Google', GoogleStandIn, 'address change', 1],
  ['Azure', AzureStandIn, 'idle', 0],
  ['Azure', AzureStandIn, 'address change', NAMES.length],
];

/** Each run reads the same settings, so that much of both providers is always loaded. */
const CLOUD_CODE = /^(?:@azure\/|google-auth-library|gaxios|src\/providers\/(?:azure|google|cloud)\/)/;
const SETTINGS = /\/(?:settings|variables)\.ts$/;

async function measure(StandIn, scenario) {
  const api = await new StandIn({ 'example.com': NAMES.flatMap(SCENARIOS[scenario]) }).start();
  const inputs = { ...api.inputs, 'ipv4-fixed-address': HOME };
  const measured = await timeAction(inputs, api.env).finally(() => api.stop());
  if (api.lines().join() !== sorted(NAMES.map((name) => kept(name))).join())
    throw new Error(`The records are wrong after "${scenario}".`);
  const writes = api.writes.length;
  return { ...measured, reads: api.requests.length - writes, writes, signIn: api.login.requests.length };
}

/** The source files and packages of either cloud in the chunks that an idle run on Cloudflare loads. */
async function loadedOnCloudflare() {
  const [recorder, list] = [join(folder, 'recorder.cjs'), join(folder, 'loaded')];
  const record = `require('node:fs').writeFileSync(${JSON.stringify(list)}, Object.keys(require.cache).join('\\n'))`;
  writeFileSync(recorder, `process.on('exit', () => ${record});`);
  await onFreshZones({ scenario: 'idle', names: NAMES.length, zones: 1, latency: 0 }, (api) =>
    timeAction(
      { ...api.inputs, 'ipv4-fixed-address': HOME },
      { ...api.env, NODE_OPTIONS: `--require ${recorder}` },
    ),
  );
  const contents = JSON.parse(readFileSync('dist/chunks/contents.json', 'utf8'));
  const sources = readFileSync(list, 'utf8')
    .split('\n')
    .flatMap((path) => contents[basename(path)] ?? []);
  if (!sources.includes('cloudflare')) throw new Error('The list of loaded chunks is not complete.');
  return sources.filter((source) => CLOUD_CODE.test(source) && !SETTINGS.test(source));
}

export async function report({ quick }) {
  printTargets('Azure and Google with 100 names');
  const count = (reads, writes) => `${reads} reads, ${writes} ${writes === 1 ? 'write' : 'writes'}`;
  for (const [name, StandIn, scenario, floor] of CASES) {
    const [{ reads, writes, signIn, ms }] = await medians(quick ? 1 : 5, [() => measure(StandIn, scenario)]);
    const result = `${count(reads, writes)}, and ${signIn} requests to sign in; ${Math.round(ms)} ms`;
    printRow(`${name}, ${scenario}`, count(READS, floor), result);
  }
  const loaded = await loadedOnCloudflare();
  printRow('Their code in a run on Cloudflare, beside their settings', 'none', loaded.join(', ') || 'none');
}
