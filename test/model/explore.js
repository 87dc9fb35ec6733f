import { generate } from './generate.js';
import { changesBetween, play } from './play.js';

const STEPS_PER_SEQUENCE = 25;

/** The first run of a sequence that breaks a rule, or that `rule`. */
export async function firstBreach(stage, words, { product, rule } = {}) {
  for await (const run of play(stage, words, product)) {
    const breach = run.breaches.find((candidate) => !rule || candidate.rule === rule);
    if (breach) return { run, breach, words: words.slice(0, run.index + 1) };
  }
  return undefined;
}

/** Drops words, in ever smaller pieces, for as long as `retry` still finds what was `found`. */
export async function shorten(found, retry) {
  let best = found;
  for (const size of [32, 16, 8, 4, 2, 1, 1]) {
    for (let end = best.words.length - 1; end > 0; end = Math.min(end - size, best.words.length - 1)) {
      best = (await retry(best.words.toSpliced(Math.max(0, end - size), Math.min(size, end)))) ?? best;
    }
  }
  return best;
}

export function report({ run, breach, words }) {
  const { code, errors, warnings, plan } = run.outcome;
  return [
    `Not true: ${breach.rule}. ${[breach.about, breach.complaint].filter(Boolean).join(' ')}.`,
    `MODEL_REPLAY='${words.join(' ')}'`,
    ...run.before.lines.map((line) => `  ${line}`),
    ...changesBetween(run.before, run.after),
    ...plan.entries.map(({ name, type, action, reason }) => `${action} ${name} ${type}: ${reason}`),
    `Exit code ${code}.`,
    ...errors.map((text) => `error: ${text}`),
    ...warnings.map((text) => `warning: ${text}`),
  ].join('\n');
}

/** The sequences of consecutive seeds, with `steps` runs in all. */
export function* sequences(firstSeed, steps, options) {
  for (let [seed, left] = [firstSeed, steps]; left > 0; seed++, left -= STEPS_PER_SEQUENCE)
    yield generate(seed, Math.min(left, STEPS_PER_SEQUENCE), options);
}

/**
 * Plays random sequences. Gives what they covered, and as `failures` a shortened sequence for each kind of breach.
 * It stops at `mostFailures`.
 */
export async function explore(stage, { seed, steps, mostFailures = 1, ...options }) {
  const tally = { steps: 0, green: 0, writing: 0, released: 0, breaches: 0 };
  const failures = new Map();
  for (const words of sequences(seed, steps, options)) {
    let found;
    for await (const run of play(stage, words)) {
      tally.steps++;
      if (run.outcome.code === 0) tally.green++;
      if (run.outcome.plan.changed) tally.writing++;
      if (run.version) tally.released++;
      if (run.breaches.length === 0) continue;
      found = { run, breach: run.breaches[0], words: words.slice(0, run.index + 1) };
      break;
    }
    if (!found) continue;
    tally.breaches++;
    const kind = kindOf(found);
    if (failures.has(kind)) continue;
    const retry = (shorter) => firstBreach(stage, shorter, found.breach);
    failures.set(kind, report(await shorten(found, retry)));
    if (failures.size >= mostFailures) break;
  }
  return { ...tally, failures: [...failures.values()] };
}

const kindOf = ({ breach: { about = '', complaint } }) =>
  `${about.split(' ')[1]} ${complaint.replace(/\S*[\d.]\S*|: .*/g, '')}`;
