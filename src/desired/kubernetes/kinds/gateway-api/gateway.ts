import { fields, list, readPart, text, textMap } from '../../../../manifests/fields.ts';
import type { KubeObject } from '../../../../manifests/object.ts';
import type { Inventory } from '../../subject/inventory.ts';
import { reportedTargets, requestedTargets } from '../../subject/load-balancer.ts';
import type { Target } from '../../subject/target.ts';

export const GATEWAY_GROUP = 'gateway.networking.k8s.io';

export type Reference = Pick<KubeObject, 'namespace' | 'name'>;

const Addresses = list(fields({ type: text, value: text }));
const Spec = fields({ addresses: Addresses, infrastructure: fields({ annotations: textMap }) });
const Status = fields({ addresses: Addresses });

export const ADDRESS_FIELDS = ['spec.addresses', 'spec.infrastructure', 'status.addresses'];

export function idOf({ namespace, name }: Reference): string {
  return `${namespace.toLowerCase()}/${name}`;
}

/** The addresses that a Gateway has or, in a manifest, asks for. */
export function gatewayAddresses(gateway: KubeObject, inventory: Inventory): Target[] {
  const reported = readPart(gateway, 'status', Status).addresses.map(({ value }) => value);
  const targets = reportedTargets(gateway, reported, inventory);
  if (reported.length > 0) return targets;
  const { addresses, infrastructure } = readPart(gateway, 'spec', Spec);
  const requested = requestedTargets(
    infrastructure.annotations,
    addresses.filter(({ type }) => /^(?:IPAddress)?$/i.test(type)).map(({ value }) => value),
  );
  return [...targets, ...requested];
}
