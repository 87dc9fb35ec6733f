import type { Findings } from '../../base/findings.ts';
import type { Runtime } from '../../base/runtime.ts';
import type { Producer } from '../../plan/producer.ts';
import { judgeEntryPoints } from './entry-points.ts';
import { problemsOf, reportProblems } from './problems.ts';
import { containersIn, gapsIn, toProducer } from './producer.ts';
import type { DockerSettings } from './settings.ts';

/** Reads the engines and the Compose projects, and gives the way to their producer once the home is known. */
export async function loadContainers(
  { engines, compose: projects, entryPoints }: DockerSettings,
  runtime: Runtime,
  findings: Findings,
): Promise<(addresses: readonly string[]) => Producer> {
  const [docker, compose] = await Promise.all([
    engines && import('./engine/index.ts').then(({ readEngines }) => readEngines(engines, runtime, findings)),
    projects &&
      import('./compose/index.ts').then(({ readProjects }) => readProjects(projects, runtime, findings)),
  ]);
  const sources = { docker, compose };
  const containers = containersIn(sources);
  const circumstances = { chosen: entryPoints, gaps: gapsIn(sources), loop: runtime.loop };
  const judge = judgeEntryPoints(containers, circumstances, findings);
  reportProblems(problemsOf(containers, judge), findings);
  return (addresses) => toProducer(sources, judge, addresses);
}
