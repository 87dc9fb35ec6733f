import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { runCli } from '../support/bundle.js';
import { RELEASES } from '../support/tools.js';
import { storedBy } from './stored.js';

test.for(Object.keys(RELEASES))(
  'every input, output and flag of version %s is still there',
  async (version) => {
    const { inputs, outputs, flags } = JSON.parse(storedBy(version).read('interface.json'));
    const action = parse(readFileSync('action.yml', 'utf8'));
    expect(Object.keys(action.inputs)).toEqual(expect.arrayContaining(inputs));
    expect(Object.keys(action.outputs)).toEqual(expect.arrayContaining(outputs));
    expect((await runCli(['--help'])).stdout.split(/[\s,]+/)).toEqual(expect.arrayContaining(flags));
  },
);
