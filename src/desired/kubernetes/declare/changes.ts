import type { KubeObject } from '../../../manifests/object.ts';
import { objectKey } from '../subject/inventory.ts';
import { ask, type Context, saysAnything } from './answer.ts';

/** Once so many objects have been read again since a pass, another pass is the cheaper way to find out. */
const MAX_READ_AGAIN = 40_000;

/**
 * Gives the way to tell whether a change to one of a cluster's `objects` bears on a name, since the pass that
 * `context` is of. It must be told of every change: two that each leave a name as it is may together move it.
 */
export function changeTester(objects: readonly KubeObject[], context: Context) {
  let current: Map<string, KubeObject> | undefined;
  let latest = context;
  let saidByAll: string | undefined;
  let readAgain = 0;

  const said = (some: readonly (KubeObject | undefined)[]) =>
    JSON.stringify(
      some
        .flatMap((object) => (object ? ask(object, 'cluster', latest) : []))
        .filter(saysAnything)
        .map(({ resource, publications, error, frozen, entrances }) => [
          resource,
          publications,
          error,
          frozen,
          [...entrances.keys()],
        ]),
    );

  /** Others refer to the object. Most changes of a Node or a Gateway still leave their names as they are. */
  const changesOthers = (all: readonly KubeObject[]) => {
    readAgain += all.length;
    if (readAgain > MAX_READ_AGAIN) return true;
    saidByAll ??= said(objects);
    latest = { ...latest, inventory: latest.inventory.with(all) };
    return said(all) !== saidByAll;
  };

  return (before: KubeObject | undefined, after: KubeObject | undefined): boolean => {
    const changed = after ?? before;
    if (!changed) return false;
    current ??= new Map(objects.map((object) => [objectKey(object), object]));
    if (after) current.set(objectKey(changed), after);
    else current.delete(objectKey(changed));

    const { lookups } = latest.inventory;
    const differs = latest.inventory.wasLookedUp(changed)
      ? changesOthers([...current.values()])
      : said([before]) !== said([after]);
    // What is looked up for the first time may have changed since, or never have been read.
    return differs || latest.inventory.lookups > lookups;
  };
}
