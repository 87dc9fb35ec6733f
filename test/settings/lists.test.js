import { describe, expect, test } from 'vitest';
import { readArguments } from '../../src/cli/arguments.ts';
import { secretsOf } from '../../src/pass/table.ts';
import { SettingsReader } from '../../src/settings/reader.ts';
import { scratchFile } from '../support/scratch.js';
import { TABLE } from '../support/table.js';

/** Each list setting is tried with the first of these pairs that it takes. */
const SAMPLES = [
  ['a.example.com', 'b.example.com'],
  ['https://a.example.com/topic', 'https://b.example.com/topic?tags=house,globe'],
  ['https://a.example.com', 'https://b.example.com'],
  ['unix:///run/docker.sock', 'tcp://nas.example.com:2375'],
  ['203.0.113.7', '198.51.100.23'],
  ['2001:db8:1::/48', '2001:db8:2::/48'],
  ['ingress', 'service'],
  ['NodePort', 'LoadBalancer'],
  ['nat-helper:one', 'nat-helper:two'],
  ['one', 'two'],
  ['a=one', 'b=two'],
];

const WAYS = {
  'with commas': (a, b) => `${a}, ${b},`,
  'with comments': (a, b) => `# the first\n${a} # and a remark\r\n\r\n  ${b}\n# ${a}x`,
  'with dashes': (a, b) => `- ${a}\n- ${b} # the last`,
  'in quotes': (a, b) => `- "${a}"\n- '${b}'`,
  'in brackets': (a, b) => `[${a}, ${b}]`,
  'as JSON': (a, b) => JSON.stringify([a, b], undefined, 2),
};

function read(name, text) {
  const { values, faults } = new SettingsReader({ [name]: TABLE[name] }, { [name]: text });
  return { value: values[name], faults };
}

/** A value of `substitute` may have commas and spaces, so only a new line ends it. */
const LISTS = Object.keys(TABLE).filter((name) => TABLE[name].type.list && name !== 'substitute');

describe.for(LISTS)('%s', (name) => {
  test('is the same list however it is written', () => {
    const items = SAMPLES.find((pair) => read(name, pair.join('\n')).faults.length === 0);
    expect(items, 'SAMPLES needs a pair that this setting takes').toBeDefined();
    const plain = read(name, items.join('\n'));
    for (const [way, write] of Object.entries(WAYS)) expect(read(name, write(...items)), way).toEqual(plain);
  });
});

test('substitute takes one value a line or a flag, with comment lines and dashes', () => {
  const flags = ['--substitute', '# the first\n- A=one, two', '--substitute', 'B="three"'];
  expect([...read('substitute', readArguments(flags, {}).raw.substitute).value]).toEqual([
    ['A', 'one, two'],
    ['B', 'three'],
  ]);
});

test('a label may start with #', () =>
  expect(read('issue-labels', '#dns #home # a remark\n- "# of runs"').value).toEqual([
    '#dns',
    '#home',
    '# of runs',
  ]));

test('a path with spaces may have a dash and a comment', () => {
  const path = scratchFile('my apps.yaml', '');
  expect(read('resources', `- ${path} # all of them`).value).toEqual([path]);
});

test.for([
  ['-', ['-']],
  ['- a.yaml', ['-', 'a.yaml']],
  ['- \na.yaml', ['-', 'a.yaml']],
  ['- a.yaml\n- b.yaml', ['a.yaml', 'b.yaml']],
])('on the command line, the resources %j are %j', ([text, paths]) =>
  expect(read('resources', readArguments([], { NAT_DNS_SYNC_RESOURCES: text }).raw.resources).value).toEqual(
    paths,
  ),
);

test('a URL that is commented out is still a secret', () =>
  expect(
    secretsOf(TABLE, { 'notify-url': 'https://a.example/one\n# https://b.example/Former-topic' }),
  ).toContain('Former-topic'));
