import { readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { Runtime } from '../../src/base/runtime.ts';
import { readGitops } from '../../src/gitops/index.ts';
import { runCli } from '../support/bundle.js';
import { gateway, object, variable } from '../support/manifests.js';
import { has } from '../support/tools.js';
import {
  app,
  appSet,
  appSpec,
  CHARTS,
  cannotKnow,
  checkout,
  deployed,
  gives,
  holdsBack,
  hostValues,
  REPO,
  site,
} from './argo-support.js';

const release = (spec) =>
  object('helm.toolkit.fluxcd.io/v2', 'HelmRelease', 'web/blog', {
    spec: { chartRef: { kind: 'OCIRepository', name: 'blog' }, ...spec },
  });
const configMap = (name, data) => object('v1', 'ConfigMap', `web/${name}`, { data });
const stored = (name) => configMap(name, { 'values.yaml': JSON.stringify(hostValues(name)) });
const from = (name, more) => ({ kind: 'ConfigMap', name, ...more });
const root = (...objects) => ({ 'root.yaml': objects });
const readRoot = (folder) =>
  readGitops(
    { paths: [join(folder, 'root.yaml')], variables: new Map() },
    new Runtime({ runSeconds: 60, requestSeconds: 60 }),
  );

describe('a HelmRelease', () => {
  const both = [stored('a'), stored('b')];
  gives([
    ['has values', root(release({ values: hostValues('{{ .Release.Name }}') })), ['blog in web']],
    [
      'is named after its target namespace too',
      root(release({ targetNamespace: 'far', values: hostValues('{{ .Release.Name }}') })),
      ['far-blog in far'],
    ],
    [
      'takes the last of valuesFrom',
      root(release({ valuesFrom: [from('a'), from('b')] }), ...both),
      ['b in web'],
    ],
    [
      'puts its own values over them',
      root(release({ valuesFrom: [from('a')], values: hostValues('own') }), ...both),
      ['own in web'],
    ],
    [
      'puts a targetPath over its own values',
      root(
        release({
          valuesFrom: [from('host', { valuesKey: 'name', targetPath: 'ingress.hosts[0]' })],
          values: hostValues('own'),
        }),
        configMap('host', { name: 'set.example.com\n' }),
      ),
      ['set in web'],
    ],
    [
      'reads a plain Secret, and does without what is optional',
      root(
        release({ valuesFrom: [from('s', { kind: 'Secret' }), from('gone', { optional: true })] }),
        object('v1', 'Secret', 'web/s', { data: { 'values.yaml': btoa(JSON.stringify(hostValues('s'))) } }),
      ),
      ['s in web'],
    ],
  ]);
});

describe.skipIf(!has('kubectl'))('helmCharts', () => {
  const built = (chart, more) => ({
    'root.yaml': app('blog', { path: 'blog' }),
    'blog/kustomization.yaml': { helmCharts: [{ name: 'site', repo: CHARTS, ...chart }], ...more },
    'blog/file.yaml': hostValues('file'),
    'blog/more.yaml': hostValues('more'),
  });
  const both = { valuesFile: 'file.yaml', valuesInline: hostValues('inline') };
  gives([
    ['read a file', built({ valuesFile: 'file.yaml' }), ['file in web']],
    ['put inline values over it', built(both), ['inline in web']],
    ['or under it, on merge', built({ ...both, valuesMerge: 'merge' }), ['file in web']],
    [
      'put additional files over both',
      built({ ...both, additionalValuesFiles: ['more.yaml'] }),
      ['more in web'],
    ],
    [
      "get the kustomization's namespace and labels",
      built(
        { releaseName: 'diary', valuesInline: hostValues('{{ .Release.Name }}') },
        { namespace: 'own', labels: [{ pairs: { open: 'true' } }] },
      ),
      ['diary in own'],
      { 'label-filter': 'open=true' },
    ],
  ]);
  holdsBack([['hold back without their file', built({ valuesFile: 'gone.yaml' }), 'blog/gone.yaml']]);

  test('keep their mark through the build', async () => {
    expect((await deployed(built(both))).sets).toMatchObject([{ origin: 'Helm values' }]);
  });
});

describe('a chart in the checkout', () => {
  const chart = (dependencies, values, files) => ({
    'root.yaml': app('blog', { path: 'blog' }),
    'blog/Chart.yaml': { name: 'blog', version: '1.0.0', dependencies },
    'blog/values.yaml': values,
    ...Object.fromEntries(Object.entries(files ?? {}).map(([path, text]) => [`blog/${path}`, text])),
  });
  const ingressOf = (host) =>
    `apiVersion: networking.k8s.io/v1\nkind: Ingress\nmetadata:\n  name: own\nspec:\n  rules:\n    - host: ${host}.example.com\n`;
  const template = (host) => ({ 'templates/ingress.yaml': ingressOf(host) });

  gives([
    [
      'has the values of a dependency under its name or alias',
      chart([{ name: 'a' }, { name: 'x', alias: 'b' }], {
        a: hostValues('a'),
        b: hostValues('{{ .Chart.Name }}'),
      }),
      ['a in web', 'b in web'],
    ],
    [
      'shows a dependency only its own values, and the global ones',
      chart([{ name: 'a' }], {
        global: { stage: 'prod' },
        host: 'outer',
        a: { host: 'inner', ...hostValues('{{ .Values.host }}.{{ .Values.global.stage }}') },
      }),
      ['inner.prod in web'],
    ],
    [
      'turns a dependency off by the first condition that is set',
      chart([{ name: 'a', condition: 'unset,use.a,use.all' }], {
        use: { a: false, all: true },
        a: hostValues('a'),
      }),
      [],
    ],
    [
      'has its own templates worked out, with their helpers',
      chart(
        [],
        { stage: 'prod' },
        {
          ...template('{{ include "host" . }}'),
          'templates/_helpers.tpl': '{{- define "host" }}{{ .Release.Name }}.{{ .Values.stage }}{{ end }}',
        },
      ),
      ['blog.prod in web'],
    ],
    [
      'believes its template over the conventions',
      chart([], hostValues('unused'), template('own')),
      ['own in web'],
    ],
    [
      'falls back on them where a template needs Helm',
      chart([], hostValues('a'), template('{{ include "theirs" . }}')),
      ['a in web'],
    ],
    [
      'gives its values to a chart below it',
      chart(
        [{ name: 'sub' }],
        { sub: { host: 'given' } },
        {
          'charts/sub/Chart.yaml': { name: 'sub' },
          'charts/sub/values.yaml': { host: 'default', stage: 'prod' },
          'charts/sub/templates/a.yaml': ingressOf('{{ .Values.host }}.{{ .Values.stage }}'),
        },
      ),
      ['given.prod in web'],
    ],
    [
      'falls back on them though another template of that kind is worked out',
      chart([], hostValues('a'), {
        ...template('own'),
        'templates/b.yaml': ingressOf('{{ include "theirs" . }}'),
      }),
      ['a in web', 'own in web'],
    ],
    [
      'has no Ingress that no template makes',
      chart([{ name: 'a' }], hostValues('left-over'), { 'templates/a.yaml': 'kind: ConfigMap' }),
      [],
    ],
    [
      'has one that a library makes',
      chart([{ name: 'common' }], hostValues('a'), { 'templates/all.yaml': '{{ include "common.all" . }}' }),
      ['a in web'],
    ],
    [
      'turns dependencies off by their tags',
      chart(
        [
          { name: 'a', tags: ['x'] },
          { name: 'b', tags: ['x', 'y'] },
        ],
        { tags: { x: false, y: true }, a: hostValues('a'), b: hostValues('b') },
      ),
      ['b in web'],
    ],
    [
      'has dependencies in requirements.yaml, and unlisted ones in charts/',
      chart(
        undefined,
        { a: hostValues('a'), 'b-c': hostValues('b') },
        { 'requirements.yaml': { dependencies: [{ name: 'a' }] }, 'charts/b-c-1.2.0.tgz': '' },
      ),
      ['a in web', 'b in web'],
    ],
    [
      'loses a default that is set to null',
      {
        ...chart([], { hosts: { a: 1, b: 1 } }, template('{{ keys .Values.hosts | join "." }}')),
        'root.yaml': app('blog', { path: 'blog', helm: { values: 'hosts: { a: null }' } }),
      },
      ['b in web'],
    ],
    [
      'reads its own files, and no others',
      chart(
        [],
        {},
        {
          'templates/all.yaml':
            '{{ range $path, $_ := .Files.Glob "sites/*.yaml" }}\n---\n{{ $.Files.Get $path }}{{ end }}\n---\n{{ .Files.Get "../other.yaml" }}',
          'sites/a.yaml': site('a'),
          'sites/old/b.yaml': site('b'),
          '../other.yaml': site('other'),
        },
      ),
      ['a in web'],
    ],
    [
      'sees a recent cluster',
      chart(
        [],
        {},
        template('{{ if semverCompare ">=1.19-0" .Capabilities.KubeVersion.GitVersion }}new{{ end }}'),
      ),
      ['new in web'],
    ],
    [
      'may make Applications',
      chart(
        [],
        { apps: ['wiki'] },
        {
          'templates/apps.yaml': `{{ range .Values.apps }}\n---\napiVersion: argoproj.io/v1alpha1\nkind: Application\nmetadata: { name: {{ . }} }\nspec: ${JSON.stringify(app('', { path: 'blog/{{ . }}' }, '{{ . }}').spec)}\n{{ end }}`,
          'wiki/a.yaml': site('wiki'),
        },
      ),
      ['wiki in wiki'],
    ],
  ]);

  cannotKnow([
    [
      'warns if a helper of its own makes the Ingress, and needs Helm',
      chart(
        [],
        {},
        {
          'templates/all.yaml': '{{ include "own" . }}',
          'templates/_own.tpl': `{{ define "own" }}\n${ingressOf('{{ now }}')}{{ end }}`,
        },
      ),
      'blog/templates/all.yaml cannot be worked out',
    ],
    [
      'warns if a template needs Helm and no value stands in for it',
      chart([{ name: 'a' }], {}, template('{{ randAlpha 5 }}')),
      'blog/templates/ingress.yaml cannot be worked out without Helm: the template uses the function randAlpha',
    ],
    [
      "warns though a dependency's values have an object of that kind",
      chart([{ name: 'a' }], { a: hostValues('a') }, template('{{ randAlpha 5 }}')),
      'blog/templates/ingress.yaml cannot be worked out',
      ['a in web'],
    ],
  ]);

  holdsBack([
    ['holds back on an empty Chart.yaml', chart([], {}, { 'Chart.yaml': '' }), 'blog/Chart.yaml has no name'],
    [
      'holds back on an object without a name',
      chart([], {}, { 'templates/a.yaml': { ...site('a'), metadata: null } }),
      'a.yaml has an object without a name',
    ],
    [
      'holds back on a mistyped kind',
      chart([], {}, { 'templates/a.yaml': { ...site('a'), kind: 'Ingress.' } }),
      'without a valid kind',
    ],
    ['holds back on broken values', chart([], 'a: ['), 'blog/values.yaml:1: not valid YAML'],
    [
      'holds back if it depends on itself',
      chart([{ name: 'blog', repository: 'file://.' }], {}),
      'nested deeper than the limit of 5',
    ],
  ]);
});

describe('values and generator files as people save them', () => {
  const saved = (change) => {
    const root = checkout({
      'root.yaml': appSet(
        [{ git: { repoURL: REPO, files: [{ path: 'sites/*' }] } }],
        '{{name}}',
        appSpec({ path: 'chart' }),
      ),
      'chart/Chart.yaml': { name: 'chart', dependencies: [{ name: 'a' }] },
      'sites/a.yaml': '',
    });
    writeFileSync(join(root, 'sites/a.yaml'), change('name: blog\n'));
    writeFileSync(
      join(root, 'chart/values.yaml'),
      change('a:\n  ingress:\n    host: "{{ .Release.Name }}.example.com"\n'),
    );
    return root;
  };
  test.for([
    ['with a BOM and CRLF', (text) => `\ufeff${text.replaceAll('\n', ' \r\n\r\n')}`],
    ['in UTF-16', (text) => Buffer.from(`\ufeff${text}`, 'utf16le')],
    ['with each key twice', (text) => text + text],
  ])('%s', async ([, change]) => {
    const { objects, errors } = await readRoot(saved(change));
    expect([errors, JSON.stringify(objects)]).toEqual([[], expect.stringContaining('"blog.example.com"')]);
  });
});

test.for(['chart/values.yaml', 'chart/templates/link.yaml', 'chart/files/link.yaml', 'sites/link.yaml'])(
  'a link out of the checkout at %s is not read',
  async (link) => {
    const generators = [{ git: { repoURL: REPO, files: [{ path: 'sites/*' }] } }];
    const root = checkout({
      'root.yaml': appSet(generators, '{{path.filename}}', appSpec({ path: 'chart' })),
      'sites/a.yaml': '',
      'chart/Chart.yaml': { name: 'chart' },
      'chart/files/a.yaml': '',
      'chart/templates/all.yaml': '{{ range .Files.Glob "files/*" }}{{ . }}{{ end }}',
    });
    symlinkSync(join(checkout({ 'a.yaml': site('outside') }), 'a.yaml'), join(root, link));
    const { objects, errors } = await readRoot(root);
    expect(JSON.stringify(objects)).not.toContain('outside');
    expect(errors).toEqual([expect.stringContaining(`${link} is outside the checkout`)]);
  },
);

describe('through the bundle', () => {
  const ZONE =
    '$ORIGIN example.com.\n$TTL 300\n@ SOA ns.example.net. me.example.net. 1 1 1 1 1\n@ NS ns.example.net.\n';
  /** Syncs each state of `root.yaml` in turn into one zone, and gives the last run. */
  async function sync(states, ...flags) {
    const zone = join(checkout({ zone: ZONE }), 'zone');
    let run;
    for (const objects of states) {
      const gitops = join(checkout(root(gateway('net/edge'), site('plain'), ...objects)), 'root.yaml');
      const settings = `--provider zonefile --ipv4-fixed-address 203.0.113.7 --registry external-dns --txt-owner-id home --run-once`;
      run = await runCli([...settings.split(' '), '--zone-file', zone, '--gitops', gitops, ...flags]);
    }
    return { ...run, zone: readFileSync(zone, 'utf8') };
  }
  const good = [release({ values: hostValues('blog') })];

  test('the plan says which names came from values', async () => {
    const { stdout } = await sync([good]);
    expect(stdout).toMatch(/blog\.example\.com.*from Helm values/);
    expect(stdout).not.toMatch(/plain\.example\.com.*Helm/);
    const { entries } = JSON.parse((await sync([good], '--json')).stdout);
    expect(entries).toMatchObject([
      { name: 'blog.example.com', origin: 'Helm values' },
      { name: 'plain.example.com', origin: null },
    ]);
  });

  test('several --substitute add up', async () => {
    const both = [release({ values: hostValues(`${variable('A')}-${variable('B')}`) })];
    const { zone } = await sync([both], '--substitute', 'A=one', '--substitute', 'B=two');
    expect(zone).toMatch(/^one-two\b/m);
  });

  test('a name that is turned off is deleted', async () => {
    const run = await sync([
      good,
      [release({ values: { ingress: { ...hostValues('blog').ingress, enabled: false } } })],
    ]);
    expect(run).toMatchObject({ code: 0, zone: expect.not.stringContaining('blog') });
  });

  const changed = (more) => ({ values: { ingress: { ...hostValues('blog').ingress, ...more } } });
  test.for([
    ['a helper of the chart', { values: hostValues('{{ include "fullname" . }}') }, '{{ include'],
    ['a default of the chart', { values: hostValues('{{ .Values.host }}') }, '{{ .Values.host }}'],
    ['one in a function', changed({ hosts: ['blog.{{ .Values.domain | lower }}'] }), '.Values.domain'],
    ['one in printf', changed({ hosts: ['{{ printf "blog.%s" .Values.domain }}'] }), 'not a DNS name'],
    ['a variable in a host', { values: hostValues(variable('HOST')) }, 'HOST'],
    ['a variable in a class', changed({ className: variable('CLASS') }), 'CLASS'],
    ['a variable in enabled', changed({ enabled: variable('ON') }), 'ingress.enabled is'],
    ['a variable for the whole block', { values: { ingress: variable('INGRESS') } }, 'INGRESS'],
    ['a missing ConfigMap', { valuesFrom: [from('gone')] }, 'ConfigMap web/gone'],
    ['values that are a list', { values: [] }, 'spec.values is not a mapping'],
  ])('%s is never taken for gone', async ([, spec, cause]) => {
    expect(await sync([good, [release(spec)]])).toMatchObject({
      code: 1,
      stderr: expect.stringContaining(cause),
      zone: expect.stringMatching(/^blog\b.*\sA\s/m),
    });
  });

  test.for([
    [
      'values in a Secret that cannot be read',
      { valuesFrom: [from('s', { kind: 'Secret' })] },
      'Secret web/s',
    ],
    [
      'an object that is a template',
      { values: { extraObjects: ['kind: Ingress\n{{ now }}'] } },
      'extraObjects',
    ],
    ["an Ingress that is left to the chart's default host", changed({ hosts: undefined }), 'ingress'],
  ])('%s keep the records, and the run says why', async ([, spec, cause]) => {
    const { code, stdout, stderr, zone } = await sync([good, [release(spec)]]);
    expect([code, stdout + stderr, zone]).toEqual([
      0,
      expect.stringContaining(cause),
      expect.stringMatching(/^blog\b.*\sA\s/m),
    ]);
  });
});
