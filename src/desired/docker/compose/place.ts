import { posix } from 'node:path';
import type { Checkout } from '../../../gitops/repository/checkout.ts';
import { repositoryOf } from '../../../gitops/repository/identity.ts';
import { FROM_ENVIRONMENT, tagOf } from '../contract/source.ts';
import { hasDefaultName } from './search.ts';

/** How a claim says which project a name came from: `compose/<repository>/<path>`. */

const MAX_LENGTH = 120 - FROM_ENVIRONMENT.length;
const CUT = '::';

/** Tells a repository from others, so that a run on one deletes nothing of another's. */
export function repositoryPrefix(checkout: Checkout): string {
  const [remote] = checkout.remotes();
  return `compose/${tagOf(remote ? repositoryOf(remote) : checkout.root)}/`;
}

/** A project is known by its folder, unless its file has a name of its own. */
export function placeOf(prefix: string, file: string): string {
  const path = hasDefaultName(file) ? posix.dirname(file) : file;
  const escaped = path.replace(/[^\w./-]/g, (char) => `:${char.charCodeAt(0).toString(16).padStart(4, '0')}`);
  const place = prefix + escaped;
  const end = CUT + tagOf(place);
  return place.length <= MAX_LENGTH ? place : place.slice(0, MAX_LENGTH - end.length) + end;
}

/** The project's folder or file. Gives nothing if it is in another repository, or its path was too long to keep. */
export function pathIn(prefix: string, place: string): string | undefined {
  if (!place.startsWith(prefix) || place.includes(CUT)) return undefined;
  return place
    .slice(prefix.length)
    .replace(/:([\da-f]{4})/g, (_, code) => String.fromCharCode(Number.parseInt(code, 16)));
}
