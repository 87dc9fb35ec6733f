import { compareText, groupBy } from '../../../base/collections.ts';
import type { Findings } from '../../../base/findings.ts';
import type { Choice } from '../subject/kind.ts';
import type { Answer, Context } from './answer.ts';

const LISTED = 20;

/**
 * Internal names stay internal. A repository holds them beside the public ones, on a Gateway or class of their
 * own, and only the user knows which that is. From `gitops`, they wait for a filter; plain files get a warning.
 */
export function holdUnchosen(
  answers: readonly Answer[],
  { kinds, filters }: Context,
  findings: Pick<Findings, 'errors' | 'warnings'>,
): readonly Answer[] {
  if (filters.labels || filters.annotations) return answers;
  const concerned = answers.filter(
    ({ kind, entrances }) => kind.choice?.made === false && hasNames(entrances),
  );
  const open = [...groupBy(concerned, ({ kind }) => kind.choice)].flatMap(([choice, members]) =>
    choice ? [{ choice, counts: countNames(members) }] : [],
  );
  if (!open.some(({ counts }) => counts.length > 1)) return answers;

  const found = `Names stand on ${open.map(describe).join(', and on ')}.`;
  const fix = `Set ${open.map(({ choice }) => choice.setting).join(' and ')} to the public ones, or to '*' for all.`;
  const held = new Set(concerned.filter(({ source }) => source !== 'files'));
  if (held.size === 0 || kinds.some(({ choice }) => choice?.made)) {
    findings.warnings.push(`${found} All are published, the internal ones too. ${fix}`);
    return answers;
  }
  findings.errors.push(`${found} Some may be internal, so none of them is published or deleted. ${fix}`);
  const frozen = 'no Gateway or ingress class is chosen';
  return answers.map((answer) => (held.has(answer) ? { ...answer, publications: [], frozen } : answer));
}

function hasNames(entrances: Answer['entrances']): boolean {
  return [...entrances.values()].some((names) => names.length > 0);
}

function countNames(answers: readonly Answer[]): [entrance: string, names: number][] {
  const all = answers.flatMap(({ entrances }) => [...entrances].filter(([, names]) => names.length > 0));
  return [...groupBy(all, ([entrance]) => entrance)]
    .sort(([a], [b]) => compareText(a, b))
    .map(([entrance, lists]) => [entrance, new Set(lists.flatMap(([, names]) => names)).size]);
}

function describe({ choice, counts }: { choice: Choice; counts: [string, number][] }): string {
  const listed = counts
    .slice(0, LISTED)
    .map(([entrance, count]) => `${entrance.slice(0, 100)} (${count} ${count === 1 ? 'name' : 'names'})`);
  const more = counts.length > LISTED ? ` and ${counts.length - LISTED} more` : '';
  return `these ${choice.among}: ${listed.join(', ')}${more}`;
}
