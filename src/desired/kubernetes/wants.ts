import { groupBy, sortedSet } from '../../base/collections.ts';
import type { Want } from '../../cluster/want.ts';
import type { KubeObject } from '../../manifests/object.ts';
import { ask } from './declare/answer.ts';
import type { Selection } from './declare/settings.ts';
import type { Kinds } from './kinds/settings.ts';
import { Inventory } from './subject/inventory.ts';
import { isOfKind, type Kind, type Lookup } from './subject/kind.ts';

/** No server has had Ingresses in this group since Kubernetes 1.22. */
const RETIRED = 'extensions';

/** What to read from a cluster. */
export function wantsOf({ read, offered }: Kinds, selection: Selection): Want[] {
  const { namespaces } = selection;
  const objectsOf = ({ groups, kinds, keep }: Kind) =>
    groups
      .filter((group) => group !== RETIRED)
      .flatMap((group) => kinds.map((kind) => ({ group, kind, keep, namespaces })));
  return [
    ...read.flatMap((kind) =>
      objectsOf(kind).map((want) => ({ ...want, declaresAs: kind.label ?? want.kind })),
    ),
    ...lookedUp(read, selection),
    ...offered.flatMap(objectsOf).map((want) => ({ ...want, optional: true, isNeededBy: () => true })),
  ];
}

function lookedUp(kinds: readonly Kind[], selection: Selection): Want[] {
  const all = kinds.flatMap((asker) => asker.lookups?.map((lookup) => ({ asker, lookup })) ?? []);
  const groups = groupBy(all, ({ lookup }) => JSON.stringify([lookup.group, lookup.kind, lookup.namespaces]));
  return [...groups.values()].flatMap((same) => {
    const lookup = same[0]?.lookup;
    if (!lookup) return [];
    const askers = same.map(({ asker }) => asker);
    return {
      group: lookup.group,
      kind: lookup.kind,
      keep: sortedSet(same.flatMap(({ lookup }) => lookup.keep)),
      namespaces: lookup.namespaces === 'own' ? selection.namespaces : lookup.namespaces,
      isNeededBy: (objects) => isLookedUp(lookup, askers, objects, selection),
    };
  });
}

/** Reads the objects to see, so that no second set of rules has to say when a kind is needed. */
function isLookedUp(
  lookup: Lookup,
  askers: readonly Kind[],
  objects: readonly KubeObject[],
  selection: Selection,
): boolean {
  const asking = objects.filter((object) => askers.some((kind) => isOfKind(object, kind)));
  if (asking.length === 0) return false;
  const inventory = new Inventory(objects, { isCluster: true });
  const context = { kinds: askers, inventory, filters: selection, allowPrivate: selection.allowPrivate };
  return asking.some((object) => {
    ask(object, 'cluster', context);
    return inventory.wasAskedFor(lookup);
  });
}
