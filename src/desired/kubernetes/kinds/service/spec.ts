import { fields, list, readPart, text, textMap } from '../../../../manifests/fields.ts';
import type { KubeObject } from '../../../../manifests/object.ts';
import type { Inventory } from '../../subject/inventory.ts';
import type { Lookup } from '../../subject/kind.ts';
import {
  LOAD_BALANCER,
  loadBalancerEntries,
  reportedTargets,
  requestedTargets,
} from '../../subject/load-balancer.ts';
import type { Target } from '../../subject/target.ts';

const SHAPE = {
  type: text,
  clusterIP: text,
  externalName: text,
  externalIPs: list(text),
  loadBalancerIP: text,
  selector: textMap,
};
export const ServiceSpec = fields(SHAPE);

export const SERVICES: Lookup = {
  group: '',
  kind: 'service',
  keep: [...Object.keys(SHAPE).map((field) => `spec.${field}`), LOAD_BALANCER],
};

/** With its `type` in lower case, and filled in as the API server would. */
export function readService(object: KubeObject) {
  const spec = readPart(object, 'spec', ServiceSpec);
  const type = spec.type.toLowerCase() || 'clusterip';
  return {
    ...spec,
    type,
    writtenType: spec.type,
    isHeadless: type === 'clusterip' && /^none$/i.test(spec.clusterIP),
  };
}
export type Service = ReturnType<typeof readService>;

/** Where a Service is reached from outside the cluster. */
export function externalTargets(object: KubeObject, inventory: Inventory): readonly Target[] {
  const { type, externalIPs, loadBalancerIP } = readService(object);
  if (externalIPs.length > 0) return externalIPs;
  const reported = loadBalancerEntries(object);
  if (reported.length > 0) return reportedTargets(object, reported, inventory);
  return [
    // No controller will give an address to a Service of another type.
    ...(type === 'loadbalancer' ? reportedTargets(object, [], inventory) : []),
    ...requestedTargets(readPart(object, 'annotations', textMap), [loadBalancerIP]),
  ];
}
