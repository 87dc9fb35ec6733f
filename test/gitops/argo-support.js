import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { stringify } from 'yaml';
import { Runtime } from '../../src/base/runtime.ts';
import { loadObjects } from '../../src/desired/kubernetes/index.ts';
import { KUBERNETES_SETTINGS, readKubernetes } from '../../src/desired/kubernetes/settings.ts';
import { readGitops } from '../../src/gitops/index.ts';
import { SettingsReader } from '../../src/settings/reader.ts';
import { HOME } from '../support/records.js';
import { scratch } from '../support/scratch.js';
import { TOOL_ENV } from '../support/tools.js';

export const REPO = 'https://git.example.com/me/home.git';
export const CHARTS = 'https://charts.example.net';

const argo = (kind, name, spec) => ({
  apiVersion: 'argoproj.io/v1alpha1',
  kind,
  metadata: { name, namespace: 'argocd' },
  spec,
});

/** A source is in this repository unless it says otherwise. */
export function appSpec(sources, namespace = 'web', more) {
  const whole = (source) => ({ repoURL: source.chart ? CHARTS : REPO, ...source });
  return {
    project: 'default',
    destination: { server: 'https://kubernetes.default.svc', namespace },
    ...(Array.isArray(sources) ? { sources: sources.map(whole) } : { source: whole(sources) }),
    ...more,
  };
}

export const app = (name, ...spec) => argo('Application', name, appSpec(...spec));

export function appSet(generators, name, spec, more) {
  return argo('ApplicationSet', 'set', { generators, template: { metadata: { name }, spec }, ...more });
}

/** An Ingress for `<name>.example.com`. */
export const site = (name, metadata) => ({
  apiVersion: 'networking.k8s.io/v1',
  kind: 'Ingress',
  metadata: { name, ...metadata },
  spec: { rules: [{ host: `${name}.example.com` }] },
});

/** Values that ask a chart for the same. */
export const hostValues = (name) => ({ ingress: { enabled: true, hosts: [`${name}.example.com`] } });

/** A clone of `REPO`. Each file is text, one document, or a list of documents. */
export function checkout(files) {
  const write = (content) =>
    typeof content === 'string'
      ? content
      : [content]
          .flat()
          .map((document) => stringify(document, { aliasDuplicateObjects: false, compat: 'yaml-1.1' }))
          .join('---\n');
  return scratch({
    '.git/config': `[remote "origin"]\n\turl = ${REPO}\n`,
    ...Object.fromEntries(Object.entries(files).map(([path, content]) => [path, write(content)])),
  });
}

function prepare(files, { gitops = 'root.yaml', ...inputs }) {
  vi.stubEnv('PATH', TOOL_ENV.PATH);
  const reader = new SettingsReader(KUBERNETES_SETTINGS, {
    gitops: join(checkout(files), gitops),
    ...inputs,
  });
  expect(reader.faults).toEqual([]);
  return [readKubernetes(reader), new Runtime({ runSeconds: 150, requestSeconds: 150 })];
}

/** The objects that are deployed from `root.yaml`. */
export async function objectsOf(files, inputs = {}) {
  const [{ gitops }, runtime] = prepare(files, inputs);
  return readGitops(gitops, runtime);
}

/**
 * What is declared from `root.yaml`. Each of `names` is `<name without example.com> in <namespace>`.
 * `whyKept` answers for a claim that does not say what deployed it, so `incomplete` is set by a gap anywhere.
 */
export async function deployed(files, inputs = {}) {
  const findings = { errors: [], warnings: [], notes: [] };
  const declare = await loadObjects(...prepare(files, inputs), findings);
  const producer = declare({ addresses: [HOME], allowPrivate: false });
  const whyKept = (resource) => producer.doubt({ resource }, { name: 'old.example.com' })?.reason;
  const incomplete = whyKept('ingress/elsewhere/old');
  const sets = producer.sets.filter(({ onlyIfOwned }) => !onlyIfOwned);
  const names = sets.map(
    ({ name, resource }) => `${name.replace(/\.example\.com$/, '')} in ${resource.split('/')[1]}`,
  );
  return { names: [...new Set(names)].sort(), sets, incomplete, whyKept, ...findings };
}

/** Each case is a title, the files, the names that they give without any error, and any inputs. */
export function gives(cases) {
  test.for(cases)('%s', async ([, files, names, inputs]) =>
    expect(await deployed(files, inputs)).toMatchObject({ names, errors: [], incomplete: undefined }),
  );
}

/** Each case is a title, the files, a part of the one error, and the names that are still found. */
export function holdsBack(cases) {
  test.for(cases)('%s', async ([, files, error, names = []]) =>
    expect(await deployed(files)).toMatchObject({
      names,
      errors: [expect.stringContaining(error)],
      incomplete: expect.any(String),
    }),
  );
}

/** Each case is a title, the files, a part of the first warning, and the names that are still found. */
export function cannotKnow(cases) {
  test.for(cases)('%s', async ([, files, warning, names = []]) => {
    const { warnings, ...result } = await deployed(files);
    expect(result).toMatchObject({ names, errors: [], incomplete: expect.any(String) });
    expect(warnings).toEqual([expect.stringContaining(warning)]);
  });
}
