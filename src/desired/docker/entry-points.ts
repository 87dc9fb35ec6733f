import { sortedSet } from '../../base/collections.ts';
import type { Findings } from '../../base/findings.ts';
import type { Loop } from '../../base/loop.ts';
import type { Declaration, Host } from './contract/declaration.ts';
import type { Gap } from './contract/source.ts';
import { EVERY_ENTRY_POINT } from './settings.ts';

/** `undecided` is neither published nor deleted. */
export type Verdict = 'public' | 'internal' | 'undecided';

export type Judge = (router: Pick<Host, 'entryPoints'>) => Verdict;

export const UNDECIDED = 'traefik-entrypoints does not settle whether its router is public';

const REMEDY = 'Set traefik-entrypoints to those that the internet reaches, or to * for all.';

interface Circumstances {
  /** Of `traefik-entrypoints`. */
  chosen?: readonly string[];
  gaps: readonly Gap[];
  loop?: Loop;
}

/** Decides which routers face the internet. Only the user knows what an entry point is for, so we never guess. */
export function judgeEntryPoints(
  declarations: readonly Declaration[],
  circumstances: Circumstances,
  findings: Findings,
): Judge {
  const { chosen, gaps } = circumstances;
  if (chosen?.includes(EVERY_ENTRY_POINT)) return () => 'public';
  const routers = declarations.flatMap(({ hosts, problems }) => [...hosts, ...problems]);
  const lists = routers.flatMap(({ entryPoints }) => (entryPoints ? [entryPoints] : []));

  if (chosen) {
    const inUse = sortedSet(lists.flat());
    const mayBeSlip = inUse.length > 0 && !isOn(inUse, chosen);
    if (mayBeSlip) {
      findings.warnings.push(
        `traefik-entrypoints: no router is on ${chosen.join(' or ')}. The routers are on ${inUse.join(', ')}. Their names are neither published nor deleted.`,
      );
    }
    return ({ entryPoints = [] }) => {
      if (isOn(entryPoints, chosen)) return 'public';
      const hasUnsetVariable = entryPoints.some((name) => name.includes('$'));
      return mayBeSlip || hasUnsetVariable ? 'undecided' : 'internal';
    };
  }

  const choices = withRecent(sortedSet(lists.map((list) => list.join())), circumstances);
  const undecided: Judge = ({ entryPoints }) => (entryPoints ? 'undecided' : 'public');
  if (choices.length > 1) {
    const hosts = declarations.flatMap((declaration) => declaration.hosts);
    findings.errors.push(
      `Traefik's routers differ in their entry points: ${tally(choices, hosts)}. Some may be internal, so none of their names is published. ${REMEDY}`,
    );
    return undecided;
  }

  // The internal routers would agree among themselves if all the public ones were in what cannot be read.
  const [agreed] = choices;
  const gap = agreed && gaps.find((each) => each.mayDifferFrom(agreed));
  if (!gap) return () => 'public';
  findings.warnings.push(
    `The routers on ${agreed} get no new names for now: ${gap.reason}, and may have routers on other entry points. ${REMEDY}`,
  );
  return undecided;
}

function isOn(entryPoints: readonly string[], chosen: readonly string[]): boolean {
  return entryPoints.length === 0 || entryPoints.some((name) => chosen.includes(name));
}

/**
 * While the public containers are down, or their engine is away, the internal ones would all agree. So in the loop,
 * a router's entry points count for as long as its names would be kept.
 */
function withRecent(choices: readonly string[], { loop, gaps }: Circumstances): readonly string[] {
  if (!loop) return choices;
  const goneSince = loop.keep('entry points', () => new Map<string, number | undefined>());
  const now = performance.now();
  for (const choice of choices) goneSince.set(choice, undefined);
  for (const [choice, since = now] of goneSince) {
    if (choices.includes(choice) || gaps.length > 0) continue;
    const left = since + loop.deleteAfterMs - now;
    if (left <= 0) goneSince.delete(choice);
    else {
      goneSince.set(choice, since);
      loop.wake(Math.ceil(left));
    }
  }
  return sortedSet(goneSince.keys());
}

/** Such as "internal (3 names), websecure (1 name)". */
function tally(choices: readonly string[], hosts: readonly Host[]): string {
  const entryPointsOf = (list: readonly string[]) => (list.join() ? list : ['']);
  return sortedSet(choices.flatMap((choice) => choice.split(',')))
    .map((entryPoint) => {
      const on = hosts.filter(
        ({ entryPoints }) => entryPoints && entryPointsOf(entryPoints).includes(entryPoint),
      );
      const count = new Set(on.map(({ name }) => name)).size;
      return `${entryPoint || 'no entrypoints label'} (${count} ${count === 1 ? 'name' : 'names'})`;
    })
    .join(', ');
}
