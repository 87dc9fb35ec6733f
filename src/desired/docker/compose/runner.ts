import { createHash } from 'node:crypto';
import { join } from 'node:path';
import pLimit from 'p-limit';
import { Fault } from '../../../base/fault.ts';
import type { Runtime } from '../../../base/runtime.ts';
import { PARALLEL, Workspace } from '../../../files/program.ts';
import { findCompose, type Job, type Program, runConfig, writeClientConfig } from './program.ts';

/** Compose's own word on why it cannot load a project. It calls the files by their staged names. */
export class Refused extends Fault {}

type Answer = { value: unknown } | { failure: string };

/** Runs the jobs of one pass. In the loop, it repeats only those whose files or variables have changed. */
export class Runner {
  private readonly workspace = new Workspace('compose');
  private readonly limit = pLimit(PARALLEL);
  private readonly asked = new Map<string, Promise<Answer>>();
  private readonly answers = new Map<string, Answer>();
  private readonly variables: Record<string, string>;
  private readonly kept: { answers: ReadonlyMap<string, Answer> };
  private program?: Promise<Program>;

  constructor(
    variables: ReadonlyMap<string, string>,
    private readonly runtime: Runtime,
  ) {
    // The others are placeholders for gitops.
    this.variables = Object.fromEntries([...variables].filter(([name]) => /^\w+$/.test(name)));
    const make = () => ({ answers: new Map() });
    this.kept = runtime.loop?.keep('compose', make) ?? make();
  }

  /** Only what `read` makes of the output is kept, because the output has every service's environment. */
  async run<T>(job: Job, read: (output: string) => T | Promise<T>): Promise<T> {
    const content = JSON.stringify([{ ...job, files: [...job.files] }, this.variables]);
    const key = createHash('sha256').update(content).digest('hex').slice(0, 32);
    const asking = this.asked.get(key) ?? this.ask(key, job, read);
    this.asked.set(key, asking);
    const answer = await asking;
    this.answers.set(key, answer);
    if ('failure' in answer) throw new Refused(answer.failure);
    return answer.value as T;
  }

  async close(): Promise<void> {
    await Promise.allSettled(this.asked.values());
    this.kept.answers = this.answers;
    this.workspace.remove();
  }

  private async ask(key: string, job: Job, read: (output: string) => unknown): Promise<Answer> {
    const earlier = this.kept.answers.get(key);
    if (earlier) return earlier;
    this.program ??= this.findProgram();
    const program = await this.program;
    const outcome = await this.limit(() => {
      const cwd = this.workspace.write(join(key, job.folder), job.files);
      return runConfig(program, { ...job, cwd, variables: this.variables }, this.workspace, this.runtime);
    });
    return 'failure' in outcome ? outcome : { value: await read(outcome.output) };
  }

  private async findProgram(): Promise<Program> {
    writeClientConfig(this.workspace);
    return findCompose(this.workspace, this.runtime);
  }
}
