import { sortedSet } from '../../base/collections.ts';
import type { Deployer } from '../repository/deployer.ts';

/** Argo CD's name for the cluster that it runs in. */
export const OWN_CLUSTER = 'in-cluster';

/** One spelling for a destination's name or server. */
export function clusterOf(written: string): string {
  const cluster = written.toLowerCase().replace(/\/+$/, '');
  return /^https:\/\/kubernetes\.default(?:\.svc(?:\.cluster\.local)?)?(?::443)?$/.test(cluster)
    ? OWN_CLUSTER
    : cluster;
}

/** The choice that `argo-destination` makes. Every Application is followed, since it may lead to one that counts. */
export class Destinations {
  private readonly chosen?: readonly string[];

  constructor(private readonly given?: readonly string[]) {
    this.chosen = given?.includes('*') ? undefined : given?.map(clusterOf);
  }

  /** Whether its objects count. */
  includes({ cluster }: Deployer): boolean {
    return !this.chosen || cluster === undefined || this.chosen.includes(cluster);
  }

  /** Whether what goes wrong in it could hide an object that counts. */
  concerns(deployer: Deployer): boolean {
    return this.includes(deployer) || deployer.mayDeployApplications;
  }

  /** A misspelt cluster would look as if all its names were gone. */
  whyWrong(deployers: readonly Deployer[]): string | undefined {
    const clusters = clustersOf(deployers);
    const unknown = this.chosen?.find((cluster) => !clusters.includes(cluster));
    const found = clusters.length > 0 ? `They are for ${clusters.join(', ')}` : 'None names a cluster';
    return unknown && `argo-destination: no Application is for the cluster ${unknown}. ${found}.`;
  }

  /** `named` are the deployers of the objects that have names. */
  whyAmbiguous(named: readonly Deployer[]): string | undefined {
    const clusters = clustersOf(named);
    if (this.given || clusters.length < 2) return undefined;
    return `gitops: the Applications with names are for several clusters (${clusters.join(', ')}), and all their names are published. Set argo-destination to those behind this address, or to * for all.`;
  }
}

function clustersOf(deployers: readonly Deployer[]): string[] {
  return sortedSet(deployers.flatMap(({ cluster }) => cluster ?? []));
}
