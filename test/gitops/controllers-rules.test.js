// Rules of Flux, Argo CD and Helm that are easy to get wrong, and that decide which names there are.
import { describe, expect, test } from 'vitest';
import { object } from '../support/manifests.js';
import { has } from '../support/tools.js';
import { app, appSet, appSpec, deployed, gives, holdsBack, hostValues, REPO, site } from './argo-support.js';
import { apps, configMap, FLUX, release, secret, siteAt } from './flux-support.js';

const TEMPLATE = `{{- if .Values.ingress.enabled }}
apiVersion: networking.k8s.io/v1
kind: Ingress
metadata: { name: web }
spec: { rules: [{ host: {{ first .Values.ingress.hosts }} }] }
{{- end }}`;
const chart = (values = hostValues('web')) => ({
  'chart/Chart.yaml': { name: 'web' },
  'chart/values.yaml': values,
  'chart/templates/ingress.yaml': TEMPLATE,
});
const sealed = (id, data) =>
  object('bitnami.com/v1alpha1', 'SealedSecret', id, {
    spec: { encryptedData: { pw: 'AgB' }, template: { data } },
  });

describe("Flux's HelmRelease", () => {
  const inGit = (more) => ({ chart: './chart', sourceRef: { kind: 'GitRepository', name: FLUX }, ...more });
  const local = (more) => ({ ...chart(), 'root.yaml': release('web/web', { chart: { spec: inGit(more) } }) });
  const withSources = (valuesFrom, ...beside) => ({
    'root.yaml': [release('web/web', { valuesFrom, values: hostValues('real') }), ...beside],
  });

  gives([
    [
      'merges values last, after a targetPath too',
      withSources(
        [
          { kind: 'Secret', name: 'pw', valuesKey: 'pw', targetPath: 'auth.password' },
          { kind: 'ConfigMap', name: 'defaults' },
        ],
        secret('web/pw', { stringData: { pw: 'x' } }),
        configMap('web/defaults', { 'values.yaml': JSON.stringify(hostValues('default')) }),
      ),
      ['real in web'],
    ],
    [
      'follows a chartRef into the checkout',
      {
        ...chart(),
        'root.yaml': [
          object('source.toolkit.fluxcd.io/v1', 'HelmChart', `${FLUX}/web`, { spec: inGit() }),
          release('web/web', {
            chart: undefined,
            chartRef: { kind: 'HelmChart', name: 'web', namespace: FLUX },
          }),
        ],
      },
      ['web in web'],
    ],
    [
      'takes valuesFiles in place of values.yaml',
      { ...local({ valuesFiles: ['chart/prod.yaml'] }), 'chart/prod.yaml': { ingress: { className: 'x' } } },
      [],
    ],
    [
      'may ignore missing valuesFiles',
      local({ valuesFiles: ['./chart/values.yaml', './chart/none.yaml'], ignoreMissingValuesFiles: true }),
      ['web in web'],
    ],
  ]);
  holdsBack([
    ['needs them otherwise', local({ valuesFiles: ['chart/none.yaml'] }), 'no file chart/none.yaml'],
  ]);

  test("finds its values among the keys that a SealedSecret's template adds", async () => {
    const values = sealed('web/v', { 'values.yaml': 'password: {{ index . "pw" }}' });
    expect(await deployed(withSources([{ kind: 'Secret', name: 'v' }], values))).toMatchObject({
      names: ['real in web'],
      errors: [],
    });
  });
});

describe.skipIf(!has('kubectl'))("Flux's Kustomization", () => {
  gives([
    [
      "takes a variable from a SealedSecret's template",
      apps(
        { postBuild: { substituteFrom: [{ kind: 'Secret', name: 'v' }] } },
        { 'apps/a.yaml': siteAt('HOST:=fallback') },
        sealed(`${FLUX}/v`, { HOST: 'real' }),
      ),
      ['real in default'],
    ],
  ]);
  holdsBack([
    [
      'refuses a form of variable that only a shell has',
      apps(
        { postBuild: { substitute: { SITE: 'cabin' } } },
        { 'apps/a.yaml': [siteAt('SITE/#/app-'), site('b')] },
      ),
      'Flux refuses',
      ['b in default'],
    ],
  ]);

  test.for([
    ['annotations', 'ssa', 'Ignore'],
    ['labels', 'ssa', 'ignore'],
    ['annotations', 'reconcile', 'disabled'],
  ])('does not apply an object whose %s say %s: %s', async ([part, key, value]) => {
    const skipped = site('skipped', { [part]: { [`kustomize.toolkit.fluxcd.io/${key}`]: value } });
    expect((await deployed(apps({}, { 'apps/a.yaml': [skipped, site('b')] }))).names).toEqual([
      'b in default',
    ]);
  });
});

