import { setTimeout as delay } from 'node:timers/promises';
import { ClusterStandIn } from '../test/stand-ins/cluster.js';
import { ingress } from '../test/support/manifests.js';
import { Home } from './loop-home.js';

const PATIENCE_MS = 180_000;

export const hostOf = (n) => `site${n}.example.com`;

/** An Ingress with the weight of a real one: paths, TLS, Helm's labels, and the copies that the server keeps. */
export function site(n, { target = '192.168.1.2', version = 1 } = {}) {
  const backend = { service: { name: `site${n}`, port: { number: 80 } } };
  const spec = {
    ingressClassName: 'public',
    tls: [{ hosts: [hostOf(n)], secretName: `site${n}-tls` }],
    rules: [{ host: hostOf(n), http: { paths: [{ path: '/', pathType: 'Prefix', backend }] } }],
  };
  const labels = {
    'app.kubernetes.io/name': `site${n}`,
    'app.kubernetes.io/managed-by': 'Helm',
    'app.kubernetes.io/version': String(version),
  };
  const annotations = {
    'cert-manager.io/cluster-issuer': 'letsencrypt',
    'kubectl.kubernetes.io/last-applied-configuration': JSON.stringify({ metadata: { labels }, spec }),
  };
  const object = ingress(`team${n % 20}/site${n}`, hostOf(n), {
    targets: [target],
    spec,
    labels,
    annotations,
  });
  const fieldsV1 = { 'f:spec': { 'f:ingressClassName': {}, 'f:rules': {}, 'f:tls': {} } };
  object.metadata.managedFields = ['helm', 'controller'].map((manager) => ({ manager, fieldsV1 }));
  return object;
}

export async function until(isDone, pauseMs = 1) {
  const deadline = Date.now() + PATIENCE_MS;
  while (!isDone()) {
    if (Date.now() > deadline) throw new Error(`This never came true: ${isDone}`);
    await delay(pauseMs);
  }
}

/** Runs `work` beside a loop that has published `count` Ingresses, and has come to rest. */
export async function withCluster({ count, latency, env }, work) {
  const home = await new Home({ names: 0, latency }).start();
  const cluster = new ClusterStandIn();
  for (let n = 0; n < count; n++) cluster.apply(site(n));
  await cluster.start();
  const variables = {
    NAT_DNS_SYNC_CLUSTER: 'current',
    NAT_DNS_SYNC_KUBECONFIG: cluster.kubeconfig,
    NAT_DNS_SYNC_REGISTRY: 'external-dns',
    NAT_DNS_SYNC_TXT_OWNER_ID: 'home',
    NAT_DNS_SYNC_TXT_PREFIX: '_owner.%{record_type}.',
    ...env,
  };
  const { api } = home;
  try {
    return await home.withLoop(variables, async (loop) => {
      await loop.firstPass;
      if (api.zone.records.length !== 2 * count) throw new Error('The first pass left names out.');
      return work({ home, api, cluster, loop });
    });
  } finally {
    await Promise.all([home.stop(), cluster.stop()]);
  }
}

/** Waits until the loop has read every event so far. A watch's events come in order, so one with a name shows it. */
export async function caughtUp({ api, cluster }, n) {
  cluster.apply(site(n));
  await until(() => api.zone.at(hostOf(n), 'A').length > 0);
}
