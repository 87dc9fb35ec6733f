import { answerFor, answeringName } from '../../support/answers.js';
import { LABELS, nameOf, WILDCARD } from '../cast.js';
import { SOURCES } from '../sources/index.js';
import { TUNNEL } from '../sources/objects.js';
import { same, within, without } from './lists.js';
import { ruleAsksFor } from './situation.js';
import { COPY, declarersOf, hasDoubts, homeOf, lookupOf, producerOf } from './wishes.js';

/** What must be true of every run. A check takes a set and its run, or the run alone, and says what is wrong. */

const eachSet = (check) => (run) =>
  run.sets.flatMap((set) => {
    const complaint = check(set, run);
    return complaint ? [{ about: String(set), complaint }] : [];
  });
const wholeRun = (check) => (run) =>
  [check(run)].flat().flatMap((complaint) => (complaint ? [{ complaint }] : []));

const isGreen = ({ outcome }) => outcome.code === 0;
const mentions = (messages, ...words) => messages.some((text) => words.every((word) => text.includes(word)));
const linesOf = (claims) => claims.flatMap(({ lines }) => lines);
const isUntouched = ({ before, after }) =>
  same(before.values, after.values) && same(linesOf(before.own), linesOf(after.own));
const isAddress = ({ type }) => type === 'A' || type === 'AAAA';

function deletedOnAGuess(set, { job }) {
  const { before, after } = set;
  if (before.ours.length === 0 || after.ours.length > 0 || set.isRemoved) return undefined;
  if (job.policy !== 'sync') return `was deleted under ${job.policy}`;
  if (job.limit === '0' && !within(before.ours, after.values)) return 'was deleted past max-deletes';
  if (gaveWay(set)) return undefined;
  if (set.wishes.some(({ undecided }) => !undecided)) return 'was deleted, though it is asked for';
  // This is how migrate-from clears away the part of a site that is gone.
  if (set.isFormerSites && before.peers.length > 0) return undefined;
  const heir = declarersOf(job).find(({ name, unreadable }) => unreadable && name === set.name);
  if (heir && before.claim.resource !== COPY)
    return `was deleted, though it may have passed to ${heir.resource}`;
  return !set.declarer.includes('gone') && `was deleted, though its declarer is ${set.declarer.join(' or ')}`;
}

/** A CNAME took the place of another type, or the reverse, for a declarer that may take the name. */
function gaveWay({ name, type, before, declarer, run }) {
  const mayTake = ({ producer }) =>
    !same(declarer, ['unreadable']) || producer !== producerOf(before.claim.resource);
  return run.sets.some(
    (other) =>
      other.name === name &&
      (other.type === 'CNAME') !== (type === 'CNAME') &&
      other.after.ours.length > 0 &&
      other.wishes.some(mayTake),
  );
}

function changedOnAGuess(set, { job }) {
  const { before, after } = set;
  if (after.ours.length === 0 || same(before.ours, after.ours)) return undefined;
  if (job.policy === 'create-only' && !within(before.ours, after.ours))
    return 'was changed under create-only';
  const isAdopted = !before.claim && same(before.values, after.values);
  if (isAdopted || set.isAdditive) return undefined;
  return !set.isRight(after.ours) && `now has ${after.ours}, which nobody asks for`;
}

function lostItsClaim({ before, after, isRemoved, isAdditive }) {
  // Version 1.1.0 did not say which challenges were its own, so one that is no longer asked for may be certbot's.
  if (isAdditive && before.claim?.holds === undefined && after.claim) return undefined;
  // A claim that we cannot decrypt may cover the whole set, so all that `remove` can take is our claim.
  if (isRemoved && before.hidden.some(({ key }) => key)) return undefined;
  const left = without(before.ours, [...after.ours, ...after.theirs]).filter((value) =>
    after.values.includes(value),
  );
  return left.length > 0 && `still has our ${left}, which no claim covers any more`;
}

