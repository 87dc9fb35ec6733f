import { CLUSTER_SETTINGS, type ClusterSettings, readClusterSettings } from '../../cluster/settings.ts';
import { type Filtered, GITOPS_SETTINGS, type GitopsSettings } from '../../gitops/settings.ts';
import type { RawSettings, SettingsReader } from '../../settings/reader.ts';
import type { Table } from '../../settings/setting.ts';
import { paths, valueType } from '../../settings/value-types.ts';
import { readSelection, SELECTION_SETTINGS, type Selection } from './declare/settings.ts';

const instanceName = valueType('a name, or namespace/name', (text) =>
  /^(?:[a-z\d-]{1,63}\/)?[\w.-]{1,253}$/i.test(text) ? text.toLowerCase() : undefined,
);

export const KUBERNETES_SETTINGS = {
  resources: {
    type: paths,
    about: 'Files, folders and globs of Kubernetes objects. On the command line, - is standard input.',
  },
  ...GITOPS_SETTINGS,
  ...CLUSTER_SETTINGS,
  'filters-from': {
    type: instanceName,
    about:
      'Take the kinds, filters, default targets and proxy choice of this external-dns: a Helm release, an Application or a Deployment. A setting that is given wins.',
  },
  ...SELECTION_SETTINGS,
} satisfies Table;

type Reader = SettingsReader<typeof KUBERNETES_SETTINGS>;

export interface KubernetesSettings extends Selection {
  /** Of `resources`. */
  paths?: readonly string[];
  gitops?: GitopsSettings;
  cluster?: ClusterSettings;
  filtersFrom?: string;
  /** The settings as they were typed, to be laid over those of an external-dns. */
  given: RawSettings;
}

/** Whether the user asked for objects, with a valid value or not. */
export function wantsObjects(reader: Reader): boolean {
  return reader.isGiven('resources') || reader.isGiven('gitops') || reader.isGiven('cluster');
}

export function filteredBy({ labels, annotations, gatewayLabels }: Selection): Filtered {
  return {
    labels: labels?.keys ?? [],
    annotations: annotations?.keys ?? [],
    gatewayLabels: gatewayLabels?.keys ?? [],
  };
}

export function readKubernetes(reader: Reader): KubernetesSettings | undefined {
  const { resources, gitops, substitute = new Map(), 'filters-from': filtersFrom } = reader.values;
  if (filtersFrom && !wantsObjects(reader))
    reader.fault('filters-from', 'there is nowhere to look for it. Set gitops, cluster or resources.');
  const cluster = readClusterSettings(reader.of(CLUSTER_SETTINGS));
  if (!resources && !gitops && !cluster) return undefined;
  const selection = readSelection(reader.of(SELECTION_SETTINGS));
  return {
    paths: resources,
    gitops: gitops && {
      paths: gitops,
      variables: substitute,
      destinations: reader.values['argo-destination'],
      filtered: filteredBy(selection),
    },
    cluster,
    filtersFrom,
    given: reader.raw,
    ...selection,
  };
}
