import { WILDCARD } from '../cast.js';
import { SOURCES } from '../sources/index.js';
import { holdingOf } from './holding.js';
import { same, union, within } from './lists.js';
import {
  COPY,
  hasDoubts,
  homeOf,
  isRuleOn,
  lookupOf,
  producerOf,
  valuesOf,
  whereabouts,
  wishesOf,
} from './wishes.js';
import { isChallengeName } from './zone.js';

/** One record set in one run: what it was, what it became, and what the manual lets it be. */
class Situation {
  constructor(name, type, run, memory) {
    const { job } = run;
    Object.assign(this, { name, type, run });
    this.before = holdingOf(run.before, name, type, job);
    this.after = holdingOf(run.after, name, type, job);
    this.isRemoved = name === job.remove;
    this.isInScope = !`.${name}`.endsWith(`.${job.exclude}`);
    this.asked = run.wishes.filter((wish) => wish.name === name && wish.type === type);

    const { claim } = this.before;
    this.facts = claim && memory.recall(claim);
    this.rule = type === 'A' ? ruleAt(name, run) : 'no';
    /** What may have become of the claim's declarer: `here`, or its `whereabouts`. `seen` is without `delete-after`. */
    this.seen = claim ? this.#findDeclarer(claim) : [];
    this.declarer = claim ? this.#findDeclarer(claim, run.absences) : [];
    this.wishes = this.#prevailingWishes();
  }

  #findDeclarer({ resource }, absences) {
    if (!resource) return { no: ['gone'], perhaps: ['gone', 'here'], yes: ['here'] }[this.rule];
    if (this.asked.some((wish) => wish.resource === resource && !wish.undecided)) return ['here'];
    const { job, step } = this.run;
    const statesIn = (source) =>
      whereabouts(job, resource, source).flatMap((state) =>
        state === 'gone' && absences && SOURCES[source]?.isLive ? absences.verdict(this, step) : state,
      );
    return union(...this.facts.sources.map(statesIn));
  }

  #prevailingWishes() {
    const { job, before } = this.run;
    const producer = this.before.claim && producerOf(this.before.claim.resource);
    // An object that has no address yet gives way to one that has.
    const givesWay =
      this.asked.some(({ undecided, resource }) => undecided && resource === this.before.claim?.resource) &&
      this.asked.some(({ undecided }) => !undecided);
    const isGuarded = same(this.declarer, ['unreadable']) && !givesWay;
    const hasRecords = (resource) =>
      before.sets.some(
        ({ name, type }) =>
          name === this.name && holdingOf(before, name, type, job).claim?.resource === resource,
      );
    return this.asked
      .filter((wish) => !(isGuarded && wish.producer === producer && this.before.ours.length > 0))
      .filter(
        (wish) =>
          !(wish.undecided && wish.source && hasRecords(wish.resource) && this.before.ours.length === 0),
      );
  }

  get isAdditive() {
    return isChallengeName(this.name);
  }

  /** No claim stands in the way of a change. */
  get isUncontested() {
    return this.before.rivals.length + this.before.hidden.length === 0 && !this.#mayBeAnotherSites;
  }

  /** A shared claim that `migrate-from` names, with an address that is not this home's. */
  get isFormerSites() {
    const { job } = this.run;
    const { own } = this.before;
    const former = own.filter(
      ({ holds, format }) => job.share && holds !== undefined && format !== job.registry,
    );
    return former.length > 0 && !this.before.valuesOf(former).includes(homeOf(job, this.type));
  }

  /** There is no declarer to ask whether a former site's address is now ours. */
  get #mayBeAnotherSites() {
    const isKept = this.wishes.every(({ undecided }) => undecided) && !this.isRemoved;
    return this.isFormerSites && isKept && this.after.own.length > 0;
  }

  get isOursToUpdate() {
    const { job, outcome } = this.run;
    const mayWrite = outcome.code !== 2 && job.policy !== 'create-only' && this.isInScope && !this.isRemoved;
    return mayWrite && this.isUncontested && this.after.own.length > 0;
  }

  /** Nobody asks for it for sure, so it may stay as its claim remembers it. */
  get mayBeKept() {
    if (!this.before.claim) return false;
    if (this.wishes.every(({ undecided }) => undecided)) return true;
    const producer = producerOf(this.before.claim.resource);
    const mayBeGuarded = !this.declarer.includes('here') && hasDoubts(this.run.job);
    return mayBeGuarded && this.wishes.every((wish) => wish.producer === producer);
  }

  get mayGoToRule() {
    if (this.rule === 'no' || this.wishes.some(({ undecided }) => !undecided)) return false;
    return !this.before.claim?.resource || this.declarer.includes('gone');
  }

  /** Everything that our part of the set may rightly stand for. */
  get targets() {
    return [
      ...this.wishes,
      ...(this.mayBeKept ? this.facts.targets : []),
      ...(this.mayGoToRule ? [{ follows: true }] : []),
    ];
  }

  get follows() {
    return this.targets.some(({ follows }) => follows);
  }

  /** It may follow the home, which this run did not find. */
  get isBlind() {
    const { job } = this.run;
    const lookups = [job.ipv4, job.ipv6];
    const isLost = lookups.includes('failing') && !lookups.includes('found');
    return isLost || (this.follows && lookupOf(job, this.type) !== 'found');
  }

  /** Whether these are right as our values. Wishes may add up, and a doubt may keep what another had added. */
  isRight(values) {
    const { job } = this.run;
    const of = (target) => (target.untold ? this.before.ours : valuesOf(target, job, this.type));
    const lingering = hasDoubts(job) ? (this.facts?.targets ?? []).flatMap(of) : [];
    const allowed = union(...this.targets.map(of), lingering);
    return within(values, allowed) && this.targets.some((target) => within(of(target), values));
  }

  /** A CNAME and another type are both asked for, or there, at this name. Only one of them can stand. */
  get meetsAlias() {
    const { wishes, before, after } = this.run;
    const stands = ({ values, claims }) => values.length + claims.length > 0;
    const types = [...wishes, ...before.sets.filter(stands), ...after.sets.filter(stands)]
      .filter(({ name }) => name === this.name)
      .map(({ type }) => type);
    return types.some((type) => (type === 'CNAME') !== (this.type === 'CNAME'));
  }

  toString() {
    return `${this.name} ${this.type}`;
  }
}

