import { join } from 'node:path';
import { expect, test } from 'vitest';
import { readResources } from '../../src/manifests/index.ts';
import { parseManifest } from '../../src/manifests/read.ts';
import { parseYamlDocuments } from '../../src/manifests/yaml.ts';
import { SAVED_AS } from '../support/encodings.js';
import { ingress, toYaml } from '../support/manifests.js';
import { scratch } from '../support/scratch.js';

const [ONE, TWO] = ['one', 'two'].map((name) => ingress(`web/${name}`, `${name}.example.com`));
const json = (value) => JSON.stringify(value, null, 2);
const identities = (objects) =>
  objects.filter(({ kind }) => kind !== 'list').map(({ kind, name }) => `${kind}/${name}`);
const parse = (content) => identities(parseManifest(Buffer.from(content), 'f'));
const BOTH = ['ingress/one', 'ingress/two'];

const FORMS = {
  documents: `---\n# Source: chart\n---\n${toYaml([ONE, TWO])}...\n`,
  'a YAML List': toYaml([{ apiVersion: 'v1', kind: 'List', items: [ONE, TWO] }]),
  'a JSON List': json({ apiVersion: 'v1', kind: 'List', items: [ONE, TWO] }),
  'a typed List': json({
    apiVersion: ONE.apiVersion,
    kind: 'IngressList',
    items: [ONE, TWO].map(({ metadata }) => ({ metadata })),
  }),
  'a JSON array': json([ONE, TWO]),
  'JSON values in a row': `${json(ONE)}\n${json(TWO)}\n`,
  'JSON values on one line': JSON.stringify(ONE) + JSON.stringify(TWO),
  'JSON documents': `${json(ONE)}\n---\n${json(TWO)}`,
  'files joined with their marks': `${toYaml([ONE])}---\n\ufeff${toYaml([TWO])}`,
  'anchors and merge keys': `- &a {apiVersion: v1, kind: INGRESS, metadata: {name: one}}\n- {<<: *a, metadata: {name: two}}\n`,
};

test.for(Object.keys(FORMS))('reads %s, however it is saved', (form) => {
  for (const save of Object.values(SAVED_AS)) expect(parse(save(FORMS[form]))).toEqual(BOTH);
});

const BOMB = [
  'a: &a0 [x, x]',
  ...Array.from({ length: 30 }, (_, n) => `k${n}: &a${n + 1} [*a${n}, *a${n}]`),
].join('\n');

