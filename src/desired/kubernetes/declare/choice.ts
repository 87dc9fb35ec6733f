import { compareText, groupBy } from '../../../base/collections.ts';
import type { Findings } from '../../../base/findings.ts';
import type { Choice, Kind } from '../subject/kind.ts';
import type { Answer } from './answer.ts';
import type { Selection } from './settings.ts';
import { toSets } from './targets.ts';

const LISTED = 20;

/** Gives better advice, if it has any, than to set these settings. */
export type HowToChoose = (settings: readonly string[]) => string | undefined;

/** A choice that the user has not made, with the names on each of its Gateways or classes. */
interface Open {
  choice: Choice;
  names: [entrance: string, names: ReadonlySet<string>][];
}

/**
 * Internal names stay internal. A repository or a cluster has them beside the public ones, on a Gateway or class of
 * their own, and only the user knows which that is. They wait for a filter; plain files get a warning.
 */
export function holdUnchosen(
  answers: readonly Answer[],
  {
    kinds,
    selection,
    howToChoose,
  }: { kinds: readonly Kind[]; selection: Selection; howToChoose?: HowToChoose },
  findings: Pick<Findings, 'errors' | 'warnings'>,
): readonly Answer[] {
  const concerned = answers.filter(
    ({ kind, entrances }) => kind.choice?.made === false && hasNames(entrances),
  );
  const open = [...groupBy(concerned, ({ kind }) => kind.choice)].flatMap(([choice, members]) =>
    choice ? [{ choice, names: namesByEntrance(members) }] : [],
  );
  const several = open.filter(({ names }) => names.length > 1);
  if (several.length === 0) return answers;

  if (selection.labels || selection.annotations || selection.isTaken) {
    findings.warnings.push(...several.flatMap((one) => whoGetsTheHome(one, concerned, selection)));
    return answers;
  }

  const found = `Names stand on ${open.map(describe).join(', and on ')}.`;
  const settings = open.map(({ choice }) => choice.setting);
  const fix = howToChoose?.(settings) ?? `Set ${settings.join(' and ')} to the public ones.`;
  const held = new Set(concerned.filter(({ source }) => source !== 'files'));
  if (held.size === 0 || kinds.some(({ choice }) => choice?.made)) {
    findings.warnings.push(`${found} All are published, the internal ones too. ${fix}`);
    return answers;
  }
  findings.errors.push(`${found} Some may be internal, so none of them is published or deleted. ${fix}`);
  const frozen = 'no Gateway or ingress class is chosen';
  return answers.map((answer) => (held.has(answer) ? { ...answer, publications: [], frozen } : answer));
}

/** The same filters may let external-dns publish a LAN name, but with the LAN address. We would give it the home's. */
function whoGetsTheHome(
  open: Open,
  answers: readonly Answer[],
  { allowPrivate, defaultTargets }: Selection,
): string[] {
  const atHome = new Set(
    answers
      .filter(({ kind }) => kind.choice === open.choice)
      .flatMap(({ publications }) =>
        publications.flatMap((one) => toSets(one, { addresses: [], allowPrivate })),
      )
      .flatMap(({ name, follows }) => (follows ? name : [])),
  );
  const examples = open.names.flatMap(([entrance, names]) => {
    const name = [...names].sort().find((candidate) => atHome.has(candidate));
    return name ? `${name} on ${entrance.slice(0, 100)}` : [];
  });
  if (examples.length === 0) return [];
  const target = defaultTargets ? 'default-targets' : "the home's public address";
  return [
    `Names stand on ${describe(open)}. Those without a public target get ${target}, such as ${examples.slice(0, LISTED).join(' and ')}. Set ${open.choice.setting} to the public ones.`,
  ];
}

function hasNames(entrances: Answer['entrances']): boolean {
  return [...entrances.values()].some((names) => names.length > 0);
}

function namesByEntrance(answers: readonly Answer[]): Open['names'] {
  const all = answers.flatMap(({ entrances }) => [...entrances].filter(([, names]) => names.length > 0));
  return [...groupBy(all, ([entrance]) => entrance)]
    .sort(([a], [b]) => compareText(a, b))
    .map(([entrance, lists]) => [entrance, new Set(lists.flatMap(([, names]) => names))]);
}

function describe({ choice, names }: Open): string {
  const listed = names
    .slice(0, LISTED)
    .map(([entrance, { size }]) => `${entrance.slice(0, 100)} (${size} ${size === 1 ? 'name' : 'names'})`);
  const more = names.length > LISTED ? ` and ${names.length - LISTED} more` : '';
  return `these ${choice.among}: ${listed.join(', ')}${more}`;
}
