import { posix } from 'node:path';
import { readRelease } from '../helm-values/index.ts';
import { beside } from '../repository/checkout.ts';
import { at, type Fields, fieldsAt, listAt, merge, parseAll, textAt } from '../repository/data.ts';
import { kindOf, type Manifest, manifestsIn, nameOf, withMetadata } from '../repository/manifest.ts';
import type { Folder } from './folder.ts';
import { chartGenerators } from './plugins.ts';

/** Carries `fromValues` through a build. */
const MARK = 'nat-dns-sync/from-values';

/** `helmCharts` and their generator: what the values describe goes into the build, so that its patches apply. */
export function stageCharts(folder: Folder, written: Fields): string[] {
  const { reader } = folder.tree;
  const listed = listAt(written, 'helmCharts').map((chart) => ({
    ...fieldsAt(written, 'helmGlobals'),
    ...fieldsAt(chart),
  }));
  return [...listed, ...chartGenerators(folder, written)].flatMap((chart) => {
    folder.tree.partial = true;
    const chartName = textAt(chart, 'name');
    const home = beside(folder.path, posix.join(textAt(chart, 'chartHome') || 'charts', chartName));
    const objects = readRelease(
      {
        name: textAt(chart, 'releaseName') || chartName,
        namespace: textAt(chart, 'namespace') || textAt(written, 'namespace'),
        chart: chartName,
        folder: textAt(chart, 'repo') ? undefined : reader.checkout.folder(home),
        values: valuesOf(folder, chart),
        place: folder.path,
      },
      reader,
    );
    return objects.length > 0 ? [folder.add(toResource(apartFromFiles(folder, objects)))] : [];
  });
}

function valuesOf(folder: Folder, chart: unknown): Fields {
  const read = (key: string) =>
    merge(
      ...listAt(chart, key)
        .filter((reference) => !folder.passesOver(reference))
        .map((reference) => folder.tree.reader.checkout.fields(folder.locate(reference))),
    );
  const [file, inline] = [read('valuesFile'), fieldsAt(chart, 'valuesInline')];
  const how = textAt(chart, 'valuesMerge');
  const base =
    how === 'replace' && at(chart, 'valuesInline')
      ? inline
      : how === 'merge'
        ? merge(inline, file)
        : merge(file, inline);
  return merge(base, read('additionalValuesFiles'));
}

/** The chart's own name for an object is a guess, and Kustomize refuses two objects of one name. */
function apartFromFiles(folder: Folder, objects: Manifest[]): Manifest[] {
  const isTaken = (object: Manifest) =>
    folder.tree.local
      .filter((text) => text.includes(kindOf(object)) && text.includes(nameOf(object)))
      .flatMap((text) => manifestsIn(parseAll(text, folder.path), folder.path))
      .some((other) => kindOf(other) === kindOf(object) && nameOf(other) === nameOf(object));
  return objects.map((object) =>
    object.fromValues && isTaken(object) ? withMetadata(object, { name: `${nameOf(object)}-chart` }) : object,
  );
}

export function toResource(objects: readonly Manifest[]): string {
  return objects
    .map((object) => (object.fromValues ? withMetadata(object, { annotations: { [MARK]: 'true' } }) : object))
    .map(({ body }) => `---\n${JSON.stringify(body)}\n`)
    .join('');
}

/** The reverse of `toResource`, for one object that was built. */
export function takeMark(manifest: Manifest): Manifest {
  const metadata = fieldsAt(manifest.body, 'metadata');
  const { [MARK]: mark, ...annotations } = fieldsAt(metadata, 'annotations');
  if (!mark) return manifest;
  return {
    ...manifest,
    fromValues: true,
    body: { ...manifest.body, metadata: { ...metadata, annotations } },
  };
}
