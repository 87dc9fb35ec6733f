import type * as z from 'zod/mini';
import { block, fields, flag, list, mapping, text } from '../repository/schema.ts';

export const Source = fields({
  repoURL: text,
  path: text,
  chart: text,
  ref: text,
  directory: fields({ recurse: flag, include: text, exclude: text }),
  kustomize: fields({
    namespace: text,
    namePrefix: text,
    nameSuffix: text,
    commonLabels: mapping,
    commonAnnotations: mapping,
    components: list(text),
    ignoreMissingComponents: flag,
    patches: list(mapping),
  }),
  helm: fields({
    releaseName: text,
    namespace: text,
    valueFiles: list(text),
    ignoreMissingValueFiles: flag,
    values: block,
    valuesObject: mapping,
    parameters: list(fields({ name: text, value: text, forceString: flag })),
    fileParameters: list(fields({ name: text })),
  }),
});
export type Source = z.infer<typeof Source>;
