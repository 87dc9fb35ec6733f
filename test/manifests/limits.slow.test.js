import { linkSync, truncateSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { dnsEndpoint, ingress, toYaml } from '../support/manifests.js';
import { a, aaaa } from '../support/records.js';
import { scratch, scratchFile } from '../support/scratch.js';
import { cloudflareWith, sync } from '../support/sync.js';

const MIB = 2 ** 20;
const APP = 'app.example.com';

const fill = (unit, mebibytes) => unit.repeat((mebibytes * MIB) / unit.length);
const file = (name, content) => () => scratchFile(name, content());

/** Many names for one file, which takes no room on the disk. */
const copies = (count, size) => () => {
  const folder = scratch({ '0.yaml': '#' });
  truncateSync(join(folder, '0.yaml'), size);
  for (let n = 1; n < count; n++) linkSync(join(folder, '0.yaml'), join(folder, `${n}.yaml`));
  return folder;
};

/** Files that each fit the memory, but not all together. */
const repeated = (count, name, content) => () => {
  const folder = scratch({ [name]: content() });
  for (let n = 1; n < count; n++) linkSync(join(folder, name), join(folder, n + name));
  return folder;
};

const RELEASE = 'apiVersion: helm.toolkit.fluxcd.io/v2\nkind: HelmRelease\n';
const numbered = (length, make) => Array.from({ length }, (_, n) => make(n)).join('');
const nested = (text) => '['.repeat(150) + text + ']'.repeat(150);
const BOMB = Array.from({ length: 40 }, (_, n) => `k${n}: &a${n + 1} [*a${n}, *a${n}]`).join('\n');

async function syncInSmallHeap(resources) {
  const api = await cloudflareWith(aaaa('example.com'));
  const run = await sync(api, { resources }, { env: { NODE_OPTIONS: '--max-old-space-size=128' } });
  return { ...run, lines: api.lines() };
}

test.for([
  ['one file', copies(1, 1024 * MIB), /limit of 32 MiB/],
  ['all files', copies(5, 30 * MIB), /limit of 128 MiB in all/],
  ['the number of files', copies(20_001, 1), /limit of 20000/],
  ['a YAML document', file('f.yaml', () => fill('- a\r\n', 30)), /limit of 8 MiB/],
  ['one after many others', file('f.yaml', () => fill('---\n', 20) + fill('- a\n', 9)), /limit of 8 MiB/],
  ['arrays in JSON', file('f.json', () => fill('[', 1)), /limit of 200 levels/],
  ['more arrays in JSON', file('f.json', () => fill('[', 30)), /too large for the memory/],
  ['objects in JSON', file('f.json', () => `${fill('{"a":', 2.5)}1${fill('}', 0.5)}`), /limit of 200 levels/],
  ['JSON after blank lines', file('f.json', () => fill('\n', 20) + fill('[', 0.25)), /limit of 200 levels/],
  ['brackets in YAML', file('f.yaml', () => `a: ${fill('[', 0.25)}`), /limit of 200 levels/],
  ['more brackets in YAML', file('f.yaml', () => `a: ${fill('[', 7)}`), /too large for the memory/],
  ['blocks in YAML', file('f.yaml', () => fill('- ', 1)), /limit of 200 levels/],
  ['aliases', file('f.yaml', () => `- &a 1\n${fill('- *a\n', 1)}`), /limit of 1000 YAML aliases/],
  ['what aliases expand to', file('f.yaml', () => `a: &a0 [x]\n${BOMB}`), /limit of 1000 YAML aliases/],
  [
    'a TXT value',
    file('f.json', () => JSON.stringify(dnsEndpoint('dns/x', [APP, 'TXT', fill('x', 10)]))),
    /limit of 16000 bytes/,
  ],
  [
    'depth through aliases',
    file('f.yaml', () => `a: &a ${nested('1')}\nb: ${nested('*a')}`),
    /limit of 200 levels/,
  ],
  [
    'long text through aliases',
    file('f.yaml', () => `${RELEASE}a: &a ${fill('x', 1)}\nspec: [${'*a,'.repeat(900)}]`),
    /aliases written out.*limit of 8 MiB/,
  ],
  [
    'merged mappings',
    file('f.yaml', () => `- &a {${numbered(5000, (n) => `k${n}: 1,`)}}\n${'- <<: *a\n'.repeat(900)}`),
    /too large for the memory/,
  ],
  ['JSON that is cut off', file('f.json', () => `["${fill('x', 9)}`), /not valid JSON\. Is it cut off/],
  [
    'the faults of a file',
    file('f.yaml', () => fill('{apiVersion: v1, metadata: 1}\n---\n', 1)),
    /f\.yaml:1: .*no kind.*over 100 such/,
  ],
  ['the memory, in escapes', file('f.yaml', () => `a: "${fill('x\\n', 7)}"`), /too large for the memory/],
  [
    'the memory, in control characters',
    file('f.yaml', () => `a: ${fill('\x1b', 7)}`),
    /too large for the memory|not a text file/,
  ],
  [
    'the memory, in lines of text',
    file('f.yaml', () => `a: |\n${fill(' x\n', 7)}`),
    /too large for the memory/,
  ],
  [
    'the memory, in names to keep',
    file('f.yaml', () => `${RELEASE}spec: ${numbered(700_000, (n) => `${n}.a `)}`),
    /too large for the memory/,
  ],
  [
    'the memory, in all files',
    repeated(2, 'f.json', () => `{"kind":"Secret","spec":"${fill('x', 30)}"}`),
    /too large for the memory/,
  ],
  ['the memory, in JSON', file('f.json', () => `[${fill('{},', 30)}1]`), /too large for the memory/],
  ['the memory, in YAML', file('f.yaml', () => `a: [${fill('[],', 7)}]`), /too large for the memory/],
])(
  'input past the limit on %s is refused in a heap of 128 MB, and the rest is synced',
  async ([, make, message]) => {
    expect(await syncInSmallHeap(make())).toMatchObject({
      code: 1,
      errors: [expect.stringMatching(message)],
      lines: expect.arrayContaining([a('example.com')]),
    });
  },
);

test('a stream may be larger than one document', async () => {
  const padding = `# ${'x'.repeat(MIB)}\n---\n`.repeat(10);
  const resources = scratchFile('f.yaml', padding + toYaml([ingress('web/app', APP)]));
  expect(await syncInSmallHeap(resources)).toMatchObject({
    code: 0,
    lines: expect.arrayContaining([a(APP)]),
  });
});

// The estimate is right if every size is either read or refused. A heap that runs out ends the process instead.
test.for([
  ['lines of text', (count) => `a: |\n${' some text\n'.repeat(count)}`],
  ['lists in lists', (count) => `a: [${'[[1]],'.repeat(count / 4)}]`],
  ['keys', (count) => `a: {${numbered(count / 1.5, (n) => `k${n},`)}}`],
  ['spelled numbers', (count) => `a: [${'01,'.repeat(count * 2)}]`],
  ['escapes', (count) => `a: "${'xy\\n'.repeat(count)}"`],
])('%s just below the estimate are read in a heap of 128 MB', async ([, make]) => {
  const resources = scratchFile('f.yaml', `${make(700_000)}\n---\n${toYaml([ingress('web/app', APP)])}`);
  expect(await syncInSmallHeap(resources)).toMatchObject({
    code: 0,
    lines: expect.arrayContaining([a(APP)]),
  });
});
