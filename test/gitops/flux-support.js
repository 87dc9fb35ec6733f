import { chmodSync, existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { recordsIn } from '../desired/kubernetes/declared.js';
import { object, variable } from '../support/manifests.js';
import { scratch } from '../support/scratch.js';
import { cloudflareWith, EXTERNAL_DNS, sync } from '../support/sync.js';
import { TOOL_ENV } from '../support/tools.js';
import { site } from './argo-support.js';

export const FLUX = 'flux-system';

/** A Kustomization of the folder of its name, from the source that a bootstrap makes. */
export const ks = (name, spec, namespace = FLUX) =>
  object('kustomize.toolkit.fluxcd.io/v1', 'Kustomization', `${namespace}/${name}`, {
    spec: { path: `./${name}`, sourceRef: { kind: 'GitRepository', name: FLUX, namespace: FLUX }, ...spec },
  });

export const source = (name, url, spec, kind = 'GitRepository') =>
  object('source.toolkit.fluxcd.io/v1', kind, `${FLUX}/${name}`, { spec: { url, ...spec } });

export const release = (id, spec) =>
  object('helm.toolkit.fluxcd.io/v2', 'HelmRelease', id, {
    spec: {
      chart: { spec: { chart: 'app', sourceRef: { kind: 'HelmRepository', name: 'charts' } } },
      ...spec,
    },
  });

export const configMap = (id, data) => object('v1', 'ConfigMap', id, { data });
export const secret = (id, fields) => object('v1', 'Secret', id, fields);

/** A value as SOPS leaves it. */
export const ENCRYPTED = 'ENC[AES256_GCM,data:AAAA,iv:AAAA,tag:AAAA,type:str]';

/** An Ingress whose host is `${<expression>}.example.com`. */
export const siteAt = (expression, name = 'app') => ({
  ...site(name),
  spec: { rules: [{ host: `${variable(expression)}.example.com` }] },
});

/** A patch that moves an Ingress to `<label>.example.com`. */
export const moveTo = (label, target = { kind: 'Ingress' }) => ({
  target,
  patch: JSON.stringify([{ op: 'replace', path: '/spec/rules/0/host', value: `${label}.example.com` }]),
});

export const component = (fields) => ({
  apiVersion: 'kustomize.config.k8s.io/v1alpha1',
  kind: 'Component',
  ...fields,
});

/** A repository whose one Kustomization deploys the folder `apps`. */
export const apps = (spec, files, ...beside) => ({ 'root.yaml': [ks('apps', spec), ...beside], ...files });

/** Runs the built action on a checkout, from its `root.yaml`. */
export async function syncRoot(cwd, { api, env, ...inputs } = {}) {
  const zone = api ?? (await cloudflareWith());
  const options = { cwd, env: { ...TOOL_ENV, ...env } };
  const run = await sync(zone, { ...EXTERNAL_DNS, gitops: 'root.yaml', ...inputs }, options);
  return { ...run, api: zone, records: recordsIn(zone) };
}

/** A `PATH` whose only program runs a shell command and then the real kubectl, and counts its runs. */
export function watchedKubectl(command = ':') {
  const real = TOOL_ENV.PATH.split(':')
    .map((folder) => join(folder, 'kubectl'))
    .find(existsSync);
  const log = join(scratch({ runs: '' }), 'runs');
  const PATH = scratch({ kubectl: `#!/bin/sh\necho >> ${log}\n${command}\nexec ${real} "$@"\n` });
  chmodSync(join(PATH, 'kubectl'), 0o755);
  return { PATH, runs: () => readFileSync(log).length };
}
