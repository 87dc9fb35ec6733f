import { setImmediate as nextTurn } from 'node:timers/promises';
import pLimit from 'p-limit';
import { Room } from '../../base/room.ts';
import type { Runtime } from '../../base/runtime.ts';
import { PARALLEL, Workspace } from '../../files/program.ts';
import { EXTERNAL_DNS } from '../repository/manifest.ts';
import { batchFolders, dealOut } from './batch.ts';
import { findProgram, type Program } from './program.ts';
import type { Staged } from './stage.ts';

export type Built = { documents: readonly string[] } | { failure: string };

interface Job {
  staged: Staged;
  settle(built: Built): void;
  fail(error: unknown): void;
}

/** Kustomize compares every object of a run with every other. */
const MAX_BATCH = 20;
/** While an output is dealt out, it is there whole, in pieces, and as the documents that are kept. */
const OUTPUT_COPIES = 3;
/** Common or large, and with no bearing on names. */
const IDLE_KIND =
  /^kind: (?:CustomResourceDefinition|Deployment|StatefulSet|DaemonSet|(?:Cron)?Job|(?:Cluster)?Role(?:Binding)?|ServiceAccount|PersistentVolume(?:Claim)?|\w*NetworkPolicy|PrometheusRule|GrafanaDashboard|(?:Service|Pod)Monitor)$/m;

/** The builds of the last pass, by the hash of their files, so that the loop repeats only those that changed. */
let lastPass: ReadonlyMap<string, Built> = new Map();

/** Runs the builds of one pass, in a temporary folder. Those that are asked for together share runs. */
export class Runner {
  private readonly asked = new Map<string, Promise<Built>>();
  private readonly done = new Map<string, Built>();
  private readonly written = new Set<string>();
  private readonly limit = pLimit(PARALLEL);
  private waiting: Job[] = [];
  private program?: Program;
  private readonly workspace = new Workspace('gitops');
  private batches = 0;

  constructor(private readonly runtime: Runtime) {}

  async run(staged: Staged): Promise<Built> {
    const { name } = staged;
    const built = lastPass.get(name) ?? (await (this.asked.get(name) ?? this.enqueue(staged)));
    // A failure may be the program's own, such as a crash, so the next pass tries again.
    if ('documents' in built) this.done.set(name, built);
    return built;
  }

  async close(): Promise<void> {
    await Promise.allSettled(this.asked.values());
    lastPass = this.done;
    this.workspace.remove();
  }

  private enqueue(staged: Staged): Promise<Built> {
    const built = new Promise<Built>((settle, fail) => this.waiting.push({ staged, settle, fail }));
    if (this.waiting.length === 1) void nextTurn().then(() => this.startWaiting());
    this.asked.set(staged.name, built);
    return built;
  }

  private startWaiting(): void {
    const jobs = this.waiting;
    this.waiting = [];
    const sharing = jobs.filter(({ staged }) => !staged.alone);
    const count =
      sharing.length < MAX_BATCH / 2 ? 1 : Math.ceil(sharing.length / MAX_BATCH / PARALLEL) * PARALLEL;
    for (const batch of divide(sharing, count)) void this.attempt(batch);
    for (const job of jobs) if (job.staged.alone) void this.attempt([job]);
  }

  /** A run that fails is halved until the builds at fault stand alone. */
  private async attempt(jobs: Job[]): Promise<void> {
    try {
      const results = await this.limit(() => this.execute(jobs.map(({ staged }) => staged)));
      if (results) return results.forEach((built, index) => void jobs[index]?.settle(built));
    } catch (error) {
      if (jobs.length === 1) return jobs[0]?.fail(error);
    }
    for (const half of divide(jobs, 2)) void this.attempt(half);
  }

  private async execute(builds: Staged[]): Promise<Built[] | undefined> {
    this.runtime.check();
    this.program ??= findProgram(this.runtime);
    const workspace = this.workspace.path;
    for (const { folders } of builds) for (const [name, { files }] of folders) this.write(name, files);

    const members = builds.map(({ name }) => name);
    const [only] = members;
    if (only && members.length === 1) {
      const outcome = await this.program(workspace, only);
      return ['failure' in outcome ? outcome : tidy(split(outcome.output))];
    }
    const batch = `batch${this.batches++}`;
    for (const [name, files] of batchFolders(batch, members)) this.write(name, files);
    const outcome = await this.program(workspace, batch);
    return 'failure' in outcome ? undefined : dealOut(split(outcome.output), members.length)?.map(tidy);
  }

  private write(name: string, files: ReadonlyMap<string, string | Buffer>): void {
    if (!this.written.has(name)) this.workspace.write(name, files);
    this.written.add(name);
  }
}

function divide<T>(items: T[], count: number): T[][] {
  const size = Math.ceil(items.length / count);
  return Array.from({ length: count }, (_, index) => items.slice(index * size, (index + 1) * size)).filter(
    ({ length }) => length > 0,
  );
}

function split(output: string): string[] {
  new Room().open('what Kustomize prints')(OUTPUT_COPIES * output.length);
  return output.split(/^---\n/m).filter((document) => document.trim() !== '');
}

/** `filters-from` reads its arguments. */
function isExternalDns(document: string): boolean {
  return /^kind: Deployment$/m.test(document) && EXTERNAL_DNS.test(document);
}

/** Each is copied, because a slice would keep the whole output in memory. */
function tidy(documents: string[]): Built {
  const kept = documents.filter((document) => !IDLE_KIND.test(document) || isExternalDns(document));
  return { documents: kept.map((document) => Buffer.from(document).toString()).sort() };
}
