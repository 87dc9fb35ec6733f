import fc from 'fast-check';
import { expect, test } from 'vitest';
import { quoteTxt, splitTxt, unquoteTxt } from '../../src/dns/txt.ts';

const piece = fc.oneof(
  fc.constantFrom('"', '\\', '\\065', ' ', '\n', 'x'.repeat(254)),
  fc.string({ unit: 'binary', maxLength: 4 }),
);
const text = fc.array(piece).map((pieces) => pieces.join(''));

test('any text is quoted as one line of ASCII, and reads back the same', () => {
  fc.assert(
    fc.property(text, fc.constantFrom(8, 10), (value, radix) => {
      expect(quoteTxt(value, radix)).toMatch(/^"[ -~]*"$/);
      expect(unquoteTxt(quoteTxt(value, radix), radix)).toBe(value);
    }),
    { numRuns: 2000 },
  );
});

test('each string has at most 255 bytes, and whole characters', () => {
  fc.assert(
    fc.property(text, (value) => {
      expect(splitTxt(value).filter(({ length }) => length > 255)).toEqual([]);
      expect(splitTxt(value).map(String).join('')).toBe(value);
    }),
  );
});

test.for(['bare', 'say "hi"', '"open', '"a" b', ''])(
  '%j is not a row of quoted strings, and stays as it is',
  (value) => {
    expect(unquoteTxt(value)).toBe(value);
  },
);
