import { createHash } from 'node:crypto';
import { Fault } from '../base/fault.ts';
import type { Room } from '../base/room.ts';
import type { Runtime } from '../base/runtime.ts';
import { application } from './argo/application.ts';
import { applicationSet } from './argo/application-set.ts';
import { Catalogue } from './catalogue.ts';
import { helmRelease } from './flux/helm-release.ts';
import { fluxInstance, kustomization } from './flux/kustomization.ts';
import { resourceSet } from './flux/resource-set.ts';
import { readOperatorObject } from './helm-values/index.ts';
import { k3sChart } from './k3s.ts';
import type { Kustomize } from './kustomize/index.ts';
import { Budget } from './repository/budget.ts';
import type { Checkout } from './repository/checkout.ts';
import type { Build, Controller, Reader } from './repository/context.ts';
import { Deployer } from './repository/deployer.ts';
import type { Identity } from './repository/identity.ts';
import { describe, type Manifest, nameOf, typeOf } from './repository/manifest.ts';
import { Scope, type Shared } from './scope.ts';
import { readStart } from './start.ts';
import { mayHaveNames, whyTypeIsUnknown } from './unresolved.ts';

const CONTROLLERS = new Map<string, Controller>([
  ['kustomize.toolkit.fluxcd.io/Kustomization', kustomization],
  ['helm.toolkit.fluxcd.io/HelmRelease', helmRelease],
  ['fluxcd.controlplane.io/FluxInstance', fluxInstance],
  ['fluxcd.controlplane.io/ResourceSet', resourceSet],
  ['helm.cattle.io/HelmChart', k3sChart],
  ['helm.cattle.io/HelmChartConfig', k3sChart],
  ['argoproj.io/Application', application],
  ['argoproj.io/ApplicationSet', applicationSet],
]);
const FOLLOWED = [...CONTROLLERS.keys()];
/** Kubernetes' own kinds, and those of proxies and networks, where "route" and "ingress" mean other things. */
const NO_OPERATOR =
  /^(?:\w+\/)?\w+$|k8s\.io\/|istio\.io\/|traefik|cilium\.io\/|fluxcd|gateway|kyverno|gatekeeper/;

const MAX_DEPTH = 30;
const MAX_OBJECTS = 100_000;

export type DeployedManifest = Manifest & { deployer: Deployer };

/** What the walks of one checkout share. */
export interface Ground {
  checkout: Checkout;
  identity: Identity;
  variables: ReadonlyMap<string, string>;
  kustomize: Kustomize;
  runtime: Runtime;
  room: Room;
  /** Where to start. Once an object is found to deploy such a path, we start from that object, as the cluster does. */
  starts: Map<string, Manifest | undefined>;
}

/**
 * One walk from the starts to all that they deploy. An object may refer to one that is found later, even to one
 * that it deploys itself, so a walk draws on the one before, until what it looked up is what it found.
 */
export class Walk implements Shared {
  readonly checkout;
  readonly identity;
  readonly variables;
  readonly budget;
  readonly objects: DeployedManifest[] = [];
  readonly deployers: Deployer[] = [];
  readonly catalogue = new Catalogue();
  private readonly checks: (() => boolean)[] = [];
  private readonly seen = new Set<string>();
  private foundStart = false;

  constructor(
    private readonly ground: Ground,
    private readonly earlier?: Catalogue,
  ) {
    this.checkout = ground.checkout;
    this.identity = ground.identity;
    this.variables = ground.variables;
    this.budget = new Budget(ground.room);
  }

  /** Gives true if another walk would find the same. */
  async run(): Promise<boolean> {
    let work = [...this.ground.starts].map(([path, owner]) =>
      this.read(new Deployer(`gitops path ${path}`), (scope) => (owner ? [owner] : readStart(path, scope))),
    );
    // Level by level, so that builds are asked for together.
    for (let depth = 0; work.length > 0; depth++) {
      const found = (await Promise.all(work)).flat().filter((manifest) => this.take(manifest));
      this.ground.runtime.check();
      if (depth > MAX_DEPTH || this.objects.length > MAX_OBJECTS)
        throw new Fault(
          `gitops: the repository deploys more than the limit of ${MAX_OBJECTS} objects or ${MAX_DEPTH} levels.`,
        );
      if (this.foundStart) return false;
      work = found.flatMap((manifest) => this.follow(manifest) ?? []);
    }
    const isKnown = !this.identity.reconsider();
    return isKnown && this.checks.every((holds) => holds());
  }

  private take(manifest: DeployedManifest): boolean {
    this.catalogue.add(manifest);
    const key = fingerprint(manifest);
    if (this.seen.has(key)) return false;
    this.seen.add(key);
    if (manifest.isSkipped) this.skip(manifest);
    else this.objects.push(manifest);
    return !manifest.isSkipped;
  }

  /** What the cluster already has of such an object stays there, with all that it deployed. */
  private skip(manifest: DeployedManifest): void {
    const reason = `${describe(manifest)} is marked so that Flux leaves it alone`;
    if (mayHaveNames(manifest)) manifest.deployer.gaps.push({ reason, object: nameOf(manifest) });
    if (!CONTROLLERS.has(typeOf(manifest))) return;
    const deployer = new Deployer(describe(manifest), manifest.place, manifest.deployer);
    deployer.gaps.push({ reason });
    this.deployers.push(deployer);
  }

  private follow(manifest: DeployedManifest): Promise<DeployedManifest[]> | undefined {
    const type = typeOf(manifest);
    const unknown = whyTypeIsUnknown(manifest, FOLLOWED);
    if (unknown) manifest.deployer.errors.add(unknown);
    const controller = CONTROLLERS.get(type) ?? (NO_OPERATOR.test(type) ? undefined : readOperatorObject);
    if (!controller) return undefined;
    const deployer = new Deployer(describe(manifest), manifest.place, manifest.deployer);
    return this.read(deployer, (scope) => controller(manifest, scope));
  }

  private async read(
    deployer: Deployer,
    work: (scope: Scope) => Manifest[] | Promise<Manifest[]>,
  ): Promise<DeployedManifest[]> {
    this.deployers.push(deployer);
    const scope = new Scope(this, deployer);
    return (await scope.attempt(() => work(scope))).map((manifest) => ({ ...manifest, deployer }));
  }

  build(build: Build, reader: Reader): Promise<Manifest[]> {
    return this.ground.kustomize.build(build, reader);
  }

  find(...query: Parameters<Catalogue['find']>): Manifest | undefined {
    const found = this.catalogue.find(...query) ?? this.earlier?.find(...query);
    const content = (manifest?: Manifest) =>
      manifest && JSON.stringify({ ...manifest.body, metadata: undefined });
    this.checks.push(() => content(this.catalogue.find(...query)) === content(found));
    return found;
  }

  deploys(owner: Manifest, folder: string): void {
    const { starts } = this.ground;
    if (!starts.has(folder) || starts.get(folder)) return;
    starts.set(folder, owner);
    this.foundStart = true;
  }
}

/** Equal for two objects in one cluster that differ only in who deploys them. */
function fingerprint(manifest: DeployedManifest): string {
  const text = JSON.stringify(manifest.body, (key, value) =>
    /^\w+\.toolkit\.fluxcd\.io\/name/.test(key) ? undefined : value,
  );
  return createHash('sha256').update(`${manifest.deployer.cluster}\n`).update(text).digest('base64');
}
