import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { startLoop } from '../cli/running.js';
import { recordsIn } from '../desired/kubernetes/declared.js';
import { chunkContents } from '../support/chunks.js';
import { toYaml } from '../support/manifests.js';
import { a } from '../support/records.js';
import { scratch } from '../support/scratch.js';
import { cloudflareWith } from '../support/sync.js';
import { has } from '../support/tools.js';
import { checkout, site } from './argo-support.js';
import { apps, ks, syncRoot, watchedKubectl } from './flux-support.js';

const it = test.skipIf(!has('kubectl'));

it('the loop builds again only what has changed', async () => {
  const built = join(scratch({ built: '' }), 'built');
  const { PATH, runs } = watchedKubectl(`/bin/cat k*/f*.yaml > ${built}`);
  const cwd = checkout(apps({}, { 'apps/a.yaml': site('first'), 'web/a.yaml': site('steady') }, ks('web')));
  const api = await cloudflareWith();
  const loop = await startLoop(api, ['--gitops', join(cwd, 'root.yaml')], { PATH });
  expect(runs()).toBe(1);

  writeFileSync(join(cwd, 'README.md'), 'No build reads this.');
  await loop.call();
  await loop.call();
  expect(runs()).toBe(1);

  writeFileSync(join(cwd, 'apps/a.yaml'), toYaml([site('later')]));
  await loop.call();
  expect([runs(), recordsIn(api)]).toEqual([2, [a('later.example.com'), a('steady.example.com')]]);
  expect(readFileSync(built, 'utf8')).toBe(toYaml([site('later')]));
});

it('many builds share a few runs', async () => {
  const { PATH, runs } = watchedKubectl();
  const roots = Array.from({ length: 40 }, (_, n) => ks(`n${n}`, { path: 'apps', targetNamespace: `n${n}` }));
  const run = await syncRoot(checkout({ 'root.yaml': roots, 'apps/a.yaml': site('a') }), { env: { PATH } });
  expect(run).toMatchObject({ code: 0, records: [a('a.example.com')] });
  expect(runs()).toBeLessThanOrEqual(4);
});

test.for([
  ['resources', false],
  ['gitops', true],
])('whether a run with %s loads the code of gitops: %s', async ([input, loads]) => {
  const cwd = scratch({
    'root.yaml': toYaml([site('a')]),
    'list.cjs': "process.on('exit', () => console.error(Object.keys(require.cache).join()));",
  });
  const env = { NODE_OPTIONS: '--require ./list.cjs' };
  const { records, stderr } = await syncRoot(cwd, { gitops: '', [input]: 'root.yaml', env });
  const [chunk] = Object.entries(chunkContents()).find(([, files]) => files.includes('src/gitops/walk.ts'));
  expect([records, stderr.includes(`/${chunk}`)]).toEqual([[a('a.example.com')], loads]);
});
