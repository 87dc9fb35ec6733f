import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Fault } from '../../src/base/fault.ts';
import { parseSelector } from '../../src/desired/kubernetes/subject/selector.ts';
import { casesOf } from '../support/tools.js';

const pick = fc.constantFrom;

/** Whatever the pieces make, the parser gives a result or a `Fault`. */
function survives(parse, pieces, checkFault = () => {}) {
  fc.assert(
    fc.property(fc.array(pick(...pieces), { maxLength: 14 }), (chosen) => {
      try {
        parse(chosen.join(''));
      } catch (error) {
        expect(error).toBeInstanceOf(Fault);
        checkFault(error.message);
      }
    }),
    { numRuns: casesOf(5000) },
  );
}

describe('selectors', () => {
  const labels = new Map(Object.entries({ tier: 'web', 'example.com/size': '3', empty: '' }));
  const TERMS = [
    ['tier=web', true],
    ['tier == db', false],
    ['tier!=db', true],
    ['missing!=x', true],
    ['tier in (db, web)', true],
    ['tier notin(db,web)', false],
    ['missing notin (x)', true],
    ['missing in (x)', false],
    ['empty', true],
    ['empty=', true],
    ['! tier', false],
    ['example.com/size>2', true],
    ['example.com/size < 3', false],
    ['tier>0', false],
  ];

  test.for(TERMS)('%s is %s', ([term, holds]) => expect(parseSelector(term)(labels)).toBe(holds));
  test.for(['a=b,', 'a in b', 'a in (b', '=b', 'a=b c=d', 'a>b'])('%s is refused', (text) =>
    expect(() => parseSelector(text)).toThrow(Fault),
  );

  test('a selector holds when all of its terms do', () => {
    fc.assert(
      fc.property(
        fc.array(pick(...TERMS), { minLength: 1 }),
        pick(',', ' , ', ',\r\n', '\n'),
        (terms, separator) => {
          expect(parseSelector(terms.map(([term]) => term).join(separator))(labels)).toBe(
            terms.every(([, holds]) => holds),
          );
        },
      ),
    );
  });

  test('fuzzed', () =>
    survives((text) => parseSelector(text)(labels), [...'ab1 ,()=!<>/.\n', ' in ', ' notin ']));
});
