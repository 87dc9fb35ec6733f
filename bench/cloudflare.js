import { CloudflareStandIn } from '../test/stand-ins/cloudflare.js';
import { GitHubStandIn } from '../test/stand-ins/github.js';
import { aaaa, HOME, hosts, kept, OLD } from '../test/support/records.js';
import { medians, timeAction, timeScript } from './measure.js';

export const SCENARIOS = {
  idle: (name) => kept(name),
  'first run': (name) => [aaaa(name)],
  'address change': (name) => kept(name, OLD),
};

/** Runs `work` against fresh zones, and checks that it left every name right. */
export async function onFreshZones({ scenario, names, zones, latency, tls }, work) {
  const content = hosts(zones, 'example').map((zone) => [
    zone,
    hosts(names / zones, zone).flatMap(SCENARIOS[scenario]),
  ]);
  const api = await new CloudflareStandIn(Object.fromEntries(content), { tls }).start();
  api.latency = latency;
  const measured = await work(api).finally(() => api.stop());
  const records = api.zones.flatMap((zone) => zone.records);
  if (records.length !== 3 * names || records.filter(({ content }) => content === HOME).length !== names) {
    throw new Error(`The records are wrong after "${scenario}".`);
  }
  return { ...measured, requests: api.requests.length };
}

const action = (api, inputs, env) =>
  timeAction({ ...api.inputs, 'ipv4-fixed-address': HOME, ...inputs }, { ...api.env, ...env });
const floor = (client) => (api) =>
  timeScript('bench/floor.cjs', [HOME], api.inputs, { ...api.env, FLOOR_CLIENT: client });

export async function measureCase(setup, runs) {
  const contenders = [action, floor('fetch'), floor('http')].map((work) => () => onFreshZones(setup, work));
  const [ours, fetchFloor, httpFloor] = await medians(runs, contenders);
  return { ...setup, ours, fetchFloor, httpFloor };
}

export function measureOverTls(setup, tls) {
  return onFreshZones({ ...setup, tls }, (api) => action(api, {}, { NODE_EXTRA_CA_CERTS: tls.certFile }));
}

export async function measureWithIssue(setup) {
  const github = await new GitHubStandIn().start();
  return onFreshZones(setup, (api) => action(api, github.inputs, github.env)).finally(() => github.stop());
}