test.for([
  ['bad YAML', 'a: 1\nb: [\nc: 2', /^f:2: not valid YAML: a bracket is not closed/],
  ['tabs as indentation', 'a:\n\tb: 1', /^f:2: .*Tabs/],
  ['a duplicate key', 'kind: A\nspec: 1\nkind: B', /^f:3: duplicate key kind/],
  ['a duplicate key in JSON', '{"a": {"b": "}"},\n"b": 1,\n"\\u0061": 2}', /^f:3: duplicate key a/],
  ['JSON that is cut off', json(ONE).slice(0, 90), /^f:\d+: /],
  ['a Helm template', 'metadata:\n  name: {{ .Release.Name }}\n', /^f:2: .*helm template/],
  ['a Helm condition', '{{- if .Values.on }}\nkind: Ingress\n{{- end }}', /^f:1: .*helm template/],
  ['a missing colon', 'kind: A\nspec\nb: 1', /^f:2: not valid YAML: a colon is missing/],
  ['a Markdown fence', '```yaml\nkind: A\n```', /Remove the ``` lines/],
  ['a no-break space', 'kind:\u00a0A\nspec: 1', /^f:2: .*no-break space/],
  ['a comment in JSON', `// mine\n${json(ONE)}`, /cannot begin with \/\//],
  ['bad indentation', 'a: 1\n  b: 2', /^f:2: not valid YAML: the indentation is wrong/],
  ['an object without a kind', toYaml([{ ...ONE, kind: undefined }]), /^f:1: .*no kind/],
  ['an empty file', ' \n', /^f:1: it is empty/],
  ['a List without items', 'apiVersion: v1\nkind: List\n', /no items/],
  ['one page of a List', 'kind: List\nitems: []\nmetadata: {continue: abc}', /only one page/],
  ['an alias bomb', BOMB, /limit of 1000 YAML aliases/],
  [
    'a wildcard without quotes',
    'a: 1\nhost: *.example.com',
    /^f:2: a value that starts with \* needs quotes/,
  ],
  ['an alias loop', 'a: &a\n  b: *a', /^f:2: .*inside its own anchor/],
  ['deep nesting', `a: ${'['.repeat(50_000)}`, /^f:1: .*limit of 200 levels/],
  ['deep nesting in JSON', '['.repeat(50_000) + ']'.repeat(50_000), /^f:1: .*limit of 200 levels/],
  ['a huge document', `a: ${'x'.repeat(8 * 2 ** 20)}`, /limit of 8 MiB/],
  ['binary data', '\x89PNG\0\0', /not a text file/],
])('refuses %s', ([, content, message]) => expect(() => parse(content)).toThrow(message));

test('finds files in folders and by globs, and passes over other files', async () => {
  const root = scratch({
    'apps/a b/one.YAML': toYaml([ONE]),
    'apps/deep/er/two.json': json(TWO),
    'apps/kustomization.yaml': 'resources: [x]',
    'apps/off.yaml': '# kind: Ingress',
    'apps/README.md': '[',
    'apps/.git/bad.yaml': '[',
    'apps/chart/templates/bad.yaml': '{{ x }}',
  });
  const read = (...paths) => readResources(paths.map((path) => path.replace(/^!?/, `$&${root}/`)));
  const found = async (...paths) => {
    const { objects, errors } = await read(...paths);
    return [...identities(objects), ...errors];
  };
  expect(await found('apps', '!apps/chart')).toEqual(BOTH);
  expect(await found('apps/{a*,deep}', 'apps/a b/one.YAML')).toEqual(BOTH);
  expect(await found('**/*.json')).toEqual(['ingress/two']);
  expect(await read('apps/deep', 'missing/*.yaml', 'apps/off.yaml')).toMatchObject({
    objects: [{ name: 'two' }],
    errors: [
      expect.stringMatching(/missing\/\*\.yaml matches no/),
      expect.stringMatching(/off\.yaml:1: there is no Kubernetes object/),
    ],
    incomplete: expect.any(String),
  });
});

test('names every bad file at once, and gives the objects of the others', async () => {
  const root = scratch({
    'a-template.yaml': 'kind: Secret\nmetadata:\n  name: {{ .Release.Name }}\n',
    'b-twice.yaml': `${toYaml([TWO])}---\nkind: A\nkind: B\n`,
    'c-empty.yaml': '',
    'd-one-bad-object.yaml': toYaml([{ ...TWO, kind: undefined }, ONE]),
  });
  expect(await readResources([root])).toMatchObject({
    objects: [{ name: 'one' }],
    errors: [
      /a-template\.yaml:3: .*Helm template/,
      /b-twice\.yaml:\d+: duplicate key kind/,
      /c-empty\.yaml:1: it is empty/,
      /d-one-bad-object\.yaml:1: .*no kind/,
    ].map((pattern) => expect.stringMatching(pattern)),
    incomplete: expect.stringMatching(/a-template\.yaml cannot be read$/),
  });
});

test('refuses an input with no object at all, and a file past the limit', async () => {
  const root = scratch({
    'none/Chart.yaml': 'name: chart',
    'huge.yaml': Buffer.alloc(32 * 2 ** 20 + 1, '#'),
  });
  const errorsIn = async (path) => (await readResources([join(root, path)])).errors;
  expect(await errorsIn('none')).toEqual([expect.stringMatching(/holds no Kubernetes object/)]);
  expect(await errorsIn('huge.yaml')).toEqual([expect.stringMatching(/limit of 32 MiB/)]);
});

test('the limits count for each document, and a star in text is no alias', () => {
  const document = `a: &a 1\nb: [${'*a, '.repeat(600)}]\nc:\n${'- |\n  * x\n'.repeat(600)}`;
  expect([...parseYamlDocuments(`${document}---\n${document}`, 'f')].map(({ line }) => line)).toEqual([
    1, 1205,
  ]);
});

test('the last of two keys can win, as in Helm values', () => {
  expect([...parseYamlDocuments('a: 1\na: 2', 'f', { lastKeyWins: true })]).toEqual([
    { value: { a: 2 }, line: 1 },
  ]);
});
