import { mkdirSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { CloudflareStandIn } from '../test/stand-ins/cloudflare.js';
import { HOME } from '../test/support/records.js';
import { has, TOOL_ENV } from '../test/support/tools.js';
import { measureStart } from './docker-start.js';
import { Home } from './loop-home.js';
import { folder, medians, printRow, printTargets, timeAction, timeProcess, versus } from './measure.js';

const PROJECT = `services:
  web:
    image: example/web:1
    environment: { DATABASE_URL: "postgres://web:\${PASSWORD}@database/web" }
    volumes: ["./data:/data"]
    labels:
      - traefik.enable=true
      - traefik.http.routers.web.rule=Host(\`\${NAME}.example.com\`)
      - traefik.http.routers.web.entrypoints=websecure
  database:
    image: postgres:17
    environment: { POSTGRES_PASSWORD: "\${PASSWORD}" }
`;

export async function report({ quick }) {
  printTargets('Docker and Compose');
  printRow(
    "From a container's start to its record, against the bare requests at 50 ms",
    'at most 2.5×',
    versus(...(await measureStart(50, quick ? 3 : 11))),
  );
  if (!has('compose')) return console.log('\nThe Compose projects are left out: docker-compose is missing.');

  const count = quick ? 20 : 100;
  const root = join(folder, 'projects');
  const projects = Array.from({ length: count }, (_, index) => writeProject(root, `app${index}`));
  printRow(
    `A run on ${count} Compose projects, against one \`config\` after another`,
    'at most 0.7×',
    versus(...(await measureRun(root, projects, quick ? 1 : 3))),
  );
  const { runs, ms } = await measureNextPass(root);
  printRow(
    "Runs of Compose in the loop's next pass, with no project changed",
    '0',
    `${runs} (the pass took ${Math.round(ms)} ms)`,
  );
}

function writeProject(root, name) {
  const project = join(root, name);
  mkdirSync(project, { recursive: true });
  writeFileSync(join(project, 'compose.yaml'), PROJECT);
  writeFileSync(join(project, '.env'), `NAME=${name}\nPASSWORD=example\n`);
  return project;
}

/** Ours is the whole action, with its start and its writes. */
function measureRun(root, projects, runs) {
  async function ours() {
    const api = await new CloudflareStandIn({ 'example.com': [] }).start();
    const inputs = { ...api.inputs, 'ipv4-fixed-address': HOME, compose: root };
    const time = await timeAction(inputs, { ...api.env, ...TOOL_ENV }).finally(() => api.stop());
    const made = api.zone.records.filter(({ type }) => type === 'A').length;
    if (made !== projects.length) throw new Error(`${made} of ${projects.length} names were made.`);
    return time;
  }
  const script = 'for project; do cd "$project"; docker-compose config --format json; done';
  const oneByOne = () => timeProcess('sh', ['-ec', script, 'sh', ...projects], { ...TOOL_ENV, HOME: folder });
  return medians(runs, [ours, oneByOne]);
}

/** Counts with a script that stands before the real program on PATH. */
async function measureNextPass(root) {
  const [programs, log] = [join(folder, 'programs'), join(folder, 'compose-runs')];
  mkdirSync(programs);
  const script = `#!/bin/sh\nprintf . >>'${log}'\nPATH='${TOOL_ENV.PATH}' exec docker-compose "$@"\n`;
  writeFileSync(join(programs, 'docker-compose'), script, { mode: 0o755 });
  const home = await new Home({ names: 0 }).start();
  const measure = async (loop) => {
    await loop.firstPass;
    const [before, start] = [statSync(log).size, performance.now()];
    const { body } = await loop.call();
    if (!body.startsWith('nochg')) throw new Error(`The second pass answered "${body}".`);
    return { runs: statSync(log).size - before, ms: performance.now() - start };
  };
  return home.withLoop({ NAT_DNS_SYNC_COMPOSE: root, PATH: programs }, measure).finally(() => home.stop());
}
