import { expect, test } from 'vitest';
import { has, RELEASES } from '../support/tools.js';
import { explore, firstBreach, report } from './explore.js';
import { SOURCES } from './sources/index.js';
import { Stage } from './stage.js';
import { exploration, IS_STEERED, REPLAY } from './variables.js';

/** No release has these. */
const LATER_PROVIDERS = ['azure', 'google'];

/** The model test on one of `BACKENDS`. Every sequence reads the source `always`, if one is given. */
export function testModel(backend, seed, steps, always) {
  const goesBack = has('released') && !LATER_PROVIDERS.includes(backend.provider);
  const options = { ...exploration(seed, steps), always, releases: goesBack ? Object.keys(RELEASES) : [] };
  const title = `${backend.name}${always ? ` with ${always}` : ''}: ${REPLAY ? 'the replayed sequence keeps' : `${options.steps} random steps keep`} every rule`;
  test.skipIf(backend.skip || SOURCES[always]?.skip)(title, IS_STEERED ? { timeout: 0 } : {}, async () => {
    const stage = await Stage.on(backend);
    if (REPLAY) {
      const found = await firstBreach(stage, REPLAY);
      if (found) expect.fail(report(found));
      return;
    }
    const { failures, ...tally } = await explore(stage, options);
    if (IS_STEERED) console.log(backend.name, JSON.stringify(tally));
    if (failures.length > 0) expect.fail(failures.join('\n\n'));
    // Sequences in which runs only fail, or find nothing to do, would prove little. A short test varies widely.
    expect(Math.min(tally.green, tally.writing)).toBeGreaterThan(tally.steps / 10);
  });
}
