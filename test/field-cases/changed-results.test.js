import { expect, test } from 'vitest';
import { gateway, manifest, object } from '../support/manifests.js';
import { HOME, OLD } from '../support/records.js';
import { APP, ELSEWHERE, GREEN, homeWith } from './home.js';

/** Results that differ from version 1.0.0 on purpose. */

const service = (name, spec, annotations) =>
  object('v1', 'Service', `web/${name}`, {
    annotations: { hostname: APP, ...annotations },
    spec: { type: 'LoadBalancer', ...spec },
  });
const infrastructure = { annotations: { 'external-dns.kubernetes.io/hostname': APP } };

test.for([
  ['loadBalancerIP gives a target', [service('app', { loadBalancerIP: ELSEWHERE })], [ELSEWHERE]],
  [
    "a load balancer's annotation gives a target",
    [service('app', {}, { 'metallb.io/loadBalancerIPs': ELSEWHERE })],
    [ELSEWHERE],
  ],
  [
    "a Gateway's infrastructure annotations give a name",
    [gateway('net/public', { spec: { infrastructure } })],
    [HOME],
  ],
  [
    'two Services on one name add up',
    [service('one', {}, { target: ELSEWHERE }), service('two', {}, { target: OLD })],
    [ELSEWHERE, OLD],
  ],
])('%s', async ([, objects, addresses]) => {
  const home = await homeWith();
  expect(await home.run({ resources: manifest(...objects) })).toMatchObject(GREEN);
  expect(home.at(APP)).toEqual(addresses);
});
