import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import { delimiter, join } from 'node:path';
import { Fault } from '../../base/fault.ts';
import type { Access } from './access.ts';
import { contextAccess } from './context.ts';
import { readContext } from './kubeconfig.ts';
import { podAccess } from './pod.ts';

/** The way to a context's cluster or, with no context named, to the current one or the pod's own. */
export async function findAccess(
  context: string | undefined,
  kubeconfig: string | undefined,
  env = process.env,
): Promise<Access> {
  const named = kubeconfig ?? env.KUBECONFIG?.trim();
  const paths = (named || '~/.kube/config')
    .split(delimiter)
    .filter(Boolean)
    // No shell expands an input of the action.
    .map((path) => (/^~[\\/]/.test(path) ? join(homedir(), path.slice(1)) : path));
  const present = paths.filter((path) => existsSync(path));
  if (present.length > 0) {
    const { cluster, user } = await readContext(present, context);
    return contextAccess(cluster, user);
  }

  // A kubeconfig that was named and is missing may be for another cluster than the pod's.
  const pod = !named && !context && (await podAccess(env));
  if (pod) return pod;
  const usual = env.KUBERNETES_SERVICE_HOST
    ? " To use the pod's service account, set cluster to current."
    : ' Set kubeconfig to its path.';
  const advice = named ? '' : usual;
  throw new Fault(`There is no kubeconfig at ${paths.join(' or ')}.${advice}`);
}
