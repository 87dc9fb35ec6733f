import { Fault } from '../base/fault.ts';
import type { SettingsReader } from '../settings/reader.ts';
import type { Table } from '../settings/setting.ts';
import { boolean, listOf, valueType } from '../settings/value-types.ts';

/** The kubeconfig's current context or, in a pod without a kubeconfig, the pod's service account. */
export const CURRENT = 'current';

const context = valueType('a context of the kubeconfig, or current', (text) =>
  text.toLowerCase() === CURRENT ? CURRENT : text,
);

const kubeconfigPath = valueType('the path of a kubeconfig file', (text) => {
  // Other actions take the file's content, or that in base64, under this name. It holds credentials.
  if (/[\r\n]|^\{|^[A-Za-z\d+/]{200,}=*$/.test(text))
    throw new Fault("it seems to be the file's content. Write that to a file first");
  return text;
});

export const CLUSTER_SETTINGS = {
  cluster: {
    type: listOf(context),
    about: 'The live clusters to read. In a pod without a kubeconfig, current is its service account.',
  },
  kubeconfig: {
    type: { ...kubeconfigPath, quiet: true },
    about: 'Where the contexts of cluster are. When unset, KUBECONFIG, then ~/.kube/config.',
  },
  'cluster-events': {
    type: boolean,
    fallback: 'true',
    about: 'Tell each object in the cluster what became of its records, as Events.',
  },
} satisfies Table;

export interface ClusterSettings {
  contexts: readonly string[];
  kubeconfig?: string;
  events: boolean;
}

export function readClusterSettings({
  values,
}: SettingsReader<typeof CLUSTER_SETTINGS>): ClusterSettings | undefined {
  const { cluster, kubeconfig } = values;
  return cluster && { contexts: [...new Set(cluster)], kubeconfig, events: values['cluster-events'] };
}
