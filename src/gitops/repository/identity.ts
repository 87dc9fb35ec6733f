import { basename } from 'node:path';
import { Fault } from '../../base/fault.ts';
import type { Checkout } from './checkout.ts';

/**
 * Which git URLs mean this checkout: its remotes, Flux's `flux-system`, and their mirrors. In a fork or an
 * export none may be used, and the URL whose paths are here is taken for ours.
 */
export class Identity {
  private readonly own;
  /** Other repositories, with those of their paths that exist here too. */
  private readonly others = new Map<string, Set<string>>();
  private used = false;
  private grew = false;

  constructor(private readonly checkout: Checkout) {
    this.own = new Set(checkout.remotes().map(repositoryOf));
  }

  add(url: string): void {
    this.used = true;
    const repository = repositoryOf(url);
    if (!repository || this.own.has(repository)) return;
    this.own.add(repository);
    this.grew ||= this.others.has(repository);
  }

  /** `paths` are those that an object expects in the repository. */
  isOurs(url: string, paths: readonly string[]): boolean {
    const repository = repositoryOf(url);
    const here = paths.filter((path) => !path.startsWith('..') && this.checkout.find(path));
    const isMirror = (own: string) =>
      basename(own) === basename(repository) && hostOf(own) !== hostOf(repository);
    const hasVariable = url.includes('${');
    if (this.own.has(repository) || (here.length > 0 && (hasVariable || [...this.own].some(isMirror)))) {
      this.add(url);
      return true;
    }
    // Every repository has a root, so that proves little.
    const telling = here.filter((path) => path !== '.' || this.own.size === 0);
    this.others.set(repository, new Set([...(this.others.get(repository) ?? []), ...telling]));
    return false;
  }

  /** Only other repositories were named. */
  get isUnknown(): boolean {
    return !this.used && this.others.size > 0;
  }

  /** Ends a walk. Gives true if a URL that it passed over has turned out to be ours. */
  reconsider(): boolean {
    if (!this.used) this.adopt();
    const { grew } = this;
    this.grew = false;
    return grew;
  }

  private adopt(): void {
    const folder = basename(this.checkout.root).toLowerCase();
    const [best, next] = [...this.others]
      .filter(([, paths]) => paths.size > 0)
      .map(([repository, paths]) => ({
        repository,
        score: paths.size - (paths.has('.') ? 0.5 : 0) + (basename(repository) === folder ? 0.25 : 0),
      }))
      .sort((a, b) => b.score - a.score);
    if (best && best.score === next?.score) {
      throw new Fault(
        `gitops: cannot tell whether this checkout is ${best.repository} or ${next.repository}. Name it with "git remote add".`,
      );
    }
    if (best) this.add(best.repository);
  }
}

/** `host/owner/name`, whatever the scheme, and without a user or a password. */
export function repositoryOf(url: string): string {
  return url
    .trim()
    .toLowerCase()
    .replace(/^[\w+:]+:\/\//, '')
    .replace(/^[^/]*@/, '')
    .replace(/^([^/:]+):(?:\d+\/|\/)?/, '$1/')
    .replace(/\?.*/, '')
    .replace(/(?:\.git)?\/*$/, '');
}

const hostOf = (repository: string) => repository.split('/')[0];
