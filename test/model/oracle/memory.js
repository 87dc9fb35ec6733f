import { same, union, within, without } from './lists.js';
import { homeOf, producerOf } from './wishes.js';

/**
 * What the claim on a declared set should remember, learnt from the runs and never from the claim: the `targets`
 * that it may have, and the `sources` that it may have come from. Where the history leaves a choice, there are several.
 */

/** A release wrote the set, so nothing says whether it follows the home. It stays as it is. */
const UNTOLD = { untold: true };
const FOLLOWS = { follows: true };

export class Memory {
  #facts = new Map();

  recall({ owner, name, type, resource }) {
    if (['rule', 'names'].includes(producerOf(resource))) return { targets: [FOLLOWS], sources: [undefined] };
    return this.#facts.get(`${owner} ${name} ${type}`) ?? { targets: [UNTOLD], sources: [undefined] };
  }

  /** Takes note of a run that the oracle has passed. */
  learn({ job, sets, version }) {
    for (const set of sets) {
      const key = `${job.site} ${set.name} ${set.type}`;
      const facts = set.after.claim && (version ? this.#afterRelease(set) : this.#afterRun(set, job));
      if (facts) this.#facts.set(key, facts);
    }
  }

  #afterRun(set, job) {
    const { before, after, type } = set;
    const wish = set.asked.find(({ resource }) => resource === after.claim.resource);
    const earlier = before.claim && this.recall(before.claim);
    if (!wish) return earlier;

    const home = homeOf(job, type);
    const follows = after.ours.includes(home);
    const now = { targets: [{ follows, fixed: without(after.ours, [home]) }], sources: [wish.source] };
    const isSettled = set.isOursToUpdate && !set.isBlind && !wish.undecided && set.isRight(after.ours);
    if (isSettled || !earlier) return now;
    return claimChanged(set) ? merge(earlier, { ...now, targets: [wish, ...now.targets] }) : earlier;
  }

  /** A release keeps some facts that it does not know, and drops others. */
  #afterRelease(set) {
    const { before, after } = set;
    const moved = !same(before.ours, after.ours);
    if (!moved && !claimChanged(set)) return undefined;
    const earlier = before.claim ? this.recall(before.claim) : { targets: [], sources: [] };
    const isFixed = set.asked.some(({ fixed }) => fixed && within(fixed, after.ours));
    const targets =
      moved && isFixed ? [] : earlier.targets.filter(({ fixed = [] }) => within(fixed, after.ours));
    const sources = [undefined, ...set.asked.map(({ source }) => source)];
    // Only an AAAA in the prefix got a marked claim from a release, unless it was shared.
    const told = after.claim.type === 'AAAA' && after.claim.marked && !isFixed ? [FOLLOWS] : [];
    return merge({ targets, sources: earlier.sources }, { targets: [UNTOLD, ...told], sources });
  }
}

const claimChanged = ({ before, after }) => !same(before.claim?.lines ?? [], after.claim.lines);

const merge = (one, other) => ({
  targets: union(one.targets, other.targets),
  sources: union(one.sources, other.sources),
});
