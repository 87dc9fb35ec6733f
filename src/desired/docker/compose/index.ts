import { explain, Fault } from '../../../base/fault.ts';
import type { Findings } from '../../../base/findings.ts';
import type { Runtime } from '../../../base/runtime.ts';
import { CannotRun } from '../../../files/program.ts';
import type { Checkout } from '../../../gitops/repository/checkout.ts';
import { mentionsIn } from '../contract/mentions.ts';
import type { Source } from '../contract/source.ts';
import { mayHaveOtherRouters } from '../labels/traefik.ts';
import { readServices } from './output.ts';
import { placeOf, repositoryPrefix } from './place.ts';
import type { Job } from './program.ts';
import { Refused, Runner } from './runner.ts';
import { type Project, type Search, search } from './search.ts';
import { type Outcome, toSource } from './source.ts';
import { Stager } from './stage.ts';

export interface ComposeSettings {
  paths: readonly string[];
  variables: ReadonlyMap<string, string>;
}

interface Staged {
  project: Project;
  stager: Stager;
  job: PromiseSettledResult<Job>;
}

/** Reads every project. One that does not load fails the run, and keeps no other from being read. */
export async function readProjects(
  { paths, variables }: ComposeSettings,
  runtime: Runtime,
  findings: Findings,
): Promise<Source> {
  const leftOut = paths.filter((path) => path.startsWith('!')).map((path) => path.slice(1));
  const checkouts = new Map<string, Checkout>();
  const searches: Search[] = [];
  const unsearched: string[] = [];
  for (const path of paths.filter((path) => !path.startsWith('!'))) {
    const found = await findings.attempt((async () => search(path, leftOut, checkouts))(), 'compose');
    if (found) searches.push(found);
    else unsearched.push(path);
  }

  const runner = new Runner(variables, runtime);
  try {
    const staged = await Promise.all(
      searches
        .flatMap(({ projects }) => projects)
        .map(async (project): Promise<Staged> => {
          const stager = new Stager(project, runner, variables);
          const [job] = await Promise.allSettled([stager.stage()]);
          return { project, stager, job };
        }),
    );
    const outcomes = await Promise.all(withoutIncluded(staged).map((each) => load(each, runner, runtime)));
    findings.errors.push(...new Set(outcomes.flatMap(({ failure }) => failure?.message ?? [])));
    return toSource(outcomes, searches, unsearched);
  } finally {
    await runner.close();
  }
}

/** A file that another project includes gets its variables from that one, and is no project of its own. */
function withoutIncluded(staged: readonly Staged[]): Staged[] {
  const taken = new Set<string>();
  const keyOf = ({ checkout }: Project, file: string) => `${checkout.root}/${file}`;
  const largestFirst = [...staged].sort((a, b) => b.stager.parts.size - a.stager.parts.size);
  const own = new Set(
    largestFirst.filter(({ project, stager }) => {
      if (taken.has(keyOf(project, project.file))) return false;
      for (const file of [project.file, ...stager.parts]) taken.add(keyOf(project, file));
      return true;
    }),
  );
  return staged.filter((each) => own.has(each));
}

async function load({ project, stager, job }: Staged, runner: Runner, runtime: Runtime): Promise<Outcome> {
  const { checkout, file } = project;
  const prefix = repositoryPrefix(checkout);
  const common = {
    place: placeOf(prefix, file),
    included: [...stager.parts].map((part) => placeOf(prefix, part)),
  };
  try {
    if (job.status === 'rejected') throw job.reason;
    return { ...common, services: await runner.run(job.value, readServices) };
  } catch (error) {
    const words =
      error instanceof Refused
        ? `Compose says: ${stager.copies.withOriginals(error.message)}.`
        : explain(error);
    const message = commonCause(error, runtime) ?? `compose: ${file} does not load: ${words}`;
    const text = stager.texts.join('\n');
    const failure = {
      message,
      reason: `${file} does not load`,
      mentions: mentionsIn(text),
      mayDifferFrom: (entryPoints: string) => mayHaveOtherRouters(text, entryPoints),
    };
    return { ...common, services: [], failure };
  }
}

/** What fails every project alike is said once. */
function commonCause(error: unknown, runtime: Runtime): string | undefined {
  if (error instanceof CannotRun) return error.message;
  try {
    runtime.check();
    return undefined;
  } catch (late) {
    return error instanceof Fault ? explain(late) : undefined;
  }
}
