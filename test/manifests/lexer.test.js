import { expect, test } from 'vitest';
import { parseYamlDocuments } from '../../src/manifests/yaml.ts';

const parse = (text) => Array.from(parseYamlDocuments(text, 'a.yaml'), ({ value }) => value);

test.for([
  ['single quotes', "'[\n    1\n  ]'", '[ 1 ]'],
  ['double quotes', '"one\ntwo"', 'one two'],
  ['a list', '[\n  x,\ny\n]', ['x', 'y']],
  ['a mapping', '{\n  k: "v\n w",\n  l: [\n1]\n}', { k: 'v w', l: [1] }],
])('as in kubectl, the lines in %s need no indentation', ([, written, value]) => {
  expect(parse(`a:\n  b: ${written}\n  c: |\n    text\n  d: 1\ne: 2\n`)).toEqual([
    { a: { b: value, c: 'text\n', d: 1 }, e: 2 },
  ]);
});

test.for(['"x', '[x'])('%s that is not closed ends with its document, and is refused', (written) => {
  expect(() => parse(`a: ${written}\n---\nb: "y"]\n`)).toThrow(/a\.yaml:[12]: not valid YAML/);
});