describe('Helm and Argo CD read YAML 1.1', () => {
  const root = { 'root.yaml': app('web', { path: 'chart' }) };
  const inline = JSON.stringify(app('web', { path: 'chart', helm: { valuesObject: { ingress: 'HERE' } } }))
    .replace('"HERE"', '{ enabled: off }')
    .replace(/^/, '# As YAML.\n');
  gives([
    ...['no', 'Off', 'n', 'NO'].map((word) => [
      `enabled: ${word}`,
      { ...root, ...chart(`ingress: { enabled: ${word}, hosts: [web.example.com] }`) },
      [],
    ]),
    [
      'enabled: "no"',
      { ...root, ...chart('ingress: { enabled: "no", hosts: [web.example.com] }') },
      ['web in web'],
    ],
    ['in valuesObject', { ...chart(), 'root.yaml': inline }, []],
  ]);
});

describe("a dependency's condition", () => {
  const wrapping = (helm) => ({
    'root.yaml': app('web', { path: 'top', helm }),
    'top/Chart.yaml': {
      name: 'top',
      dependencies: [{ name: 'web', repository: 'file://../chart', condition: 'web.wanted' }],
    },
    ...chart({ ...hostValues('web'), wanted: false }),
  });
  const setting = (value) => wrapping({ parameters: [{ name: 'web.wanted', value }] });
  gives([
    ["goes by the dependency's own default", wrapping(), []],
    ['and by a parameter before that', setting('True'), ['web in web']],
    ['in any case of letters', setting('FALSE'), []],
    [
      "is unset by a null, which removes the parent's default and the dependency's",
      { ...setting('null'), 'top/values.yaml': { web: { wanted: false } } },
      ['web in web'],
    ],
  ]);
});

describe("Argo CD's patterns", () => {
  const SITES = { 'apps/ingress.yaml': site('top'), 'apps/sub/ingress.yaml': site('sub') };
  const choosing = (directory) => ({
    ...SITES,
    'root.yaml': app('web', { path: 'apps', directory: { recurse: true, ...directory } }),
  });
  const generating = (git, ...beside) => ({
    ...SITES,
    'apps/config.json': '{}',
    'apps/sub/config.json': '{}',
    'root.yaml': [
      appSet([{ git: { repoURL: REPO, ...git } }], '{{path.basename}}', appSpec({ path: '{{path}}' })),
      ...beside,
    ],
  });
  const files = (path, ...beside) => generating({ files: [{ path }] }, ...beside);
  const newGlobbing = configMap('argocd/argocd-cmd-params-cm', {
    'applicationsetcontroller.enable.new.git.file.globbing': 'true',
  });
  const [TOP, SUB] = ['top in web', 'sub in web'];

  gives([
    ['exclude needs the slash after two stars', choosing({ exclude: '**/ingress.yaml' }), [TOP]],
    ["include's star passes a slash", choosing({ include: '*.yaml' }), [SUB, TOP]],
    ['include has choices', choosing({ include: '{sub/*,none.yaml}' }), [SUB]],
    ['files needs the slash after two stars', files('apps/**/config.json'), [SUB]],
    ['but not with the new globbing', files('apps/**/config.json', newGlobbing), [SUB, TOP]],
    ['files may name a folder', files('apps/sub'), [SUB]],
    ['files has no choices', files('apps/{sub,none}/config.json'), []],
    ['directories has none either', generating({ directories: [{ path: 'apps/{sub,none}' }] }), []],
    ['directories negates a class with ^', generating({ directories: [{ path: 'apps/[^a]ub' }] }), [SUB]],
  ]);
});
