import type { Table } from '../../../../settings/setting.ts';
import { boolean, choice, listOf } from '../../../../settings/value-types.ts';
import type { KindEntry } from '../../subject/kind.ts';

const TYPES = ['ClusterIP', 'NodePort', 'LoadBalancer', 'ExternalName'];

const SETTINGS = {
  'service-type-filter': {
    type: listOf(choice(TYPES, Object.fromEntries(TYPES.map((type) => [type.toLowerCase(), type])))),
    about: 'Only Services of these types.',
  },
  'publish-internal-services': {
    type: boolean,
    fallback: 'false',
    about:
      "Publish a ClusterIP Service with its cluster IP, never the home's address. A private one needs allow-private-address.",
  },
} satisfies Table;

export const SERVICE: KindEntry<typeof SETTINGS> = {
  ids: { service: [], 'headless-service': [], 'internal-hostname': [], 'nodeport-srv': [] },
  onlyIfListed: ['headless-service', 'internal-hostname', 'nodeport-srv'],
  settings: SETTINGS,
  load: async (values, counts) =>
    (await import('./index.ts')).serviceKinds({
      types: values['service-type-filter']?.map((type) => type.toLowerCase()),
      publishInternal: values['publish-internal-services'],
      counts,
    }),
};
