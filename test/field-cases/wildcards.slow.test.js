import { describe } from 'vitest';
import { Named } from '../stand-ins/named.js';
import { started } from '../support/scratch.js';
import { has } from '../support/tools.js';
import { testWildcards } from './wildcard-cases.js';

describe.skipIf(!has('bind'))('asked of BIND', () => {
  testWildcards(
    (lines) => started(new Named({ 'example.com': lines })),
    (named, name, type) => named.dig('+short', name, type).split('\n').filter(Boolean),
  );
});