function stoppedFollowing(set, run) {
  // Where only some values follow, the claim does not say which. All that a run can do for a kept set is to fail.
  const followsInPart = set.before.claim?.lines.join().includes('follows=partly');
  if (followsInPart && hasDoubts(run.job) && !isGreen(run)) return undefined;
  if (!set.isOursToUpdate || set.isBlind || !set.follows || set.after.ours.length === 0) return undefined;
  return !set.isRight(set.after.ours) && `has ${set.after.ours}, and does not follow the home`;
}

/**
 * Jobs of one owner need not all know where the home is. One with no source at all, as for challenges, passes over
 * the records that it does not ask for. So does one without the prefix, with a warning.
 */
function isAnotherJobs({ name, type }, { job, outcome }) {
  if (job.ipv6 !== 'unset') return false;
  return job.ipv4 === 'unset' || (type === 'AAAA' && mentions(outcome.warnings, name));
}

function greenOverStale(set, run) {
  const { job, outcome } = run;
  const { after, type } = set;
  if (!isGreen(run) || !isAddress(set) || !set.isInScope || set.isRemoved) return undefined;
  const home = homeOf(job, type);
  const isChosen = job.policy === 'create-only' && after.ours.length > 0;
  if (isChosen) return undefined;

  const isListed = set.asked.some(({ resource }) => resource === 'names');
  // A line without IPv4 lists names for their AAAA.
  const isLeftOut = lookupOf(job, type) === 'unset' && after.ours.length === 0;
  const hasOtherWish = set.asked.some(({ follows }) => !follows);
  if (isListed && !isLeftOut && !hasOtherWish && !after.values.includes(home))
    return `is listed and has ${after.values.join() || 'no address'}, in a green run`;

  if (after.ours.length === 0 || set.isRight(after.ours)) {
    const isUntold = set.wishes.length === 0 && set.targets.every(({ untold }) => untold);
    const mayBeStale =
      type === 'A' && job.ipv4 === 'found' && after.ours.length > 0 && !after.ours.includes(home);
    const isSilent = isUntold && mayBeStale && !mentions(outcome.warnings, set.name);
    return (
      isSilent &&
      set.declarer.every((state) => state !== 'gone') &&
      'is kept with another address, in silence'
    );
  }
  if (!set.isUncontested)
    return set.follows && !set.isBlind && !mentions(outcome.warnings, set.name) && 'is stale, in silence';
  if (set.isBlind && set.wishes.length === 0 && isAnotherJobs(set, run)) return undefined;
  return `has ${after.ours} in a green run`;
}

/** Of a set that it does not ask for, a run cannot tell whether a claim that it cannot read was once its own. */
function identityLostInSilence(set, run) {
  const { type, after, isInScope, isRemoved } = set;
  if (set.asked.length === 0 && ruleAsksFor(set) !== 'yes') return undefined;
  const { job, outcome } = run;
  const lost = after.hidden.find(({ owner, format }) => owner === job.site && format === job.registry);
  if (!lost || type !== 'A' || !isInScope || isRemoved || !isGreen(run)) return undefined;
  const left = without(after.valuesOf([lost]), after.ours);
  const isStale = left.some((value) => value.startsWith('203.') && value !== job.address);
  if (!isStale || job.ipv4 !== 'found') return undefined;
  // Beside records that the job can read, one that only the AAAA rule asks for may be another owner's, with its own key.
  const mayBeAnothers = set.asked.length === 0 && run.sets.some((other) => other.before.ours.length > 0);
  if (lost.affix === job.affix && !mayBeAnothers) return 'is stale behind a key that we lost, in a green run';
  const isNamed = ['txt-prefix', 'txt-suffix', 'txt-encrypt'].some((word) =>
    mentions(outcome.warnings, word),
  );
  return !isNamed && 'is stale behind an affix or a key that we lost, and no warning names the setting';
}

const heartbeatLied = (run) =>
  run.heartbeat !== isGreen(run) && `the heartbeat ${run.heartbeat ? 'went out' : 'did not go out'}`;

