import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { inject, onTestFinished } from 'vitest';
import { call, freePort, PASSWORD } from '../cli/client.js';
import { TOKEN } from '../stand-ins/cloudflare.js';
import { BASE_ENV } from '../support/bundle.js';
import { scratch } from '../support/scratch.js';
import { TOOL_ENV } from '../support/tools.js';

/** The mount is seen by this process alone. */
const MOUNT_ACCOUNT = `mount -t tmpfs tmpfs /var/run
mkdir -p /var/run/secrets/kubernetes.io
ln -s "$HOME" /var/run/secrets/kubernetes.io/serviceaccount
exec "$@"`;

/** The built loop with a container's arguments, and a service account where the kubelet puts it. */
export async function startPod(cluster, api, { token, args }) {
  const folder = scratch({ token, 'ca.crt': cluster.certificate.cert });
  const port = await freePort();
  const flags = args.map((arg) => arg.replace(/^--listen=.*/, `--listen=127.0.0.1:${port}`));
  const command = [
    process.env.BUNDLE_NODE ?? process.execPath,
    join(inject('bundle'), 'cli/index.js'),
    ...flags,
  ];
  const child = spawn('unshare', ['-rm', 'sh', '-ec', MOUNT_ACCOUNT, 'sh', ...command], {
    env: {
      ...TOOL_ENV,
      ...BASE_ENV,
      ...api.env,
      HOME: folder,
      KUBERNETES_SERVICE_HOST: '127.0.0.1',
      KUBERNETES_SERVICE_PORT: cluster.port,
      NAT_DNS_SYNC_TOKEN: TOKEN,
      NAT_DNS_SYNC_LISTEN_PASSWORD: PASSWORD,
    },
  });
  const closed = once(child, 'close');
  const pod = {
    log: '',
    /** Has a pass made, as a router does. */
    call: () => call(port),
    rotate(next) {
      writeFileSync(join(folder, 'next'), next);
      renameSync(join(folder, 'next'), join(folder, 'token'));
    },
    async stop() {
      child.kill();
      return (await closed)[0];
    },
  };
  for (const stream of [child.stdout, child.stderr])
    stream.on('data', (text) => {
      pod.log += text;
    });
  onTestFinished(pod.stop);
  return pod;
}
