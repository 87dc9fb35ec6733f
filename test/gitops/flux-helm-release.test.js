import { describe, expect, test } from 'vitest';
import { stringify } from 'yaml';
import { variable } from '../support/manifests.js';
import { has } from '../support/tools.js';
import { deployed, gives, hostValues, site } from './argo-support.js';
import { apps, configMap, ENCRYPTED, FLUX, moveTo, release, secret } from './flux-support.js';

const BY_RELEASE = hostValues('{{ .Release.Name }}');
const valuesFile = (name, key = 'values.yaml') => ({ [key]: stringify(hostValues(name)) });
const withRelease = (spec, ...beside) =>
  apps({}, { 'apps/all.yaml': [release('web/wiki', spec), ...beside] });
const reference = (kind, more) => ({ kind, name: 'values', ...more });
const from = (...references) => ({ valuesFrom: references });

describe.skipIf(!has('kubectl'))('a HelmRelease', () => {
  const RIGHT = ['right in web'];
  const atHost = { valuesKey: 'HOST', targetPath: 'ingress.hosts[0]' };

  gives([
    ['gives the names in its values', withRelease({ values: BY_RELEASE }), ['wiki in web']],
    ['has a releaseName', withRelease({ values: BY_RELEASE, releaseName: 'right' }), RIGHT],
    [
      'has its targetNamespace in its name',
      withRelease({ values: BY_RELEASE, targetNamespace: 'docs' }),
      ['docs-wiki in docs'],
    ],
    [
      'has variables filled in',
      apps(
        { postBuild: { substitute: { HOST: 'right' } } },
        { 'apps/a.yaml': release('web/wiki', { values: hostValues(variable('HOST')) }) },
      ),
      RIGHT,
    ],
    [
      'applies its post-renderers',
      withRelease({ values: BY_RELEASE, postRenderers: [{ kustomize: { patches: [moveTo('right')] } }] }),
      RIGHT,
    ],
    [
      'applies one post-renderer after another',
      withRelease({
        values: BY_RELEASE,
        postRenderers: ['wrong', 'right'].map((label) => ({ kustomize: { patches: [moveTo(label)] } })),
      }),
      RIGHT,
    ],
    [
      "gives its commonMetadata and Flux's labels",
      withRelease({ values: BY_RELEASE, commonMetadata: { labels: { public: 'yes' } } }, site('other')),
      ['wiki in web'],
      { 'label-filter': 'public=yes,helm.toolkit.fluxcd.io/name=wiki' },
    ],
    [
      'reads a chart in the checkout, with its valuesFiles',
      {
        ...withRelease({
          chart: {
            spec: {
              chart: './charts/wiki',
              sourceRef: { kind: 'GitRepository', name: FLUX, namespace: FLUX },
              valuesFiles: ['./charts/wiki/values.yaml', './charts/wiki/home.yaml'],
            },
          },
        }),
        'charts/wiki/Chart.yaml': { name: 'wiki' },
        'charts/wiki/values.yaml': { label: 'wrong' },
        'charts/wiki/home.yaml': { label: 'right' },
        'charts/wiki/templates/site.yaml': site('{{ .Values.label }}'),
      },
      RIGHT,
    ],
  ]);

  describe('valuesFrom', () => {
    gives([
      [
        'a ConfigMap',
        withRelease(from(reference('ConfigMap')), configMap('web/values', valuesFile('right'))),
        RIGHT,
      ],
      [
        'a plain Secret, under another key',
        withRelease(
          from(reference('Secret', { valuesKey: 'mine' })),
          secret('web/values', { stringData: { ...valuesFile('wrong'), ...valuesFile('right', 'mine') } }),
        ),
        RIGHT,
      ],
      [
        'a generated ConfigMap',
        apps(
          { targetNamespace: 'web' },
          {
            'apps/kustomization.yaml': {
              resources: ['release.yaml'],
              configMapGenerator: [{ name: 'values', files: ['values.yaml=helm/mine.yaml'] }],
              configurations: ['helm/names.yaml'],
            },
            'apps/release.yaml': release('wiki', from(reference('ConfigMap'))),
            'apps/helm/mine.yaml': hostValues('right'),
            'apps/helm/names.yaml': {
              nameReference: [
                { kind: 'ConfigMap', fieldSpecs: [{ kind: 'HelmRelease', path: 'spec/valuesFrom/name' }] },
              ],
            },
          },
        ),
        RIGHT,
      ],
      [
        'a later entry wins',
        withRelease(
          from(reference('ConfigMap'), reference('ConfigMap', { valuesKey: 'later' })),
          configMap('web/values', { ...valuesFile('wrong'), ...valuesFile('right', 'later') }),
        ),
        RIGHT,
      ],
      [
        'inline values win',
        withRelease(
          { ...from(reference('ConfigMap')), values: hostValues('right') },
          configMap('web/values', valuesFile('wrong')),
        ),
        RIGHT,
      ],
      [
        'a targetPath wins over those too',
        withRelease(
          { ...from(reference('ConfigMap', atHost)), values: hostValues('wrong') },
          configMap('web/values', { HOST: 'right.example.com' }),
        ),
        RIGHT,
      ],
      [
        'a targetPath takes a value in quotes',
        withRelease(
          { ...from(reference('ConfigMap', atHost)), values: hostValues('wrong') },
          configMap('web/values', { HOST: '"right.example.com"' }),
        ),
        RIGHT,
      ],
      [
        'substitute gives the encrypted value of a targetPath',
        withRelease(
          { ...from(reference('Secret', atHost)), values: hostValues('wrong') },
          secret('web/values', { stringData: { HOST: ENCRYPTED } }),
        ),
        RIGHT,
        { substitute: 'HOST=right.example.com' },
      ],
      [
        'an optional one may be missing',
        withRelease({ ...from(reference('ConfigMap', { optional: true })), values: hostValues('right') }),
        RIGHT,
      ],
    ]);

    test.for([
      ['ConfigMap', [], 'ConfigMap web/values'],
      ['key', [configMap('web/values', { other: '' })], 'the key values.yaml of ConfigMap web/values'],
    ])('a missing %s fails that release alone', async ([, beside, what]) => {
      const spec = { ...from(reference('ConfigMap')), values: hostValues('half') };
      expect(await deployed(withRelease(spec, site('other'), ...beside))).toMatchObject({
        names: ['other in default'],
        errors: [expect.stringContaining(`its values are in ${what}`)],
      });
    });

    test('an encrypted Secret is listed, and the names in sight are given', async () => {
      const files = withRelease(
        { ...from(reference('Secret')), values: hostValues('right') },
        secret('web/values', { stringData: { 'values.yaml': ENCRYPTED } }),
      );
      expect(await deployed(files)).toMatchObject({
        names: RIGHT,
        errors: [],
        warnings: [],
        notes: [expect.stringContaining('the values in Secret web/values')],
      });
    });

    test('values that are not YAML hold deletions back', async () => {
      const files = withRelease(
        from(reference('ConfigMap')),
        configMap('web/values', { 'values.yaml': 'a: [' }),
      );
      expect(await deployed(files)).toMatchObject({
        errors: [expect.stringMatching(/values\.yaml of ConfigMap web\/values:1: not valid YAML/)],
        incomplete: expect.any(String),
      });
    });
  });
});
