import { execFile } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { CloudflareStandIn, TOKEN } from '../../stand-ins/cloudflare.js';
import { GitHubStandIn } from '../../stand-ins/github.js';
import { ResolverStandIn } from '../../stand-ins/resolver.js';
import { a } from '../../support/records.js';

/**
 * A program for a network of its own. It runs each workflow with act, and prints what became of the zone.
 * Its argument is `{ zone, workflows }`, and the folder `action` holds the action.
 */

const { zone, workflows } = JSON.parse(process.argv[2]);
const [cloudflare, github] = [new CloudflareStandIn({ 'example.com': zone }), new GitHubStandIn()];
const resolver = new ResolverStandIn([a('router.example.net')]);
await Promise.all([cloudflare.start(), github.start(), resolver.start()]);

const each = (flag, pairs) => Object.entries(pairs).flatMap((pair) => [flag, pair.join('=')]);
const FLAGS = [
  ...['workflow_dispatch', '--json', '--no-cache-server', '--action-offline-mode'],
  ...['--container-daemon-socket', '-', '--platform', 'ubuntu-latest=-self-hosted'],
  ...each('--local-repository', { 'OWNER/nat-dns-sync@v1': `${process.cwd()}/action` }),
  ...each('--secret', { CLOUDFLARE_API_TOKEN: TOKEN, GITHUB_TOKEN: github.inputs['github-token'] }),
  ...each('--env', { ...cloudflare.env, ...github.env }),
];

function act(workflow) {
  mkdirSync('repository/.github/workflows', { recursive: true });
  // The one addition: the router's name is asked of the stand-in, and not of public resolvers.
  const local = workflow.replace(
    /^( +)ipv4-hostname:.*\n/m,
    `$&$1ipv4-hostname-dns-servers: ${resolver.address}\n`,
  );
  if (local === workflow) throw new Error('The workflow has no ipv4-hostname.');
  writeFileSync('repository/.github/workflows/dns.yml', local);
  return new Promise((ended) => {
    execFile('act', FLAGS, { cwd: 'repository' }, (error, stdout, stderr) => {
      const events = stdout.match(/^\{.*/gm)?.map((line) => JSON.parse(line)) ?? [];
      const summary = events.find(({ command }) => command === 'summary')?.content;
      const log = events.flatMap(({ msg, step }) => (step ? msg : [])).join('\n') || stderr;
      ended({ code: error?.code ?? 0, summary, log });
    });
  });
}

const runs = [];
for (const workflow of workflows)
  runs.push({ ...(await act(workflow)), lines: cloudflare.lines(), openIssues: github.open.length });
console.log(JSON.stringify(runs));
await Promise.all([cloudflare.stop(), github.stop(), resolver.stop()]);
