import { posix } from 'node:path';
import type * as z from 'zod/mini';
import { Fault } from '../../base/fault.ts';
import { listRelease, readRelease } from '../helm-values/index.ts';
import type { Release } from '../helm-values/release.ts';
import { fromRoot } from '../repository/checkout.ts';
import type { Context, Controller } from '../repository/context.ts';
import { merge, textAt } from '../repository/data.ts';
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
import { gatherValues, ValuesReference } from './values.ts';

const ChartSpec = fields({
  chart: text,
  sourceRef: SourceRef,
  valuesFiles: list(text),
  ignoreMissingValuesFiles: flag,
});
type ChartSpec = z.infer<typeof ChartSpec>;

const Spec = fields({
  releaseName: text,
  targetNamespace: text,
  suspend: flag,
  chart: fields({ spec: ChartSpec }),
  chartRef: SourceRef,
  values: mapping,
  valuesFrom: list(ValuesReference),
  postRenderers: list(fields({ kustomize: fields({ patches: list(mapping) }) })),
  commonMetadata: fields({ labels: mapping, annotations: mapping }),
});
type Spec = z.infer<typeof Spec>;

export const helmRelease: Controller = async (manifest, context) => {
  const spec = readAs(Spec, manifest.body.spec, 'spec');
  const { place } = manifest;
  if (spec.suspend) context.suspended(describe(manifest));
  const chart = chartOf(spec, manifest, context);
  const { values, unread, missing } = gatherValues(spec.valuesFrom, spec.values, manifest, context);

  const [lacking] = [...missing, ...unread];
  const release = {
    ...chart,
    name: spec.releaseName || [spec.targetNamespace, nameOf(manifest)].filter(Boolean).join('-'),
    namespace: spec.targetNamespace || namespaceOf(manifest),
    place,
    values,
    owner: { name: nameOf(manifest), namespace: namespaceOf(manifest) },
    incomplete: lacking && `the values in ${lacking} cannot be read`,
  };
  for (const source of unread) context.passOver(`the values in ${source}`);
  if (missing.length > 0) {
    listRelease(release, context);
    throw new Fault(
      `its values are in ${missing.join(' and ')}, which the repository does not deploy. Add it, or mark it optional. Its records stay as they are.`,
    );
  }

  const objects = readRelease(release, context);
  const { labels, annotations } = spec.commonMetadata;
  const all = { ...labels, ...ownerLabels('helm', manifest) };
  return (await postRender(objects, spec, place, context)).map((object) =>
    withMetadata(object, { labels: all, annotations }),
  );
};

type ChartSource = Pick<Release, 'chart' | 'folder' | 'defaults'>;

function chartOf({ chart, chartRef }: Spec, owner: Manifest, context: Context): ChartSource {
  const { kind, name, namespace } = chartRef;
  if (!name) return fromChartSpec(chart.spec, owner, context);
  const source = context.find(kind, namespace || namespaceOf(owner), name, owner);
  if (kind === 'OCIRepository')
    return { chart: textAt(source?.body, 'spec', 'url').split('/').findLast(Boolean) ?? '' };
  if (kind === 'ExternalArtifact')
    return { chart: name, folder: locate(chartRef, '.', owner, context)?.folder };
  if (source)
    return fromChartSpec(readAs(ChartSpec, source.body.spec, `${describe(source)}: spec`), source, context);
  context.passOver(`the ${kind} ${name}`);
  return { chart: '' };
}

/** `spec` is that of a HelmChart, which a HelmRelease may hold or refer to. */
function fromChartSpec(spec: ChartSpec, owner: Manifest, context: Context): ChartSource {
  const { checkout } = context;
  const { sourceRef, valuesFiles } = spec;
  const chart = spec.chart.split('/').findLast(Boolean) ?? '';
  const isInGit = sourceRef.kind === 'GitRepository' && !chart.endsWith('.tgz');
  const folder = isInGit ? locate(sourceRef, spec.chart, owner, context)?.folder : undefined;
  if (!folder) {
    for (const file of valuesFiles.filter((path) => posix.basename(path) !== 'values.yaml'))
      context.passOver(`${file} of the chart ${chart}`);
    return { chart };
  }
  const files = valuesFiles
    .map(fromRoot)
    .filter((file) => !spec.ignoreMissingValuesFiles || checkout.isFile(file));
  const defaults = valuesFiles.length > 0 ? merge(...files.map((file) => checkout.fields(file))) : undefined;
  return { chart, folder, defaults };
}

/** Most post-renderers patch workloads, and need no build. */
async function postRender(objects: Manifest[], { postRenderers }: Spec, folder: string, context: Context) {
  const kinds = objects.map(kindOf);
  const all = postRenderers.flatMap(({ kustomize }) => kustomize.patches);
  for (const patch of all) context.patches(textAt(patch, 'patch'));
  const patches = all.filter((patch) => {
    const aim = patch.target ? textAt(patch, 'target', 'kind') : textAt(patch, 'patch');
    return kinds.some((kind) => aim === '' || aim.includes(kind));
  });
  return patches.length > 0 ? context.build({ folder, objects, edits: { patches } }) : objects;
}
