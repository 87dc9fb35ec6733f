import { groupBy, sortedSet } from '../base/collections.ts';
import { Fault } from '../base/fault.ts';
import type { Runtime } from '../base/runtime.ts';
import { objectsIn } from '../manifests/object.ts';
import type { Reading } from '../manifests/reading.ts';
import { Kustomize } from './kustomize/index.ts';
import { Checkout } from './repository/checkout.ts';
import { Identity } from './repository/identity.ts';
import { describe, fillVariables } from './repository/manifest.ts';
import type { Filtered, GitopsSettings } from './settings.ts';
import { mayHaveNames, whatIsUnresolved } from './unresolved.ts';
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
      const checkout = new Checkout(root);
      const starts = new Map(located.map(({ path }) => [checkout.find(path)?.path ?? path, undefined]));
      const { variables } = settings;
      walks.push(
        await settle({ checkout, identity: new Identity(checkout), variables, kustomize, runtime, starts }),
      );
    }
    const underFilters = (filtered: Filtered) => toReading(walks, settings, filtered);
    return { ...underFilters(settings.filtered ?? { labels: false, annotations: false }), underFilters };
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
    walk = new Walk(ground, walk.deployed);
  }
  if (ground.identity.isUnknown && !walk.objects.some(mayHaveNames))
    walk.problem(
      `gitops: nothing is deployed from this checkout, only from ${[...walk.passedOver].join(', ')}. Check the paths, and "git remote -v".`,
    );
  return walk;
}

function toReading(walks: readonly Walk[], { variables }: GitopsSettings, filtered: Filtered): Reading {
  const problems = walks.flatMap((walk) => [...walk.problems]);
  const objects = walks
    .flatMap((walk) => walk.objects)
    .flatMap((manifest) => {
      const { body, place, fromValues } = manifest;
      const unresolved = whatIsUnresolved(manifest, filtered);
      if (unresolved) problems.push(`${describe(manifest)} (${place}): ${unresolved}`);
      if (unresolved || !/^\w+$/.test(String(body.kind))) return [];
      return objectsIn(body, place).map((object) =>
        fromValues ? { ...object, origin: 'Helm values' } : object,
      );
    });
  const passedOver = sortedSet(walks.flatMap((walk) => [...walk.passedOver]));
  const kept = walks.flatMap((walk) => [...walk.kept]);
  return {
    objects,
    errors: [...problems, ...walks.flatMap((walk) => [...walk.errors])],
    warnings:
      passedOver.length > 0
        ? [
            `gitops passed over these, so names that stand only there are not published: ${passedOver.join(', ')}.`,
          ]
        : [],
    incomplete: problems.length > 0 ? 'a part of the gitops repository cannot be worked out' : undefined,
    source: 'gitops',
    releases: walks
      .flatMap((walk) => [...walk.releases.values()])
      .map((release) => ({ ...release, values: fillVariables(release.values, variables) })),
    whyUnseen({ resource }) {
      const [, namespace, name] = resource.split('/');
      // A chart in a kustomization may get its namespace only later.
      const ids = [`${namespace}/${name}-`, `/${name}-`];
      const [, reason] = kept.find(([release]) => ids.some((id) => id.startsWith(`${release}-`))) ?? [];
      return reason;
    },
  };
}
