import { describe, expect, test } from 'vitest';
import { object } from '../support/manifests.js';
import { a, externalClaim } from '../support/records.js';
import { cloudflareWith } from '../support/sync.js';
import { has } from '../support/tools.js';
import { app, appSet, appSpec, hostValues, REPO, site } from './argo-support.js';
import { ENCRYPTED, FLUX, ks, release, secret, source } from './flux-support.js';
import { afterCommit, syncCommit } from './history.js';

const OTHER = 'https://git.example.com/them/wiki.git';
const IDLE = object('v1', 'Service', 'idle');
const QUIET = { code: 0, errors: [], warnings: [] };
const warns = (text) => ({ code: 0, warnings: [expect.stringContaining(text)] });
const fails = (text) => ({ code: 1, errors: [expect.stringContaining(text)] });

/** Beside what happens to `wiki`, each commit removes `old`, whose deployer is read whole. */
const BLOG = { 'blog/a.yaml': site('blog'), 'blog/old.yaml': site('old') };

/** Each case is a title, the changes, and how the run ends. */
function commits(files, names, cases) {
  test.for(cases)('%s', async ([, changes, outcome = QUIET]) => {
    const { before, after } = await afterCommit(files, { 'blog/old.yaml': null, ...changes });
    expect(before).toMatchObject({ code: 0, names: ['blog', 'old', 'wiki'] });
    expect(after).toMatchObject({ ...outcome, names, others: [] });
  });
}
const keepsWiki = (files, cases) =>
  describe('keeps only its own names, at the new address', () => commits(files, ['blog', 'wiki'], cases));
const deletesWiki = (files, cases) => describe('still deletes', () => commits(files, ['blog'], cases));

describe.skipIf(!has('kubectl'))('a Flux Kustomization', () => {
  const FILES = { ...BLOG, 'root.yaml': [ks('blog'), ks('wiki')], 'wiki/a.yaml': site('wiki') };
  const withSpec = (spec, ...beside) => ({
    'root.yaml': [ks('blog'), ks('wiki', spec), ...beside],
    'wiki/a.yaml': IDLE,
  });
  const building = (kustomization) => ({ 'wiki/kustomization.yaml': kustomization });
  const REMOTE = building({ resources: [`${OTHER}//deploy?ref=v1`] });
  const from = (name) => ({ sourceRef: { kind: 'GitRepository', name } });
  const leftAlone = { annotations: { 'kustomize.toolkit.fluxcd.io/reconcile': 'disabled' } };

  keepsWiki(FILES, [
    ['with a remote base', REMOTE],
    ['that is suspended', withSpec({ suspend: true })],
    ['whose source is suspended', withSpec(from('held'), source('held', REPO, { suspend: true }))],
    ['in another repository', withSpec(from('theirs'), source('theirs', OTHER))],
    ['that Flux is told to leave alone', { 'wiki/a.yaml': site('wiki', leftAlone) }],
    [
      'with a plugin',
      { ...building({ generators: ['p.yaml'] }), 'wiki/p.yaml': object('example.com/v1', 'Mine', 'p') },
      warns('plugin Mine'),
    ],
    ['whose build fails', building({ resources: ['gone.yaml'] }), fails('wiki/gone.yaml')],
    ['whose folder is gone', { 'wiki/a.yaml': null }, fails('no folder wiki')],
    [
      'that moves its object to one that fails',
      {
        'root.yaml': [ks('blog'), ks('docs')],
        'docs/a.yaml': site('wiki'),
        'docs/kustomization.yaml': { resources: ['a.yaml', 'gone.yaml'] },
      },
      fails('docs/gone.yaml'),
    ],
  ]);

  deletesWiki(FILES, [
    ['what it no longer has', { 'wiki/a.yaml': IDLE }],
    ['when it is gone itself', { 'root.yaml': ks('blog') }],
    [
      'beside one with a remote base',
      { 'root.yaml': [ks('blog'), ks('crds')], 'crds/kustomization.yaml': { resources: [OTHER] } },
    ],
    ['beside one that fails', { 'root.yaml': [ks('blog'), ks('crds')] }, fails('no folder crds')],
  ]);

  test('that was kept loses its names once it is removed', async () => {
    const { api, after } = await afterCommit(FILES, REMOTE);
    expect(after.plan.entries.find(({ name }) => name === 'wiki.example.com').reason).toContain(
      `Kustomization ${FLUX}/wiki uses ${OTHER}`,
    );
    const last = await syncCommit(api, { ...FILES, 'root.yaml': ks('blog') });
    expect(last).toMatchObject({ ...QUIET, names: ['blog', 'old'], others: [] });
  });

  describe('below another', () => {
    const NESTED = { ...FILES, 'root.yaml': [ks('blog'), ks('apps')], 'apps/ks.yaml': [ks('wiki'), IDLE] };
    keepsWiki(NESTED, [
      [
        'that is suspended',
        { 'root.yaml': [ks('blog'), ks('apps', { suspend: true })], 'apps/ks.yaml': IDLE },
      ],
      ['that fails', { 'apps/ks.yaml': 'kind: [' }, fails('apps/ks.yaml')],
      ['that may now take it from a remote base', { 'apps/kustomization.yaml': { resources: [OTHER] } }],
    ]);
    deletesWiki(NESTED, [
      ['when both are gone', { 'root.yaml': ks('blog') }],
      [
        'what it no longer has, though the other has a remote base',
        { 'apps/kustomization.yaml': { resources: ['ks.yaml', OTHER] }, 'wiki/a.yaml': IDLE },
      ],
    ]);
  });
});

