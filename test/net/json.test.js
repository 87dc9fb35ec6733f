import { describe, expect, test } from 'vitest';
import { parseJson } from '../../src/net/json.ts';

// Small replies and large ones are checked in different ways.
describe.for([
  ['a small reply', ''],
  ['a large reply', ' '.repeat(300_000)],
])('%s', ([, padding]) => {
  const parse = (text) => parseJson(Buffer.from(padding + text));
  const nested = (depth, step = '[') => `${step.repeat(depth)}0${']'.repeat(depth)}`;

  test('may be nested 200 levels deep, and no deeper', () => {
    expect(parse(nested(200)).flat(200)).toEqual([0]);
    expect(() => parse(nested(201))).toThrow('deeper than the limit of 200 levels');
  });

  test.for(['["]",', '["\\"]",', '["\\\\",', '["é]",'])(
    'cannot hide its depth behind the string in %s',
    (step) => {
      expect(() => parse(nested(201, step))).toThrow('deeper than the limit');
    },
  );

  test('may have any brackets in a string', () => {
    const texts = ['['.repeat(500), `"${'{'.repeat(500)}\\`, '\n'.repeat(100_000)];
    expect(parse(JSON.stringify(texts))).toEqual(texts);
  });

  test('that ends inside a string gives nothing', () => {
    expect(parse(`["${'\\"'.repeat(100_000)}`)).toBeUndefined();
  });
});
