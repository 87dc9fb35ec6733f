import { describe, expect, test } from 'vitest';
import { stringify } from 'yaml';
import { object } from '../support/manifests.js';
import { has } from '../support/tools.js';
import { CHARTS, deployed, gives, holdsBack, hostValues, objectsOf, site } from './argo-support.js';
import { apps, configMap, ks, moveTo } from './flux-support.js';

/** A repository that deploys one kustomization, with `blog.yaml` and these files beside it. */
const building = (kustomization, files = {}) =>
  apps(
    {},
    {
      'apps/kustomization.yaml': { resources: ['blog.yaml'], ...kustomization },
      'apps/blog.yaml': site('blog'),
      ...Object.fromEntries(Object.entries(files).map(([path, content]) => [`apps/${path}`, content])),
    },
  );
const builtin = (kind, fields) => object('builtin', kind, 'config', fields);
const RIGHT = ['right in default'];

describe.skipIf(!has('kubectl'))('a kustomization', () => {
  const replacement = {
    source: { kind: 'ConfigMap', name: 'vars', fieldPath: 'data.host' },
    targets: [{ select: { kind: 'Ingress' }, fieldPaths: ['spec.rules.0.host'] }],
  };
  const configMapGenerator = [{ name: 'vars', literals: ['host=right.example.com'] }];

  gives([
    [
      'with bases',
      building(
        { bases: ['b'] },
        { 'b/Kustomization': { resources: ['../../a.yaml'] }, '../a.yaml': site('a') },
      ),
      ['a in default', 'blog in default'],
    ],
    [
      'with a patch in a file',
      building(
        { patches: [{ path: 'p.json', target: { kind: 'Ingress' } }] },
        { 'p.json': moveTo('right').patch },
      ),
      RIGHT,
    ],
    ['with replacements', building({ configMapGenerator, replacements: [replacement] }), RIGHT],
    [
      'with replacements in a file',
      building(
        { configMapGenerator, replacements: [{ path: 'r.yaml' }] },
        { 'r.yaml': stringify([replacement]) },
      ),
      RIGHT,
    ],
    [
      'with labels',
      building({ labels: [{ pairs: { public: 'yes' } }] }),
      ['blog in default'],
      { 'label-filter': 'public' },
    ],
    [
      'with images and replicas',
      building({ images: [{ name: 'a', newTag: '1' }], replicas: [{ name: 'a', count: 2 }] }),
      ['blog in default'],
    ],
    [
      'with a built-in transformer',
      building({ transformers: ['t.yaml'] }, { 't.yaml': builtin('PatchTransformer', moveTo('right')) }),
      RIGHT,
    ],
    [
      'with one that stands inline',
      building({
        transformers: [
          stringify(
            builtin('NamespaceTransformer', { metadata: { name: 'n', namespace: 'web' }, unsetOnly: true }),
          ),
        ],
      }),
      ['blog in web'],
    ],
    [
      'with a List',
      building({}, { 'blog.yaml': { apiVersion: 'v1', kind: 'List', items: [site('right')] } }),
      RIGHT,
    ],
    [
      'with a duplicate key in a file that it does not name',
      building({}, { 'unused.yaml': 'a: 1\na: 2\n{{ template }}' }),
      ['blog in default'],
    ],
  ]);

  holdsBack([
    [
      'with a tab in a second document',
      building({}, { 'blog.yaml': `${stringify(site('a'))}---\nkind: A\nmetadata:\n\tname: a` }),
      'apps/blog.yaml:11: not valid YAML: Tabs',
    ],
    [
      'with an object that has no name',
      building({}, { 'blog.yaml': site('a', { name: '' }) }),
      'apps/blog.yaml: the Ingress has no name',
    ],
    [
      'with a misspelt kind',
      building({}, { 'blog.yaml': { ...site('a'), kind: 'Ingress.' } }),
      'is misspelt',
    ],
    ['with a missing file', building({ resources: ['gone.yaml'] }), 'there is no file apps/gone.yaml'],
    [
      'with a file that is not YAML',
      building({}, { 'blog.yaml': 'kind: Ingress\nspec: [' }),
      'apps/blog.yaml',
    ],
    [
      'with one object twice',
      building({ resources: ['blog.yaml', 'b.yaml'] }, { 'b.yaml': site('blog') }),
      'already registered id: Ingress',
    ],
    [
      'with a misspelt field',
      building({ resource: [] }),
      'apps/kustomization.yaml has the unknown field "resource"',
    ],
    [
      'with a folder that has none',
      building({ resources: ['b'] }, { 'b/a.yaml': site('a') }),
      'apps/b has no kustomization file',
    ],
    ['that includes itself', building({ resources: ['.'] }), 'includes itself'],
    [
      'beside a second one',
      building({}, { 'kustomization.yml': { resources: [] } }),
      'more than one kustomization file',
    ],
  ]);

  describe('with a HelmChartInflationGenerator', () => {
    const chart = (fields) =>
      builtin('HelmChartInflationGenerator', { name: 'app', repo: CHARTS, releaseName: 'wiki', ...fields });
    const inflating = (fields, more, files) =>
      building(
        { resources: [], generators: ['helm/chart.yaml'], ...more },
        { 'helm/chart.yaml': chart(fields), ...files },
      );
    const valuesInline = hostValues('{{ .Release.Name }}');
    gives([
      ['gives the names in its values', inflating({ valuesInline, namespace: 'web' }), ['wiki in web']],
      [
        "reads a values file from the kustomization's folder",
        inflating({ valuesFile: 'values.yaml' }, {}, { 'values.yaml': hostValues('right') }),
        RIGHT,
      ],
      [
        'takes the namespace and the patches',
        inflating({ valuesInline }, { namespace: 'web', patches: [moveTo('right')] }),
        ['right in web'],
      ],
      [
        'finds a chart under its chartHome',
        inflating(
          { repo: undefined, chartHome: 'mine' },
          {},
          { 'mine/app/Chart.yaml': { name: 'app' }, 'mine/app/templates/a.yaml': site('right') },
        ),
        RIGHT,
      ],
      [
        'skips a patch for an object that only the chart makes',
        inflating({ valuesInline }, { patches: [{ patch: stringify(configMap('wiki', { a: 'b' })) }] }),
        ['wiki in default'],
      ],
    ]);
  });

  test("keeps the records of a chart's doubtful object in whichever namespace it lands", async () => {
    const valuesInline = { ingress: { enabled: true } };
    const files = building({ helmCharts: [{ name: 'wiki', repo: CHARTS, valuesInline }] });
    const { whyKept } = await deployed({ ...files, 'root.yaml': ks('apps', { targetNamespace: 'web' }) });
    expect(['wiki', 'blog'].map((name) => whyKept(`ingress/web/${name}`))).toEqual([
      expect.any(String),
      undefined,
    ]);
  });

  test('that is a start may give nothing that bears on names', async () => {
    const files = building({ resources: [], helmCharts: [{ name: 'quiet', repo: CHARTS }] });
    expect(await objectsOf(files, { gitops: 'apps' })).toMatchObject({ objects: [], errors: [] });
    expect(await deployed(files, { gitops: 'apps' })).toMatchObject({
      errors: [expect.stringMatching(/^gitops holds no Kubernetes object/)],
      incomplete: expect.any(String),
    });
  });

  test('builds that share a run keep their objects apart, and one that fails holds up no other', async () => {
    const ids = Array.from({ length: 24 }, (_, index) => `n${String(index).padStart(2, '0')}`);
    const broken = ['n03', 'n17'];
    const roots = ids.map((id) =>
      ks(id, {
        path: 'apps',
        patches: [broken.includes(id) ? { patch: stringify(site('gone')) } : moveTo(id)],
      }),
    );
    const { names, errors } = await deployed({ ...building({}), 'root.yaml': roots });
    expect(names).toEqual(ids.filter((id) => !broken.includes(id)).map((id) => `${id} in default`));
    expect(errors.toSorted()).toEqual(
      broken.map((id) => expect.stringContaining(`Kustomization flux-system/${id} `)),
    );
  });
});
