import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { CloudflareStandIn, TOKEN } from '../../stand-ins/cloudflare.js';
import { HttpStandIn } from '../../stand-ins/http-server.js';
import { KubeApiserver } from '../../stand-ins/kube-apiserver.js';
import { HOME } from '../../support/records.js';
import { requireOwnNetwork } from './own-network.js';

/**
 * A program for a network and a /var/run of its own. It runs each script against a real API server, and then does
 * what a kubelet would do with the Deployment. Its argument is `{ zone, objects, scripts }`.
 */

const ACCOUNT = '/var/run/secrets/kubernetes.io/serviceaccount';
const PROJECT = join(import.meta.dirname, '../../..');

requireOwnNetwork();
const { zone, objects, scripts } = JSON.parse(process.argv[2]);
const [cluster, cloudflare] = [new KubeApiserver(), new CloudflareStandIn({ 'example.com': zone })];
const echo = new HttpStandIn({ handle: () => ({ body: HOME }) });
await Promise.all([cluster.start(), cloudflare.start(), echo.start()]);
await cluster.apply(...objects);

const get = (what) => JSON.parse(cluster.run('kubectl', ['get', what, '--output=json']));

/** Gives the log of the pod's first pass. */
async function runPod({ serviceAccountName, containers: [{ args, envFrom }] }) {
  mkdirSync(ACCOUNT, { recursive: true });
  writeFileSync(join(ACCOUNT, 'token'), await cluster.tokenFor(`default/${serviceAccountName}`));
  writeFileSync(join(ACCOUNT, 'ca.crt'), cluster.certificate.cert);
  const secrets = Object.entries(get(`secret/${envFrom[0].secretRef.name}`).data);
  const env = {
    ...Object.fromEntries(secrets.map(([name, value]) => [name, atob(value)])),
    ...cloudflare.env,
    HOME: process.cwd(),
    KUBERNETES_SERVICE_HOST: '127.0.0.1',
    KUBERNETES_SERVICE_PORT: cluster.port,
    NAT_DNS_SYNC_IPV4_HTTP_URLS: echo.url,
  };
  const pod = spawn(process.execPath, [process.env.CLI, ...args], { env });
  pod.stdout.once('readable', () => pod.kill());
  const [plan, problems] = await Promise.all([
    pod.stdout.toArray(),
    pod.stderr.toArray(),
    once(pod, 'close'),
  ]);
  return { plan: plan.join(''), problems: problems.join('') };
}

const runs = [];
for (const script of scripts) {
  cluster.run('sh', ['-ec', script.replace('TOKEN=...', `TOKEN=${TOKEN}`)], { cwd: PROJECT });
  const { spec } = get('deployment/nat-dns-sync').spec.template;
  runs.push({ image: spec.containers[0].image, ...(await runPod(spec)), lines: cloudflare.lines() });
}
console.log(JSON.stringify(runs));
await Promise.all([cluster.stop(), cloudflare.stop(), echo.stop()]);
