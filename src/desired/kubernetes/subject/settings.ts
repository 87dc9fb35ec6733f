import { parseIpv4, parseIpv6 } from '../../../dns/address.ts';
import { parseHostPart } from '../../../dns/host-part.ts';
import { parseFullName } from '../../../dns/name.ts';
import type { SettingsReader } from '../../../settings/reader.ts';
import type { Table } from '../../../settings/setting.ts';
import { listOf, matching, valueType } from '../../../settings/value-types.ts';
import { type FqdnTemplate, parseFqdnTemplate } from './fqdn-template.ts';
import { parseSelector, type Selector } from './selector.ts';

export const selector = valueType('a Kubernetes selector such as tier=web,env in (prod,home)', parseSelector);

const target = valueType('an address, a host part or a host name', (text) =>
  (parseIpv4(text) ?? parseIpv6(text) ?? parseHostPart(text) ?? parseFullName(text)) ? text : undefined,
);

const prefix = valueType('a prefix such as dns.example.com/', (text) =>
  /^[a-z\d][a-z\d.-]*\/?$/i.test(text) ? text.toLowerCase().replace(/\/?$/, '/') : undefined,
);

/** What applies to every kind. */
export const FILTER_SETTINGS = {
  namespace: {
    type: listOf(matching('a namespace', /^[a-z\d-]{1,63}$/i)),
    about: 'Only objects in these namespaces.',
  },
  'annotation-filter': { type: selector, about: 'Only objects whose annotations match.' },
  'label-filter': { type: selector, about: 'Only objects whose labels match.' },
  'annotation-prefix': {
    type: prefix,
    about: "Read annotations under this prefix, and not under external-dns's two.",
  },
  'default-targets': {
    type: listOf(target),
    about: "The targets of the names that would otherwise get the home's address.",
  },
  'fqdn-template': {
    type: valueType(
      'names with {{.Name}}, {{.Namespace}}, {{.Kind}}, {{.Labels.key}} or {{index .Annotations "key"}}',
      parseFqdnTemplate,
    ),
    about: 'Names for objects that declare none.',
  },
} satisfies Table;

/** Which objects count. A filter that is unset lets all pass. */
export interface Filters {
  namespaces?: readonly string[];
  annotations?: Selector;
  labels?: Selector;
  template?: FqdnTemplate;
  prefix?: string;
  defaultTargets?: readonly string[];
  /** The kinds are those of an external-dns, so an object counts just where it would count there. */
  asExternalDns?: boolean;
}

/** Reads a list of Gateways, their namespaces or ingress classes. Unset or with `*`, it lets all pass. */
export function narrowing(list?: readonly string[]): string[] | undefined {
  return list?.includes('*') ? undefined : list?.map((item) => item.toLowerCase());
}

export function readFilters({ values }: SettingsReader<typeof FILTER_SETTINGS>): Filters {
  return {
    namespaces: values.namespace?.map((name) => name.toLowerCase()),
    annotations: values['annotation-filter'],
    labels: values['label-filter'],
    template: values['fqdn-template'],
    prefix: values['annotation-prefix'],
    defaultTargets: values['default-targets'],
  };
}
