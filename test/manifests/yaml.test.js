import { expect, test } from 'vitest';
import { toYaml } from '../../src/manifests/write.ts';
import { parseYamlDocuments } from '../../src/manifests/yaml.ts';

const parse = (text, options) =>
  Array.from(parseYamlDocuments(text, 'a.yaml', options), ({ value }) => value);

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

test.for([
  // As it is written, in YAML 1.2, and as Helm reads it.
  ['no', 'no', false],
  ['On', 'On', true],
  ['"no"', 'no', 'no'],
  ['True', true, true],
  ['~', null, null],
  ['0777', 777, 511],
  ['-010', -10, -8],
  ['089', 89, 89],
  ['0o17', 15, 15],
  ['0x1F', 31, 31],
  ['0b11', '0b11', 3],
  ['1_000', '1_000', 1000],
  ['1.10', 1.1, 1.1],
  ['-.inf', -Infinity, -Infinity],
  ['1:30', '1:30', '1:30'],
  ['2024-01-02', '2024-01-02', '2024-01-02'],
  ['192.0.2.1', '192.0.2.1', '192.0.2.1'],
  ['!!str 1', '1', '1'],
  ['!!int "1"', 1, 1],
  ['!secret name', 'name', 'name'],
  ['!reference [a]', ['a'], ['a']],
  ['!override {a: 1}', { a: 1 }, { a: 1 }],
])('reads the value %s', ([written, modern, helm]) => {
  expect(parse(`a: ${written}`)).toEqual([{ a: modern }]);
  expect(parse(`- ${written}`, { yaml11: true })).toEqual([[helm]]);
  expect(parse(`%YAML 1.1\n---\na: ${written}`)).toEqual([{ a: helm }]);
});

test.for([false, true])('a key stays as it is written (yaml11: %s)', (yaml11) => {
  const [value] = parse('1.10: a\n1.1: b\non: c\nTrue: d\n~: e\n__proto__: {x: 01}', { yaml11 });
  expect(JSON.stringify(value)).toBe(
    '{"1.10":"a","1.1":"b","on":"c","True":"d","~":"e","__proto__":{"x":1}}',
  );
});

test('an alias may be a key, as it often is in Helm values', () => {
  expect(parse('name: &app web\ncontrollers:\n  *app :\n    on: 1')).toEqual([
    { name: 'web', controllers: { web: { on: 1 } } },
  ]);
});

test('control characters stay in the text', () => {
  expect(parse('a\x7f: |\n  \x1b[1m\nb: ["\x01", c\x9d]')).toEqual([
    { 'a\x7f': '\x1b[1m\n', b: ['\x01', 'c\x9d'] },
  ]);
});

test('each document has the line of its content, and empty ones are passed over', () => {
  const text =
    '# one\n\na: 1\n---\n# none\n--- # two\n\nb: |\n  ---\n...\n%YAML 1.2\n--- {c: 3}\n...\nd: 4\n---\n';
  expect([...parseYamlDocuments(text, 'f')]).toEqual([
    { value: { a: 1 }, line: 3 },
    { value: { b: '---\n' }, line: 8 },
    { value: { c: 3 }, line: 12 },
    { value: { d: 4 }, line: 14 },
  ]);
});

test.for([
  ['b: "open\nc: 1\n', '3: not valid YAML: a quote is not closed'],
  ['b:\n  c: 1\n  "c": 2', '5: duplicate key c. '],
  ['b: {c: 1, c: 2}', '3: duplicate key c. '],
  ['b: 1\n[c]: 2', '4: not valid YAML: a key is not plain text'],
  ['b: 1\n: 2', '4: not valid YAML: a colon has no key'],
])('a fault in a later document, %j, has its line in the file', ([text, message]) => {
  expect(() => parse(`a: 1\n---\n${text}`)).toThrow(`a.yaml:${message}`);
});

test.for(['*hunter2', '!hunter2{', '!hunter2!x', '!hunter2%', '!!map [hunter2', '@hunter2', '"hunter2\\q"'])(
  'the message on the password %s does not show it',
  (password) => expect(() => parse(`password: ${password}`)).toThrow(/^a\.yaml:1: (?!.*hunter2)/),
);

test('200 levels are read, and 1000 aliases', () => {
  expect(JSON.stringify(parse(`${'- '.repeat(200)}1`)[0])).toBe(`${'['.repeat(200)}1${']'.repeat(200)}`);
  const aliases = (count) => `- &a [x]\n${'- *a\n'.repeat(count)}`;
  expect(parse(aliases(1000))[0]).toHaveLength(1001);
  expect(() => parse(aliases(1001))).toThrow(/^a\.yaml:1002: .*limit of 1000 YAML aliases/);
});

test('YAML is written as Helm writes it', () => {
  const shared = { long: 'word '.repeat(30).trim() };
  expect(toYaml({ z: ['no', shared], a: shared })).toBe(
    `a:\n  long: ${shared.long}\nz:\n- 'no'\n- long: ${shared.long}\n`,
  );
});

test("another tool's tags can be kept, also on nothing and through an alias", () => {
  const onTag = (tag, value) => ({ tag, value });
  const reset = { tag: '!reset', value: '' };
  expect(parse('a: &a !reset\nb: *a\nc: !override [01]\nd: !!str 1', { onTag })).toEqual([
    { a: reset, b: reset, c: { tag: '!override', value: [1] }, d: '1' },
  ]);
});
