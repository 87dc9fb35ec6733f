import { DELETE_AFTER_MS, STEP_MS } from '../cast.js';
import { same } from './lists.js';

const STEPS_TO_WAIT = Math.ceil(DELETE_AFTER_MS / STEP_MS);
const keyOf = ({ name, type, before }) => `${name} ${type} ${before.claim.resource}`;

/**
 * For how many steps one loop has found each declarer gone. A pass that had other reasons to keep a set may or may not
 * have counted, so there is a step since which it has `perhaps` been gone, and one since which it `surely` has.
 */
export class Absences {
  #perhaps = new Map();
  #surely = new Map();

  /** What the pass at `step` may make of a live declarer that is gone. While it waits, that is as good as `unread`. */
  verdict(set, step) {
    const isOver = (since) => step - (since.get(keyOf(set)) ?? step) >= STEPS_TO_WAIT;
    if (isOver(this.#surely)) return ['gone'];
    return isOver(this.#perhaps) ? ['gone', 'unread'] : ['unread'];
  }

  learn({ sets, step, outcome }) {
    const surely = new Map();
    for (const set of sets.filter(({ before }) => before.claim)) {
      const key = keyOf(set);
      const wasPlanned = outcome.plan.entries.some(
        ({ name, type }) => name === set.name && type === set.type,
      );
      if (set.seen.includes('gone') && !this.#perhaps.has(key)) this.#perhaps.set(key, step);
      if (!wasPlanned) continue;
      if (same(set.seen, ['here'])) this.#perhaps.delete(key);
      const hasOneClaim = set.before.own.length === 1;
      if (same(set.seen, ['gone']) && hasOneClaim && set.isInScope && !set.isRemoved)
        surely.set(key, this.#surely.get(key) ?? step);
    }
    this.#surely = surely;
  }
}
