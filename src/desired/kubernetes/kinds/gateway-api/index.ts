import type { Kind } from '../../subject/kind.ts';
import { narrowing } from '../../subject/settings.ts';
import { GatewayFilter, type GatewaySelection } from './filter.ts';
import { GATEWAY_GROUP } from './gateway.ts';
import { conditionFields, parentLookups } from './parent.ts';
import { readRoute } from './route.ts';
import { gatewayService } from './service.ts';

/** The listeners that take each kind of route. */
const PROTOCOLS = {
  httproute: ['HTTP', 'HTTPS'],
  grpcroute: ['HTTP', 'HTTPS'],
  tlsroute: ['TLS'],
  tcproute: ['TCP', 'TLS'],
  udproute: ['UDP'],
};

export function gatewayKinds(selection: GatewaySelection): Kind[] {
  const filter = new GatewayFilter(selection);
  const routes = Object.entries(PROTOCOLS).map(
    ([id, protocols]): Kind => ({
      id,
      groups: [GATEWAY_GROUP],
      kinds: [id],
      keep: [
        'spec.hostnames',
        'spec.parentRefs',
        'status.parents.parentRef',
        ...conditionFields('status.parents'),
      ],
      lookups: parentLookups(narrowing(selection.namespaces)),
      choice: filter.choice,
      read: (subject) => readRoute(subject, protocols, filter),
    }),
  );
  return [...routes, gatewayService(filter)];
}
