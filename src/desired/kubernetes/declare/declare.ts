import { append, groupBy, sortedSet } from '../../../base/collections.ts';
import type { Findings } from '../../../base/findings.ts';
import { setKey, type WantedSet } from '../../../dns/record.ts';
import { namesIn } from '../../../manifests/mentions.ts';
import type { Publication } from '../subject/kind.ts';
import type { Answer } from './answer.ts';
import { type AddressOptions, toSets } from './targets.ts';

/** What the inputs could not see. */
interface Gaps {
  /** Why some reading is not whole. */
  unread?: string;
  /** Why none of them can be trusted to be. */
  incomplete?: string;
}

export interface Declared {
  sets: readonly WantedSet[];
  /** Objects that could not be read, each with the reason. Their records stay. */
  doubtfulObjects: ReadonlyMap<string, string>;
  /** Names that such objects mention, in case the claim knows the object by another name. */
  doubtfulNames: ReadonlyMap<string, string>;
  /** Why any object may be missing. */
  incomplete?: string;
}

interface Request extends Publication {
  answer: Answer;
}

/** Turns the objects' answers into record sets, and freezes what a doubtful object published earlier. */
export function declare(
  answers: readonly Answer[],
  gaps: Gaps,
  options: AddressOptions,
  findings: Pick<Findings, 'errors' | 'warnings'>,
): Declared {
  let { incomplete } = gaps;
  const doubtfulObjects = new Map<string, string>();
  const doubtfulNames = new Map<string, string>();
  /** By kind, or by kind and name: why an object that may add values to a set is not heard. */
  const unheard = new Map<string, string>();

  for (const { object, kind, resource, publications, warnings, error, frozen, nameless } of answers) {
    findings.warnings.push(...warnings);
    if (error) findings.errors.push(error);
    if (nameless) incomplete ??= `the object at ${object.place} has no valid name`;
    if (!frozen) continue;
    // The bad value may be the name.
    if (error) unheard.set(kind.id, frozen);
    if (publications.length === 0) doubtfulObjects.set(resource, frozen);
    for (const name of namesIn(JSON.stringify([object.body.annotations, object.body.spec]))) {
      doubtfulNames.set(name, frozen);
      if (publications.length === 0) unheard.set(`${kind.id} ${name}`, frozen);
    }
  }

  const unreachable = new Set<string>();
  const wanted = mergeRequests(answers).flatMap((request) => {
    const { name, onlyIfOwned, answer } = request;
    const { resource, kind, object } = answer;
    const sets = toSets(request, options);
    if (sets.length === 0 && !onlyIfOwned) {
      findings.warnings.push(`${resource}: ${name} has no target that the internet can reach.`);
      unreachable.add(name);
    }
    const partial = unheard.get(`${kind.id} ${name}`) ?? unheard.get(kind.id) ?? gaps.unread ?? incomplete;
    // Release 1.0 does not know these kinds, and would take their objects for gone.
    const since = kind.transient ? (2 as const) : undefined;
    const deployedBy = [answer.source, object.deployedBy].filter(Boolean).join('/');
    const common = {
      ...request.options,
      resource,
      deployedBy,
      origin: object.origin,
      onlyIfOwned,
      partial,
      since,
      additive: kind.transient,
    };
    return sets.map((set) => ({ kind: kind.id, set: { ...set, ...common } }));
  });

  const byName = new Map<string, WantedSet[]>();
  const asked = new Set(wanted.flatMap(({ set }) => (set.onlyIfOwned ? [] : set.name)));
  for (const set of addUp(wanted.filter(({ set }) => !set.onlyIfOwned || !asked.has(set.name))))
    append(byName, set.name, set);
  for (const { name, type, values, resource } of wanted.map(({ set }) => set)) {
    const [target = ''] = values;
    if (type !== 'CNAME' || !unreachable.has(target) || byName.has(target)) continue;
    findings.warnings.push(
      `${resource}: ${name} is an alias of ${target}, which gets no record from its object. Unless something else publishes that name, neither will resolve.`,
    );
  }
  return { sets: [...byName.values()].flat(), doubtfulObjects, doubtfulNames, incomplete };
}

/** Joins the targets that one object, or all Nodes, give for one name. */
function mergeRequests(answers: readonly Answer[]): Request[] {
  const requests = answers.flatMap((answer) =>
    answer.publications.map((publication) => ({ ...publication, answer })),
  );
  const keyOf = ({ name, type, options, answer }: Request) =>
    JSON.stringify([name, type, options?.identifier, answer.kind.clusterWide || answer.resource]);
  return [...groupBy(requests, keyOf).values()].map((same) => ({
    ...same.reduce((first, other) => (other.answer.resource < first.answer.resource ? other : first)),
    targets: same.flatMap(({ targets }) => targets),
    onlyIfOwned: same.every(({ onlyIfOwned }) => onlyIfOwned) ? same[0]?.onlyIfOwned : undefined,
  }));
}

/**
 * As in external-dns, the values that objects of one kind give for a set add up. Each of them then asks for
 * the whole sum, so that the claim can stay with whichever holds it.
 */
function addUp(wanted: readonly { kind: string; set: WantedSet }[]): WantedSet[] {
  const pools = groupBy(wanted, ({ kind, set }) => `${kind} ${setKey(set)}`);
  return [...pools.values()].flatMap((pool) => {
    const sets = pool.map(({ set }) => set);
    if (sets.length === 1 || sets[0]?.type === 'CNAME') return sets;
    const hostParts = sortedSet(sets.flatMap((set) => set.hostParts ?? []));
    const written = sets.flatMap((set) => set.written ?? []);
    const sum = {
      values: sortedSet(sets.flatMap(({ values }) => values)),
      hostParts: hostParts.length > 0 ? hostParts : undefined,
      written: written.length > 0 ? written : undefined,
      follows: sets.find(({ follows }) => follows)?.follows,
      fault: sets.find(({ fault }) => fault)?.fault,
    };
    return sets.map((set) => ({ ...set, ...sum }));
  });
}
