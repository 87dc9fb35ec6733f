import type { Table } from '../../../../settings/setting.ts';
import { boolean, listOf, matching } from '../../../../settings/value-types.ts';
import type { KindEntry } from '../../subject/kind.ts';

const SETTINGS = {
  'ingress-class': {
    type: listOf(matching('a class name', /^\S+$/)),
    about: 'Only Ingresses of these classes. * chooses all.',
  },
  'ignore-ingress-rules-spec': {
    type: boolean,
    fallback: 'false',
    about: "An Ingress's rules declare nothing.",
  },
  'ignore-ingress-tls-spec': {
    type: boolean,
    fallback: 'false',
    about: "An Ingress's TLS hosts declare nothing.",
  },
} satisfies Table;

export const INGRESS: KindEntry<typeof SETTINGS> = {
  ids: { ingress: [] },
  settings: SETTINGS,
  async load(values) {
    const { ingress } = await import('./index.ts');
    return [
      ingress({
        classes: values['ingress-class'],
        ignoreRules: values['ignore-ingress-rules-spec'],
        ignoreTls: values['ignore-ingress-tls-spec'],
      }),
    ];
  },
};
