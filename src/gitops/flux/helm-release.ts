import type * as z from 'zod/mini';
import { listRelease, readRelease } from '../helm-values/index.ts';
import { setValue } from '../helm-values/set.ts';
import { fromRoot } from '../repository/checkout.ts';
import type { Context, Controller } from '../repository/context.ts';
import { type Fields, merge, parseFields, textAt } from '../repository/data.ts';
import {
  describe,
  kindOf,
  type Manifest,
  nameOf,
  namespaceOf,
  readAs,
  withMetadata,
} from '../repository/manifest.ts';
import { fields, flag, list, mapping, text } from '../repository/schema.ts';
import { ownerLabels } from './kustomization.ts';
import { locate, SourceRef } from './source.ts';
import { dataOf } from './variables.ts';

const Spec = fields({
  releaseName: text,
  targetNamespace: text,
  chart: fields({ spec: fields({ chart: text, sourceRef: SourceRef, valuesFiles: list(text) }) }),
  chartRef: SourceRef,
  values: mapping,
  valuesFrom: list(fields({ kind: text, name: text, valuesKey: text, targetPath: text, optional: flag })),
  postRenderers: list(fields({ kustomize: fields({ patches: list(mapping) }) })),
  commonMetadata: fields({ labels: mapping, annotations: mapping }),
});
type Spec = z.infer<typeof Spec>;

export const helmRelease: Controller = async (manifest, context) => {
  const spec = readAs(Spec, manifest.body.spec, 'spec');
  const { place } = manifest;
  const name = spec.releaseName || [spec.targetNamespace, nameOf(manifest)].filter(Boolean).join('-');
  const namespace = spec.targetNamespace || namespaceOf(manifest);
  const { chart, sourceRef, valuesFiles } = spec.chart.spec;
  const folder =
    sourceRef.kind === 'GitRepository' ? locate(sourceRef, chart, manifest, context)?.folder : undefined;
  const defaults = folder ? valuesFiles.map((file) => context.checkout.fields(fromRoot(file))) : [];
  const { values, unread, missing } = gatherValues(spec, manifest, context);

  const [lacking] = [...missing, ...unread];
  const release = {
    name,
    namespace,
    chart: chart || chartOf(spec, manifest, context),
    folder,
    place,
    values: merge(...defaults, values),
    owner: { name: nameOf(manifest), namespace: namespaceOf(manifest) },
    incomplete: lacking && `the values in ${lacking} cannot be read`,
  };
  if (missing.length > 0) listRelease(release, context);
  for (const source of missing) {
    const error = `${describe(manifest)} (${place}): its values are in ${source}, which the repository does not deploy. Add it, or mark it optional. Its records stay as they are.`;
    context.keep(namespace, name, `${source} is missing`, error);
  }
  if (missing.length > 0) return [];

  const objects = readRelease(release, context);
  for (const source of unread) {
    context.passOver(`the values in ${source}`);
    // Most such Secrets hold passwords. With no name in sight, this one may hold the names.
    if (objects.length === 0) context.keep(namespace, name, `the values in ${source} cannot be read`);
  }
  const { labels, annotations } = spec.commonMetadata;
  const all = { ...labels, ...ownerLabels('helm', manifest) };
  return (await postRender(objects, spec, place, context)).map((object) =>
    withMetadata(object, { labels: all, annotations }),
  );
};

function chartOf({ chartRef }: Spec, owner: Manifest, context: Context): string {
  const source = context.find(chartRef.kind, chartRef.namespace || namespaceOf(owner), chartRef.name, owner);
  const written = textAt(source?.body, 'spec', 'chart') || textAt(source?.body, 'spec', 'url');
  return written.split('/').findLast(Boolean) ?? '';
}

function gatherValues(spec: Spec, owner: Manifest, context: Context) {
  const [unread, missing]: [string[], string[]] = [[], []];
  let values: Fields = {};
  let inline = spec.values;
  for (const { kind, name, valuesKey, targetPath, optional } of spec.valuesFrom) {
    const label = `${kind} ${namespaceOf(owner)}/${name}`;
    const source = context.find(kind, namespaceOf(owner), name, owner);
    const key = valuesKey || 'values.yaml';
    const data = source && dataOf(source);
    const content = data?.values.get(key);
    // A Secret is often made outside git.
    const exists = data ? data.open || data.values.has(key) : kind === 'Secret';
    if (!exists || (optional && !source)) {
      if (!optional) missing.push(source ? `the key ${key} of ${label}` : label);
    } else if (targetPath) {
      // Flux lets this override the inline values too. What we cannot read is a variable, named as its key.
      const variable = key.replace(/\W/g, '_');
      const value = content?.trim() ?? context.variables.get(variable) ?? `\${${variable}}`;
      values = setValue(merge(values, inline), targetPath, value);
      inline = {};
    } else if (content === undefined) unread.push(label);
    else values = merge(values, parseFields(content, `${key} of ${label}`));
  }
  return { values: merge(values, inline), unread, missing };
}

/** Most post-renderers patch workloads, and need no build. */
async function postRender(objects: Manifest[], { postRenderers }: Spec, folder: string, context: Context) {
  const kinds = objects.map(kindOf);
  const patches = postRenderers
    .flatMap(({ kustomize }) => kustomize.patches)
    .filter((patch) => {
      const aim = patch.target ? textAt(patch, 'target', 'kind') : textAt(patch, 'patch');
      return kinds.some((kind) => aim === '' || aim.includes(kind));
    });
  return patches.length > 0 ? context.build({ folder, objects, edits: { patches } }) : objects;
}
