import { foldName } from '../../../dns/name.ts';
import { fields, list, readPart, text } from '../../../manifests/fields.ts';
import type { KubeObject } from '../../../manifests/object.ts';
import type { Inventory } from './inventory.ts';
import type { Target } from './target.ts';

export const LOAD_BALANCER = 'status.loadBalancer';

const Status = fields({ loadBalancer: fields({ ingress: list(fields({ ip: text, hostname: text })) }) });

/** A single label, a domain that is reserved for local use, or one that routers and clusters hand out. */
const LOCAL_NAME =
  /^[a-z][\w-]*$|\.(?:localhost|localdomain|local|internal|invalid|test|home\.arpa|lan|home|corp|svc)$/;

/** How Cilium, MetalLB and kube-vip are asked for addresses. */
const REQUESTS = [
  'lbipam.cilium.io/ips',
  'io.cilium/lb-ipam-ips',
  'metallb.io/loadBalancerIPs',
  'metallb.universe.tf/loadBalancerIPs',
  'kube-vip.io/loadbalancerIPs',
];

/** The addresses and host names in the status of a Service or an Ingress. */
export function loadBalancerEntries(object: KubeObject): string[] {
  const { ingress } = readPart(object, 'status', Status).loadBalancer;
  return ingress.flatMap(({ ip, hostname }) => [ip, hostname]).filter(Boolean);
}

export function loadBalancerTargets(object: KubeObject, inventory: Inventory): Target[] {
  return reportedTargets(object, loadBalancerEntries(object), inventory);
}

/** The targets for what a controller has written in an object's status. */
export function reportedTargets(
  object: KubeObject,
  reported: readonly string[],
  inventory: Inventory,
): Target[] {
  if (reported.length === 0 && inventory.isLive(object))
    return [{ undecided: `the ${object.kind} ${object.name} has no address in its status` }];
  return reported.map((target) => (LOCAL_NAME.test(foldName(target)) ? { localName: target } : target));
}

/** What stands in for the status in a manifest: the addresses that its annotations, or else its spec, ask for. */
export function requestedTargets(
  annotations: ReadonlyMap<string, string>,
  inSpec: readonly string[],
): Target[] {
  const annotated = REQUESTS.map((key) => annotations.get(key)).find(Boolean);
  return (
    (annotated?.split(',') ?? inSpec)
      .map((address) => ({ requested: address.trim() }))
      // kube-vip takes an unspecified address as "ask DHCP".
      .filter(({ requested }) => !['', '0.0.0.0', '::'].includes(requested))
  );
}
