import { truncateSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { object, variable } from '../support/manifests.js';
import { a, aaaa } from '../support/records.js';
import { cloudflareWith } from '../support/sync.js';
import { has } from '../support/tools.js';
import { app, appSet, appSpec, checkout, site } from './argo-support.js';
import { apps, configMap, FLUX, ks, release, syncRoot, watchedKubectl } from './flux-support.js';

const MIB = 2 ** 20;
const numbered = (length, make) => Array.from({ length }, (_, index) => make(index));
const upTo = (length, make) => Object.fromEntries(numbered(length, make));
const N = variable('N');

/** The run must end by itself in a small heap, say why, and still sync what does not come from gitops. */
async function expectRefusal(cwd, error, { env, ...inputs } = {}) {
  const api = await cloudflareWith(aaaa('nas.example.com'));
  const run = await syncRoot(cwd, {
    api,
    ...inputs,
    env: { NODE_OPTIONS: '--max-old-space-size=128', ...env },
  });
  expect([run.code, run.errors.join('\n') || run.stderr]).toEqual([1, expect.stringMatching(error)]);
  expect(api.lines()).toContain(a('nas.example.com'));
}

/** Each case is a title, a function that gives the files, the error, and any inputs. */
const refuses = (cases) =>
  test.for(cases)('%s', { timeout: 120_000 }, ([, files, error, inputs]) =>
    expectRefusal(checkout(files()), error, inputs),
  );

const plain = (files) => ({ 'root.yaml': app('web', { path: 'web' }), ...files });
const chart = (template, count = 1) => ({
  'root.yaml': app('web', { path: 'web' }),
  'web/Chart.yaml': { name: 'web' },
  ...upTo(count, (n) => [
    `web/templates/${n}.yaml`,
    `apiVersion: v1\nkind: Ingress\nmetadata: { name: a${n} }\nx: ${template}`,
  ]),
});
const doubled = (times) => `{{ $a := "a" }}{{ range until ${times} }}{{ $a = print $a $a }}{{ end }}`;
const elements = (count, value) => ({
  list: { elements: numbered(count, (n) => ({ name: `a${n}`, value })) },
});

describe('in a heap of 128 MB, gitops refuses', () => {
  const small = (n) => `{"kind":"A","metadata":{"name":"a${n}"}}`;
  const jsonList = (count, from = 0) =>
    `{"kind":"List","items":[${numbered(count, (n) => small(from + n))}],"metadata":{}}`;
  const withText = (n, size) => JSON.stringify(configMap(`c${n}`, { text: 'x'.repeat(size) }));
  refuses([
    [
      'over 100,000 objects',
      () => plain(upTo(11, (n) => [`web/${n}.json`, jsonList(10_000, n * 10_000)])),
      /100000 objects|too large for the memory/,
    ],
    [
      'files within the limits that do not fit',
      () => plain(upTo(17, (n) => [`web/${n}.json`, withText(n, 7 * MIB)])),
      /too large for the memory/,
    ],
    [
      'values files within the limits that do not fit',
      () => ({
        'root.yaml': app('web', { path: 'web', helm: { valueFiles: ['*.json'] } }),
        'web/Chart.yaml': { name: 'web' },
        ...upTo(8, (n) => [`web/${n}.json`, `{"k${n}":[${'{},'.repeat(MIB / 2)}1]}`]),
      }),
      /too large for the memory/,
    ],
    [
      'over 30 levels of Applications',
      () =>
        plain({
          'web/a.yaml': app('a0', { path: 'a0' }),
          ...upTo(32, (n) => [`a${n}/a.yaml`, app(`a${n + 1}`, { path: `a${n + 1}` })]),
        }),
      /30 levels/,
    ],
    [
      'a matrix of over 2,000 Applications',
      () => ({
        'root.yaml': appSet(
          [{ matrix: { generators: [elements(2000), elements(2000)] } }],
          'a',
          appSpec({ path: '.' }),
        ),
      }),
      /limit of 2000 Applications/,
    ],
    [
      'parameters that add over 16 MiB',
      () => ({
        'root.yaml': appSet(
          [elements(100, 'x'.repeat(10_000))],
          '{{name}}',
          appSpec({ path: '{{value}}'.repeat(500) }),
        ),
      }),
      /16 MiB of text in all/,
    ],
    [
      'values of substitute that add over 16 MiB',
      () => ({ 'root.yaml': release('web', { values: { text: N.repeat(100_000) } }) }),
      /16 MiB of text in all/,
      { substitute: `N=${'x'.repeat(50_000)}` },
    ],
    ['templates that add over 16 MiB', () => chart(`${doubled(22)}{{ $a }}`, 200), /16 MiB of text in all/],
    ['a template with too much text', () => chart(doubled(64)), /too much text/],
    [
      'one that prints too much',
      () => chart(`${doubled(22)}{{ range until 9999 }}{{ upper $a }}{{ end }}`),
      /too much text/,
    ],
    [
      'one that multiplies a text at once',
      () => chart(`${doubled(14)}{{ replace "a" $a $a | upper }}`),
      /too much text/,
    ],
    [
      'one that joins too much',
      () => chart(`${doubled(14)}{{ until 20000 | join $a | upper }}`),
      /too much text/,
    ],
    ...Object.entries({
      'keeps many long texts':
        '{{ $all := list }}{{ range 999 }}{{ $all = append $all (upper $a) }}{{ end }}',
      'writes one text out many times':
        '{{ $all := list }}{{ range 99 }}{{ $all = append $all $a }}{{ end }}{{ toJson $all }}',
      'splits a long text into letters': '{{ split "" $a }}',
    }).map(([what, template]) => [`one that ${what}`, () => chart(doubled(22) + template), /too much text/]),
    [
      'one that multiplies the matches of a regular expression',
      () => chart(`${doubled(14)}{{ regexReplaceAll "a" $a $a | upper }}`),
      /too much text/,
    ],
    [
      'one with too many steps',
      () => chart('{{ range 2000 }}{{ range 2000 }}a{{ end }}{{ end }}'),
      /too many steps/,
    ],
    [
      'one with too long a list',
      () => chart('{{ $a := list 1 }}{{ range 64 }}{{ $a = concat $a $a }}{{ end }}'),
      /too many steps/,
    ],
    [
      'one that calls itself',
      () => chart('{{ define "a" }}{{ include "a" . }}{{ end }}{{ include "a" . }}'),
      /without end/,
    ],
    [
      'one with a slow regular expression',
      () => chart(`{{ regexMatch "^(a+)+$" "${'a'.repeat(60)}b" }}`),
      /takes too long/,
    ],
  ]);
});

describe.skipIf(!has('kubectl'))('in a heap of 128 MB, a Flux repository is refused for', () => {
  test.for([
    ['a file of over 32 MiB', 1, 32 * MIB + 1, /apps\/0.bin is larger than the limit of 32 MiB/],
    ['files of over 128 MiB in all', 5, 30 * MIB, /the files pass the limit of 128 MiB in all/],
  ])('%s', async ([, count, size, error]) => {
    const files = upTo(count, (n) => [`apps/${n}.bin`, '']);
    const configMapGenerator = [{ name: 'big', files: Object.keys(files).map((path) => `../${path}`) }];
    const cwd = checkout(apps({}, { ...files, 'apps/kustomization.yaml': { configMapGenerator } }));
    for (const path of Object.keys(files)) truncateSync(join(cwd, path), size);
    await expectRefusal(cwd, error);
  });

  const doubling = upTo(13, (n) => [
    `k${n}/kustomization.yaml`,
    { resources: [`../k${n + 1}`, `../k${n + 1}/`] },
  ]);
  const aliases = numbered(4, (n) => `  a${n + 1}: &a${n + 1} [${Array(9).fill(`*a${n}`)}]`);
  const giving = (value) => ({ postBuild: { substitute: { N: value } } });
  const optional = { postBuild: { substituteFrom: [{ kind: 'ConfigMap', name: 'vars', optional: true }] } };
  refuses([
    [
      'a build of over 5,000 folders',
      () => apps({ path: 'k0' }, { ...doubling, 'k13/kustomization.yaml': { resources: [] } }),
      /the limit of 5000 folders/,
    ],
    [
      'aliases that multiply',
      () =>
        apps(
          {},
          {
            'apps/a.yaml': `apiVersion: v1\nkind: ConfigMap\nmetadata: {name: a}\ndata:\n  a0: &a0 x\n${aliases.join('\n')}`,
          },
        ),
      /alias/,
    ],
    [
      'Kustomizations that deploy new ones without end',
      () => apps(giving('x'), { 'apps/ks.yaml': ks('apps', giving(`${N}x`)) }),
      /30 levels/,
    ],
    [
      'a variable that feeds itself',
      () => apps(optional, { 'apps/vars.yaml': configMap(`${FLUX}/vars`, { N: `${variable('N:=')}x` }) }),
      /without end/,
    ],
    [
      'a variable that multiplies',
      () => apps(giving('x'), { 'apps/ks.yaml': ks('apps', giving(N.repeat(1000))) }),
      /limit of 8 MiB/,
    ],
    [
      'variables that make 200 objects of 7 MB',
      () =>
        apps(giving('x'.repeat(7000)), {
          'apps/a.yaml': numbered(200, (n) => configMap(`c${n}`, { text: N.repeat(1000) })),
        }),
      /16 MiB of text in all/,
    ],
  ]);

  test.for([
    ['a build that prints over 64 MiB', 'exec /usr/bin/head -c 70000000 /dev/zero', /limit of 64 MiB/],
    [
      'one that prints less, but more than fits',
      `/usr/bin/yes '${JSON.stringify(object('v1', 'A', 'a'))}\n---' | /usr/bin/head -n 1400000; exit`,
      /too large for the memory/,
    ],
    [
      'one that runs past the deadline',
      'exec /bin/sleep 100',
      /deadline|did not answer/,
      { 'run-timeout': '8' },
    ],
  ])('%s', { timeout: 120_000 }, ([, command, error, inputs]) =>
    expectRefusal(checkout(apps({}, { 'apps/a.yaml': site('a') })), error, {
      ...inputs,
      env: { PATH: watchedKubectl(command).PATH },
    }),
  );
});
