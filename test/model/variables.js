/**
 * Variables that steer the model tests:
 * - `MODEL_SEED`: the first sequence's seed. Each further sequence takes the next.
 * - `MODEL_STEPS`: how many runs each test makes. Choose a provider with vitest's `-t`.
 * - `MODEL_SOURCES`: the only sources that sequences read, such as `files,docker`. These two are the quickest.
 * - `MODEL_FAILURES`: how many kinds of failure to collect before a test stops.
 * - `MODEL_REPLAY`: one sequence, as a failure prints it, in place of random ones.
 */
const { MODEL_SEED, MODEL_STEPS, MODEL_SOURCES, MODEL_FAILURES, MODEL_REPLAY } = process.env;

export const REPLAY = MODEL_REPLAY?.trim().split(/\s+/);
export const IS_STEERED = Boolean(MODEL_SEED || MODEL_STEPS);

export function exploration(seed, steps) {
  return {
    seed: Number(MODEL_SEED ?? seed),
    steps: Number(MODEL_STEPS ?? steps),
    sources: MODEL_SOURCES?.split(','),
    mostFailures: Number(MODEL_FAILURES ?? 1),
  };
}
