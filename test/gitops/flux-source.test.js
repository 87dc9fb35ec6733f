import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { object } from '../support/manifests.js';
import { has } from '../support/tools.js';
import { cannotKnow, checkout, deployed, gives, holdsBack, REPO, site } from './argo-support.js';
import { apps, FLUX, ks, source, syncRoot } from './flux-support.js';

const BLOG = { 'apps/blog.yaml': site('blog') };
const OTHER = 'https://git.example.com/them/theirs';
const fromSource = (name, kind = 'GitRepository') => ({ sourceRef: { kind, name } });
const operator = (kind, name, spec) => object('fluxcd.controlplane.io/v1', kind, `${FLUX}/${name}`, { spec });

describe.skipIf(!has('kubectl'))('a source', () => {
  describe('is this checkout', () => {
    gives([
      ...[
        ['by its remote', REPO],
        ['by its remote over SSH', 'ssh://git@git.example.com:22/Me/Home'],
        ['as a mirror', 'https://mirror.example.org/backup/home.git'],
      ].map(([title, url]) => [
        title,
        apps(fromSource('mine'), BLOG, source('mine', url)),
        ['blog in default'],
      ]),
      ['as flux-system, whatever its URL', apps({}, BLOG, source(FLUX, OTHER)), ['blog in default']],
      [
        'as an artifact that was pushed from a folder',
        {
          'k8s/cluster/ks.yaml': ks('apps', fromSource(FLUX, 'OCIRepository')),
          'k8s/apps/ks.yaml': ks('web', fromSource(FLUX, 'OCIRepository')),
          'k8s/web/blog.yaml': site('blog'),
        },
        ['blog in default'],
        { gitops: 'k8s/cluster' },
      ],
      ['if the repository does not define it', apps(fromSource('made-by-hand'), BLOG), ['blog in default']],
      ['in a fork, by its paths', apps(fromSource('up'), BLOG, source('up', OTHER)), ['blog in default']],
    ]);
  });

  test.for([
    ['GitRepository', 'https://me:hunter2@git.example.com/them/theirs.git', 'git.example.com/them/theirs'],
    ['OCIRepository', 'oci://registry.example.org/them/theirs', 'registry.example.org/them/theirs'],
    ['Bucket', undefined, 'the Bucket theirs'],
  ])('that is another %s is listed, even if its path is here too', async ([kind, url, shown]) => {
    const theirs = [ks('web', fromSource('theirs', kind)), source('theirs', url, {}, kind)];
    expect(await deployed(apps({}, { ...BLOG, 'web/a.yaml': site('a') }, ...theirs))).toMatchObject({
      names: ['blog in default'],
      errors: [],
      warnings: [],
      notes: [expect.stringContaining(`not published: ${shown}.`)],
    });
  });

  holdsBack([
    ['must be named', apps({ sourceRef: undefined }, BLOG), 'its sourceRef needs a kind and a name'],
    [
      'must be this checkout at least once',
      apps(fromSource('theirs'), {}, source('theirs', OTHER)),
      'nothing is deployed from this checkout',
    ],
  ]);

  test.for([
    ['a path', 'vendor/web', []],
    ['a kustomization', 'apps', ['blog in default']],
  ])('that is included is listed, when %s leads into it', async ([, path, names]) => {
    const files = apps(
      { path },
      { ...BLOG, 'apps/kustomization.yaml': { resources: ['blog.yaml', '../vendor/web'] } },
      source(FLUX, REPO, { include: [{ repository: { name: 'more' }, toPath: 'vendor' }] }),
      source('more', OTHER),
    );
    expect(await deployed(files)).toMatchObject({
      names,
      errors: [],
      notes: [expect.stringContaining('git.example.com/them/theirs')],
    });
  });

  describe('with submodules', () => {
    test.for(['apps', 'apps/shared'])(
      'one that is not checked out below %s is not taken for empty',
      async (path) => {
        const cwd = checkout(
          apps(
            { path },
            { ...BLOG, '.gitmodules': `[submodule "shared"]\n\tpath = apps/shared\n\turl = ${OTHER}\n` },
            source(FLUX, REPO, { recurseSubmodules: true }),
          ),
        );
        mkdirSync(join(cwd, 'apps/shared'));
        expect(await syncRoot(cwd)).toMatchObject({
          code: 1,
          errors: [expect.stringContaining('the submodule apps/shared is not checked out')],
        });
      },
    );
  });

  describe('that is an artifact', () => {
    const artifact = (copy) =>
      apps(
        { path: './', ...fromSource('built', 'ExternalArtifact') },
        BLOG,
        object('source.extensions.fluxcd.io/v1beta1', 'ArtifactGenerator', `${FLUX}/all`, {
          spec: {
            sources: [{ alias: 'repo', kind: 'GitRepository', name: FLUX }],
            artifacts: [{ name: 'built', copy: [{ from: '@repo/apps/**', to: '@artifact/', ...copy }] }],
          },
        }),
      );
    gives([['leads to the folder that it copies', artifact(), ['blog in default']]]);
    cannotKnow([['must copy it whole', artifact({ exclude: ['*.yaml'] }), 'is not one whole folder']]);
  });
});

describe.skipIf(!has('kubectl'))('a ResourceSet', () => {
  const set = (spec, ...beside) => ({
    'root.yaml': [
      operator('ResourceSet', 'set', { resources: [site('<< inputs.name >>')], ...spec }),
      ...beside,
    ],
  });
  const provided = (spec) =>
    set({ inputsFrom: [{ name: 'some' }] }, operator('ResourceSetInputProvider', 'some', spec));

  gives([
    [
      'has its objects once for each input',
      set({ inputs: [{ name: 'a' }, { name: 'b' }] }),
      ['a in default', 'b in default'],
    ],
    ['takes a static provider', provided({ type: 'Static', defaultValues: { name: 'a' } }), ['a in default']],
    ['may deploy a Kustomization', { ...set({ resources: [ks('apps')] }), ...BLOG }, ['blog in default']],
  ]);
  cannotKnow([
    ['cannot ask a forge', provided({ type: 'GitHubPullRequest' }), 'inputs from outside the repository'],
  ]);
});
