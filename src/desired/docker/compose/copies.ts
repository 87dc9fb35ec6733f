import { isAbsolute, relative, sep } from 'node:path';
import { Fault } from '../../../base/fault.ts';
import { beside, type Checkout } from '../../../gitops/repository/checkout.ts';
import { unsetIn } from '../contract/unset.ts';

const MAX_FILES = 1000;
const REMOTE = /^(?:[a-z][\w+.-]*:\/\/|git@|github\.com\/)/i;
const GIT_CRYPT = Buffer.from('\0GITCRYPT');

/** The files of one job, each under a name of our own. */
export class Copies {
  readonly files = new Map<string, string>();
  private readonly originals = new Map<string, string>();

  /** Gives the name. The text may follow later, with `fill`. */
  add(original: string, text = ''): string {
    if (this.files.size >= MAX_FILES) throw new Fault(`it has more than the limit of ${MAX_FILES} files.`);
    const name = `copy-${this.files.size}`;
    this.files.set(name, text);
    this.originals.set(name, original);
    return name;
  }

  fill(name: string, text: string): void {
    this.files.set(name, text);
  }

  /** Puts the files' own names back into one of Compose's messages. */
  withOriginals(message: string): string {
    return message.replace(/\bcopy-\d+\b/g, (name) => this.originals.get(name) ?? name);
  }
}

/** The path from the root of what a file in `folder` refers to. `checkout` refuses it if it is outside. */
export function locate(checkout: Checkout, folder: string, reference: string): string {
  const variable = unsetIn(reference);
  if (variable)
    throw new Fault(
      `a path needs the variable ${variable}, which has no value. Give it in substitute or in .env.`,
    );
  // A URL may have a password in it.
  if (REMOTE.test(reference))
    throw new Fault('it takes a file from the network, and only the checkout is read.');
  if (isAbsolute(reference) && `${reference}${sep}`.startsWith(checkout.root + sep))
    return relative(checkout.root, reference).replaceAll(sep, '/') || '.';
  return beside(folder, reference);
}

/** The text of a file of variables or labels. Gives nothing if it is missing, outside the checkout or encrypted. */
export function optionalText(checkout: Checkout, folder: string, reference: string): string | undefined {
  try {
    const path = locate(checkout, folder, reference);
    return checkout.read(path).subarray(0, GIT_CRYPT.length).equals(GIT_CRYPT)
      ? undefined
      : checkout.text(path);
  } catch (error) {
    if (error instanceof Fault) return undefined;
    throw error;
  }
}
