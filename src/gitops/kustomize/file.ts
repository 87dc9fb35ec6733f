import { posix } from 'node:path';
import { Fault } from '../../base/fault.ts';
import type { Checkout } from '../repository/checkout.ts';
import { type Fields, isFields } from '../repository/data.ts';

const NAMES = ['kustomization.yaml', 'kustomization.yml', 'Kustomization'];

/** A folder's kustomization file. A file of that name may hold a Flux object instead. */
export function kustomizationIn(checkout: Checkout, folder: string): string | undefined {
  const [file, second] = NAMES.map((name) => posix.join(folder, name)).filter(
    (path) => checkout.isFile(path) && !/^apiVersion:\s*["']?kustomize\.toolkit\./m.test(checkout.text(path)),
  );
  if (second) throw new Fault(`${folder} has more than one kustomization file.`);
  return file;
}

/**
 * A mapping with its keys spelled as in `known`. Kustomize takes them in any case, so a key that we did not
 * recognise could lead it to a file or a URL that we did not check.
 */
export function knownFields(value: unknown, known: readonly string[], place: string): Fields {
  if (!isFields(value)) throw new Fault(`${place} has an entry that is not a mapping.`);
  return Object.fromEntries(
    Object.entries(value).flatMap(([written, item]) => {
      const key = known.find((candidate) => candidate.toLowerCase() === written.toLowerCase());
      if (!key) throw new Fault(`${place} has the unknown field "${written.slice(0, 60)}".`);
      return item === null ? [] : [[key, item]];
    }),
  );
}

/** The forms that Kustomize would fetch with git or HTTP. */
export function isRemote(reference: string): boolean {
  return /^(?:[a-z+]+:\/\/|git::|gh:|[\w.-]+@[\w.-]+[:/]|(?:github\.com|gitlab\.com|bitbucket\.org)[:/])/i.test(
    reference,
  );
}

/** Without the password or the token that it may hold. */
export function showUrl(url: string): string {
  return url.replace(/\/\/[^/]*@/, '//').replace(/\?.*/s, '');
}
