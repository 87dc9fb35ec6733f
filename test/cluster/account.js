import { onTestFinished } from 'vitest';
import { render } from '../deploy/helm.js';

export const ACCOUNT = 'dns/home-nat-dns-sync';
const OF_THE_ACCOUNT = /^(?:ServiceAccount|(?:Cluster)?Role(?:Binding)?)$/;

/** Makes the account and roles that the chart gives for these settings, until the test ends. */
export async function installChart(cluster, settings) {
  const { objects, container } = render({ settings: { cluster: 'current', ...settings } });
  const rbac = objects
    .filter(({ kind }) => OF_THE_ACCOUNT.test(kind))
    .map((object) => (object.kind === 'ServiceAccount' ? inNamespace('dns', object) : object));
  await cluster.apply(...rbac);
  onTestFinished(() => cluster.remove(...rbac));
  const token = await cluster.tokenFor(ACCOUNT);
  return { rbac, token, args: container.args, kubeconfig: cluster.kubeconfigFor({ token }) };
}

const inNamespace = (namespace, object) => ({ ...object, metadata: { ...object.metadata, namespace } });
