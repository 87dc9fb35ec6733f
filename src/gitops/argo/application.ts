import { posix } from 'node:path';
import { Fault } from '../../base/fault.ts';
import { isChart } from '../helm-values/chart.ts';
import { readRelease } from '../helm-values/index.ts';
import { kustomizationIn } from '../kustomize/file.ts';
import { beside, fromRoot } from '../repository/checkout.ts';
import type { Context, Controller } from '../repository/context.ts';
import { at, type Fields, merge, textAt } from '../repository/data.ts';
import { Unknowable } from '../repository/faults.ts';
import { reportHelmfile } from '../repository/helmfile.ts';
import { repositoryOf } from '../repository/identity.ts';
import {
  describe,
  inNamespace,
  type Manifest,
  nameOf,
  namespaceOf,
  readAs,
  typeOf,
  withVariables,
} from '../repository/manifest.ts';
import { fields, list, mapping, text } from '../repository/schema.ts';
import { isTrue } from '../template/value.ts';
import { clusterOf, OWN_CLUSTER } from './destination.ts';
import { readDirectory } from './directory.ts';
import { Source } from './source.ts';
import { valuesOf } from './values.ts';

const Spec = fields({
  source: mapping,
  sources: list(mapping),
  destination: fields({ name: text, server: text, namespace: text }),
  sourceHydrator: fields({ drySource: mapping }),
  syncPolicy: fields({ managedNamespaceMetadata: fields({ labels: mapping }) }),
});

interface App {
  manifest: Manifest;
  namespace: string;
  sources: Source[];
}

export const application: Controller = async (manifest, context) => {
  const spec = readAs(Spec, manifest.body.spec, 'spec');
  const { name, server, namespace } = spec.destination;
  const { deployer } = context;
  deployer.cluster = clusterOf(name || server || OWN_CLUSTER);
  deployer.mayDeployApplications =
    deployer.cluster === OWN_CLUSTER || ['argocd', namespaceOf(manifest)].includes(namespace);
  const written =
    spec.sources.length > 0 ? spec.sources : [merge(spec.source, spec.sourceHydrator.drySource)];
  const app = { manifest, namespace, sources: written.map((source) => readAs(Source, source, 'source')) };
  const parts = written.map((source) => context.attempt(() => readSource(source, app, context)));
  const objects = applied((await Promise.all(parts)).flat().map((object) => inNamespace(object, namespace)));

  // A Gateway may choose its routes by the labels of their namespace.
  const { labels } = spec.syncPolicy.managedNamespaceMetadata;
  if (Object.keys(labels).length > 0)
    objects.push({
      body: { apiVersion: 'v1', kind: 'Namespace', metadata: { name: namespace, labels } },
      place: manifest.place,
    });
  return objects.map((object) => withVariables(object, context));
};

/** Of two objects with one name, Argo CD applies the last. The name of one from values is only our guess. */
function applied(objects: Manifest[]): Manifest[] {
  const keyOf = (object: Manifest) =>
    object.fromValues || !nameOf(object) ? object : `${typeOf(object)} ${describe(object)}`;
  return [...new Map(objects.map((object) => [keyOf(object), object])).values()].filter(
    ({ body }) => textAt(body, 'metadata', 'annotations', 'argocd.argoproj.io/hook') !== 'Skip',
  );
}

async function readSource(written: Fields, app: App, context: Context): Promise<Manifest[]> {
  const { checkout } = context;
  const given = readAs(Source, written, 'source');
  const { repoURL, chart, ref } = given;
  if (!repoURL) throw new Fault('a source has no repoURL.');
  if (chart && written.plugin) context.passOver(pluginOf(written));
  if (chart) return fromChart(given, app, context);
  if (ref && !given.path) return [];
  if (/\{\{|<no value>/.test(repoURL + given.path))
    throw new Fault(`its source ${repositoryOf(repoURL)} or its path ${given.path} is still a template.`);
  const path = fromRoot(given.path);
  if (repoURL.startsWith('oci://') || !context.identity.isOurs(repoURL, [path])) {
    context.passOver(repositoryOf(repoURL));
    return written.helm ? fromChart(given, app, context) : [];
  }

  const folder = checkout.folder(path);
  context.deploys(app.manifest, folder);
  const overrides = ['.argocd-source.yaml', `.argocd-source-${nameOf(app.manifest)}.yaml`]
    .map((name) => posix.join(folder, name))
    .filter((file) => checkout.isFile(file));
  const all = merge(written, ...overrides.map((file) => checkout.fields(file)));
  const source = readAs(Source, all, 'source');
  const [hasChart, hasKustomization] = [isChart(checkout, folder), kustomizationIn(checkout, folder)];
  if (!hasChart && !hasKustomization && reportHelmfile(folder, context, false)) return [];
  if (all.plugin) {
    // Placeholders in `substitute` tell us that the plugin only fills those in.
    const fillsIn = [...context.variables.keys()].some((key) => key.startsWith('<'));
    if (!hasChart && !hasKustomization && !fillsIn)
      throw new Unknowable(`${folder} needs ${pluginOf(all)}, and no plugin is run.`);
    if (hasChart && passesValues(all)) context.passOver(pluginOf(all));
  }
  // Argo CD drops `directory: { recurse: false }`, so that does not choose the kind of source.
  if (Object.values(source.directory).some(Boolean)) return readDirectory(folder, source.directory, context);
  // Nor does an empty `helm` or `kustomize`. A folder with the files of both is a kustomization.
  const [asksForHelm, asksForKustomize] = [all.helm, all.kustomize].map((options) =>
    Object.values(options ?? {}).some(isTrue),
  );
  if (asksForHelm || (hasChart && !hasKustomization && !asksForKustomize))
    return fromChart(source, app, context, folder);
  return asksForKustomize || hasKustomization
    ? build(source, folder, context)
    : readDirectory(folder, source.directory, context);
}

const pluginOf = (source: Fields) =>
  `the Argo CD plugin ${textAt(source, 'plugin', 'name') || 'without a name'}`;

/** Whether a plugin seems to hand Helm some values of its own. */
const passesValues = (source: Fields) =>
  /values|helm.?args|--set/i.test(
    JSON.stringify([at(source, 'plugin', 'env'), at(source, 'plugin', 'parameters')]),
  );

function build({ kustomize }: Source, folder: string, context: Context): Promise<Manifest[]> {
  const { ignoreMissingComponents, components, commonLabels, ...edits } = kustomize;
  return context.build({
    folder,
    edits: {
      ...edits,
      labels: Object.keys(commonLabels).length > 0 ? [{ pairs: commonLabels }] : [],
      components: components.filter(
        (path) => !ignoreMissingComponents || context.checkout.find(beside(folder, path)),
      ),
    },
  });
}

function fromChart(
  source: Source,
  { manifest, namespace, sources }: App,
  context: Context,
  folder?: string,
): Manifest[] {
  const name = nameOf(manifest);
  const environment = new Map([
    ['ARGOCD_APP_NAME', name],
    ['ARGOCD_APP_NAMESPACE', namespace],
  ]);
  return readRelease(
    {
      name: source.helm.releaseName || name,
      namespace: source.helm.namespace || namespace,
      chart: source.chart,
      folder,
      values: valuesOf(source, { folder, sources, environment }, context),
      place: folder ?? manifest.place,
      owner: { name, namespace: namespaceOf(manifest) },
    },
    context,
  );
}
