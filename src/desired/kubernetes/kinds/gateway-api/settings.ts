import type { Table } from '../../../../settings/setting.ts';
import { listOf, matching } from '../../../../settings/value-types.ts';
import type { KindEntry } from '../../subject/kind.ts';
import { selector } from '../../subject/settings.ts';

export const GATEWAY_SETTINGS = {
  'gateway-name': {
    type: listOf(matching('a name, namespace/name or *', /^(?:\*|(?:[a-z\d-]{1,63}\/)?[\w.-]{1,253})$/i)),
    about: 'Only routes through these Gateways, and only their targets. * chooses all.',
  },
  'gateway-namespace': {
    type: listOf(matching('a namespace or *', /^(?:\*|[a-z\d-]{1,63})$/i)),
    about: 'Only routes through Gateways in these namespaces.',
  },
  'gateway-label-filter': { type: selector, about: 'Only routes through Gateways whose labels match.' },
} satisfies Table;

export const GATEWAY_API: KindEntry<typeof GATEWAY_SETTINGS> = {
  ids: {
    httproute: ['gateway-httproute'],
    grpcroute: ['gateway-grpcroute'],
    tlsroute: ['gateway-tlsroute'],
    tcproute: ['gateway-tcproute'],
    udproute: ['gateway-udproute'],
  },
  settings: GATEWAY_SETTINGS,
  load: async (values) =>
    (await import('./index.ts')).gatewayKinds({
      names: values['gateway-name'],
      namespaces: values['gateway-namespace'],
      labels: values['gateway-label-filter'],
    }),
};
