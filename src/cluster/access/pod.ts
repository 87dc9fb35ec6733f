import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { Fault } from '../../base/fault.ts';
import type { Access } from './access.ts';
import { readTextFile } from './text-file.ts';

const ACCOUNT_FOLDER = '/var/run/secrets/kubernetes.io/serviceaccount';

/** The pod's service account, if this is a pod. The kubelet replaces the token before it expires. */
export async function podAccess(
  env: NodeJS.ProcessEnv,
  folder = ACCOUNT_FOLDER,
): Promise<Access | undefined> {
  const { KUBERNETES_SERVICE_HOST: host, KUBERNETES_SERVICE_PORT: port = '443' } = env;
  if (!host) return undefined;
  if (!existsSync(join(folder, 'token')))
    throw new Fault('This pod has no service account token. Set automountServiceAccountToken: true.');
  const token = await readTextFile(join(folder, 'token'), 'token');
  return {
    server: new URL(`https://${host.includes(':') ? `[${host}]` : host}:${port}`),
    tls: {
      ca: await readTextFile(join(folder, 'ca.crt'), 'certificate'),
      advice: "The pod's ca.crt does not fit the API server.",
    },
    // A proxy that is set for the DNS provider cannot reach an address inside the cluster.
    direct: true,
    headers: { authorization: `Bearer ${token.trim()}` },
    advice: "Check that the pod's service account still exists, and restart the pod.",
  };
}
