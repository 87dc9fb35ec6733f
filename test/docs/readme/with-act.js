import { execFile } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { CloudflareStandIn, TOKEN } from '../../stand-ins/cloudflare.js';
import { GitHubStandIn } from '../../stand-ins/github.js';
import { HttpStandIn } from '../../stand-ins/http-server.js';
import { ResolverStandIn } from '../../stand-ins/resolver.js';
import { a, HOME } from '../../support/records.js';
import { requireOwnNetwork } from './own-network.js';

/**
 * A program for a network of its own. It runs each workflow with act, and prints what became of the zone.
 * Its argument is `{ zone, workflows }`, and the folder `action` holds the action.
 */

requireOwnNetwork();
const { zone, workflows } = JSON.parse(process.argv[2]);
const [cloudflare, github] = [new CloudflareStandIn({ 'example.com': zone }), new GitHubStandIn()];
const resolver = new ResolverStandIn([a('router.example.net')]);
const echo = new HttpStandIn({ handle: () => ({ body: HOME }) });
const standIns = [cloudflare, github, resolver, echo];
await Promise.all(standIns.map((standIn) => standIn.start()));

/**
 * The only lines added to a workflow. Their defaults are public services, and they must stand under `with:`, because
 * a runner overwrites the variable of every input, even of one that the workflow leaves out.
 */
const LOCAL_SOURCES = { 'ipv4-hostname-dns-servers': resolver.address, 'ipv4-http-urls': echo.url };

function withLocalSources(workflow) {
  // To set ipv6-http-urls is to ask for a prefix, so it cannot be made local in a workflow that wants none.
  if (/^ +ipv6-/m.test(workflow)) throw new Error('The workflow asks for a prefix, which has no stand-in.');
  const [line, indent] = /^( +)ipv4-hostname:.*\n/m.exec(workflow) ?? [];
  if (!line) throw new Error('The workflow has no ipv4-hostname.');
  const added = Object.entries(LOCAL_SOURCES).map(([name, value]) => `${indent}${name}: ${value}\n`);
  return workflow.replace(line, () => line + added.join(''));
}

const each = (flag, pairs) => Object.entries(pairs).flatMap((pair) => [flag, pair.join('=')]);
const FLAGS = [
  ...['workflow_dispatch', '--json', '--no-cache-server', '--action-offline-mode'],
  ...['--container-daemon-socket', '-', '--platform', 'ubuntu-latest=-self-hosted'],
  ...each('--local-repository', { 'OWNER/nat-dns-sync@v1': `${process.cwd()}/action` }),
  ...each('--secret', { CLOUDFLARE_API_TOKEN: TOKEN, GITHUB_TOKEN: github.inputs['github-token'] }),
  ...each('--env', { ...cloudflare.env, ...github.env }),
];

/** act says this dozens of times, because the workflow's folder is no repository. */
const ABOUT_GIT = /git repository$|^unable to get git/;

function act(workflow) {
  mkdirSync('repository/.github/workflows', { recursive: true });
  writeFileSync('repository/.github/workflows/dns.yml', withLocalSources(workflow));
  const env = { ...process.env, ACT_DISABLE_VERSION_CHECK: '1' };
  return new Promise((ended) => {
    execFile('act', FLAGS, { cwd: 'repository', env }, (error, stdout, stderr) => {
      const events = stdout.match(/^\{.*/gm)?.map((line) => JSON.parse(line)) ?? [];
      const summary = events.find(({ command }) => command === 'summary')?.content;
      const log = events.flatMap(({ msg }) => (ABOUT_GIT.test(msg) ? [] : msg)).join('\n') + stderr;
      ended({ code: error?.code ?? 0, summary, log });
    });
  });
}

const runs = [];
for (const workflow of workflows) {
  const run = await act(workflow);
  const lookups = resolver.queries.splice(0);
  runs.push({ ...run, lookups, lines: cloudflare.lines(), openIssues: github.open.length });
}
console.log(JSON.stringify(runs));
await Promise.all(standIns.map((standIn) => standIn.stop()));
