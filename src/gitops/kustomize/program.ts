import { delimiter, sep } from 'node:path';
import type { Runtime } from '../../base/runtime.ts';
import { CannotRun, findOnPath, programFolders, runProgram } from '../../files/program.ts';
import { complaintIn } from './complaint.ts';

const COMMANDS = { kustomize: 'build', kubectl: 'kustomize' };

export type Outcome = { output: string } | { failure: string };
export type Program = (workspace: string, folder: string) => Promise<Outcome>;

/** Kustomize from `PATH`. It runs with plugins and Helm off, and reads only below each kustomization file. */
export function findProgram(runtime: Runtime): Program {
  const [found] = Object.entries(COMMANDS).flatMap(([name, command]) => {
    const file = findOnPath(name);
    return file ? [{ name, command, file }] : [];
  });
  if (!found) {
    throw new CannotRun(
      "gitops needs Kustomize, and neither kustomize nor kubectl is on PATH. Install one of them: https://kubernetes.io/docs/tasks/tools/. GitHub's Ubuntu runners have both.",
    );
  }
  const { name, command, file } = found;
  return async (workspace, folder) => {
    runtime.debug(`Running ${name} ${command}.`);
    const env = { PATH: programFolders().join(delimiter), HOME: workspace };
    const run = { name, file, args: [command, folder], cwd: workspace, env };
    const { code, stdout, stderr } = await runProgram(run, runtime);
    // Only the exit code says that a build failed. Each program words it in its own way.
    if (code === 0) return { output: stdout };
    return {
      failure: complaintIn(stderr).replaceAll(workspace + sep, '') || `${name} ended with code ${code}`,
    };
  };
}
