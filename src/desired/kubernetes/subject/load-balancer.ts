import { fields, list, readPart, text } from '../../../manifests/fields.ts';
import type { KubeObject } from '../../../manifests/object.ts';
import type { Target } from './target.ts';

const Status = fields({ loadBalancer: fields({ ingress: list(fields({ ip: text, hostname: text })) }) });

/** How Cilium, MetalLB and kube-vip are asked for addresses. */
const REQUESTS = [
  'lbipam.cilium.io/ips',
  'io.cilium/lb-ipam-ips',
  'metallb.io/loadBalancerIPs',
  'metallb.universe.tf/loadBalancerIPs',
  'kube-vip.io/loadbalancerIPs',
];

/** The addresses and host names in the status of a Service or an Ingress. */
export function loadBalancerTargets(object: KubeObject): string[] {
  const { ingress } = readPart(object, 'status', Status).loadBalancer;
  return ingress.flatMap(({ ip, hostname }) => [ip, hostname]).filter(Boolean);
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
