import type { Answer } from './answer.ts';

/** What a claim remembers of where its object was: `gitops/…`, or with the mark of its kind `cluster:istio/…`. */
export interface Deployer {
  source: string;
  mark?: string;
  /** The object's own `deployedBy`. */
  within?: string;
}

export function writeDeployer({ source, kind, object }: Answer): string {
  return [kind.mark ? `${source}:${kind.mark}` : source, object.deployedBy].filter(Boolean).join('/');
}

/** Gives nothing for the claim of an earlier release, or of external-dns. */
export function readDeployer(deployedBy: string | undefined): Deployer | undefined {
  if (!deployedBy) return undefined;
  const [first = '', ...rest] = deployedBy.split('/');
  const [source = '', mark] = first.split(':');
  return { source, mark, within: rest.join('/') || undefined };
}
