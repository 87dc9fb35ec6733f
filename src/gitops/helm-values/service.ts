import { fieldsAt, isFields } from '../repository/data.ts';
import { type Block, type Convention, hasAnnotation, hasHostAnnotation, keyOf } from './block.ts';

const KEY = /service(?!account|monitor)|^loadBalancer$/i;
/** Charts of ingress controllers, whose Service is a LoadBalancer unless it is told otherwise. */
const PROXY = /traefik|ingress-nginx|nginx-ingress|istio-(?:ingress|gateway)/;

export const service: Convention = (block) => {
  const { fields } = block;
  // Operators' objects hold a whole `metadata` and `spec`.
  const metadata = isFields(fields.metadata) ? fields.metadata : fields;
  if (!(keyOf(block, KEY) || fields.serviceType) || !hasHostAnnotation(metadata)) return undefined;
  const { type, serviceType, externalName, externalIPs, loadBalancerIP } = {
    ...fields,
    ...fieldsAt(fields, 'spec'),
  };
  const known = type || serviceType || usualType(block);
  const hasTarget = externalIPs || hasAnnotation(metadata, /external-dns\.[\w.]*\/target\b/);
  return {
    apiVersion: 'v1',
    kind: 'Service',
    metadata,
    spec: { type: known || 'ClusterIP', externalName, externalIPs, loadBalancerIP },
    leftToChart: known || hasTarget || !hasAnnotation(metadata, /external-dns\./) ? undefined : 'type',
  };
};

/** Most charts make a ClusterIP, whose name is not for the outside, so a LoadBalancer needs a sign. */
function usualType({ fields, path, parents, titles }: Block): string | undefined {
  // app-template's.
  if ('controller' in fields || parents[1]?.controllers) return 'ClusterIP';
  const asksForAddress =
    fields.loadBalancerIP || hasAnnotation(fields, /lb-?ipam|metallb|kube-vip|load-balancer/);
  const isProxy = [...titles, ...path].some((title) => PROXY.test(title)) && !path.includes('defaultBackend');
  const isController = /(?:^|\.)controller\.service(?:\.internal)?$/.test(path.join('.'));
  return asksForAddress || isProxy || isController || path.at(-1) === 'loadBalancer'
    ? 'LoadBalancer'
    : undefined;
}
