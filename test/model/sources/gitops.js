import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { CONFIG_MAP, object } from '../../support/manifests.js';
import { scratch } from '../../support/scratch.js';
import { asDocuments, KUBERNETES, SHAPES } from './objects.js';

const REPOSITORY = 'https://git.example.com/me/home.git';

const application = (name, path, repoURL = REPOSITORY) =>
  object('argoproj.io/v1alpha1', 'Application', `argocd/${name}`, {
    spec: {
      project: 'default',
      destination: { server: 'https://kubernetes.default.svc', namespace: 'web' },
      source: { repoURL, path },
    },
  });

const BASE = application('base', 'base');
const ROOTS = {
  ok: [BASE, application('web', 'web')],
  broken: [BASE, application('web', 'broken')],
  'no-folder': [BASE, application('web', 'missing')],
  'moved-away': [BASE, application('web', 'web', 'https://git.example.com/me/other.git')],
  'other-broken': [application('base', 'broken'), application('web', 'web')],
};

/** An Argo CD repository of plain folders, which needs no Kustomize. The Application `web` deploys the objects. */
export const gitops = {
  ...KUBERNETES,
  since: '1.1.0',
  shapes: KUBERNETES.shapes.filter((shape) => !SHAPES[shape].live && shape !== 'challenge'),
  faults: {
    broken: 'nothing',
    'no-folder': 'nothing',
    'moved-away': 'nothing',
    'other-broken': 'its own part',
  },
  start() {
    const folder = scratch({
      '.git/config': `[remote "origin"]\n\turl = ${REPOSITORY}\n`,
      'base/objects.yaml': asDocuments([object('v1', 'Service', 'web/database')]),
      // Argo CD passes over a file that does not look like an object.
      'broken/objects.yaml': 'apiVersion: networking.k8s.io/v1\nkind: Ingress\nspec: [',
      'web/settings.yaml': asDocuments([CONFIG_MAP]),
      ...Object.fromEntries(
        Object.entries(ROOTS).map(([fault, apps]) => [`${fault}.yaml`, asDocuments(apps)]),
      ),
    });
    return (declarers, fault) => {
      writeFileSync(
        join(folder, 'web/objects.yaml'),
        asDocuments(declarers.flatMap(({ manifests }) => manifests)),
      );
      return { gitops: join(folder, `${fault}.yaml`) };
    };
  },
};
