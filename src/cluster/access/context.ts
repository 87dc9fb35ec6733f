import { resolve } from 'node:path';
import { Fault } from '../../base/fault.ts';
import type { Tls } from '../../net/connect.ts';
import type { Access } from './access.ts';
import type { ClusterEntry, UserEntry } from './kubeconfig.ts';
import type { Plugin } from './plugin.ts';
import { readTextFile } from './text-file.ts';

const PLUGIN_EXTENSION = 'client.authentication.k8s.io/exec';

const isTrue = (value: string) => /^(?:true|yes|on)$/i.test(value);

/** Turns the cluster and the user of a kubeconfig's context into what a request needs. */
export async function contextAccess(cluster: ClusterEntry, user: UserEntry | undefined): Promise<Access> {
  const server = serverOf(cluster);
  const tls: Tls = {
    ca: await readPem(cluster, 'certificate-authority'),
    serverName: cluster['tls-server-name'] || undefined,
    insecure: isTrue(cluster['insecure-skip-tls-verify']),
    advice:
      "Check the kubeconfig's certificate-authority-data. If the name is at fault, set tls-server-name.",
  };
  const proxy = cluster['proxy-url'] || undefined;
  if (proxy && !(/^https?:\/\//i.test(proxy) && URL.canParse(proxy)))
    throw new Fault(
      `The proxy-url of "${cluster.name}" in the kubeconfig is not an http:// or https:// URL.`,
    );
  // Like kubectl, we use no proxy for this machine, and send no credentials in the clear.
  const way = { server, tls, proxy, direct: /^(?:localhost|127\.[\d.]+|\[::1\])$/.test(server.hostname) };
  if (server.protocol === 'http:')
    return { ...way, headers: {}, advice: 'Credentials are sent only to an https:// server.' };
  if (!user) return { ...way, headers: {}, advice: 'The context names no user.' };

  const [cert, key] = [await readPem(user, 'client-certificate'), await readPem(user, 'client-key')];
  if (Boolean(cert) !== Boolean(key))
    throw new Fault(`"${user.name}" in the kubeconfig needs both a client-certificate and a client-key.`);
  const authorization = await authorizationOf(user);
  return {
    ...way,
    tls: { ...tls, cert, key },
    headers: { ...(authorization && { authorization }), ...impersonationOf(user) },
    plugin: user.exec.command && !authorization && !cert ? pluginOf(user, cluster, tls) : undefined,
    advice: `Those of "${user.name}" in the kubeconfig may have expired.`,
  };
}

function serverOf({ server, name }: ClusterEntry): URL {
  const url = server.includes('://') ? server : `https://${server}`;
  if (!/^https?:/i.test(url) || !URL.canParse(url))
    throw new Fault(`The server of "${name}" in the kubeconfig is not an https:// URL.`);
  return new URL(url);
}

/** A certificate or key stands in the kubeconfig in base64, or in a file of its own. */
async function readPem<Field extends string>(
  entry: Record<NoInfer<Field | `${Field}-data`> | 'name' | 'folder', string>,
  field: Field,
): Promise<string | undefined> {
  const [data, path] = [entry[`${field}-data`], entry[field]];
  if (!data && !path) return undefined;
  const inline = data.includes('-----BEGIN') ? data : Buffer.from(data, 'base64').toString();
  // What is no path may be the key itself, which no message may show.
  if (!data && /-----BEGIN|^LS0tLS1/.test(path))
    throw new Fault(`The ${field} of "${entry.name}" in the kubeconfig is no path. Call it ${field}-data.`);
  const pem = data ? inline : await readTextFile(resolve(entry.folder, path), field);
  if (/-----BEGIN [^-]+-----.+-----END /s.test(pem)) return pem;
  throw new Fault(
    `The ${field} of "${entry.name}" in the kubeconfig is not whole PEM. kubectl config view shows it only with --raw.`,
  );
}

async function authorizationOf(user: UserEntry): Promise<string | undefined> {
  const { name: provider, config } = user['auth-provider'];
  const inFile = user.tokenFile && (await readTextFile(resolve(user.folder, user.tokenFile), 'tokenFile'));
  const token = inFile.trim() || user.token || config['id-token'];
  if (token === 'REDACTED')
    throw new Fault(
      `The token of "${user.name}" in the kubeconfig is hidden. Use kubectl config view --raw.`,
    );
  if (/[^ -~]/.test(token))
    throw new Fault(
      `The token of "${user.name}" in the kubeconfig has a line break or an odd character in it.`,
    );
  if (token) return `Bearer ${token}`;
  if (provider)
    throw new Fault(
      `"${user.name}" in the kubeconfig has the auth-provider ${provider}. Use its exec plugin.`,
    );
  return user.username
    ? `Basic ${Buffer.from(`${user.username}:${user.password}`).toString('base64')}`
    : undefined;
}

function impersonationOf(user: UserEntry): Access['headers'] {
  return {
    ...(user.as && { 'impersonate-user': user.as }),
    ...(user['as-uid'] && { 'impersonate-uid': user['as-uid'] }),
    ...(user['as-groups'].length > 0 && { 'impersonate-group': user['as-groups'] }),
  };
}

function pluginOf({ exec, folder }: UserEntry, cluster: ClusterEntry, tls: Tls): Plugin {
  if (exec.interactiveMode === 'Always')
    throw new Fault(`The plugin ${exec.command} needs a terminal. Use a service account's token instead.`);
  const aboutCluster = {
    server: cluster.server,
    'tls-server-name': tls.serverName,
    'insecure-skip-tls-verify': tls.insecure || undefined,
    'certificate-authority-data': tls.ca && Buffer.from(tls.ca).toString('base64'),
    'proxy-url': cluster['proxy-url'] || undefined,
    config: cluster.extensions.find(({ name }) => name === PLUGIN_EXTENSION)?.extension,
  };
  const question = {
    apiVersion: exec.apiVersion,
    kind: 'ExecCredential',
    spec: { interactive: false, cluster: isTrue(exec.provideClusterInfo) ? aboutCluster : undefined },
  };
  return {
    // A bare name is looked for on the PATH.
    command: /[\\/]/.test(exec.command) ? resolve(folder, exec.command) : exec.command,
    args: exec.args,
    env: {
      ...Object.fromEntries(exec.env.map(({ name, value }) => [name, value])),
      KUBERNETES_EXEC_INFO: JSON.stringify(question),
    },
    installHint: exec.installHint,
  };
}
