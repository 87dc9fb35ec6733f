import { groupBy, sortedSet } from '../../../base/collections.ts';
import { canBeProxied, setKey, type WantedSet } from '../../../dns/record.ts';
import { isOnlyIfListed } from '../kinds/settings.ts';
import { USUAL_PREFIXES } from '../subject/annotations.ts';
import type { Publication } from '../subject/kind.ts';
import { whyUndecided, writtenTarget } from '../subject/target.ts';
import type { Answer } from './answer.ts';
import { writeDeployer } from './deployer.ts';
import type { Selection } from './settings.ts';
import { type AddressOptions, toSets } from './targets.ts';

/** All that one object, or all Nodes together, ask for at one name. */
export interface Request extends Publication {
  answer: Answer;
}

/** A set, with the answer that asks for it. */
export interface Wanted {
  answer: Answer;
  set: WantedSet;
}

/** Joins the targets that one object, or all Nodes, give for one name. */
export function mergeRequests(answers: readonly Answer[]): Request[] {
  const requests = answers.flatMap((answer) =>
    answer.publications.map((publication) => ({ ...publication, answer })),
  );
  const keyOf = ({ name, type, options, internal, answer }: Request) =>
    JSON.stringify([
      name,
      type,
      options?.identifier,
      options?.zoneId,
      internal,
      answer.kind.clusterWide || answer.resource,
    ]);
  return [...groupBy(requests, keyOf).values()].map((same) => ({
    ...same.reduce((first, other) => (other.answer.resource < first.answer.resource ? other : first)),
    targets: same.flatMap(({ targets }) => targets),
    onlyIfOwned: same.every(({ onlyIfOwned }) => onlyIfOwned) ? same[0]?.onlyIfOwned : undefined,
  }));
}

export function setsOf(request: Request, selection: Selection, addresses: AddressOptions): WantedSet[] {
  const { answer, onlyIfOwned, options } = request;
  const common = {
    ...options,
    zoneId: selection.hasHostedZones ? options?.zoneId : undefined,
    resource: answer.resource,
    deployedBy: writeDeployer(answer),
    origin: answer.object.origin,
    onlyIfOwned,
    provisional: whyUndecided(request.targets),
    since: sinceOf(request, selection),
    additive: answer.kind.transient,
  };
  return withDefaults(request, selection, addresses).map((set) => ({
    ...set,
    ...common,
    proxied: options?.proxied ?? (canBeProxied(set.type) ? selection.proxied : undefined),
  }));
}

/** `default-targets` stand in for the home's address, and for nothing else. */
function withDefaults(request: Request, { defaultTargets }: Selection, addresses: AddressOptions) {
  const sets = toSets(request, addresses);
  const fixed = sets.filter(({ follows }) => !follows);
  if (!defaultTargets || fixed.length === sets.length) return sets;
  const defaults = toSets({ name: request.name, targets: defaultTargets.map(writtenTarget) }, addresses);
  if (defaults.some(({ type }) => type === 'CNAME')) return defaults;
  return [...defaults.filter(({ type }) => !fixed.some((set) => set.type === type)), ...fixed];
}

/** Earlier releases would not find the set in its object, and so would delete it if its claim looked like theirs. */
function sinceOf({ answer: { kind, source }, since }: Request, { prefix }: Selection): WantedSet['since'] {
  if (source === 'cluster') return 3;
  if (kind.transient) return 2;
  return isOnlyIfListed(kind.id) || (prefix && !USUAL_PREFIXES.includes(prefix)) ? 3 : since;
}

/** Objects whose values add up are in one pool. */
export function poolOf({ answer, set }: Wanted): string {
  return `${answer.kind.id} ${set.zoneId} ${setKey(set)}`;
}

/**
 * As in external-dns, the values that objects of one kind give for a set add up. Each of them then asks for
 * the whole sum, so that the claim can stay with whichever holds it.
 */
export function addUp(wanted: readonly Wanted[]): Wanted[] {
  return [...groupBy(wanted, poolOf).values()].flatMap((pool) => {
    const sets = pool.map(({ set }) => set);
    if (sets.length === 1 || sets[0]?.type === 'CNAME') return pool;
    const hostParts = sortedSet(sets.flatMap((set) => set.hostParts ?? []));
    const written = sets.flatMap((set) => set.written ?? []);
    const sum = {
      values: sortedSet(sets.flatMap(({ values }) => values)),
      hostParts: hostParts.length > 0 ? hostParts : undefined,
      written: written.length > 0 ? written : undefined,
      follows: sets.find(({ follows }) => follows)?.follows,
      fault: sets.find(({ fault }) => fault)?.fault,
    };
    return pool.map(({ answer, set }) => ({ answer, set: { ...set, ...sum } }));
  });
}
