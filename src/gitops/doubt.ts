import { groupBy } from '../base/collections.ts';
import { Fault } from '../base/fault.ts';
import type { Claimed } from '../manifests/reading.ts';
import type { Checkout } from './repository/checkout.ts';
import type { Deployer, Gap } from './repository/deployer.ts';

/** A deployer whose reading failed, and the checkout that its folders are in. */
export interface Failure {
  deployer: Deployer;
  checkout: Checkout;
}

/**
 * Answers for a claim whose object no longer declares its name. The name is gone only if what deployed the object
 * was read whole, or is itself gone from something that was.
 */
export class Doubts {
  private readonly byId;
  private readonly words = new Map<Failure, ReadonlySet<string> | undefined>();

  constructor(
    private readonly deployers: readonly Deployer[],
    private readonly failures: readonly Failure[],
  ) {
    this.byId = groupBy(deployers, ({ id }) => id);
  }

  whyUnseen({ name, resource, deployedBy }: Claimed): string | undefined {
    const object = resource.slice(resource.lastIndexOf('/') + 1);
    const nearest = deployedBy?.split('.').findLast((id) => this.byId.has(id));
    if (deployedBy && !nearest) return 'it came from a path that gitops no longer has';

    // A claim of an earlier release does not say what deployed it, so it may be anything.
    const suspects = nearest ? (this.byId.get(nearest) ?? []) : this.deployers;
    const gap = suspects
      .flatMap((deployer) => this.gapsOf(deployer))
      .find((candidate) => !candidate.object || `${object}-`.startsWith(`${candidate.object}-`));
    return gap?.reason ?? this.whyMoved([object, name]);
  }

  private gapsOf(deployer: Deployer): Gap[] {
    const { lineage } = deployer;
    const inherited = lineage.flatMap(({ gaps }) => gaps.filter(({ reachesDown }) => reachesDown));
    const gaps = [...deployer.gaps, ...inherited];
    if (deployer.errors.size > 0 || this.failures.some((failure) => failure.deployer === deployer))
      gaps.unshift({ reason: `${deployer.label} cannot be worked out` });
    // What it can do without may be in the part that failed, and would then change its names.
    const [failure] = this.failures;
    const [lacking] = lineage.flatMap((above) => [...above.lacking]);
    if (failure && lacking)
      gaps.push({ reason: `${lacking} may be in ${failure.deployer.label}, which cannot be worked out` });
    return gaps;
  }

  /** The commit that moves an object may also break the build that it moves to. */
  whyMoved(names: readonly string[]): string | undefined {
    const failure = this.failures.find((candidate) => {
      if (!this.words.has(candidate)) this.words.set(candidate, wordsIn(candidate));
      return names.some((name) => this.words.get(candidate)?.has(name) ?? true);
    });
    return failure && `it may have moved to ${failure.deployer.label}, which cannot be worked out`;
  }
}

/** The values in a deployer's YAML files that could be an object's name or a host. Unset if they cannot be read. */
function wordsIn({ deployer, checkout }: Failure): Set<string> | undefined {
  const words = new Set<string>();
  try {
    for (const file of deployer.folders.flatMap((folder) => checkout.files(folder))) {
      if (!/\.(?:ya?ml|json)$/.test(file)) continue;
      for (const [word] of checkout.text(file).matchAll(/(?<![\w*./-])[\w*.-]{1,253}(?![\w*./:-])/g))
        words.add(word);
    }
    return words;
  } catch (error) {
    if (error instanceof Fault) return undefined;
    throw error;
  }
}