/** Whether the name's AAAA, as the run leaves it, leads to this home. */
function ruleAt(name, { job, after, wishes }) {
  const { values, ours, others } = holdingOf(after, name, 'AAAA', job);
  if (values.length === 0) return 'no';
  // An AAAA of ours may only be waiting for the CNAME that replaces it.
  if (ours.length > 0 && wishes.some((wish) => wish.name === name && wish.type === 'CNAME')) return 'perhaps';
  return ours.length > 0 || others.every(({ holds }) => holds === undefined) ? 'yes' : 'perhaps';
}

/** Whether the AAAA rule must, or may, make a new A at this name. */
export function ruleAsksFor({ name, rule, run }) {
  if (rule === 'no') return 'no';
  const aaaa = holdingOf(run.after, name, 'AAAA', run.job);
  const isDeclared = run.wishes.some((wish) => wish.name === name && wish.type === 'AAAA');
  if (isDeclared && aaaa.ours.length > 0) return hasDoubts(run.job) ? 'perhaps' : 'yes';
  if (!isRuleOn(run.job)) return isDeclared || aaaa.ours.length > 0 ? 'perhaps' : 'no';
  return aaaa.own.length + aaaa.others.length === 0 ? 'yes' : 'perhaps';
}

/** A name may keep a copy of our wildcard while a record stands at or below it. */
function copiesOfWildcard({ job, after }) {
  const ours = after.sets.map((set) => ({ ...set, ...holdingOf(after, set.name, set.type, job) }));
  const wildcards = ours.filter((set) => set.name === WILDCARD && set.type !== 'TXT' && set.claim);
  return ours
    .filter(({ claim }) => claim?.resource === COPY)
    .flatMap(({ name, type }) => {
      const wildcard = wildcards.find((set) => set.type === type);
      const isHidden = ours.some(
        (set) => set.type === 'TXT' && set.values.length > 0 && `.${set.name}`.endsWith(`.${name}`),
      );
      const copy = { name, type, resource: COPY, producer: COPY, undecided: true };
      if (!wildcard || !isHidden) return [];
      if (job.policy !== 'create-only') return [{ ...copy, fixed: wildcard.ours }];
      // The wildcard is left as it was, and a new copy is as the wildcard should be.
      const wished = wishesOf(job).filter((wish) => wish.name === WILDCARD && wish.type === type);
      const shapes = [{ fixed: wildcard.ours }, { follows: true }, ...wished];
      return shapes.map((shape) => ({ ...shape, ...copy }));
    });
}

/** Adds to a run its `wishes`, and as `sets` the situation of each set that it could concern. */
export function withSituations(facts, memory) {
  const run = { ...facts, wishes: [...wishesOf(facts.job), ...copiesOfWildcard(facts)] };
  const ids = [...run.before.sets, ...run.after.sets, ...run.wishes].flatMap(({ name, type }) =>
    type === 'AAAA' ? [`${name} A`, `${name} AAAA`] : [`${name} ${type}`],
  );
  run.sets = union(ids).map((id) => new Situation(...id.split(' '), run, memory));
  return run;
}
