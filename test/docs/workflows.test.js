import { execFile } from 'node:child_process';
import { chmodSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { describe, expect, test } from 'vitest';
import { ROUTER, resolvers, services } from '../address/support.js';
import { TOKEN } from '../stand-ins/cloudflare.js';
import { ClusterStandIn } from '../stand-ins/cluster.js';
import { GitHubStandIn } from '../stand-ins/github.js';
import { HttpStandIn } from '../stand-ins/http-server.js';
import { Named } from '../stand-ins/named.js';
import { runAction } from '../support/bundle.js';
import { ingress } from '../support/manifests.js';
import { a, aaaa, HOME, kept, OLD, sorted } from '../support/records.js';
import { scratch, started } from '../support/scratch.js';
import { cloudflareWith } from '../support/sync.js';
import { has, isInstalled, TOOL_ENV } from '../support/tools.js';
import { afterReadingThePlan, blockWith } from './pages.js';
import { jobsOf, on } from './workflow.js';

/** The manual's workflows, with their expressions evaluated, run against stand-ins. */

const APP = 'app.example.com';
const secrets = { CLOUDFLARE_API_TOKEN: TOKEN, CLOUDFLARE_READ_TOKEN: TOKEN };

const example = (name) => readFileSync(`examples/workflows/${name}.yml`, 'utf8');
const addressesIn = (backend) => backend.lines().filter((line) => /^\S+ (?:A|AAAA) /.test(line));

/** Runs our step of a job. `local` holds the inputs that lead to the stand-ins. */
function runStep({ inputs }, { api, github, local, env, cwd }) {
  return runAction({ ...inputs, ...local }, { cwd, env: { ...api.env, ...github.env, ...env } });
}

async function world(zone, resolved) {
  const [api, github, local] = await Promise.all([
    cloudflareWith(zone),
    started(new GitHubStandIn()),
    resolvers(resolved),
  ]);
  return { api, github, local };
}

/** Runs a script as the runner does, with the scripts in `tools` in place of those programs. */
function runScript(script, { tools = {}, env }) {
  const folder = scratch(tools);
  for (const name of Object.keys(tools)) chmodSync(join(folder, name), 0o755);
  return promisify(execFile)('bash', ['-e', '-c', script], {
    cwd: folder,
    env: { PATH: `${folder}:${TOOL_ENV.PATH}`, ...env },
  });
}

test("the README's workflow plans, then syncs, and keeps an issue while it fails", async () => {
  const here = await world(kept(APP, OLD), [a(ROUTER)]);
  const copied = blockWith('README.md', 'name: DNS');
  const run = (text, given = secrets) => runStep(jobsOf(text, on('schedule', { secrets: given }))[0], here);

  expect(await run(copied)).toMatchObject({ code: 0, summary: expect.stringContaining(APP) });
  expect([here.api.writes, here.github.requests]).toEqual([[], []]);

  const live = afterReadingThePlan(copied);
  expect([(await run(live, {})).code, here.github.open.length]).toEqual([1, 1]);
  const { code, log } = await run(live);
  expect([code, here.api.lines(), here.github.open]).toEqual([0, sorted(kept(APP)), []]);
  expect(log).not.toContain(HOME);
});

describe.skipIf(!isInstalled('bash') || !isInstalled('curl'))("the router's hook", () => {
  const NAS = 'nas.example.com';
  const PREFIX = '2001:db8:0:2::/64';

  /** What GitHub gets from the manual's command. */
  async function dispatch(env) {
    const server = await started(new HttpStandIn({ handle: () => ({ status: 204 }) }));
    const script = blockWith('docs/scheduling.md', 'curl').replace('https://api.github.com', server.url);
    expect(script).toContain(server.url);
    await runScript(script, { env });
    return JSON.parse(server.requests[0].body);
  }

  test.for([
    [{ NEW_ADDRESS: HOME, NEW_PREFIX: PREFIX }, HOME, '2001:db8:0:2::10'],
    [{ NEW_ADDRESS: HOME }, HOME, '2001:db8:0:1::10'],
    [{ NEW_PREFIX: PREFIX }, OLD, '2001:db8:0:2::10'],
    [undefined, OLD, '2001:db8:0:1::10'],
  ])('with %j goes before what resolvers still say', async ([env, ipv4, ipv6]) => {
    const here = await world([], [a(ROUTER, OLD), aaaa('server.example.net', '2001:db8:0:1::7')]);
    const text = afterReadingThePlan(example('router-dispatch'));
    const sent = env && (await dispatch(env));
    if (sent) expect(text).toContain(`types: [${sent.event_type}]`);
    const event = on(sent ? 'repository_dispatch' : 'schedule', { payload: sent?.client_payload, secrets });
    expect(await runStep(jobsOf(text, event)[0], here)).toMatchObject({ code: 0, warnings: [] });
    expect(addressesIn(here.api)).toEqual([a(NAS, ipv4), aaaa(NAS, ipv6)]);
  });
});

test.for([
  [{}, 1],
  [{ actor: 'renovate[bot]' }, 1],
  [{ actor: 'dependabot[bot]' }, 0],
  [{ from: 'stranger/dns' }, 0],
])('a pull request with %j gets %i previews', ([who, jobs]) =>
  expect(jobsOf(example('pull-request-preview'), on('pull_request', who))).toHaveLength(jobs),
);

test.skipIf(!has('bind'))('public and internal names each go to their own zone', async () => {
  const here = await world([], []);
  const named = await started(new Named({ 'home.arpa': [] }));
  const server = { 'rfc2136-host': '127.0.0.1', 'rfc2136-port': String(named.port) };
  const service = { 'ipv4-http-urls': await services(HOME) };
  const items = Object.entries({ public: APP, internal: 'wiki.home.arpa' }).map(([ingressClassName, host]) =>
    ingress(`web/${ingressClassName}`, host, { targets: ['192.168.1.80'], spec: { ingressClassName } }),
  );
  const { kubeconfig } = await started(new ClusterStandIn(items));
  const event = on('schedule', { secrets: { ...secrets, TSIG_KEY: named.keyBlock } });
  for (const job of jobsOf(afterReadingThePlan(example('public-and-internal')), event)) {
    const local = { kubeconfig, ...(job.inputs.source === 'http' ? service : server) };
    expect(await runStep(job, { ...here, local })).toMatchObject({ code: 0, warnings: [] });
  }
  expect([addressesIn(here.api), addressesIn(named)]).toEqual([
    [a(APP)],
    [a('wiki.home.arpa', '192.168.1.80')],
  ]);
});

describe.skipIf(!isInstalled('bash'))("Terraform's outputs", () => {
  const text = afterReadingThePlan(example('terraform-outputs'));

  async function outputsWith(zones) {
    const terraform = `#!/bin/sh\ncase "$3" in zone_ids) ${zones};; router_hostname) printf ${ROUTER};; esac`;
    const GITHUB_OUTPUT = join(scratch(), 'output');
    const { run } = jobsOf(text, on('schedule'))[0].steps.find(({ id }) => id === 'terraform');
    await runScript(run, { tools: { terraform }, env: { GITHUB_OUTPUT } });
    const lines = readFileSync(GITHUB_OUTPUT, 'utf8').trim().split('\n');
    return Object.fromEntries(lines.map((line) => line.split('=')));
  }

  test('choose the zones and the source', async () => {
    const here = await world(kept(APP, OLD), [a(ROUTER)]);
    here.api.addZone('example.org', kept('app.example.org', OLD));
    const outputs = await outputsWith(`echo '["${here.api.zone.id}"]'`);
    await runStep(jobsOf(text, on('schedule', { secrets, steps: { terraform: { outputs } } }))[0], here);
    expect(here.api.lines()).toEqual(sorted(kept(APP), kept('app.example.org', OLD)));
  });

  test('stop the job when the zones are missing', () =>
    expect(outputsWith('exit 1')).rejects.toMatchObject({ code: 1 }));
});
