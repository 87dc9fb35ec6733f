import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { parse, parseAllDocuments, stringify } from 'yaml';
import { isolated } from '../cli/isolated.js';
import { scratch } from '../support/scratch.js';

export const REPOSITORY = 'registry.example/home/nat-dns-sync';

/** Runs `helm COMMAND` on the chart. `values` is an object, or a file's text. */
export function helm(command, values = {}) {
  const cwd = scratch({
    'image.yaml': stringify({ image: { repository: REPOSITORY } }),
    'values.yaml': typeof values === 'string' ? values : JSON.stringify(values),
  });
  return isolated(`helm ${command} "$CHART" --values image.yaml --values values.yaml`, {
    cwd,
    env: { CHART: resolve('deploy/chart') },
  });
}

/** The chart's objects by kind, with its pod and our container. */
export function render(values, release = 'home') {
  const { code, stdout, stderr } = helm(`template --namespace dns ${release}`, values);
  if (code !== 0) throw new Error(stderr);
  const objects = parseAllDocuments(stdout).map((document) => parse(String(document)));
  const byKind = Object.fromEntries(objects.map((object) => [object.kind, object]));
  const pod = byKind.Deployment.spec.template;
  return { ...byKind, objects, kinds: Object.keys(byKind).sort(), pod, container: pod.spec.containers[0] };
}

/** The values that a page of the manual gives as its example. */
export function valuesIn(page) {
  return parse(/```yaml\n(# values\.yaml\n.*?)```/s.exec(readFileSync(page, 'utf8'))[1]);
}
