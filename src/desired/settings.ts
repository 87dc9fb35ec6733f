import { parseIpv6Range } from '../dns/address.ts';
import type { SettingsReader } from '../settings/reader.ts';
import type { Table } from '../settings/setting.ts';
import { boolean, listOf, valueType } from '../settings/value-types.ts';
import type { RuleSettings } from './aaaa-rule.ts';
import { DOCKER_SETTINGS, type DockerSettings, readDocker } from './docker/settings.ts';
import { KIND_CHOICE } from './kubernetes/kinds/settings.ts';
import { KUBERNETES_SETTINGS, type KubernetesSettings, readKubernetes } from './kubernetes/settings.ts';
import { NAMES_SETTINGS, type NameList } from './names/settings.ts';

const range = valueType('an IPv6 range such as 2001:db8::/48, or current', (text) =>
  text.toLowerCase() === 'current' ? ('current' as const) : parseIpv6Range(text),
);

export const RULE_SETTINGS = {
  'aaaa-rule': {
    type: boolean,
    about:
      'Whether an AAAA that we do not declare gets a new A. When unset, true, except beside docker or compose.',
  },
  'ipv6-prefix-filter': {
    type: listOf(range),
    about: 'Only an AAAA inside these ranges gets an A. current is the prefix that this run finds.',
  },
} satisfies Table;

export interface DesiredSettings extends Omit<RuleSettings, 'allowPrivate'> {
  names?: NameList;
  containers?: DockerSettings;
  resources?: KubernetesSettings;
}

const NO_PREFIX = 'needs the IPv6 prefix. Set ipv6-hostname, ipv6-fixed-prefix, or ipv6-source http.';

export function readDesired(
  reader: SettingsReader<typeof RULE_SETTINGS>,
  hasPrefix: boolean,
): DesiredSettings {
  const ipv6Prefixes = reader.values['ipv6-prefix-filter'] ?? [];
  const list = reader.of(NAMES_SETTINGS);
  const { names } = list.values;
  if (!hasPrefix) {
    if (ipv6Prefixes.includes('current')) reader.fault('ipv6-prefix-filter', `current ${NO_PREFIX}`);
    const entry = [...(names ?? [])].find(([, hostPart]) => hostPart);
    if (entry) list.fault('names', `${entry.join('=')} ${NO_PREFIX}`);
  }
  const kubernetes = reader.of(KUBERNETES_SETTINGS);
  const containers = readDocker(reader.of(DOCKER_SETTINGS), kubernetes.values.substitute);
  const aaaaRule = reader.values['aaaa-rule'] ?? !containers;
  const kinds = reader.of(KIND_CHOICE).values['resource-kinds'];
  const onlyChallenges = !names && !containers && kinds?.every((kind) => kind === 'challenge');
  return { aaaaRule, onlyChallenges, ipv6Prefixes, names, containers, resources: readKubernetes(kubernetes) };
}
