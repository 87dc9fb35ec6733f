import type { KindEntry } from '../../subject/kind.ts';

const IDS = [
  'openshift-route',
  'contour-httpproxy',
  'ambassador-host',
  'kong-tcpingress',
  'skipper-routegroup',
  'f5-virtualserver',
  'f5-transportserver',
];

export const PROXIES: KindEntry = {
  ids: Object.fromEntries(IDS.map((id) => [id, []])),
  onlyIfListed: IDS,
  load: async () => (await import('./index.ts')).proxyKinds,
};
