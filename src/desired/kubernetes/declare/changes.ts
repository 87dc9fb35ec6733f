import type { KubeObject } from '../../../manifests/object.ts';
import { ask, type Context, saysAnything } from './answer.ts';

/** Gives the way to tell whether a change to an object of a cluster bears on a name, since the pass that `context` is of. */
export function changeTester(context: Context) {
  const { inventory } = context;
  const said = (object?: KubeObject) =>
    JSON.stringify(
      (object ? ask(object, 'cluster', context) : [])
        .filter(saysAnything)
        .map(({ resource, publications, error, frozen, entrances }) => [
          resource,
          publications,
          error,
          frozen,
          [...entrances.keys()],
        ]),
    );

  return (before: KubeObject | undefined, after: KubeObject | undefined): boolean => {
    if ([before, after].some((object) => object && inventory.wasLookedUp(object))) return true;
    const { lookups } = inventory;
    // What it looks up for the first time may have changed since, or never have been read.
    return said(before) !== said(after) || inventory.lookups > lookups;
  };
}
