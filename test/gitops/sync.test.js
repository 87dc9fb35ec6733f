import { chmodSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { reasonFor } from '../support/bundle.js';
import { gateway, httpRoute, toYaml } from '../support/manifests.js';
import { a } from '../support/records.js';
import { scratch } from '../support/scratch.js';
import { has } from '../support/tools.js';
import { checkout, hostValues, site } from './argo-support.js';
import { apps, ks, release, siteAt, syncRoot, watchedKubectl } from './flux-support.js';

const records = (...labels) => labels.map((label) => a(`${label}.example.com`));
const postBuild = { substituteFrom: [{ kind: 'Secret', name: 'by-hand' }] };
const FILES = {
  ...apps({ postBuild }, { 'apps/app.yaml': siteAt('HOST'), 'apps/old.yaml': site('old') }, ks('web')),
  'web/kustomization.yaml': { resources: ['wiki.yaml'] },
  'web/wiki.yaml': release('web/wiki', { values: hostValues('wiki') }),
};
const substitute = 'HOST=app';

/** Publishes `FILES`, and gives the way to sync again after some have changed. Null removes one. */
async function published() {
  const cwd = checkout(FILES);
  const first = await syncRoot(cwd, { substitute });
  expect(first).toMatchObject({ code: 0, warnings: [], records: records('app', 'old', 'wiki') });
  const again = (changes, inputs) => {
    for (const [path, content] of Object.entries(changes)) {
      if (content === null) rmSync(join(cwd, path), { recursive: true });
      else writeFileSync(join(cwd, path), typeof content === 'string' ? content : toYaml([content].flat()));
    }
    return syncRoot(cwd, { api: first.api, substitute, ...inputs });
  };
  return { first, again };
}

describe.skipIf(!has('kubectl'))('a sync from gitops', () => {
  const SWAP = { 'apps/old.yaml': site('new') };

  test('says which names came from Helm values, and deletes what is no longer deployed', async () => {
    const { first, again } = await published();
    const lines = first.summary.split('\n').filter((line) => line.includes('Helm values'));
    expect(lines).toEqual([expect.stringContaining('wiki.example.com')]);
    expect(await again({ 'root.yaml': ks('apps', { postBuild }) })).toMatchObject({
      code: 0,
      records: records('app', 'old'),
    });
  });

  test("keeps an object's records while its name has an unset variable, and syncs the rest", async () => {
    const { again } = await published();
    expect(await again(SWAP, { substitute: '' })).toMatchObject({
      code: 1,
      errors: [expect.stringMatching(/ingress\/default\/app .*\{HOST\}.*substitute/)],
      records: records('app', 'new', 'wiki'),
    });
  });

  test('takes an empty value, as from a secret that a fork does not get, for no deletion', async () => {
    const { again } = await published();
    const bare = { ...site('app'), spec: { rules: [{ host: ['$', '{HOST}'].join('') }] } };
    expect(await again({ 'apps/app.yaml': bare }, { substitute: 'HOST=' })).toMatchObject({
      code: 1,
      errors: [expect.stringMatching(/\{HOST\}/)],
      records: records('app', 'old', 'wiki'),
    });
  });

  test.for([
    ['a build fails', { 'web/wiki.yaml': 'kind: [' }],
    ['a path is missing', { web: null }],
  ])('keeps the names of a Kustomization while %s, and syncs the others', async ([, changes]) => {
    const { again } = await published();
    const run = await again({ ...SWAP, ...changes });
    expect(run).toMatchObject({
      code: 1,
      errors: { length: 1 },
      records: records('app', 'new', 'wiki'),
    });
    expect(reasonFor(run, 'wiki.example.com')).toContain('cannot be worked out');
  });

  test('keeps the records of a release whose values are missing', async () => {
    const { again } = await published();
    const moved = release('web/wiki', { valuesFrom: [{ kind: 'ConfigMap', name: 'gone' }] });
    expect(await again({ ...SWAP, 'web/wiki.yaml': moved })).toMatchObject({
      code: 1,
      records: records('app', 'new', 'wiki'),
    });
  });

  test('names every problem in one run, by the paths of the repository', async () => {
    const { errors, records: made } = await syncRoot(
      checkout({
        'root.yaml': ['yaml', 'file', 'folder', 'variable', 'good'].map((name) => ks(name, { postBuild })),
        'yaml/a.yaml': 'apiVersion: v1\nkind: ConfigMap\nmetadata:\n\tname: a\n',
        'file/kustomization.yaml': { resources: ['a.yaml', 'b.yaml'] },
        'variable/a.yaml': [siteAt('ONE', 'one'), siteAt('TWO', 'two')],
        'good/a.yaml': site('good'),
      }),
    );
    expect(made).toEqual(records('good'));
    for (const part of ['yaml/a.yaml', 'file/a.yaml', 'no folder folder', '{ONE}', '{TWO}'])
      expect(errors).toContainEqual(expect.stringContaining(part));
    expect(errors.join()).not.toMatch(/nat-dns-sync-|k[\da-f]{24}|f\d+\.yaml|accumulat/);
  });

  test('publishes no name while the Gateways of routes and of values are not chosen', async () => {
    const route = { main: httpRoute('x', 'nas.example.com', ['net/lan']).spec };
    const cwd = checkout(
      apps(
        {},
        {
          'apps/gateways.yaml': [gateway('net/wan'), gateway('net/lan')],
          'apps/shop.yaml': httpRoute('web/shop', 'shop.example.com', ['net/wan']),
          'apps/nas.yaml': release('web/nas', { values: { route } }),
        },
      ),
    );
    expect(await syncRoot(cwd)).toMatchObject({
      code: 1,
      errors: [expect.stringMatching(/net\/lan \(1 name\), net\/wan \(1 name\).*Set gateway-name/)],
      records: [],
    });
    expect(await syncRoot(cwd, { 'gateway-name': 'wan' })).toMatchObject({
      code: 0,
      records: records('shop'),
    });
  });

  describe('without a working Kustomize', () => {
    test('says what to install, once, and deletes nothing', async () => {
      const { again } = await published();
      expect(await again(SWAP, { env: { PATH: scratch() } })).toMatchObject({
        code: 1,
        errors: [expect.stringMatching(/neither kustomize nor kubectl is on PATH\. Install/)],
        records: records('app', 'old', 'wiki'),
      });
    });

    test('says so when it has no folder to work in', async () => {
      const { errors } = await syncRoot(checkout(FILES), { env: { TMPDIR: join(scratch(), 'missing') } });
      expect(errors).toEqual([expect.stringMatching(/needs a temporary folder.*set TMPDIR/)]);
    });

    test('takes none from the checkout', async () => {
      const cwd = checkout({ ...FILES, kubectl: '#!/bin/sh\n' });
      chmodSync(join(cwd, 'kubectl'), 0o755);
      expect((await syncRoot(cwd, { env: { PATH: '.:' } })).errors).toEqual([
        expect.stringContaining('Install'),
      ]);
    });

    test('takes a crash for no result', async () => {
      const { again } = await published();
      const { PATH } = watchedKubectl('kill -9 $$');
      const run = await again(SWAP, { env: { PATH } });
      expect(run).toMatchObject({ code: 1, records: records('app', 'old', 'wiki') });
      expect(run.errors[0]).toContain('kubectl did not finish');
    });
  });
});
