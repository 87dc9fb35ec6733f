import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { stringify } from 'yaml';
import { aaaa, HOME, hosts, zoneText } from '../test/support/records.js';
import { folder, medians, timeAction } from './measure.js';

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
export const INPUTS = {
  'zone file': undefined,
  'YAML documents': (objects) => objects.map((object) => stringify(object)).join('---\n'),
  'JSON List': (objects) => JSON.stringify(asList(objects), null, 4),
  'YAML List': (objects) => stringify(asList(objects)),
};

/** A first run into a zone file. */
export async function measureFiles(input, count, runs) {
  const [zone, manifest] = [join(folder, 'zone'), join(folder, 'manifest')];
  const names = hosts(count);
  const render = INPUTS[input];
  if (render) writeFileSync(manifest, render(names.map(toIngress)));
  const run = async () => {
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
  return (await medians(runs, [run]))[0];
}
