import { HttpStandIn } from '../stand-ins/http-server.js';
import { ingress, loadBalancer } from '../support/manifests.js';
import { outcomeOf } from '../support/outcome.js';
import { HOME, valuesAt } from '../support/records.js';
import { started } from '../support/scratch.js';
import { cloudflareWith } from '../support/sync.js';

export const [APP, NAS, SHOP, WWW] = ['app', 'nas', 'shop', 'www'].map((label) => `${label}.example.com`);
/** The address that the home gets next, and one that was never the home's. */
export const [NEXT, ELSEWHERE] = ['203.0.113.99', '192.0.2.1'];
export const MOVED = { 'ipv4-fixed-address': NEXT };
export const PREFIX = { 'ipv6-fixed-prefix': '2001:db8:1::/64' };
export const NEXT_PREFIX = { 'ipv6-fixed-prefix': '2001:db8:2::/64' };

/** A job on a backend. `run` gives the outcome, with `said` (every message) and whether the `heartbeat` went out. */
export async function homeOn(backend) {
  const monitor = await started(new HttpStandIn({ handle: () => ({ body: 'OK' }) }));
  return {
    backend,
    lines: () => backend.lines(),
    at: (name, type) => valuesAt(backend.lines(), name, type),
    async run(inputs) {
      const beats = monitor.requests.length;
      const usual = { 'ipv4-fixed-address': HOME, 'heartbeat-url': monitor.url };
      const outcome = await outcomeOf(backend, { ...usual, ...inputs });
      const said = [...outcome.errors, ...outcome.warnings].join('\n');
      return { ...outcome, said, heartbeat: monitor.requests.length > beats };
    },
  };
}

/** A job on Cloudflare, with these lines in example.com. */
export const homeWith = async (...lines) => homeOn(await cloudflareWith(...lines));

export const GREEN = { code: 0, errors: [], heartbeat: true };
export const FAILED = { code: 1, heartbeat: false };

/** An Ingress as kubectl prints it. Without targets, its controller has not filled in the status. */
export function liveIngress(id, host, ...targets) {
  const { metadata, ...rest } = ingress(id, host);
  const stored = {
    uid: '0b1f6a52-7c0e-4d3b-9a41-5e2c8d7f6a10',
    resourceVersion: '4711',
    generation: 1,
    creationTimestamp: '2026-01-01T00:00:00Z',
  };
  const status = targets.length > 0 ? loadBalancer(...targets) : { loadBalancer: {} };
  return { ...rest, metadata: { ...metadata, ...stored }, status };
}
