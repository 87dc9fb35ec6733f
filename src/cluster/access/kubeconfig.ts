import { dirname, resolve } from 'node:path';
import * as z from 'zod/mini';
import { Fault, messageOf } from '../../base/fault.ts';
import { fields, list, text } from '../../manifests/fields.ts';
import { parseDocuments } from '../../manifests/read.ts';
import { readTextFile } from './text-file.ts';

/** An argument or a variable of a plugin is passed on with its spaces. */
const exact = z.pipe(
  z.nullish(z.union([z.string(), z.number(), z.boolean()])),
  z.transform((value) => String(value ?? '')),
);

const Cluster = fields({
  server: text,
  'certificate-authority': text,
  'certificate-authority-data': text,
  'insecure-skip-tls-verify': text,
  'tls-server-name': text,
  'proxy-url': text,
  extensions: list(fields({ name: text, extension: z.optional(z.unknown()) })),
});

const User = fields({
  token: text,
  tokenFile: text,
  username: text,
  password: text,
  'client-certificate': text,
  'client-certificate-data': text,
  'client-key': text,
  'client-key-data': text,
  as: text,
  'as-uid': text,
  'as-groups': list(text),
  'auth-provider': fields({ name: text, config: fields({ 'id-token': text }) }),
  exec: fields({
    apiVersion: text,
    command: text,
    args: list(exact),
    env: list(fields({ name: text, value: exact })),
    installHint: text,
    provideClusterInfo: text,
    interactiveMode: text,
  }),
});

const File = fields({
  'current-context': text,
  contexts: list(fields({ name: text, context: fields({ cluster: text, user: text }) })),
  clusters: list(fields({ name: text, cluster: Cluster })),
  users: list(fields({ name: text, user: User })),
});

/** The paths in an entry start from the folder of its own file. */
type Placed<T> = T & { name: string; folder: string };
export type ClusterEntry = Placed<z.infer<typeof Cluster>>;
export type UserEntry = Placed<z.infer<typeof User>>;

/** What a context stands for, or the current one. As in kubectl, the first file that has an entry wins. */
export async function readContext(
  paths: readonly string[],
  wanted: string | undefined,
): Promise<{ cluster: ClusterEntry; user?: UserEntry }> {
  const files = await Promise.all(paths.map(readFile));
  const where = `The kubeconfig ${paths.join(', ')}`;
  const contexts = files.flatMap((file) => file.contexts);
  const known =
    contexts.length > 0 ? `It has ${contexts.map(({ name }) => name).join(', ')}.` : 'It has none.';

  const name = wanted ?? files.map((file) => file['current-context']).find(Boolean);
  if (!name) throw new Fault(`${where} has no current-context. Name a context in cluster. ${known}`);
  const context = contexts.find((entry) => entry.name === name)?.context;
  const orCurrent = wanted && contexts.length > 0 ? ' For its current one, set cluster to current.' : '';
  if (!context) throw new Fault(`${where} has no context "${name}". ${known}${orCurrent}`);

  const cluster = files
    .flatMap(({ clusters, folder }) => clusters.map(({ name, cluster }) => ({ ...cluster, name, folder })))
    .find((entry) => entry.name === context.cluster);
  const user = files
    .flatMap(({ users, folder }) => users.map(({ name, user }) => ({ ...user, name, folder })))
    .find((entry) => entry.name === context.user);
  if (!cluster) throw new Fault(`${where} lacks the cluster "${context.cluster}" of the context "${name}".`);
  if (!user && context.user)
    throw new Fault(`${where} lacks the user "${context.user}" of the context "${name}".`);
  return { cluster, user };
}

async function readFile(path: string) {
  const content = await readTextFile(path, 'kubeconfig');
  const parsed = File.safeParse(content.trim() ? firstDocument(content, path) : {});
  if (parsed.success) return { ...parsed.data, folder: dirname(resolve(path)) };
  const field = parsed.error.issues[0]?.path.join('.');
  if (field) throw new Fault(`The kubeconfig ${path} has something unexpected at ${field}.`);
  throw new Fault(`${path} is not a kubeconfig. If it is in base64, decode it first.`);
}

function firstDocument(content: string, path: string): unknown {
  try {
    // JSON comes as one list of all its documents.
    return Array.from(parseDocuments(Buffer.from(content), path), ({ value }) => value)
      .flat()
      .find(Boolean);
  } catch (error) {
    // The parser's message may quote the file, which holds credentials.
    const [, line] = /^:(\d+):/.exec(messageOf(error).slice(path.length)) ?? [];
    throw new Fault(`The kubeconfig ${path} is not valid YAML${line ? ` at line ${line}` : ''}.`);
  }
}