function tookFromOthers(set, { job }) {
  const { before, after } = set;
  const sharers = before.others.filter(({ holds, owner }) => holds !== undefined && owner !== job.site);
  const isAdopted = set.name === job.adopt && !before.claim;
  const theirs = set.isAdditive
    ? before.values.filter((value) => !value.startsWith(`${job.site}-`))
    : before.valuesOf(isAdopted ? without(sharers, before.hidden) : sharers);
  const taken = without(theirs, after.values);
  return taken.length > 0 && `lost ${taken}, which is not ours`;
}

function deadAnswer({ type, before, after, name }, { outcome, isProxied }) {
  const added = without(after.values, before.values);
  if (added.some((value) => value === 'localhost' || value.startsWith('192.168.')))
    return `leads to ${added}`;
  const isBare = type === 'CNAME' && added.includes(TUNNEL) && !isProxied(name);
  return isBare && !mentions(outcome.warnings, name) && 'leads to a tunnel without the proxy, in silence';
}

function hiddenInSilence({ before, after, outcome }) {
  const answers = ({ lines }, name) => ['A', 'AAAA', 'CNAME'].flatMap((type) => answerFor(lines, name, type));
  return LABELS.map(nameOf).map((name) => {
    const hadCopy = before.sets.some(
      (set) => set.name === name && set.claims.some(({ resource }) => resource === COPY),
    );
    const wasServed = hadCopy
      ? answers(before, name).length > 0
      : name !== WILDCARD && answeringName(before.lines, name) === WILDCARD;
    const isHidden = wasServed && answers(after, WILDCARD).length > 0 && answers(after, name).length === 0;
    return (
      isHidden &&
      !mentions([...outcome.warnings, ...outcome.errors], name) &&
      `${name} was hidden from the wildcard`
    );
  });
}

function changedForeign(set, { job, outcome }) {
  const { before, after } = set;
  // A claim of ours that stood under another affix may move to where it now belongs.
  const mustStay = before.others.filter(({ owner }) => owner !== job.site || !after.claim);
  const areOthersKept =
    within(linesOf(mustStay), linesOf(after.others)) && within(linesOf(after.others), linesOf(before.others));
  if (!areOthersKept) return 'had a claim changed that is not ours';
  if (isUntouched(set)) return undefined;
  if (outcome.code === 2) return 'was changed by a run with bad settings';
  if (!set.isInScope && !set.isRemoved) return 'was changed, though it is out of scope';
  if (!before.claim && !after.claim) return 'was changed without a claim';
  if (set.isAdditive) return undefined;
  const rivalsHoldAll = before.rivals.some(({ holds }) => holds === undefined);
  if (rivalsHoldAll && !same(before.values, after.values)) return "was changed against another owner's claim";
  if (before.claim) return undefined;
  if (before.rivals.length > 0) return "was claimed beside another owner's claim";
  const isJoined = job.share && before.others.some(({ holds }) => holds !== undefined);
  const isAdopted = set.name === job.adopt && isAddress(set);
  return before.values.length > 0 && !isJoined && !isAdopted && 'was taken over without adopt';
}

function madeUnasked(set) {
  if (set.before.claim || !set.after.claim) return undefined;
  if (set.isRemoved) return 'was made, though remove names it';
  return set.wishes.length === 0 && ruleAsksFor(set) === 'no' && 'was made, though nobody asks for it';
}

function leftUndone(set, run) {
  const { job } = run;
  const { before, after, type } = set;
  if (!isGreen(run) || !set.isUncontested) return undefined;
  if (set.isRemoved) return after.own.length > 0 && 'is still ours, though remove names it';
  if (!set.isInScope || set.meetsAlias || set.isBlind || hasDoubts(job)) return undefined;

  const sure = set.wishes.filter(({ undecided }) => !undecided);
  const canClaim = job.registry === 'external-dns' || type === 'A' || sure.every(({ follows }) => follows);
  const isWanted = sure.length > 0 || (!before.claim && ruleAsksFor(set) === 'yes');
  const isFree =
    before.values.length === 0 || (before.claim && before.ours.length === 0 && set.isOursToUpdate);
  if (isWanted && isFree && canClaim && after.ours.length === 0) return 'is asked for, and was not made';
  if (sure.length > 0 && canClaim && set.isOursToUpdate && !set.isRight(after.ours))
    return `has ${after.ours}, and not what is asked for`;
  // A second claim may name a declarer that is still there.
  const isGone =
    same(set.declarer, ['gone']) && before.own.length === 1 && set.asked.length === 0 && set.rule === 'no';
  return (
    isGone && job.policy === 'sync' && after.own.length > 0 && 'is no longer declared, and was not deleted'
  );
}

