import * as z from 'zod/mini';
import { fields, readPart } from '../../../../manifests/fields.ts';
import { type Kind, publish } from '../../subject/kind.ts';
import type { GatewayFilter } from './filter.ts';
import { ADDRESS_FIELDS, GATEWAY_GROUP, gatewayAddresses, idOf } from './gateway.ts';

const Spec = fields({
  infrastructure: fields({ labels: z.optional(z.unknown()), annotations: z.optional(z.unknown()) }),
});

/** The Service that a controller makes for a Gateway, with the labels and annotations of `spec.infrastructure`. */
export function gatewayService(filter: GatewayFilter): Kind {
  return {
    id: 'service',
    groups: [GATEWAY_GROUP],
    kinds: ['gateway'],
    keep: ADDRESS_FIELDS,
    choice: filter.choice,
    derive(gateway) {
      const { labels, annotations } = readPart(gateway, 'spec', Spec).infrastructure;
      return { ...gateway, body: { ...gateway.body, labels, annotations } };
    },
    read(subject) {
      const { object, annotations, inventory } = subject;
      const written = annotations.list('hostname');
      if (written.length === 0) return [];
      const gateway = inventory.find(GATEWAY_GROUP, 'gateway', object.namespace, object.name);
      if (filter.rulesOut(object, gateway, subject)) return [];
      subject.entrances.set(idOf(object), written);
      return publish(subject.names(), () => annotations.targets(() => gatewayAddresses(object, inventory)));
    },
  };
}
