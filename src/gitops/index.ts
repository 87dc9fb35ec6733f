import { groupBy } from '../base/collections.ts';
import { Fault } from '../base/fault.ts';
import { Room } from '../base/room.ts';
import type { Runtime } from '../base/runtime.ts';
import type { Reading } from '../manifests/reading.ts';
import { Kustomize } from './kustomize/index.ts';
import { toReading } from './reading.ts';
import { openOrHalt } from './repository/budget.ts';
import { Checkout } from './repository/checkout.ts';
import { Identity } from './repository/identity.ts';
import type { Filtered, GitopsSettings } from './settings.ts';
import { type Ground, Walk } from './walk.ts';

const MAX_WALKS = 10;

export interface GitopsReading extends Reading {
  /** The same reading, for filters that were learnt from it. Nothing is read or built again. */
  underFilters(filtered: Filtered): Reading;
}

/** The objects that Flux or Argo CD would deploy from the given paths, found without a cluster or a network. */
export async function readGitops(settings: GitopsSettings, runtime: Runtime): Promise<GitopsReading> {
  const kustomize = new Kustomize(runtime);
  try {
    const walks: Walk[] = [];
    for (const [root, located] of groupBy(settings.paths.map(Checkout.locate), ({ root }) => root)) {
      const room = new Room();
      const checkout = new Checkout(
        root,
        openOrHalt(room, 'gitops: what the values files and kustomizations hold'),
      );
      const starts = new Map(located.map(({ path }) => [checkout.find(path)?.path ?? path, undefined]));
      const { variables } = settings;
      walks.push(
        await settle({
          checkout,
          identity: new Identity(checkout),
          variables,
          kustomize,
          runtime,
          room,
          starts,
        }),
      );
    }
    const underFilters = (filtered: Filtered) => toReading(walks, settings, filtered);
    return {
      ...underFilters(settings.filtered ?? { labels: [], annotations: [], gatewayLabels: [] }),
      underFilters,
    };
  } finally {
    await kustomize.close();
  }
}

async function settle(ground: Ground): Promise<Walk> {
  let walk = new Walk(ground);
  for (let count = 1; !(await walk.run()); count++) {
    if (count === MAX_WALKS)
      throw new Fault(
        'gitops: the variables and sources of the repository depend on each other without end.',
      );
    walk = new Walk(ground, walk.catalogue);
  }
  return walk;
}
