import { describe, expect, test } from 'vitest';
import { gateway, httpRoute, variable } from '../support/manifests.js';
import { has } from '../support/tools.js';
import { app, cannotKnow, deployed, gives, holdsBack, hostValues, site } from './argo-support.js';

const FOLDER = {
  'web/blog.yaml': site('blog'),
  'web/shop.json': JSON.stringify(site('shop')),
  'web/notes.txt': site('notes'),
  'web/old/wiki.yml': site('wiki'),
  'unused/spare.yaml': site('spare'),
};
const withFolder = (source) => ({ ...FOLDER, 'root.yaml': app('web', { path: 'web', ...source }) });

describe('a folder of plain files', () => {
  gives([
    ['is read without its subfolders', withFolder(), ['blog in web', 'shop in web']],
    [
      'is read with them on recurse',
      withFolder({ directory: { recurse: true } }),
      ['blog in web', 'shop in web', 'wiki in web'],
    ],
    [
      'include takes choices, and its star passes a slash',
      withFolder({ directory: { recurse: true, include: '{*.yml,shop.*}' } }),
      ['shop in web', 'wiki in web'],
    ],
    [
      'exclude wins over include',
      withFolder({ directory: { recurse: true, include: '*.y*ml', exclude: 'old/*' } }),
      ['blog in web'],
    ],
    ['a path may have dots and slashes', withFolder({ path: './web/old/' }), ['wiki in web']],
    [
      "an object's own namespace wins over the destination's",
      { 'root.yaml': app('web', { path: 'web' }), 'web/a.yaml': site('blog', { namespace: 'own' }) },
      ['blog in own'],
    ],
    [
      'files that are no manifests, or are marked, are passed by',
      {
        ...withFolder(),
        'web/values.yaml': 'a: {{ b }\n',
        'web/empty.yaml': '',
        'web/shop.json': `# +argocd:skip-file-rendering\n${JSON.stringify(site('shop'))}`,
      },
      ['blog in web'],
    ],
  ]);
});

describe('several sources', () => {
  const two = (first) => ({
    'root.yaml': app('blog', [first, { path: 'second' }]),
    'first/a.yaml': site('old', { name: 'blog' }),
    'second/a.yaml': [
      site('new', { name: 'blog', namespace: 'web' }),
      site('skipped', { annotations: { 'argocd.argoproj.io/hook': 'Skip' } }),
    ],
  });
  gives([
    [
      'give the last of two objects of one name, and none that is to be skipped',
      two({ path: 'first' }),
      ['new in web'],
    ],
    [
      'give both if the name of one is our guess',
      two({ chart: 'site', helm: { valuesObject: hostValues('chart') } }),
      ['chart in web', 'new in web'],
    ],
  ]);
});

describe('an app of apps', () => {
  gives([
    [
      'is followed to any depth, and may deploy itself',
      {
        ...FOLDER,
        'root.yaml': app('root', { path: 'apps' }, 'argocd'),
        'apps/all.yaml': [app('root', { path: 'apps' }, 'argocd'), app('more', { path: 'more' }, 'argocd')],
        'more/wiki.yaml': app('wiki', { path: 'web/old' }, 'docs'),
      },
      ['wiki in docs'],
    ],
    [
      'may start at its folder',
      { ...FOLDER, 'apps/wiki.yaml': app('wiki', { path: 'web/old' }, 'docs') },
      ['wiki in docs'],
      { gitops: 'apps' },
    ],
    [
      "gives a namespace the labels that a Gateway's listener asks for",
      {
        'root.yaml': [
          gateway('net/edge', {
            listener: {
              allowedRoutes: { namespaces: { from: 'Selector', selector: { matchLabels: { open: 'yes' } } } },
            },
          }),
          app('web', { path: 'web' }, 'web', {
            syncPolicy: { managedNamespaceMetadata: { labels: { open: 'yes' } } },
          }),
        ],
        'web/route.yaml': httpRoute('blog', 'blog.example.com', ['net/edge']),
      },
      ['blog in web'],
    ],
  ]);
});

describe('the repository of a source', () => {
  gives(
    [
      'git@git.example.com:me/home',
      'ssh://git@git.example.com:2222/Me/Home.git/',
      'http://gitea.gitea:3000/mirrors/home',
    ].map((repoURL) => [`is ours as ${repoURL}`, withFolder({ repoURL, path: 'web/old' }), ['wiki in web']]),
  );

  test('is passed over and listed if it is another, though the path is here too', async () => {
    const other = app('other', { repoURL: 'https://me:hunter2@git.example.com/you/lab', path: 'unused' });
    const result = await deployed({ ...FOLDER, 'root.yaml': [other, app('wiki', { path: 'web/old' })] });
    expect(result).toMatchObject({ names: ['wiki in web'], errors: [], warnings: [] });
    expect(result.notes).toEqual([expect.stringContaining(': git.example.com/you/lab.')]);
  });
});

