import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { CONFIG_MAP } from '../../support/manifests.js';
import { scratch } from '../../support/scratch.js';
import { asDocuments, KUBERNETES } from './objects.js';

export const files = {
  ...KUBERNETES,
  since: '1.0.0',
  faults: { broken: 'nothing', 'one-broken': 'some' },
  start() {
    const folder = scratch({ 'broken.yaml': 'a: [' });
    const [path, broken] = [join(folder, 'objects.yaml'), join(folder, 'broken.yaml')];
    return (declarers, fault) => {
      writeFileSync(path, asDocuments([CONFIG_MAP, ...declarers.flatMap(({ manifests }) => manifests)]));
      return { resources: { ok: path, broken, 'one-broken': `${path}\n${broken}` }[fault] };
    };
  },
};
