import { posix } from 'node:path';
import { Fault } from '../../base/fault.ts';
import { setValue } from '../helm-values/set.ts';
import { isRemote, showUrl } from '../kustomize/file.ts';
import { fromRoot } from '../repository/checkout.ts';
import type { Context } from '../repository/context.ts';
import { type Fields, merge, parseFields } from '../repository/data.ts';
import { DOUBLESTAR, fixedPart, matchesGlob } from '../repository/glob.ts';
import { repositoryOf } from '../repository/identity.ts';
import type { Source } from './source.ts';

export interface Surroundings {
  /** The chart's folder, if it is in the checkout. */
  folder?: string;
  /** All sources of the Application, which `$name/` refers to. */
  sources: readonly Source[];
  /** Argo CD's own variables, such as `ARGOCD_APP_NAME`. */
  environment: ReadonlyMap<string, string>;
}

/** A source's Helm values: files first, then those inline, then the parameters. */
export function valuesOf({ helm, chart }: Source, surroundings: Surroundings, context: Context): Fields {
  const { checkout } = context;
  const expand = (text: string) =>
    text.replace(
      /\$\{?(ARGOCD_\w+)\}?/g,
      (whole, name: string) => surroundings.environment.get(name) ?? whole,
    );
  const files = helm.valueFiles
    .flatMap((written) => locate(expand(written), chart, surroundings, context) ?? [])
    .flatMap((path) => {
      const start = fixedPart(path);
      if (start === path) return helm.ignoreMissingValueFiles && !checkout.isFile(path) ? [] : [path];
      const found = (checkout.find(start) ? checkout.files(start) : []).filter((file) =>
        matchesGlob(file, path, DOUBLESTAR),
      );
      if (found.length === 0 && !helm.ignoreMissingValueFiles)
        throw new Fault(`no values file matches ${path}.`);
      return found;
    });
  for (const { name } of helm.fileParameters) context.passOver(`the file parameter ${name}`);
  const inline =
    Object.keys(helm.valuesObject).length > 0 ? helm.valuesObject : parseFields(helm.values, 'helm.values');
  return helm.parameters.reduce(
    (values, { name, value, forceString }) => setValue(values, name, expand(value), forceString),
    merge(...files.map((file) => checkout.fields(file)), inline),
  );
}

function locate(
  written: string,
  chart: string,
  { folder, sources }: Surroundings,
  context: Context,
): string | undefined {
  if (isRemote(written)) return void context.passOver(showUrl(written));
  const [, ref, rest = ''] = /^\$([\w-]+)\/(.*)$/.exec(written) ?? [];
  if (!ref && folder) return fromRoot(written.startsWith('/') ? written : posix.join(folder, written));
  if (!ref) {
    // One of the chart's own. Its defaults are never seen, and another repository is listed already.
    if (chart && written !== 'values.yaml') context.passOver(`${written} of the chart ${chart}`);
    return undefined;
  }

  const source = sources.find((candidate) => candidate.ref === ref);
  if (!source) throw new Fault(`no source has the ref "${ref}", which ${written} needs.`);
  const path = fromRoot(rest);
  if (context.identity.isOurs(source.repoURL, [fixedPart(path)])) return path;
  return void context.passOver(repositoryOf(source.repoURL));
}