describe('Helm values', () => {
  const values = { ref: 'values' };
  const chart = (helm, files) => ({
    'root.yaml': app('blog', [{ chart: 'blog', helm }, values]),
    'a.yaml': hostValues('a'),
    'b.yaml': hostValues('b'),
    ...files,
  });
  const valueFiles = ['$values/a.yaml', '$values/b.yaml'];
  const text = JSON.stringify(hostValues('text'));

  gives([
    ['the last file wins', chart({ valueFiles }), ['b in web']],
    ['values wins over files', chart({ valueFiles, values: text }), ['text in web']],
    [
      'valuesObject replaces values',
      chart({ values: text, valuesObject: { other: hostValues('object') } }),
      ['object in web'],
    ],
    [
      'parameters win over all',
      chart({ values: text, parameters: [{ name: 'ingress.hosts[0]', value: 'set.example.com' }] }),
      ['set in web'],
    ],
    [
      'a parameter turns an Ingress off',
      chart({ valueFiles, parameters: [{ name: 'ingress.enabled', value: 'false' }] }),
      [],
    ],
    [
      "parameters take Argo CD's variables",
      chart({
        values: text,
        parameters: [
          {
            name: 'ingress.hosts',
            value: `{$ARGOCD_APP_NAME.example.com,${variable('ARGOCD_APP_NAMESPACE')}.example.com}`,
          },
        ],
      }),
      ['blog in web', 'web in web'],
    ],
    [
      'a missing file may be ignored',
      chart({ valueFiles: [...valueFiles, '$values/c.yaml'], ignoreMissingValueFiles: true }),
      ['b in web'],
    ],
    ['a glob is read in order', chart({ valueFiles: ['$values/?.yaml'] }), ['b in web']],
    [
      'the release is named as the Application',
      chart({ valuesObject: hostValues('{{ .Release.Name }}') }),
      ['blog in web'],
    ],
    [
      'unless it has a name and a namespace of its own',
      chart({ releaseName: 'diary', namespace: 'own', valuesObject: hostValues('{{ .Release.Name }}') }),
      ['diary in own'],
    ],
    [
      'a source with a ref and a path deploys the path too',
      {
        ...FOLDER,
        'a.yaml': hostValues('a'),
        'root.yaml': app('blog', [
          { chart: 'blog', helm: { valueFiles: ['$values/a.yaml'] } },
          { ...values, path: 'web/old' },
        ]),
      },
      ['a in web', 'wiki in web'],
    ],
    [
      'a chart in the checkout takes files from beside it and from the root',
      {
        'root.yaml': app('blog', { path: 'blog', helm: { valueFiles: ['prod.yaml', '/shared.yaml'] } }),
        'blog/Chart.yaml': { name: 'blog', dependencies: ['a', 'b', 'c'].map((name) => ({ name })) },
        'blog/values.yaml': { a: hostValues('a'), b: hostValues('placeholder') },
        'blog/prod.yaml': { b: hostValues('b') },
        'shared.yaml': { c: hostValues('c') },
      },
      ['a in web', 'b in web', 'c in web'],
    ],
  ]);

  test('of a chart in another git repository are still read', async () => {
    const source = { repoURL: 'https://git.example.com/you/lab', path: 'chart', helm: { values: text } };
    expect(await deployed({ 'root.yaml': app('blog', source) })).toMatchObject({
      names: ['text in web'],
      errors: [],
    });
  });

  test('that are not read are listed, each plugin once', async () => {
    const helm = {
      valueFiles: ['values.yaml', 'values-ha.yaml', 'secrets://keys.yaml'],
      fileParameters: [{ name: 'a.b', path: 'c' }],
    };
    const plugged = (name) => app(name, { chart: name, plugin: { name: 'vault' } });
    const { notes } = await deployed({
      'root.yaml': [app('blog', { chart: 'blog', helm }), plugged('a'), plugged('b')],
    });
    expect(notes).toEqual([
      expect.stringContaining(
        ': secrets://keys.yaml, the Argo CD plugin vault, the file parameter a.b, values-ha.yaml of the chart blog.',
      ),
    ]);
  });

  holdsBack([
    ['a missing file holds back', chart({ valueFiles: ['$values/c.yaml'] }), 'there is no file c.yaml'],
    ['an unknown ref holds back', chart({ valueFiles: ['$vals/a.yaml'] }), 'no source has the ref "vals"'],
    ['values that are no YAML hold back', chart({ values: 'a: [' }), 'helm.values:1: not valid YAML'],
    ['a file outside holds back', chart({ valueFiles: ['$values/../a.yaml'] }), 'outside the checkout'],
  ]);
});

