import { expect, test } from 'vitest';
import { BACKENDS } from '../support/backends.js';
import { has } from '../support/tools.js';
import { sequences } from './explore.js';
import { KNOWN_FAULTS } from './known-faults.js';
import { testModel } from './model-case.js';
import { play } from './play.js';
import { CLOUDFLARE, Stage } from './stage.js';

/** A real server is read with dig, which makes each of its steps several times as dear. */
const stepsOn = ({ provider }) => ({ cloudflare: 500, rfc2136: 50 })[provider] ?? 150;

for (const [index, backend] of BACKENDS.entries()) testModel(backend, (index + 1) * 10_000, stepsOn(backend));
testModel(CLOUDFLARE, 200_000, 50, 'compose');

test.skipIf(!has('released'))('random steps find each rule broken that version 1.1.0 breaks', async () => {
  const stage = await Stage.on();
  const unfound = new Set(Object.values(KNOWN_FAULTS).map(([rule]) => rule));
  for (const words of sequences(1, 5000, { sources: ['files'], except: ['rule', 'remove'] })) {
    for await (const { breaches } of play(stage, words, '1.1.0')) {
      for (const { rule } of breaches) unfound.delete(rule);
      // What follows a breach rests on it.
      if (breaches.length > 0) break;
    }
    if (unfound.size === 0) break;
  }
  expect([...unfound]).toEqual([]);
});
