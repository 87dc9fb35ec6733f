import type { Release } from '../manifests/reading.ts';
import type { Budget } from './repository/budget.ts';
import type { Checkout } from './repository/checkout.ts';
import type { Build, Context, Reader } from './repository/context.ts';
import type { Deployer } from './repository/deployer.ts';
import { isLocalFault, Unknowable } from './repository/faults.ts';
import type { Identity } from './repository/identity.ts';
import { fillVariables, type Manifest } from './repository/manifest.ts';

/** What all the scopes of a walk share. */
export interface Shared extends Pick<Context, 'checkout' | 'identity' | 'variables' | 'budget' | 'find'> {
  build(build: Build, reader: Reader): Promise<Manifest[]>;
  deploys(owner: Manifest, folder: string): void;
}

/** The context in which one deployer is read. What cannot be worked out here bears on that deployer alone. */
export class Scope implements Context {
  readonly checkout: Checkout;
  readonly identity: Identity;
  readonly variables: ReadonlyMap<string, string>;
  readonly budget: Budget;

  constructor(
    private readonly walk: Shared,
    readonly deployer: Deployer,
  ) {
    this.checkout = walk.checkout;
    this.identity = walk.identity;
    this.variables = walk.variables;
    this.budget = walk.budget;
  }

  async attempt(work: () => Manifest[] | Promise<Manifest[]>): Promise<Manifest[]> {
    try {
      return await work();
    } catch (error) {
      if (!isLocalFault(error)) throw error;
      if (error instanceof Unknowable) this.cannotKnow(error.message);
      else this.problem(`${this.deployer.subject}: ${error.message}`);
      return [];
    }
  }

  build(build: Build): Promise<Manifest[]> {
    return this.walk.build(build, this);
  }

  find(...query: Parameters<Context['find']>): Manifest | undefined {
    return this.walk.find(...query);
  }

  deploys(owner: Manifest, folder: string): void {
    this.deployer.folders.push(folder);
    this.walk.deploys(owner, folder);
  }

  problem(text: string): void {
    this.deployer.errors.add(text);
  }

  cannotKnow(why: string): void {
    this.deployer.unknowable.add(why);
    this.deployer.gaps.push({ reason: `${this.deployer.label} cannot be worked out without the cluster` });
  }

  passOver(what: string): void {
    this.deployer.passedOver.add(what);
    this.deployer.gaps.push({ reason: `${this.deployer.label} uses ${what}, which gitops does not read` });
  }

  leftToChart(object: string, what: string): void {
    this.deployer.leftToChart.add(what);
    this.deployer.gaps.push({ reason: `${what} is not known`, object });
  }

  suspended(what: string): void {
    this.deployer.gaps.push({ reason: `${what} is suspended`, reachesDown: true });
  }

  patches(text: string): void {
    if (/--\w|EXTERNAL_DNS_/.test(text)) this.deployer.patches.add(text);
  }

  installs(release: Release): void {
    const values = fillVariables(release.values, this);
    this.deployer.releases.set(JSON.stringify(release), { ...release, values });
  }
}
