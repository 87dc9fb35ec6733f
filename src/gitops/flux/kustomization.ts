import { kustomizationIn } from '../kustomize/file.ts';
import { beside, type Checkout } from '../repository/checkout.ts';
import type { Controller } from '../repository/context.ts';
import { fieldsAt, listAt, textAt } from '../repository/data.ts';
import {
  describe,
  type Manifest,
  nameOf,
  namespaceOf,
  readAs,
  withMetadata,
  withVariables,
} from '../repository/manifest.ts';
import { fields, flag, list, mapping, text } from '../repository/schema.ts';
import { scan } from './scan.ts';
import { locate, SourceRef } from './source.ts';
import { PostBuild, substitution } from './variables.ts';

const Spec = fields({
  path: text,
  suspend: flag,
  sourceRef: SourceRef,
  targetNamespace: text,
  namePrefix: text,
  nameSuffix: text,
  components: list(text),
  ignoreMissingComponents: flag,
  patches: list(mapping),
  patchesStrategicMerge: list(mapping),
  patchesJson6902: list(mapping),
  commonMetadata: fields({ labels: mapping, annotations: mapping }),
  postBuild: PostBuild,
});

/** As a label or an annotation, in Kustomize's output. */
const NO_SUBSTITUTION = /^ {4}kustomize\.toolkit\.fluxcd\.io\/substitute: disabled$/m;

export const kustomization: Controller = async (manifest, context) => {
  const { checkout } = context;
  const spec = readAs(Spec, manifest.body.spec, 'spec');
  if (spec.suspend) context.suspended(describe(manifest));
  const located = locate(spec.sourceRef, spec.path, manifest, context);
  if (!located) return [];
  const { folder, ignore, included } = located;
  context.deploys(manifest, folder);

  const fill = substitution(spec.postBuild, manifest, context);
  const objects = await context.build({
    folder,
    resources: resourcesIn(checkout, folder, ignore),
    included,
    edits: {
      namespace: spec.targetNamespace,
      namePrefix: spec.namePrefix,
      nameSuffix: spec.nameSuffix,
      components: spec.components.filter(
        (path) => !spec.ignoreMissingComponents || checkout.find(beside(folder, path)),
      ),
      patches: spec.patches,
      patchesStrategicMerge: spec.patchesStrategicMerge.map((patch) => JSON.stringify(patch)),
      patchesJson6902: spec.patchesJson6902.map(({ target, patch }) => ({
        target,
        patch: JSON.stringify(patch),
      })),
    },
    finish: (built) => (fill && !NO_SUBSTITUTION.test(built) ? fill(built) : built),
  });
  const { labels, annotations } = spec.commonMetadata;
  const all = { ...labels, ...ownerLabels('kustomize', manifest) };
  // An admission webhook or policy may add postBuild in the cluster, and `substitute` stands in for that too.
  return objects
    .map((object) => (fill ? object : withVariables(object, context)))
    .map((object) => withMetadata(object, { labels: all, annotations }))
    .map((object) => ({ ...object, isSkipped: isSkipped(object) }));
};

function isSkipped({ body }: Manifest): boolean {
  const says = (key: string, value: string) =>
    ['labels', 'annotations'].some(
      (part) => textAt(body, 'metadata', part, `kustomize.toolkit.fluxcd.io/${key}`).toLowerCase() === value,
    );
  return says('ssa', 'ignore') || says('reconcile', 'disabled');
}

/** Flux writes a kustomization file where there is none, and unlike Kustomize it accepts an empty one. */
function resourcesIn(checkout: Checkout, folder: string, ignore: string): string[] | undefined {
  const file = kustomizationIn(checkout, folder);
  if (!file) return scan(checkout, folder, ignore);
  return Object.keys(checkout.fields(file)).length === 0 ? [] : undefined;
}

/** Flux puts these on all that it deploys, and a label filter may go by them. */
export function ownerLabels(controller: 'kustomize' | 'helm', owner: Manifest) {
  const prefix = `${controller}.toolkit.fluxcd.io`;
  return { [`${prefix}/name`]: nameOf(owner), [`${prefix}/namespace`]: namespaceOf(owner) };
}

/** The Flux Operator's FluxInstance makes the source and the Kustomization that `flux bootstrap` would. */
export const fluxInstance: Controller = async (manifest, context) => {
  const sync = fieldsAt(manifest.body, 'spec', 'sync');
  if (!sync.url) return [];
  const namespace = namespaceOf(manifest);
  const metadata = { name: textAt(sync, 'name') || namespace, namespace };
  const sourceRef = { kind: sync.kind, name: metadata.name };
  const objects = [
    { apiVersion: 'source.toolkit.fluxcd.io/v1', kind: sync.kind, metadata, spec: { url: sync.url } },
    {
      apiVersion: 'kustomize.toolkit.fluxcd.io/v1',
      kind: 'Kustomization',
      metadata,
      spec: { path: sync.path, sourceRef },
    },
  ].map((body) => ({ body, place: manifest.place }));
  const patches = listAt(manifest.body, 'spec', 'kustomize', 'patches').filter(
    (patch) => textAt(patch, 'target', 'kind') === 'Kustomization',
  );
  return patches.length > 0
    ? context.build({ folder: manifest.place, objects, edits: { patches } })
    : objects;
};
