import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { stringify } from 'yaml';
import { a } from '../support/records.js';
import { has } from '../support/tools.js';
import { checkout, hostValues, site } from './argo-support.js';
import { FLUX, ks, moveTo, release, siteAt, syncRoot } from './flux-support.js';

const from = (name) => [{ kind: 'ConfigMap', name }];
/** Each kind of file that gitops reads. */
const FILES = {
  'root.yaml': stringify(ks('apps', { targetNamespace: FLUX, postBuild: { substituteFrom: from('vars') } })),
  'apps/.sourceignore': 'old.yaml\nother.yaml\n',
  'apps/old.yaml': stringify(site('old')),
  'apps/web/kustomization.yaml': stringify({
    resources: ['all.yaml'],
    patches: [{ path: 'patch.json', target: { name: 'moved' } }],
    configMapGenerator: [
      { name: 'vars', envs: ['vars.env'] },
      { name: 'values', files: ['values.yaml'] },
    ],
  }),
  'apps/web/all.yaml': [siteAt('HOST'), site('moved'), release('wiki', { valuesFrom: from('values') })]
    .map((item) => stringify(item))
    .join('---\n'),
  'apps/web/patch.json': moveTo('patched').patch,
  'apps/web/vars.env': 'HOST=app\nOTHER=x\n',
  'apps/web/values.yaml': stringify(hostValues('wiki')),
};

test.skipIf(!has('kubectl')).for([
  ['a BOM and CRLF', (text) => `\ufeff${text.replaceAll('\n', '\r\n')}`],
  ['UTF-16', (text) => Buffer.from(`\ufeff${text}`, 'utf16le')],
  ['blank lines and no last line end', (text) => `\n\n${text.trimEnd()}`],
])('a repository that is saved with %s gives the same names', async ([, save]) => {
  const cwd = checkout(FILES);
  for (const [path, text] of Object.entries(FILES)) writeFileSync(join(cwd, path), save(text));
  expect(await syncRoot(cwd)).toMatchObject({
    code: 0,
    records: ['app', 'patched', 'wiki'].map((label) => a(`${label}.example.com`)),
  });
});
