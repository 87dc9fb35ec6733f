import { describe, expect, test } from 'vitest';
import { ClusterStandIn } from '../../stand-ins/cluster.js';
import { ingress, loadBalancer, manifest, object } from '../../support/manifests.js';
import { a, OLD } from '../../support/records.js';
import { syncAsReleased } from '../../support/released.js';
import { started } from '../../support/scratch.js';
import { cloudflareWith, EXTERNAL_DNS, sync } from '../../support/sync.js';
import { has } from '../../support/tools.js';
import { recordsIn } from './declared.js';

const host = (label) => `${label}.example.com`;
const service = (name, annotations, spec) => object('v1', 'Service', `web/${name}`, { annotations, spec });

const APP = ingress('web/app', host('app'));
/** Something for each new kind and setting of Services, and for Pods and another proxy. */
const OBJECTS = [
  APP,
  service('game', { hostname: host('game') }, { type: 'NodePort', ports: [{ nodePort: 30_565 }] }),
  service('queue', { 'internal-hostname': host('queue') }, { clusterIP: '10.43.0.1' }),
  service('cache', { hostname: host('cache') }, { clusterIP: '10.43.0.2' }),
  service('db', { hostname: host('db') }, { clusterIP: 'None' }),
  object('discovery.k8s.io/v1', 'EndpointSlice', 'web/db-x', {
    labels: { 'kubernetes.io/service-name': 'db' },
    endpoints: [{ addresses: ['10.42.0.2'], targetRef: { kind: 'Pod', name: 'db-0' } }],
  }),
  object('v1', 'Pod', 'web/db-0', { annotations: { hostname: host('pod'), target: OLD } }),
  object('projectcontour.io/v1', 'HTTPProxy', 'web/proxy', {
    spec: { virtualhost: { fqdn: host('proxy') } },
    status: loadBalancer(OLD),
  }),
];
const ALL = {
  'resource-kinds':
    'ingress, service, headless-service, internal-hostname, nodeport-srv, pod, contour-httpproxy',
  'publish-internal-services': 'true',
};

describe.skipIf(!has('released')).for(['1.0.0', '1.1.0'])('beside version %s', (version) => {
  const workflow = () => ({
    ...EXTERNAL_DNS,
    'allow-private-address': 'true',
    resources: manifest(...OBJECTS),
  });

  test('its workflow publishes nothing new, and it deletes nothing of the new kinds', async () => {
    const api = await cloudflareWith();
    await syncAsReleased(api, workflow(), { version });
    const before = recordsIn(api);
    expect(before).toEqual([a(host('app')), a(host('game'))]);
    expect([(await sync(api, workflow())).errors, recordsIn(api)]).toEqual([[], before]);

    await sync(api, { ...workflow(), ...ALL });
    const after = recordsIn(api);
    expect(after.map((line) => line.split('.')[0]).join(' ')).toBe('_game app cache db game pod proxy queue');
    await syncAsReleased(api, workflow(), { version });
    expect(recordsIn(api)).toEqual(after);
  });

  test.for([{}, EXTERNAL_DNS])("with %j, it deletes none of a cluster's records", async (registry) => {
    const api = await cloudflareWith();
    const cluster = await started(new ClusterStandIn([APP]));
    await sync(api, { ...registry, ...cluster.inputs });
    const other = ingress('web/other', host('other'));
    await syncAsReleased(api, { ...registry, resources: manifest(other) }, { version });
    expect(recordsIn(api)).toEqual([a(host('app')), a(host('other'))]);
  });
});
