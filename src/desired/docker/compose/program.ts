import { homedir } from 'node:os';
import { join, resolve, sep } from 'node:path';
import type { Runtime } from '../../../base/runtime.ts';
import { CannotRun, findOnPath, runProgram, type Workspace } from '../../../files/program.ts';

/** Compose, as a program of its own or as a plugin of `docker`. */
export interface Program {
  file: string;
  args: readonly string[];
}

/** What Compose is asked to read. It sees these files and no others. */
export interface Job {
  /** The name of the project's folder, which is the project's name unless it has another. */
  folder: string;
  files: ReadonlyMap<string, string>;
  configFiles: readonly string[];
  envFile: string;
}

export type Outcome = { output: string } | { failure: string };

const NO_COMPOSE =
  'compose needs Docker Compose 2 or later, and neither "docker compose" nor docker-compose runs here. Install it: https://docs.docker.com/compose/install/. GitHub\'s Ubuntu runners have it.';

export async function findCompose(workspace: Workspace, runtime: Runtime): Promise<Program> {
  // On its own it comes first, because that is one process and not three.
  for (const [name = '', ...args] of [['docker-compose'], ['docker', 'compose']]) {
    const file = findOnPath(name);
    if (!file) continue;
    const env = environment(workspace);
    const command = { name, file, args: [...args, 'version', '--short'], cwd: workspace.path, env };
    const { code, stdout } = await runProgram(command, runtime);
    // The first Compose, in Python, knows neither JSON nor include.
    if (code === 0 && !/^v?1\./.test(stdout)) return { file, args };
  }
  throw new CannotRun(NO_COMPOSE);
}

/** Gives `docker` the way to the user's own plugins, and none to their credentials. */
export function writeClientConfig(workspace: Workspace): void {
  const plugins = resolve(process.env.DOCKER_CONFIG || join(homedir(), '.docker'), 'cli-plugins');
  workspace.write('client', [['config.json', JSON.stringify({ cliPluginsExtraDirs: [plugins] })]]);
}

/** A project's `.env` cannot overrule any of these. */
function environment(workspace: Workspace): Record<string, string> {
  return {
    // No git, no credential helper and no engine.
    PATH: join(workspace.path, 'nothing'),
    DOCKER_CONFIG: join(workspace.path, 'client'),
    DOCKER_HOST: `unix://${join(workspace.path, 'nothing')}`,
    // No staged file names a remote one. These hold even if one did.
    COMPOSE_EXPERIMENTAL_GIT_REMOTE: 'false',
    COMPOSE_EXPERIMENTAL_OCI_REMOTE: 'false',
    OTEL_SDK_DISABLED: 'true',
    // So that `${PWD}/app.env` is in the project's folder.
    PWD: '.',
    // A run is short, and collecting garbage would take a third of it.
    GOGC: 'off',
    GOMEMLIMIT: '256MiB',
  };
}

/** Runs `config` in `cwd`, where the job's files are. */
export async function runConfig(
  { file, args }: Program,
  job: Job & { cwd: string; variables: Record<string, string> },
  workspace: Workspace,
  runtime: Runtime,
): Promise<Outcome> {
  runtime.debug(`Running compose config for ${job.folder}.`);
  const { cwd } = job;
  const inputs = ['--env-file', job.envFile, ...job.configFiles.flatMap((name) => ['--file', name])];
  // The parts that had variables are left out, so what is left need not be consistent.
  const config = ['config', '--format', 'json', '--no-consistency'];
  const env = { ...job.variables, ...environment(workspace) };
  const command = { name: 'Compose', file, args: [...args, ...inputs, ...config], cwd, env };
  const { code, stdout, stderr } = await runProgram(command, runtime);
  if (code === 0) return { output: stdout };
  return { failure: complaintIn(stderr.replaceAll(cwd + sep, '')) || `Compose ended with code ${code}` };
}

/** Compose quotes the line or the value at fault, which may be a password. The message is cut off before it. */
export function complaintIn(stderr: string): string {
  const lines = stderr.split('\n').filter((line) => line.trim() && !/^(?:time="|WARN)/.test(line));
  const [first = '', second = ''] = lines;
  return (first.endsWith(':') ? `${first} ${second.trim()}` : first)
    .replace(/\b(service|Service) "([\w.-]+)"/g, '$1 $2')
    .replace(/(?<=quoted value).*|["`=].*/, '')
    .slice(0, 300)
    .replace(/[\s:.]+$/, '');
}