describe.skipIf(!has('kubectl'))('a kustomization', () => {
  const rename = (name) => ({
    target: { kind: 'Ingress' },
    patch: JSON.stringify([{ op: 'replace', path: '/spec/rules/0/host', value: `${name}.example.com` }]),
  });
  const built = (source, files) => ({
    ...withFolder(source),
    'web/kustomization.yaml': { resources: ['blog.yaml'] },
    'extra/kustomization.yaml': {
      apiVersion: 'kustomize.config.k8s.io/v1alpha1',
      kind: 'Component',
      resources: ['wiki.yaml'],
    },
    'extra/wiki.yaml': site('wiki'),
    ...files,
  });

  gives([
    ['deploys only what it lists', built(), ['blog in web']],
    ['is built in spite of recurse: false', built({ directory: { recurse: false } }), ['blog in web']],
    [
      'takes the namespace and the patches of the Application',
      built({ kustomize: { namespace: 'prod', patches: [rename('www')] } }),
      ['www in prod'],
    ],
    [
      'takes its components',
      built({ kustomize: { components: ['../extra', '../gone'], ignoreMissingComponents: true } }),
      ['blog in web', 'wiki in web'],
    ],
    [
      'adds its annotations to those of the file',
      built(
        { kustomize: { commonAnnotations: { a: 'yes' } } },
        { 'web/kustomization.yaml': { resources: ['blog.yaml'], commonAnnotations: { b: 'yes' } } },
      ),
      ['blog in web'],
      { 'annotation-filter': 'a=yes,b=yes' },
    ],
    [
      'takes its labels',
      built({ kustomize: { commonLabels: { public: 'yes' } } }),
      ['blog in web'],
      { 'label-filter': 'public=yes' },
    ],
    [
      'takes the overrides in .argocd-source files',
      built(
        {},
        {
          'web/.argocd-source.yaml': { kustomize: { namespace: 'all', patches: [rename('www')] } },
          'web/.argocd-source-web.yaml': { kustomize: { namespace: 'own' } },
        },
      ),
      ['www in own'],
    ],
    [
      'is built in spite of a Chart.yaml or an empty helm',
      built({ helm: { valueFiles: [] } }, { 'web/Chart.yaml': { name: 'web' } }),
      ['blog in web'],
    ],
    ['is built in place of a plugin', built({ plugin: { name: 'with-helm' } }), ['blog in web']],
  ]);

  holdsBack([
    [
      'that fails holds back',
      built({}, { 'web/kustomization.yaml': { resources: ['gone.yaml'] } }),
      'there is no file web/gone.yaml',
    ],
  ]);
});

describe('what cannot be worked out hides nothing else', () => {
  const beside = (source, files) => ({
    ...FOLDER,
    'root.yaml': app('web', [source, { path: 'web/old' }]),
    ...files,
  });
  cannotKnow(
    [
      ['a plugin', beside({ path: 'web', plugin: { name: 'cue' } }), 'web needs the Argo CD plugin cue'],
      ['Jsonnet', beside({ path: 'j' }, { 'j/main.jsonnet': '{}' }), 'j/main.jsonnet is Jsonnet'],
    ].map((row) => [...row, ['wiki in web']]),
  );
  holdsBack(
    [
      ['a missing folder', beside({ path: 'gone' }), 'there is no folder gone'],
      ['a path outside', beside({ path: '../elsewhere' }), 'outside the checkout'],
      ['a path that is a template', beside({ path: '{{path}}' }), 'is still a template'],
      [
        'a broken manifest',
        beside({ path: 'b' }, { 'b/a.yaml': 'apiVersion: v1\nkind: [\n' }),
        'b/a.yaml:2: not valid YAML',
      ],
      [
        'a manifest without a name',
        beside({ path: 'b' }, { 'b/a.yaml': { ...site('a'), metadata: null } }),
        'b/a.yaml has an object without a name',
      ],
      ['no repoURL', beside({ repoURL: '', path: 'web' }), 'a source has no repoURL'],
    ].map((row) => [...row, ['wiki in web']]),
  );
});
