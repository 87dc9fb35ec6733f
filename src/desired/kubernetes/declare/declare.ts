import type { Findings } from '../../../base/findings.ts';
import { namesIn } from '../../../manifests/mentions.ts';
import { whyUndecided } from '../subject/target.ts';
import type { Answer } from './answer.ts';
import { addUp, mergeRequests, setsOf, type Wanted } from './sets.ts';
import type { Selection } from './settings.ts';
import type { AddressOptions } from './targets.ts';

/** What the inputs could not see. */
export interface Gaps {
  /** Why some reading is not whole. */
  unread?: string;
  /** Why none of them can be trusted to be. */
  incomplete?: string;
  /** Why objects of a kind may be missing, by its word in a claim. */
  unreadKinds: ReadonlyMap<string, string>;
}

const WORKER_PLACEHOLDER = '100::';

export interface Declared {
  wanted: readonly Wanted[];
  /** Objects that could not be read, each with the reason. Their records stay. */
  doubtfulObjects: ReadonlyMap<string, string>;
  /** Names that such objects mention, in case the claim knows the object by another name. */
  doubtfulNames: ReadonlyMap<string, string>;
  /** By object and name: why that name's targets cannot be told, as when a live object has none yet. */
  undecided: ReadonlyMap<string, string>;
  /** Why any object may be missing. */
  incomplete?: string;
}

/** Turns the objects' answers into record sets, and notes whose earlier records must stay. */
export function declare(
  answers: readonly Answer[],
  gaps: Gaps,
  selection: Selection,
  options: AddressOptions,
  findings: Pick<Findings, 'errors' | 'warnings'>,
): Declared {
  for (const { warnings, error } of answers) {
    findings.warnings.push(...warnings);
    if (error) findings.errors.push(error);
  }
  const { unheard, ...doubts } = findDoubts(answers);
  const nameless = answers.find((answer) => answer.nameless);
  const incomplete =
    gaps.incomplete ?? (nameless && `the object at ${nameless.object.place} has no valid name`);

  const unreachable = new Set<string>();
  const undecided = new Map<string, string>();
  const wanted = mergeRequests(answers).flatMap((request): Wanted[] => {
    const { name, onlyIfOwned, targets, internal, answer } = request;
    const { resource, kind } = answer;
    const sets = setsOf(request, selection, options);
    const waiting = whyUndecided(targets);
    // With the proxy on, a Cloudflare Worker answers at such a record, and external-dns may have left us one.
    if (request.options?.proxied && targets.includes(WORKER_PLACEHOLDER))
      undecided.set(`${resource} ${name}`, `its target ${WORKER_PLACEHOLDER} may serve a Cloudflare Worker`);
    if (waiting) undecided.set(`${resource} ${name}`, waiting);
    else if (sets.length === 0 && !onlyIfOwned) {
      const advice = internal ? ' An address inside the cluster needs allow-private-address.' : '';
      findings.warnings.push(`${resource}: ${name} has no target that the internet can reach.${advice}`);
      unreachable.add(name);
    }
    const partial =
      unheard.get(`${kind.id} ${name}`) ??
      unheard.get(kind.id) ??
      gaps.unreadKinds.get(resource.slice(0, resource.indexOf('/'))) ??
      gaps.unread ??
      incomplete;
    return sets.map((set) => ({ answer, set: { ...set, partial } }));
  });

  const firm = withoutSuperseded(withoutSuperseded(wanted, 'onlyIfOwned'), 'provisional');
  findings.warnings.push(...deadAliases(firm, unreachable));
  return { wanted: addUp(firm), ...doubts, undecided, incomplete };
}

function findDoubts(answers: readonly Answer[]) {
  const doubtfulObjects = new Map<string, string>();
  const doubtfulNames = new Map<string, string>();
  /** By kind, or by kind and name: why an object that may add values to a set is not heard. */
  const unheard = new Map<string, string>();
  for (const { object, kind, resource, publications, error, frozen } of answers) {
    if (!frozen) continue;
    // The bad value may be the name.
    if (error) unheard.set(kind.id, frozen);
    if (publications.length === 0) doubtfulObjects.set(resource, frozen);
    for (const name of namesIn(JSON.stringify([object.body.annotations, object.body.spec]))) {
      doubtfulNames.set(name, frozen);
      if (publications.length === 0) unheard.set(`${kind.id} ${name}`, frozen);
    }
  }
  return { doubtfulObjects, doubtfulNames, unheard };
}

/** A set with this reservation gives way to any at its name that has none. */
function withoutSuperseded(wanted: readonly Wanted[], reservation: 'onlyIfOwned' | 'provisional'): Wanted[] {
  const placeOf = ({ set }: Wanted) =>
    `${set.zoneId} ${set.name} ${reservation === 'provisional' && set.identifier}`;
  const isAnswer = ({ set }: Wanted) =>
    reservation === 'onlyIfOwned' || ['A', 'AAAA', 'CNAME'].includes(set.type);
  const taken = new Set(wanted.filter((one) => !one.set[reservation] && isAnswer(one)).map(placeOf));
  return wanted.filter((one) => !one.set[reservation] || !taken.has(placeOf(one)));
}

function deadAliases(wanted: readonly Wanted[], unreachable: ReadonlySet<string>): string[] {
  const published = new Set(wanted.map(({ set }) => set.name));
  return wanted.flatMap(({ set: { name, type, values, resource } }) => {
    const [target = ''] = values;
    if (type !== 'CNAME' || !unreachable.has(target) || published.has(target)) return [];
    return `${resource}: ${name} is an alias of ${target}, which gets no record from its object. Unless something else publishes that name, neither will resolve.`;
  });
}
