import { execFile } from 'node:child_process';
import { accessSync, constants, statSync } from 'node:fs';
import { delimiter, isAbsolute, join } from 'node:path';
import { Fault } from '../../base/fault.ts';
import type { Runtime } from '../../base/runtime.ts';
import { MIB } from '../../files/read.ts';

const COMMANDS = { kustomize: 'build', kubectl: 'kustomize' };
const MAX_SECONDS = 60;
const MAX_OUTPUT_BYTES = 64 * MIB;

/** No build can run, so this is said once and not for each. */
export class NoKustomize extends Fault {}

export type Outcome = { output: string } | { failure: string };
export type Program = (workspace: string, folder: string) => Promise<Outcome>;

/** Kustomize from `PATH`. It runs with plugins and Helm off, and reads only below each kustomization file. */
export function findProgram(runtime: Runtime): Program {
  // A relative entry could lead to a program in the checkout.
  const folders = (process.env.PATH ?? '').split(delimiter).filter(isAbsolute);
  const [found] = Object.entries(COMMANDS).flatMap(([name, command]) =>
    folders
      .map((folder) => ({
        name,
        command,
        file: join(folder, process.platform === 'win32' ? `${name}.exe` : name),
      }))
      .filter(({ file }) => isProgram(file)),
  );
  if (!found) {
    throw new NoKustomize(
      "gitops needs Kustomize, and neither kustomize nor kubectl is on PATH. Install one of them: https://kubernetes.io/docs/tasks/tools/. GitHub's Ubuntu runners have both.",
    );
  }
  const { name, command, file } = found;
  return (workspace, folder) =>
    runtime.request(name, { seconds: MAX_SECONDS }, (signal) => {
      runtime.debug(`Running ${name} ${command}.`);
      // Our own environment holds the provider's token.
      const env = { PATH: folders.join(delimiter), HOME: workspace };
      const options = {
        cwd: workspace,
        env,
        signal,
        maxBuffer: MAX_OUTPUT_BYTES,
        killSignal: 'SIGKILL' as const,
      };
      return new Promise<Outcome>((resolve, reject) => {
        execFile(file, [command, folder], options, (error, output, stderr) => {
          if (!error) return resolve({ output });
          if (/^error: /im.test(stderr)) return resolve({ failure: stderr });
          // A crash prints its cause first, after any notes on old fields.
          const [cause = error.signal ?? error.message] = stderr.match(/^[^#\n].*/m) ?? [];
          reject(new Fault(`${name} did not finish: ${cause.slice(0, 200)}`));
        });
      });
    });
}

function isProgram(file: string): boolean {
  try {
    accessSync(file, constants.X_OK);
    return statSync(file).isFile();
  } catch {
    return false;
  }
}
