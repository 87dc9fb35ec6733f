import { onTestFinished } from 'vitest';
import { Runtime } from '../../src/base/runtime.ts';
import { reconcile } from '../../src/pass/reconcile.ts';
import { ClusterStandIn } from '../stand-ins/cluster.js';
import { pass, settingsFor } from '../support/in-process.js';
import { ingress, object } from '../support/manifests.js';
import { HOME } from '../support/records.js';
import { started } from '../support/scratch.js';
import { cloudflareWith, EXTERNAL_DNS } from '../support/sync.js';

export const OWNER = { ...EXTERNAL_DNS, 'txt-prefix': '_owner.%{record_type}.' };
export const NEW_HOME = '203.0.113.99';

/** An Ingress behind a private address, so that its name gets the home's. `web/blog` has blog.example.com. */
export const site = (id, rest) =>
  ingress(id, `${id.split('/').at(-1)}.example.com`, { targets: ['192.168.1.2'], ...rest });

/** A LoadBalancer Service, named like a `site`. */
export const service = (id) =>
  object('v1', 'Service', id, {
    annotations: { hostname: `${id.split('/').at(-1)}.example.com` },
    spec: { type: 'LoadBalancer', ports: [{ port: 80 }] },
    status: { loadBalancer: { ingress: [{ ip: '192.168.1.3' }] } },
  });

/** A zone's records without their claims. */
export const recordsOf = (api) => api.lines().filter((line) => !line.startsWith('_owner.'));
/** The A records of these names in example.com. */
export const at = (names, address = HOME) => names.map((name) => `${name}.example.com A ${address}`);

export const isWatch = ({ query }) => query.has('watch');
export const isListOf = (plural) => (request) => request.path.endsWith(`/${plural}`) && !isWatch(request);
export const forbidding = (plural) => (asked) => asked.resource === plural;

/** A stand-in cluster and an empty zone, with the way to sync them once in this process. */
export async function homeWith(objects, options) {
  const [api, cluster] = await Promise.all([cloudflareWith(), started(new ClusterStandIn(objects, options))]);
  const sync = (inputs) => pass(api, { ...cluster.inputs, ...OWNER, ...inputs });
  return { api, cluster, sync, records: () => recordsOf(api) };
}

/** The same, with a loop whose passes the test makes. `wakes` counts how often one was asked for since the last. */
export async function loopWith(objects, options) {
  const home = await homeWith(objects, options);
  const [kept, ending] = [new Map(), new AbortController()];
  onTestFinished(() => ending.abort());
  const loop = {
    wakes: 0,
    deleteAfterMs: 0,
    stop: ending.signal,
    end: () => ending.abort(),
    keep: (key, make) => kept.get(key) ?? kept.set(key, make()).get(key),
    wake: (delayMs) => {
      if (!delayMs) loop.wakes++;
    },
  };
  const sync = (inputs) => {
    Object.assign(process.env, home.api.env);
    const settings = settingsFor({ ...home.cluster.inputs, ...OWNER, ...inputs });
    loop.wakes = 0;
    return reconcile(settings, new Runtime({ ...settings, stop: loop.stop, backoff: 0, loop }));
  };
  return { ...home, loop, sync };
}

/** Each Event on one line, in order. */
export const linesOf = (events) =>
  events
    .map(
      ({ regarding, type, reason, action, note }) => `${regarding.name} ${type} ${reason} ${action}: ${note}`,
    )
    .sort();
