import { truncateSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { variable } from '../support/manifests.js';
import { has } from '../support/tools.js';
import { checkout, deployed, holdsBack, site } from './argo-support.js';
import { apps, configMap, FLUX, ks, syncRoot, watchedKubectl } from './flux-support.js';

const MIB = 2 ** 20;
const upTo = (length, make) => Object.fromEntries(Array.from({ length }, (_, index) => make(index)));

describe.skipIf(!has('kubectl'))('gitops refuses', () => {
  test.for([
    ['a file of over 32 MiB', 1, 32 * MIB + 1, 'apps/0.bin is larger than the limit of 32 MiB'],
    ['files of over 128 MiB in all', 5, 30 * MIB, 'the files pass the limit of 128 MiB in all'],
  ])('%s', async ([, count, size, error]) => {
    const files = upTo(count, (n) => [`apps/${n}.bin`, '']);
    const configMapGenerator = [{ name: 'big', files: Object.keys(files).map((path) => `../${path}`) }];
    const cwd = checkout(apps({}, { ...files, 'apps/kustomization.yaml': { configMapGenerator } }));
    for (const path of Object.keys(files)) truncateSync(join(cwd, path), size);
    expect(await syncRoot(cwd)).toMatchObject({ code: 1, errors: [expect.stringContaining(error)] });
  });

  const doubling = upTo(13, (n) => [
    `k${n}/kustomization.yaml`,
    { resources: [`../k${n + 1}`, `../k${n + 1}/`] },
  ]);
  const aliases = Array.from({ length: 4 }, (_, n) => `  a${n + 1}: &a${n + 1} [${Array(9).fill(`*a${n}`)}]`);
  holdsBack([
    [
      'a build of over 5,000 folders',
      apps({ path: 'k0' }, { ...doubling, 'k13/kustomization.yaml': { resources: [] } }),
      'the limit of 5000 folders',
    ],
    [
      'aliases that multiply',
      apps(
        {},
        {
          'apps/a.yaml': [
            'apiVersion: v1',
            'kind: ConfigMap',
            'metadata: {name: a}',
            'data:',
            '  a0: &a0 x',
            ...aliases,
          ].join('\n'),
        },
      ),
      'alias',
    ],
  ]);

  test('Kustomizations that deploy new ones without end', async () => {
    const next = ks('apps', { postBuild: { substitute: { N: `${variable('N')}x` } } });
    const files = apps({ postBuild: { substitute: { N: 'x' } } }, { 'apps/ks.yaml': next });
    await expect(deployed(files)).rejects.toThrow('30 levels');
  });

  test('a variable that feeds itself', async () => {
    const postBuild = { substituteFrom: [{ kind: 'ConfigMap', name: 'vars', optional: true }] };
    const vars = configMap(`${FLUX}/vars`, { N: `${variable('N:=')}x` });
    await expect(deployed(apps({ postBuild }, { 'apps/vars.yaml': vars }))).rejects.toThrow('without end');
  });

  test('a variable that multiplies', async () => {
    const next = ks('apps', { postBuild: { substitute: { N: variable('N').repeat(1000) } } });
    const files = apps({ postBuild: { substitute: { N: 'x' } } }, { 'apps/ks.yaml': next });
    expect(await deployed(files)).toMatchObject({ errors: [expect.stringContaining('limit of 8 MiB')] });
  });

  test('to wait for Kustomize past the deadline', async () => {
    const { PATH } = watchedKubectl('exec /bin/sleep 100');
    const cwd = checkout(apps({}, { 'apps/a.yaml': site('a') }));
    const { code, errors } = await syncRoot(cwd, { 'run-timeout': '2', env: { PATH } });
    expect([code, errors.join()]).toEqual([1, expect.stringMatching(/deadline|did not answer/)]);
  });
});
