import { type ExecFileException, execFile } from 'node:child_process';
import {
  accessSync,
  constants,
  mkdirSync,
  mkdtempSync,
  realpathSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { availableParallelism, tmpdir } from 'node:os';
import { delimiter, isAbsolute, join } from 'node:path';
import { codeOf, Fault } from '../base/fault.ts';
import type { Runtime } from '../base/runtime.ts';
import { MIB } from './read.ts';

/** Running another program on copies of a repository's files. */

const MAX_SECONDS = 60;
const MAX_OUTPUT_BYTES = 64 * MIB;

/** How many runs go side by side. */
export const PARALLEL = Math.min(availableParallelism(), 4);

/** No run can start, so this is said once and not for each. */
export class CannotRun extends Fault {}

/** The folders of `PATH`, without the relative ones, which could lead to a program in the checkout. */
export function programFolders(): string[] {
  return (process.env.PATH ?? '').split(delimiter).filter(isAbsolute);
}

export function findOnPath(name: string): string | undefined {
  const file = process.platform === 'win32' ? `${name}.exe` : name;
  return programFolders()
    .map((folder) => join(folder, file))
    .find(isProgram);
}

function isProgram(file: string): boolean {
  try {
    accessSync(file, constants.X_OK);
    return statSync(file).isFile();
  } catch {
    return false;
  }
}

export interface Command {
  /** As messages call it. */
  name: string;
  file: string;
  args: readonly string[];
  cwd: string;
  /** All that it gets. Our own environment holds the provider's token. */
  env: Record<string, string>;
}

/** Gives the exit code and what was printed. Throws a `Fault` if the program did not come to an end by itself. */
export function runProgram(
  { name, file, args, cwd, env }: Command,
  runtime: Runtime,
): Promise<{ code: number; stdout: string; stderr: string }> {
  return runtime.request(name, { seconds: MAX_SECONDS }, (signal) => {
    const options = { cwd, env, signal, maxBuffer: MAX_OUTPUT_BYTES, killSignal: 'SIGKILL' as const };
    return new Promise((resolve, reject) => {
      // As text, the output would be in the heap twice: in pieces, and joined.
      execFile(file, args, { ...options, encoding: 'buffer' }, (error, stdout, stderr) => {
        const code = error ? error.code : 0;
        if (typeof code === 'number') resolve({ code, stdout: stdout.toString(), stderr: stderr.toString() });
        else if (error) reject(new Fault(`${name} did not finish: ${whyUnfinished(error)}.`));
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

/** A temporary folder that only we can read. It is made when it is first needed. */
export class Workspace {
  private made?: string;

  /** `setting` is the one that needs it. */
  constructor(private readonly setting: string) {}

  get path(): string {
    this.made ??= this.writing(() => realpathSync(mkdtempSync(join(tmpdir(), 'nat-dns-sync-'))));
    return this.made;
  }

  /** Writes files into a folder below it, and gives that folder's path. */
  write(folder: string, files: Iterable<readonly [string, string | Buffer]>): string {
    const path = join(this.path, folder);
    this.writing(() => {
      mkdirSync(path, { recursive: true });
      for (const [name, content] of files) writeFileSync(join(path, name), content);
    });
    return path;
  }

  remove(): void {
    if (this.made) rmSync(this.made, { recursive: true, force: true });
  }

  private writing<T>(write: () => T): T {
    try {
      return write();
    } catch (error) {
      throw new CannotRun(
        `${this.setting} needs a temporary folder, and cannot write in ${tmpdir()} (${codeOf(error)}). Mount one there, or set TMPDIR.`,
      );
    }
  }
}
