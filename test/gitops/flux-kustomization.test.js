import { describe, expect, test } from 'vitest';
import { gateway, httpRoute, object } from '../support/manifests.js';
import { has } from '../support/tools.js';
import { deployed, gives, holdsBack, objectsOf, site } from './argo-support.js';
import { apps, component, FLUX, ks, moveTo, source } from './flux-support.js';

const BLOG = { 'apps/blog.yaml': site('blog') };
const LISTED = { ...BLOG, 'apps/kustomization.yaml': { resources: ['blog.yaml'] } };
const EXTRA = {
  'parts/extra/kustomization.yaml': component({ resources: ['site.yaml'] }),
  'parts/extra/site.yaml': site('extra'),
};

describe.skipIf(!has('kubectl'))('a Flux Kustomization', () => {
  describe('path', () => {
    gives([
      ...['apps', './apps/', '/apps', ' ./apps '].map((path) => [
        `"${path}" counts from the root`,
        apps({ path }, { ...BLOG, 'unused/old.yaml': site('old') }),
        ['blog in default'],
      ]),
      ['is the root if it is left out', apps({ path: undefined }, BLOG), ['blog in default']],
      [
        'leads to further Kustomizations',
        apps({}, { 'apps/ks.yaml': ks('web'), 'web/ks.yaml': ks('deep'), 'deep/a.yaml': site('a') }),
        ['a in default'],
      ],
      [
        'may lead back to where it started',
        apps({}, { 'apps/ks.yaml': [ks('apps'), ks('web')], 'web/a.yaml': [site('a'), ks('apps')] }),
        ['a in default'],
      ],
      [
        'is followed in an old API version',
        { ...BLOG, 'root.yaml': { ...ks('apps'), apiVersion: 'kustomize.toolkit.fluxcd.io/v1beta2' } },
        ['blog in default'],
      ],
      ...[
        'resources: []',
        'kind: Kustomization\nresources:\n# - blog.yaml',
        '# resources: [blog.yaml]\n',
      ].map((text) => [
        `deploys nothing from ${JSON.stringify(text)}`,
        apps({}, { ...BLOG, 'apps/kustomization.yaml': text }, site('other')),
        ['other in default'],
      ]),
    ]);
    holdsBack([
      ['must exist', apps({}, {}, site('a')), 'there is no folder apps', ['a in default']],
      ['must be a folder', apps({ path: 'apps/blog.yaml' }, BLOG), 'there is no folder apps/blog.yaml'],
      ['must be text', apps({ path: ['apps'] }, BLOG), 'spec.path is not text'],
    ]);
  });

  describe('without a kustomization file', () => {
    const ignoring = (rules, more) =>
      apps({}, { ...BLOG, 'apps/old/a.yaml': site('a'), 'apps/old/b.yaml': site('b'), ...rules }, more ?? []);
    gives([
      [
        'takes YAML at any depth, and nothing else',
        apps({}, { 'apps/x/y/a.yml': site('a'), 'apps/b.json': site('b'), 'apps/c.yaml.off': site('c') }),
        ['a in default'],
      ],
      [
        'takes a folder that has one as a whole',
        apps(
          {},
          {
            'apps/web/kustomization.yml': { namespace: 'web', resources: ['on.yaml'] },
            'apps/web/on.yaml': site('on'),
            'apps/web/off.yaml': site('off'),
          },
        ),
        ['on in web'],
      ],
      [
        'takes a kustomization.yaml that holds a Flux object for that object',
        apps({}, { 'apps/web/kustomization.yaml': ks('web'), 'web/a.yaml': site('a') }),
        ['a in default'],
      ],
      [
        'passes over empty files, and those that Flux leaves out',
        apps(
          {},
          {
            ...BLOG,
            'apps/empty.yaml': '',
            'apps/off.yaml': '---\n# kind: Ingress\n',
            'apps/.sops.yaml': 'creation_rules: []',
            'apps/.github/ci.yaml': 'on: push',
          },
        ),
        ['blog in default'],
      ],
      ['may hold no YAML', apps({}, { 'apps/.gitkeep': '' }, site('a')), ['a in default']],
      ['honours .sourceignore', ignoring({ '.sourceignore': '# gone\nold/\n' }), ['blog in default']],
      [
        'honours a deeper .sourceignore, which may take a file back',
        ignoring({ '.sourceignore': 'old/', 'apps/.sourceignore': '!/old/a.yaml' }),
        ['a in default', 'blog in default'],
      ],
      [
        "honours the source's own rules",
        apps(
          {},
          { ...BLOG, 'apps/old/a.yaml': site('a') },
          source(FLUX, 'ssh://git@git.example.com/me/home', { ignore: '/*\n!/apps\n/apps/old' }),
        ),
        ['blog in default'],
      ],
    ]);
  });

  describe('targetNamespace', () => {
    gives([
      ['places objects', apps({ targetNamespace: 'web' }, BLOG), ['blog in web']],
      [
        "wins over the file's and the object's own",
        apps(
          { targetNamespace: 'web' },
          {
            'apps/kustomization.yaml': { namespace: 'file', resources: ['blog.yaml'] },
            'apps/blog.yaml': site('blog', { namespace: 'own' }),
          },
        ),
        ['blog in web'],
      ],
      [
        'lets a route find its Gateway',
        apps(
          { targetNamespace: 'dmz' },
          { 'apps/all.yaml': [gateway('wan'), httpRoute('shop', 'shop.example.com', [{ name: 'wan' }])] },
        ),
        ['shop in dmz'],
        { 'gateway-namespace': 'dmz' },
      ],
      [
        'keeps two deployments of one folder apart',
        apps({ targetNamespace: 'a' }, BLOG, ks('again', { path: 'apps', targetNamespace: 'b' })),
        ['blog in a', 'blog in b'],
      ],
    ]);
  });

  test('namePrefix and nameSuffix rename objects', async () => {
    const { sets } = await deployed(apps({ namePrefix: 'my-', nameSuffix: '-1' }, BLOG));
    expect(sets).toMatchObject([{ resource: 'ingress/default/my-blog-1' }]);
  });

  describe('components', () => {
    const BOTH = ['blog in web', 'extra in web'];
    const spec = { targetNamespace: 'web', components: ['../parts/extra'] };
    gives([
      ['count from the path', apps(spec, { ...LISTED, ...EXTRA }), BOTH],
      ['need no kustomization file', apps(spec, { ...BLOG, ...EXTRA }), BOTH],
      [
        "come after the file's own",
        apps(
          { components: ['../second'] },
          {
            ...BLOG,
            'apps/kustomization.yaml': { resources: ['blog.yaml'], components: ['../first'] },
            'first/kustomization.yaml': component({ resources: ['a.yaml'], patches: [moveTo('first')] }),
            'first/a.yaml': site('a'),
            'second/kustomization.yaml': component({ patches: [moveTo('second', { name: 'blog' })] }),
          },
        ),
        ['first in default', 'second in default'],
      ],
      [
        'may be missing when so marked',
        apps({ ...spec, ignoreMissingComponents: true }, BLOG),
        ['blog in web'],
      ],
    ]);
    holdsBack([['must exist otherwise', apps(spec, BLOG), 'there is no folder parts/extra']]);
  });

  describe('patches', () => {
    const merge = { ...site('blog'), spec: site('merged').spec };
    gives([
      ['as JSON 6902', apps({ patches: [moveTo('new')] }, BLOG), ['new in default']],
      ['as a merge', apps({ patches: [{ patch: JSON.stringify(merge) }] }, BLOG), ['merged in default']],
      ['in the old merge form', apps({ patchesStrategicMerge: [merge] }, BLOG), ['merged in default']],
      [
        'in the old JSON form',
        apps(
          {
            patchesJson6902: [
              { target: { kind: 'Ingress', name: 'blog' }, patch: JSON.parse(moveTo('new').patch) },
            ],
          },
          BLOG,
        ),
        ['new in default'],
      ],
      [
        'that delete an object',
        apps(
          { patches: [{ patch: JSON.stringify({ ...site('blog'), $patch: 'delete' }) }] },
          { ...BLOG, 'apps/a.yaml': site('a') },
        ),
        ['a in default'],
      ],
      [
        "after the file's own",
        apps(
          { patches: [moveTo('last')] },
          { ...BLOG, 'apps/kustomization.yaml': { resources: ['blog.yaml'], patches: [moveTo('first')] } },
        ),
        ['last in default'],
      ],
      [
        'that a parent puts on the children that it selects',
        apps(
          {
            patches: [
              {
                target: { kind: 'Kustomization', labelSelector: '!leave' },
                patch: JSON.stringify({
                  ...ks('any'),
                  spec: { targetNamespace: 'web', patches: [moveTo('patched')] },
                }),
              },
            ],
          },
          {
            'apps/all.yaml': [
              ks('one'),
              { ...ks('two'), metadata: { name: 'two', labels: { leave: 'me' } } },
            ],
            'one/a.yaml': site('a'),
            'two/b.yaml': site('b'),
          },
        ),
        ['b in default', 'patched in web'],
      ],
    ]);
    holdsBack([
      ['must be a list', apps({ patches: moveTo('new') }, BLOG), 'spec.patches is not a list'],
      [
        'need their object, without a target',
        apps({ patches: [{ patch: JSON.stringify(site('other')) }] }, BLOG),
        'Kustomize cannot build apps',
      ],
    ]);
  });

  describe('commonMetadata', () => {
    const two = (spec) => ({ ...apps(spec, BLOG, ks('web')), 'web/a.yaml': site('a') });
    gives([
      [
        'gives labels to filter by',
        two({ commonMetadata: { labels: { public: 'yes' } } }),
        ['blog in default'],
        { 'label-filter': 'public=yes' },
      ],
      [
        "comes with Flux's own labels",
        two({}),
        ['a in default'],
        { 'label-filter': 'kustomize.toolkit.fluxcd.io/name=web' },
      ],
    ]);

    test("replaces an object's own annotation", async () => {
      const target = (host) => ({ annotations: { 'external-dns.alpha.kubernetes.io/target': host } });
      const { sets } = await deployed(
        apps(
          { commonMetadata: target('new.example.net') },
          { 'apps/a.yaml': site('a', target('old.example.net')) },
        ),
      );
      expect(sets).toMatchObject([{ type: 'CNAME', values: ['new.example.net'] }]);
    });
  });

  describe('as the start', () => {
    const self = ks(FLUX, { path: './cluster', patches: [moveTo('patched')] });
    gives([
      [
        "the bootstrap's own Kustomization applies to its folder",
        {
          'cluster/flux-system/kustomization.yaml': { resources: ['sync.yaml'] },
          'cluster/flux-system/sync.yaml': self,
          'cluster/blog.yaml': site('blog'),
        },
        ['patched in default'],
        { gitops: 'cluster' },
      ],
      [
        'a FluxInstance leads to its path',
        {
          ...BLOG,
          'root.yaml': object('fluxcd.controlplane.io/v1', 'FluxInstance', `${FLUX}/flux`, {
            spec: { sync: { kind: 'GitRepository', url: 'https://git.example.org/x/y', path: 'apps' } },
          }),
        },
        ['blog in default'],
      ],
    ]);
    holdsBack([
      ['it must hold something', { 'root.yaml': '# nothing yet' }, 'holds no Kubernetes object'],
      [
        'its kind must be spelt right',
        { 'root.yaml': { ...ks('apps'), kind: 'kustomization' } },
        'is misspelt',
      ],
      ['it needs its apiVersion', { 'root.yaml': { ...ks('apps'), apiVersion: undefined } }, 'is misspelt'],
    ]);

    test('it must exist', async () => {
      await expect(objectsOf(BLOG)).rejects.toThrow(/there is no .*root.yaml.*check out the repository/);
    });
  });
});
