import { Fault } from '../../base/fault.ts';
import { at, isFields, parseAll, textAt } from '../repository/data.ts';
import { type Manifest, manifestsIn } from '../repository/manifest.ts';

/** The objects in a file's text. One that has lost its kind or its metadata must not pass for gone. */
export function manifestsInText(text: string, file: string): Manifest[] {
  const documents = parseAll(text, file);
  for (const document of documents.filter((value) => at(value, 'apiVersion') && at(value, 'spec'))) {
    if (!/^\w+$/.test(textAt(document, 'kind')))
      throw new Fault(`${file} has an object without a valid kind.`);
    if (!isFields(at(document, 'metadata'))) throw new Fault(`${file} has an object without a name.`);
  }
  return manifestsIn(documents, file);
}
