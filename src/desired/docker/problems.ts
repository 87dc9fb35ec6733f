import { groupBy, sortedSet } from '../../base/collections.ts';
import type { Findings } from '../../base/findings.ts';
import type { Problem } from './contract/declaration.ts';
import type { Container } from './contract/source.ts';
import type { Judge } from './entry-points.ts';

const LISTED_CONTAINERS = 5;

type Located = Problem & Pick<Container, 'resource'>;

/** Those of an internal router bear on no name that we publish. */
export function problemsOf(containers: readonly Container[], judge: Judge): Located[] {
  return containers.flatMap(({ resource, problems }) =>
    problems.filter((problem) => judge(problem) !== 'internal').map((problem) => ({ ...problem, resource })),
  );
}

/** One unset variable is often in every service of a repository, and is said once. */
export function reportProblems(all: readonly Located[], findings: Findings): void {
  for (const [severity, list] of [
    ['error', findings.errors],
    ['warning', findings.warnings],
  ] as const) {
    const problems = all.filter((problem) => problem.severity === severity);
    for (const [first, ...rest] of groupBy(problems, ({ cause, reason }) => cause ?? reason).values()) {
      if (!first) continue;
      const others = sortedSet(rest.map(({ resource }) => resource)).filter(
        (other) => other !== first.resource,
      );
      const more = others.length - LISTED_CONTAINERS;
      const listed = `${others.slice(0, LISTED_CONTAINERS).join(', ')}${more > 0 ? ` and ${more} more` : ''}`;
      list.push(`${first.resource}: ${first.reason}.${listed && ` The same goes for ${listed}.`}`);
    }
  }
}
