import { describe, expect, test } from 'vitest';
import { has } from '../support/tools.js';
import { firstBreach, report } from './explore.js';
import { KNOWN_FAULTS } from './known-faults.js';
import { Stage } from './stage.js';

describe.for(Object.entries(KNOWN_FAULTS))('%s', ([, [rule, sequence]]) => {
  const words = sequence.split(' ');

  test.skipIf(!has('released'))('the oracle finds it in version 1.1.0', async () => {
    const found = await firstBreach(await Stage.on(), words, { product: '1.1.0', rule });
    expect(found?.words).toEqual(words);
  });

  test('it is mended', async () => {
    const found = await firstBreach(await Stage.on(), words);
    expect(found && report(found)).toBeUndefined();
  });
});