describe('an Application', () => {
  const blog = app('blog', { path: 'blog' });
  const FILES = { ...BLOG, 'root.yaml': [blog, app('wiki', { path: 'wiki' })], 'wiki/a.yaml': site('wiki') };
  const withSource = (spec) => ({ 'root.yaml': [blog, app('wiki', spec)], 'wiki/a.yaml': IDLE });
  const everyCluster = appSet([{ clusters: {} }], '{{name}}', appSpec({ path: 'wiki' }));

  keepsWiki(FILES, [
    ['in another repository', withSource({ repoURL: OTHER, path: 'deploy' })],
    ['with a plugin', withSource({ path: 'wiki', plugin: { name: 'cue' } }), warns('plugin cue')],
    ['in Jsonnet', { 'wiki/a.yaml': null, 'wiki/a.jsonnet': '{}' }, warns('Jsonnet')],
    ['for helmfile', { 'wiki/a.yaml': null, 'wiki/helmfile.yaml': { releases: [] } }, warns('helmfile')],
    ['with a broken file', { 'wiki/a.yaml': 'apiVersion: v1\nkind: [' }, fails('wiki/a.yaml')],
  ]);
  deletesWiki(FILES, [
    ['when it is gone', { 'root.yaml': blog }],
    ['beside a clusters generator', { 'root.yaml': [blog, everyCluster] }, warns('clusters generator')],
  ]);

  describe('of an ApplicationSet', () => {
    const withSet = (...generators) => ({
      'root.yaml': [blog, appSet(generators, '{{name}}', appSpec({ path: '{{name}}' }))],
    });
    const GENERATED = { ...FILES, ...withSet({ list: { elements: [{ name: 'wiki' }] } }) };
    keepsWiki(GENERATED, [['that now asks a forge', withSet({ pullRequest: {} }), warns('pullRequest')]]);
    deletesWiki(GENERATED, [['when it leaves the list', withSet({ list: { elements: [] } })]]);
  });

  test('with a claim that does not say what deployed it is kept while anything is unread', async () => {
    const claim = externalClaim('a-old.example.com', 'home', 'ingress/web/old');
    const api = await cloudflareWith(a('old.example.com'), claim);
    const files = { 'blog/a.yaml': site('blog') };
    const unread = await syncCommit(api, { ...files, ...withSource({ repoURL: OTHER, path: 'deploy' }) });
    expect(unread.names).toContain('old');
    expect((await syncCommit(api, { ...files, 'root.yaml': blog })).names).toEqual(['blog']);
  });

  test('that fails keeps a name that moves to it from the setting names, and no other', async () => {
    const api = await cloudflareWith();
    await syncCommit(api, { ...BLOG, 'root.yaml': blog }, { names: 'wiki.example.com, gone.example.com' });
    const broken = { ...FILES, 'wiki/a.yaml': 'apiVersion: v1\nkind: [\nhost: wiki.example.com' };
    expect(await syncCommit(api, broken, { names: 'nas.example.com' })).toMatchObject({
      code: 1,
      names: ['blog', 'nas', 'old', 'wiki'],
    });
  });

  test('keeps its names when gitops is given another path', async () => {
    const { after } = await afterCommit(FILES, { 'other.yaml': blog }, { gitops: 'other.yaml' });
    expect(after).toMatchObject({ code: 0, names: ['blog', 'old', 'wiki'] });
  });
});

describe('a HelmRelease', () => {
  const blog = app('blog', { path: 'blog' });
  const withSpec = (spec, ...beside) => ({ 'root.yaml': [blog, release('web/wiki', spec), ...beside] });
  const FILES = { ...BLOG, ...withSpec({ values: hostValues('wiki') }) };
  const from = (kind) => ({ valuesFrom: [{ kind, name: 'values' }] });
  const sealed = secret('web/values', { stringData: { 'values.yaml': ENCRYPTED } });

  keepsWiki(FILES, [
    ['with values in an encrypted Secret', withSpec(from('Secret'), sealed)],
    ['with values in a Secret that is made by hand', withSpec(from('Secret'))],
    ['that is suspended', withSpec({ suspend: true })],
    [
      'that leaves its host to the chart',
      withSpec({ values: { ingress: { enabled: true } } }),
      warns('host'),
    ],
    ['with values in a missing ConfigMap', withSpec(from('ConfigMap')), fails('ConfigMap web/values')],
  ]);
  deletesWiki(FILES, [['what its values no longer have', withSpec({ values: {} })]]);

  test('with unread values has no hold on an object of a similar name', async () => {
    const database = object('v1', 'Service', 'web/wiki-db', {
      annotations: { hostname: 'db.example.com' },
      spec: { type: 'LoadBalancer' },
    });
    const files = { ...BLOG, ...withSpec(from('Secret'), database) };
    expect((await afterCommit(files, {})).after).toMatchObject({ names: ['blog', 'db', 'old'], others: [] });
    const { after } = await afterCommit(files, withSpec(from('Secret')));
    expect(after).toMatchObject({ names: ['blog', 'old'], others: [] });
  });
});
