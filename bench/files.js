import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { stringify } from 'yaml';
import { aaaa, HOME, hosts, zoneText } from '../test/support/records.js';
import {
  folder,
  medians,
  printHeader,
  printRow,
  printTargets,
  timeAction,
  times,
  versus,
} from './measure.js';

function toIngress(host) {
  const backend = { service: { name: 'web', port: { number: 80 } } };
  const rules = [{ host, http: { paths: [{ path: '/', pathType: 'Prefix', backend }] } }];
  return {
    apiVersion: 'networking.k8s.io/v1',
    kind: 'Ingress',
    metadata: { name: host, namespace: 'web' },
    spec: { rules },
  };
}

const asList = (objects) => ({ apiVersion: 'v1', kind: 'List', items: objects });

/** How the names are declared. Without a manifest, the zone file has their AAAA records. */
const INPUTS = {
  'zone file': undefined,
  'YAML documents': (objects) => objects.map((object) => stringify(object)).join('---\n'),
  'JSON List': (objects) => JSON.stringify(asList(objects), null, 4),
  'YAML List': (objects) => stringify(asList(objects)),
};

/** Writes the input, and gives the function that times a first run into a zone file. */
function firstRun(input, count) {
  const [zone, manifest] = [join(folder, 'zone'), join(folder, input)];
  const names = hosts(count);
  const render = INPUTS[input];
  if (render) writeFileSync(manifest, render(names.map(toIngress)));
  return async () => {
    writeFileSync(zone, zoneText('example.com', render ? [] : names.map((name) => aaaa(name))));
    const measured = await timeAction({
      provider: 'zonefile',
      'zone-file': zone,
      'ipv4-fixed-address': HOME,
      resources: render ? manifest : '',
    });
    if (readFileSync(zone, 'utf8').split(HOME).length !== count + 1)
      throw new Error(`The records are wrong after "${input}".`);
    return measured;
  };
}

/** The median run of each input, by its name. */
async function measure(count, runs) {
  const inputs = Object.keys(INPUTS);
  const results = await medians(
    runs,
    inputs.map((input) => firstRun(input, count)),
  );
  return Object.fromEntries(inputs.map((input, index) => [input, results[index]]));
}

export async function report({ quick }) {
  const runs = quick ? 1 : 7;
  const [small, medium, large] = [
    await measure(100, runs),
    await measure(1000, runs),
    await measure(10_000, runs),
  ];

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
    const ms = [small, medium, large].map((results) => results[input].ms);
    printRow(input, ...ms, times(large[input], medium[input]), large[input].megabytes);
  }

  printTargets('Manifests: targets');
  const { 'YAML List': yaml, 'JSON List': json } = large;
  printRow(
    'A List of 10,000 objects in YAML, against the same in JSON',
    'at most 1.3×, under 250 MB',
    `${versus(yaml, json)}, ${Math.round(yaml.megabytes)} MB`,
  );
}
