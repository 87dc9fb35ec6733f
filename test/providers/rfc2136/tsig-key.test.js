import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Fault } from '../../../src/base/fault.ts';
import { parseTsigSecret } from '../../../src/providers/rfc2136/tsig-key.ts';
import { casesOf } from '../../support/tools.js';

const pick = fc.constantFrom;
const block = (name, algorithm) => `key ${name} { algorithm ${algorithm}; secret "c2VjcmV0"; };`;

test('a key block is read through any spacing and comments', () => {
  const gap = pick(' ', '\n\t', '\r\n', ' /* { ; */ ', ' # secret "x";\n', ' // }\n');
  fc.assert(
    fc.property(
      fc.uint8Array({ minLength: 1 }),
      fc.array(gap, { minLength: 11, maxLength: 11 }),
      fc.boolean(),
      (bytes, gaps, swap) => {
        const secret = Buffer.from(bytes);
        const clauses = [
          ['algorithm', 'HMAC-MD5.SIG-ALG.REG.INT', ';'],
          ['secret', `"${secret.toString('base64')}"`, ';'],
        ];
        const words = ['key', '"Sync.Key."', '{', ...(swap ? clauses.reverse() : clauses).flat(), '}', ';'];
        const text = words.map((word, index) => gaps[index] + word).join('');
        expect(parseTsigSecret(text)).toEqual({ name: 'sync.key', algorithm: 'hmac-md5', secret });
      },
    ),
  );
});

test.for([
  ['"Me@Home"', 'hmac-sha256', 'me@home', 'hmac-sha256'],
  ['"my key+1."', 'HMAC-SHA256-128', 'my key+1', 'hmac-sha256'],
  ['"Ärger"', 'hmac-md5-80', 'Ärger', 'hmac-md5'],
])('the key %s with %s is read', ([written, writtenAlgorithm, name, algorithm]) => {
  expect(parseTsigSecret(block(written, writtenAlgorithm))).toMatchObject({ name, algorithm });
});

test.for([
  ['"a..b"', 'hmac-sha256', /no name/],
  [`"${'ä'.repeat(32)}"`, 'hmac-sha256', /no name/],
  ['"a\nb"', 'hmac-sha256', /no name/],
  ['sync', 'hmac-sha3-256', /no algorithm/],
])('the key %j with %s is refused', ([name, algorithm, message]) => {
  expect(() => parseTsigSecret(block(name, algorithm))).toThrow(message);
});

test('fuzzed, no message repeats the secret', () => {
  const pieces = [...' "{};\n#', 'key k {', 'algorithm ', 'hmac-sha1', 'secret ', 'c2VjcmV0', '/*'];
  fc.assert(
    fc.property(fc.array(pick(...pieces), { maxLength: 14 }), (chosen) => {
      try {
        parseTsigSecret(chosen.join(''));
      } catch (error) {
        expect(error).toBeInstanceOf(Fault);
        expect(error.message).not.toContain('c2VjcmV0');
      }
    }),
    { numRuns: casesOf(5000) },
  );
});
