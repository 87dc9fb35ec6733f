import { execFile } from 'node:child_process';
import { basename } from 'node:path';
import { Fault } from '../../base/fault.ts';
import type { Runtime } from '../../base/runtime.ts';
import { fields, text } from '../../manifests/fields.ts';
import { parseJson } from '../../net/json.ts';

/** A kubeconfig's `exec` entry: a program that prints a token or a client certificate. */
export interface Plugin {
  command: string;
  args: readonly string[];
  env: Record<string, string>;
  installHint: string;
}

export interface Issued {
  token?: string;
  cert?: string;
  key?: string;
  /** On the clock of `Date.now()`. */
  expiresAt: number;
}

const Answer = fields({
  status: fields({
    token: text,
    clientCertificateData: text,
    clientKeyData: text,
    expirationTimestamp: text,
  }),
});

/** Our own settings hold the DNS provider's secrets, which are none of a plugin's business. */
const OUR_VARIABLES = /^(?:INPUT|NAT_DNS_SYNC|CLOUDDNS_NAT)_/;

/** Runs a plugin once for all requests, and again when what it gave has expired or is refused. */
export class PluginRunner {
  private last?: { plugin: string; running: Promise<Issued>; issued?: Issued };

  credentials(plugin: Plugin, runtime: Runtime): Promise<Issued> {
    const key = JSON.stringify(plugin);
    const hasExpired = this.last?.issued && this.last.issued.expiresAt <= Date.now();
    if (this.last?.plugin === key && !hasExpired) return this.last.running;

    const last: typeof this.last = { plugin: key, running: run(plugin, runtime) };
    this.last = last;
    last.running.then(
      (issued) => Object.assign(last, { issued }),
      () => Object.assign(last, { plugin: '' }),
    );
    return last.running;
  }

  /** Many requests are refused at once, and only the first of them starts the plugin again. */
  refused(issued: Issued): void {
    if (this.last?.issued === issued) this.last = undefined;
  }
}

async function run(plugin: Plugin, runtime: Runtime): Promise<Issued> {
  const who = `The kubeconfig's plugin ${basename(plugin.command)}`;
  const printed = await runtime.request(who, {}, (signal) => outputOf(plugin, who, signal));
  const status = Answer.safeParse(parseJson(printed)).data?.status;
  if (!status?.token && !(status?.clientCertificateData && status.clientKeyData))
    throw new Fault(`${who} printed no ExecCredential with a token or a certificate.`);
  return {
    token: status.token || undefined,
    cert: status.clientCertificateData || undefined,
    key: status.clientKeyData || undefined,
    expiresAt: Date.parse(status.expirationTimestamp) || Number.POSITIVE_INFINITY,
  };
}

function outputOf(plugin: Plugin, who: string, signal: AbortSignal): Promise<Buffer> {
  const inherited = Object.entries(process.env).filter(([name]) => !OUR_VARIABLES.test(name));
  const env = { ...Object.fromEntries(inherited), ...plugin.env };
  return new Promise((resolve, reject) => {
    const options = { env, signal, killSignal: 'SIGKILL', encoding: 'buffer' } as const;
    const child = execFile(plugin.command, plugin.args, options, (error, stdout, stderr) => {
      if (!error) return resolve(stdout);
      if (error.code === 'ENOENT')
        return reject(
          new Fault(`${who} is not installed. ${plugin.installHint.replace(/\s+/g, ' ')}`.trim()),
        );
      // Node's own message repeats the arguments, where a client secret may stand.
      const said = withoutSecrets(stderr.toString().trim().split('\n').at(-1) ?? '', plugin).slice(0, 300);
      reject(new Fault(`${who} failed (${error.code ?? error.signal})${said ? `: ${said}` : '.'}`));
    });
    child.stdin?.end();
  });
}

/** Any long value that the plugin was given may be a secret, and so may any long word of its own. */
function withoutSecrets(line: string, { args, env }: Plugin): string {
  const values = [...args.map((arg) => arg.replace(/^-[\w-]+=?/, '')), ...Object.values(env)];
  return values
    .filter((value) => value.length >= 12)
    .reduce((rest, value) => rest.replaceAll(value, '***'), line)
    .replace(/[\w+=-]{32,}/g, '***');
}
