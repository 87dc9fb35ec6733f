import { posix } from 'node:path';
import { Fault } from '../base/fault.ts';
import { readPlainFile } from './argo/directory.ts';
import { scan } from './flux/scan.ts';
import { isChart } from './helm-values/chart.ts';
import { readRelease } from './helm-values/index.ts';
import { kustomizationIn } from './kustomize/file.ts';
import type { Context } from './repository/context.ts';
import { reportHelmfile } from './repository/helmfile.ts';
import { type Manifest, withVariables } from './repository/manifest.ts';

/** What `gitops` names, as it is applied by hand or by a bootstrap: a file, a kustomization, a chart or a folder. */
export async function readStart(path: string, context: Context): Promise<Manifest[]> {
  const { checkout, deployer } = context;
  const isRecipe = !checkout.isFile(path) && (kustomizationIn(checkout, path) || isChart(checkout, path));
  const hasHelmfile = !isRecipe && reportHelmfile(path, context, true);
  if (!checkout.isFile(path)) deployer.folders.push(path);
  const objects = await read(path, context);
  // Of a kustomization or a chart we see only what may bear on names, and that may be nothing.
  const isExplained = isRecipe || hasHelmfile || deployer.errors.size > 0;
  if (objects.length === 0 && !isExplained) throw new Fault('it holds no Kubernetes object.');
  return objects.map((object) => withVariables(object, context));
}

async function read(path: string, context: Context): Promise<Manifest[]> {
  const { checkout } = context;
  if (checkout.isFile(path)) {
    const folder = posix.dirname(path);
    return kustomizationIn(checkout, folder) === path
      ? context.build({ folder })
      : readPlainFile(path, context);
  }
  if (kustomizationIn(checkout, path)) return context.build({ folder: path });
  if (isChart(checkout, path)) {
    const name = posix.basename(path);
    return readRelease({ name, namespace: '', chart: name, folder: path, values: {}, place: path }, context);
  }
  const parts = scan(checkout, path).map((part) =>
    context.attempt(() =>
      checkout.find(part)?.isFolder ? context.build({ folder: part }) : readPlainFile(part, context),
    ),
  );
  return (await Promise.all(parts)).flat();
}