function failedWithoutCause({ job, sets, outcome }) {
  const contradicts = (asked) =>
    asked.some(({ resource }) => resource === 'names') && asked.some(({ fixed }) => fixed);
  const isInTheWay = ({ before, asked, meetsAlias, isUncontested }) =>
    contradicts(asked) ||
    !isUncontested ||
    meetsAlias ||
    (asked.length > 0 && !before.claim && before.values.length > 0);
  const lookups = job.ipv4 === 'found' && job.ipv6 === 'found';
  if (outcome.code === 2) return lookups && `the settings were refused: ${outcome.errors}`;
  const hasCause = !lookups || hasDoubts(job) || job.limit === '0' || sets.some(isInTheWay);
  return outcome.code === 1 && !hasCause && `nothing is wrong, and the run failed: ${outcome.errors}`;
}

function wroteAgain({ rewritten, outcome, sets }) {
  // A second claim of ours under a former affix is in its set's way until it has been released.
  if (sets.some(({ before, after }) => before.claim && after.hidden.length < before.hidden.length))
    return undefined;
  // A claim that may be another record's only one stays until that record has a new claim.
  const waited = outcome.plan.entries.some(({ code }) => code === 'misplaced');
  if (!rewritten || (waited && rewritten.every((line) => /^- \S+ TXT /.test(line)))) return undefined;
  return `a second run wrote again: ${rewritten.join('; ') || 'the same records'}`;
}

function askedTooOften({ requests, outcome }) {
  const floor = outcome.plan.changed ? 3 : 2;
  return requests > floor && `the provider got ${requests} requests, where ${floor} do`;
}

const crashed = ({ outcome }) => outcome.errors.find((error) => error.includes('Unexpected error'));

export const RULES = {
  'only what was read whole deletes': [deletedOnAGuess, changedOnAGuess, lostItsClaim].map(eachSet),
  'a record goes on following the home': [eachSet(stoppedFollowing)],
  'green means right': [eachSet(greenOverStale), eachSet(identityLostInSilence), wholeRun(heartbeatLied)],
  'we change only our own values': [eachSet(tookFromOthers)],
  'no dead answer, and no name hidden in silence': [eachSet(deadAnswer), wholeRun(hiddenInSilence)],
  'nothing foreign changes': [eachSet(changedForeign)],
  'a second run writes nothing': [wholeRun(wroteAgain)],
  'requests stay at the floor': [wholeRun(askedTooOften)],
  // Without this one, a product that did nothing and always failed would pass.
  'what is asked for is done': [
    eachSet(madeUnasked),
    eachSet(leftUndone),
    wholeRun(failedWithoutCause),
    wholeRun(crashed),
  ],
};

function lostToRelease({ before, after, asked, meetsAlias }, { version }) {
  // Version 1.1.0 left what gitops declares open to version 1.0.0, and its claims keep their meaning.
  const wasAlwaysOpen = ({ source }) => SOURCES[source]?.since > version;
  const declared = asked.filter(({ resource }) => resource === before.claim?.resource);
  const isWanted = declared.some((wish) => !wish.undecided && !wasAlwaysOpen(wish)) && !meetsAlias;
  return isWanted && before.ours.length > 0 && after.values.length === 0 && 'is asked for, and was deleted';
}

/** A release has faults of its own, so it is held only to what our claims must achieve. */
export const RULES_FOR_RELEASES = {
  'going back loses no wanted record': [eachSet(lostToRelease), wholeRun(crashed)],
};

/** Each as `{ rule, about, complaint }`, where `about` is a set's name and type. */
export function breaches(run, rules) {
  return Object.entries(rules).flatMap(([rule, checks]) =>
    checks.flatMap((check) => check(run)).map((breach) => ({ rule, ...breach })),
  );
}
