import { Fault } from '../../base/fault.ts';
import type { Budget } from '../repository/budget.ts';
import { AS_KUSTOMIZE, at, isFields, listAt, parseAll, textAt } from '../repository/data.ts';
import { type Manifest, manifestsIn } from '../repository/manifest.ts';

/** Unquoted, these are booleans to Argo CD. */
const OLD_BOOLEAN = /: +(?:y|n|yes|no|on|off)\s*(?:[,}#]|$)/im;

/** The objects in a file's text. One that has lost its kind or its metadata must not pass for gone. */
export function manifestsInText(text: string, file: string, budget: Budget): Manifest[] {
  const documents = parseObjects(text, file, budget);
  for (const document of documents.filter((value) => at(value, 'apiVersion') && at(value, 'spec'))) {
    if (!/^\w+$/.test(textAt(document, 'kind')))
      throw new Fault(`${file} has an object without a valid kind.`);
    if (!isFields(at(document, 'metadata'))) throw new Fault(`${file} has an object without a name.`);
  }
  return manifestsIn(documents, file);
}

/**
 * A label or a name such as `yes` can only be meant as text, and is text if the file goes through Kustomize.
 * In the Helm values of an Application and the elements of a generator, it is a boolean.
 */
function parseObjects(text: string, file: string, { spend }: Budget): unknown[] {
  const documents = parseAll(text, file, { ...AS_KUSTOMIZE, spend });
  if (!text.includes('argoproj.io/') || !OLD_BOOLEAN.test(text)) return documents;
  return listAt(withValuesOf(parseAll(text, file, { spend }), documents));
}

function withValuesOf(asArgo: unknown, plain: unknown): unknown {
  if (Array.isArray(plain)) return plain.map((item, index) => withValuesOf(at(asArgo, index), item));
  if (!isFields(plain)) return plain;
  return Object.fromEntries(
    Object.entries(plain).map(([key, item]) => [
      key,
      key === 'valuesObject' || key === 'elements' ? at(asArgo, key) : withValuesOf(at(asArgo, key), item),
    ]),
  );
}
