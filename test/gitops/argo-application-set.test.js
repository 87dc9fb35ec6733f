import { describe } from 'vitest';
import { appSet, appSpec, cannotKnow, gives, holdsBack, hostValues, REPO, site } from './argo-support.js';

const FOLDERS = {
  'apps/web/blog/a.yaml': site('blog'),
  'apps/web/My_Shop/a.yaml': site('shop'),
  'apps/web/.hidden/a.yaml': site('hidden'),
  'apps/lab/wiki/a.yaml': site('wiki'),
  'apps/lab/wiki/deep/a.yaml': site('deep'),
};
const git = (more) => ({ git: { repoURL: REPO, revision: 'HEAD', ...more } });
const folders = (...paths) => git({ directories: patterns(paths) });
const files = (...paths) => git({ files: patterns(paths) });
const patterns = (paths) => paths.map((path) => ({ path: path.replace('!', ''), exclude: path[0] === '!' }));
const list = (...elements) => ({ list: { elements } });
const matrix = (...generators) => ({ matrix: { generators } });

const STYLES = {
  plain: { goTemplate: false, at: (key) => `{{${key}}}`, path: '{{path}}', second: '{{ path[1] }}' },
  Go: {
    goTemplate: true,
    at: (key) => `{{ .${key} }}`,
    path: '{{.path.path}}',
    second: '{{ index .path.segments 1 }}',
  },
};

describe.for(Object.keys(STYLES))('with %s templates', (style) => {
  const { goTemplate, at, path, second } = STYLES[style];
  const ofFolders = (generators, namespace = second) => ({
    ...FOLDERS,
    'root.yaml': appSet(generators, at('path.basename'), appSpec({ path }, namespace), { goTemplate }),
  });
  /** One release of a chart for each set of parameters. */
  const ofHosts = (generators, host, more) => ({
    ...FOLDERS,
    'root.yaml': appSet(
      generators,
      host,
      appSpec({ chart: 'site', helm: { valuesObject: hostValues(host) } }),
      {
        goTemplate,
      },
    ),
    ...more,
  });

  describe('git directories', () => {
    gives([
      [
        'match level by level, without hidden folders',
        ofFolders([folders('apps/*/*')]),
        ['blog in web', 'shop in web', 'wiki in lab'],
      ],
      [
        'an exclusion wins, wherever it stands',
        ofFolders([folders('!apps/web/*', 'apps/*/*', 'apps/web/blog')]),
        ['wiki in lab'],
      ],
      ['two stars are one', ofFolders([folders('apps/lab/**')]), ['wiki in lab']],
      [
        'give a name that Kubernetes takes',
        ofFolders([folders('apps/web/M*')], at('path.basenameNormalized')),
        ['shop in my-shop'],
      ],
      [
        'fill in values',
        ofFolders(
          [git({ directories: [{ path: 'apps/lab/*' }], values: { home: `x-${second}` } })],
          at('values.home'),
        ),
        ['wiki in x-lab'],
      ],
      [
        'of several generators add up',
        ofFolders([folders('apps/lab/*'), folders('apps/web/blog'), folders('gone/*')]),
        ['blog in web', 'wiki in lab'],
      ],
    ]);
  });

  describe('git files', () => {
    const CONFIGS = {
      'sites/a/config.json': '{ "site": { "name": "one" } }',
      'sites/b/deep/config.json': '[{ "site": { "name": "two" } }, { "site": { "name": "three" } }]',
      'sites/c/config.yaml': { site: { name: 'four' } },
    };
    gives([
      [
        'give their content, or each entry of it, and a star passes a slash',
        ofHosts([files('sites/*/config.json')], at('site.name'), CONFIGS),
        ['one in web', 'three in web', 'two in web'],
      ],
      [
        'may be excluded',
        ofHosts([files('sites/**/config.*', '!sites/b/*')], at('site.name'), CONFIGS),
        ['four in web', 'one in web'],
      ],
      [
        'give their folder and their name, even when empty',
        ofHosts([files('sites/*.yaml')], `${at('path.basename')}.${at('path.filename')}`, {
          'sites/d/e.yaml': '',
        }),
        ['d.e.yaml in web'],
      ],
    ]);
  });

  describe('lists and matrices', () => {
    const stages = list({ stage: 'prod' }, { stage: 'test' });
    gives([
      ['a list', ofHosts([stages], at('stage')), ['prod in web', 'test in web']],
      [
        'a selector',
        ofHosts(
          [
            {
              ...stages,
              selector: { matchExpressions: [{ key: 'stage', operator: 'NotIn', values: ['test'] }] },
            },
          ],
          at('stage'),
        ),
        ['prod in web'],
      ],
      [
        'a matrix gives every pair',
        ofHosts([matrix(stages, folders('apps/*'))], `${at('path.basename')}.${at('stage')}`),
        ['lab.prod in web', 'lab.test in web', 'web.prod in web', 'web.test in web'],
      ],
      [
        'its second generator uses the first',
        ofFolders([matrix(list({ group: 'lab' }), folders(`apps/${at('group')}/*`))], at('group')),
        ['wiki in lab'],
      ],
      [
        'a prefix keeps two paths apart',
        ofHosts(
          [
            matrix(
              git({ directories: [{ path: 'apps/lab' }], pathParamPrefix: 'group' }),
              folders(`apps/${at('group.path.basename')}/*`),
            ),
          ],
          `${at('path.basename')}.${at('group.path.basename')}`,
        ),
        ['wiki.lab in web'],
      ],
      [
        'a merge overrides by key, and adds nothing',
        ofHosts(
          [
            {
              merge: {
                mergeKeys: ['id'],
                generators: [
                  list({ id: '1', host: 'one' }, { id: '2', host: 'two' }),
                  list({ id: '2', host: 'second' }, { id: '3', host: 'third' }),
                ],
              },
            },
          ],
          at('host'),
        ),
        ['one in web', 'second in web'],
      ],
      [
        "a generator's own template wins where it is not blank",
        ofFolders([
          git({
            directories: [{ path: 'apps/lab/*' }],
            template: { metadata: {}, spec: { destination: { namespace: 'own' }, source: { repoURL: '' } } },
          }),
        ]),
        ['wiki in own'],
      ],
    ]);
  });

  describe('what cannot be worked out hides no other generator', () => {
    const beside = (generator, more) => ({ ...ofFolders([generator, folders('apps/lab/*')]), ...more });
    cannotKnow(
      [
        ...['clusters', 'pullRequest', 'scmProvider', 'plugin', 'clusterDecisionResource'].map((type) => [
          type,
          beside({ [type]: {} }),
          `a ${type} generator cannot be worked out`,
        ]),
        ['one in a matrix', beside(matrix(folders('apps/web/*'), { plugin: {} })), 'a plugin generator'],
      ].map((row) => [...row, ['wiki in lab']]),
    );
    holdsBack(
      [
        ['a misspelt one', beside({ lsit: {} }), 'Argo CD has no lsit generator'],
        ['a matrix of one', beside(matrix(folders('apps/web/*'))), 'needs exactly two generators'],
        ['git without paths', beside(git()), 'neither directories nor files'],
        ['a broken file', beside(files('*.json'), { 'a.json': '{ "a": ' }), 'a.json:1: not valid JSON'],
        ['a file of text', beside(files('*.json'), { 'a.json': '"a"' }), 'a.json is not a mapping'],
      ].map((row) => [...row, ['wiki in lab']]),
    );
  });
});

