import { toYaml } from '../../manifests/write.ts';
import type { Controller } from '../repository/context.ts';
import { fieldsAt, parseAll, textAt } from '../repository/data.ts';
import { Unknowable } from '../repository/faults.ts';
import { manifestsIn, namespaceOf, readAs, withMetadata } from '../repository/manifest.ts';
import { block, fields, list, mapping, text } from '../repository/schema.ts';
import { Templates } from '../template/render.ts';

const Spec = fields({
  inputs: list(mapping),
  inputsFrom: list(fields({ name: text })),
  inputStrategy: fields({ name: text }),
  resources: list(mapping),
  resourcesTemplate: block,
  commonMetadata: fields({ labels: mapping, annotations: mapping }),
});

const BEARS_ON_NAMES =
  /^kind: *["']?(?:Kustomization|HelmRelease|\w*Route\w*|Ingress|Gateway|VirtualService|DNSEndpoint)\b|external-dns\./m;

/** The Flux Operator's ResourceSet: objects as templates, once for each input. */
export const resourceSet: Controller = (manifest, context) => {
  const spec = readAs(Spec, manifest.body.spec, 'spec');
  const sources = [...spec.resources.map((resource) => toYaml(resource)), spec.resourcesTemplate];
  if (!sources.some((source) => BEARS_ON_NAMES.test(source))) return [];
  if (spec.inputStrategy.name === 'Permute') throw new Unknowable('we cannot work out the strategy Permute.');

  const provided = spec.inputsFrom.map(({ name }) => {
    const provider = context.find('ResourceSetInputProvider', namespaceOf(manifest), name, manifest);
    if (textAt(provider?.body, 'spec', 'type') !== 'Static')
      throw new Unknowable('a ResourceSet takes its inputs from outside the repository.');
    return fieldsAt(provider?.body, 'spec', 'defaultValues');
  });
  const inputs = [...spec.inputs, ...provided];
  return (inputs.length > 0 ? inputs : [{}]).flatMap((input) => {
    const templates = new Templates({
      budget: context.budget,
      delimiters: ['<<', '>>'],
      constants: new Map([['inputs', structuredClone(input)]]),
    });
    const documents = sources.flatMap((source) => parseAll(templates.render(source, {}), manifest.place));
    return manifestsIn(documents, manifest.place)
      .filter(
        ({ body }) =>
          textAt(body, 'metadata', 'annotations', 'fluxcd.controlplane.io/reconcile') !== 'disabled',
      )
      .map((object) => withMetadata(object, spec.commonMetadata));
  });
};
