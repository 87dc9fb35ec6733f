import type { Controller } from '../repository/context.ts';
import { type Fields, fieldsAt, isFields, merge, parseFields } from '../repository/data.ts';
import { inNamespace, type Manifest, namespaceOf, readAs } from '../repository/manifest.ts';
import { block, fields, flag, list, mapping } from '../repository/schema.ts';
import { generate } from './generators.ts';
import { goTemplate, plainTemplate } from './parameters.ts';

const Spec = fields({ goTemplate: flag, generators: list(mapping), template: mapping, templatePatch: block });

export const applicationSet: Controller = async (manifest, context) => {
  const spec = readAs(Spec, manifest.body.spec, 'spec');
  const style = (spec.goTemplate ? goTemplate : plainTemplate)(context.budget);
  const applicationsOf = (generator: Fields): Manifest[] => {
    const own = Object.values(generator).map((settings) => withoutBlanks(fieldsAt(settings, 'template')));
    const template = essentials(merge(spec.template, ...own));
    return generate(generator, style, context).map((parameters) => {
      const patch = parseFields(style.fill(spec.templatePatch, parameters), 'templatePatch');
      const body = merge(style.fill(template, parameters), patch, {
        apiVersion: 'argoproj.io/v1alpha1',
        kind: 'Application',
      });
      return inNamespace({ body, place: manifest.place }, namespaceOf(manifest));
    });
  };
  // One generator that cannot be followed does not hide the others.
  const all = spec.generators.map((generator) => context.attempt(() => applicationsOf(generator)));
  return (await Promise.all(all)).flat();
};

/** A function that we lack does no harm in an annotation or a link. */
function essentials(template: Fields): Fields {
  const { source, sources, sourceHydrator, destination, syncPolicy } = fieldsAt(template, 'spec');
  const { name, namespace } = fieldsAt(template, 'metadata');
  const spec = {
    source,
    sources,
    sourceHydrator,
    destination,
    syncPolicy: {
      managedNamespaceMetadata: { labels: fieldsAt(syncPolicy, 'managedNamespaceMetadata', 'labels') },
    },
  };
  return { metadata: { name, namespace }, spec };
}

/** A generator's own template has to name some fields, and leaves them empty to keep the common ones. */
function withoutBlanks(template: Fields): Fields {
  const entries = Object.entries(template).filter(([, value]) => value !== '' && value !== null);
  return Object.fromEntries(
    entries.map(([key, value]) => [key, isFields(value) ? withoutBlanks(value) : value]),
  );
}