describe('Go templates', () => {
  const withGo = (generators, spec, more, name = '{{ .name }}') => ({
    ...FOLDERS,
    'root.yaml': appSet(generators, name, spec, { goTemplate: true, ...more }),
  });
  const wiki = list({ name: 'wiki' });

  gives([
    [
      'have functions and defaults',
      withGo([wiki], appSpec({ path: 'apps/lab/{{ .name }}' }, '{{ .space | default "A_b" | normalize }}')),
      ['wiki in a-b'],
    ],
    [
      'make a list from a file',
      {
        ...withGo(
          [matrix(files('apps.yaml'), { list: { elementsYaml: '{{ .apps | toJson }}' } })],
          appSpec({ path: 'apps/{{ .group }}/{{ .name }}' }, '{{ .group }}'),
        ),
        'apps.yaml': {
          apps: [
            { group: 'lab', name: 'wiki' },
            { group: 'web', name: 'blog' },
          ],
        },
      },
      ['blog in web', 'wiki in lab'],
    ],
    [
      'patch each Application',
      withGo([list({ name: 'wiki', deep: true })], appSpec({ path: 'apps/lab/wiki' }), {
        templatePatch: '{{- if .deep }}\nspec:\n  source:\n    directory:\n      recurse: true\n{{- end }}',
      }),
      ['deep in web', 'wiki in web'],
    ],
    [
      'may use a function that we lack where it has no bearing',
      withGo(
        [wiki],
        appSpec({ path: 'apps/lab/wiki' }, 'web', { info: [{ name: 'at', value: '{{ now }}' }] }),
      ),
      ['wiki in web'],
    ],
  ]);

  cannotKnow([
    ['a function that we lack', withGo([wiki], appSpec({ path: '{{ now }}' })), 'the function now'],
  ]);
  holdsBack([
    [
      'a missing parameter in a path',
      withGo([wiki], appSpec({ path: 'apps/{{ .typo }}' })),
      'still a template',
    ],
    [
      'a missing parameter in a namespace',
      withGo([wiki], appSpec({ path: 'apps/lab/wiki' }, '{{ .typo }}')),
      'its namespace has <no value>',
    ],
  ]);
});

gives([
  [
    'a plain template leaves to Helm what is no parameter',
    {
      'root.yaml': appSet(
        [list({ name: 'blog', stage: 'prod' })],
        '{{name}}',
        appSpec({ chart: 'site', helm: { valuesObject: hostValues('{{ .Release.Name }}.{{stage}}') } }),
      ),
    },
    ['blog.prod in web'],
  ],
]);
