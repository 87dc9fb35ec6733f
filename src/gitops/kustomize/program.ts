import { type ExecFileException, execFile } from 'node:child_process';
import { accessSync, constants, realpathSync, statSync } from 'node:fs';
import { delimiter, isAbsolute, join, sep } from 'node:path';
import { Fault } from '../../base/fault.ts';
import type { Runtime } from '../../base/runtime.ts';
import { MIB } from '../../files/read.ts';
import { complaintIn } from './complaint.ts';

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
          // Only the exit code says that a build failed. Each program words it in its own way.
          if (typeof error.code === 'number') {
            const complaint = complaintIn(stderr).replaceAll(realpathSync(workspace) + sep, '');
            return resolve({ failure: complaint || `${name} ended with code ${error.code}` });
          }
          reject(new Fault(`${name} did not finish: ${whyUnfinished(error)}.`));
        });
      });
    });
}

/** Not the error's message, which has the command line and with it our temporary names. */
function whyUnfinished({ code, signal }: ExecFileException): string {
  if (code === 'ERR_CHILD_PROCESS_STDIO_MAXBUFFER')
    return `its output passes the limit of ${MAX_OUTPUT_BYTES / MIB} MiB`;
  return signal ? `it was ended by ${signal}` : `it cannot be run (${code})`;
}

function isProgram(file: string): boolean {
  try {
    accessSync(file, constants.X_OK);
    return statSync(file).isFile();
  } catch {
    return false;
  }
}
