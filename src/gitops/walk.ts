import { createHash } from 'node:crypto';
import { Fault } from '../base/fault.ts';
import type { Runtime } from '../base/runtime.ts';
import type { Release } from '../manifests/reading.ts';
import { application } from './argo/application.ts';
import { applicationSet } from './argo/application-set.ts';
import { Deployed } from './deployed.ts';
import { helmRelease } from './flux/helm-release.ts';
import { fluxInstance, kustomization } from './flux/kustomization.ts';
import { resourceSet } from './flux/resource-set.ts';
import { readOperatorObject } from './helm-values/index.ts';
import { k3sChart } from './k3s.ts';
import type { Kustomize } from './kustomize/index.ts';
import { NoKustomize } from './kustomize/program.ts';
import type { Checkout } from './repository/checkout.ts';
import type { Build, Context, Controller } from './repository/context.ts';
import type { Identity } from './repository/identity.ts';
import { describe, type Manifest, typeOf } from './repository/manifest.ts';
import { readStart } from './start.ts';
import { whyTypeIsUnknown } from './unresolved.ts';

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
const NO_OPERATOR = /^(?:\w+\/)?\w+$|k8s\.io\/|istio\.io\/|traefik|cilium\.io\/|fluxcd|gateway/;

const MAX_DEPTH = 30;
const MAX_OBJECTS = 100_000;

/** What the walks of one checkout share. */
export interface Ground {
  checkout: Checkout;
  identity: Identity;
  variables: ReadonlyMap<string, string>;
  kustomize: Kustomize;
  runtime: Runtime;
  /** Where to start. Once an object is found to deploy such a path, we start from that object, as the cluster does. */
  starts: Map<string, Manifest | undefined>;
}

/**
 * One walk from the starts to all that they deploy. An object may refer to one that is found later, even to one
 * that it deploys itself, so a walk draws on the one before, until what it looked up is what it found.
 */
export class Walk implements Context {
  readonly checkout;
  readonly identity;
  readonly variables;
  readonly objects: Manifest[] = [];
  readonly problems = new Set<string>();
  readonly errors = new Set<string>();
  readonly passedOver = new Set<string>();
  /** Reasons, by `namespace/release`. */
  readonly kept = new Map<string, string>();
  /** By their content, since a build may be staged twice. */
  readonly releases = new Map<string, Release>();
  readonly deployed = new Deployed();
  private readonly checks: (() => boolean)[] = [];
  private readonly seen = new Set<string>();
  private foundStart = false;

  constructor(
    private readonly ground: Ground,
    private readonly earlier?: Deployed,
  ) {
    this.checkout = ground.checkout;
    this.identity = ground.identity;
    this.variables = ground.variables;
  }

  /** Gives true if another walk would find the same. */
  async run(): Promise<boolean> {
    let work = [...this.ground.starts].map(([path, owner]) =>
      this.attempt(`gitops: ${path}`, () => (owner ? [owner] : readStart(path, this))),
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

  private take(manifest: Manifest): boolean {
    this.deployed.add(manifest);
    const key = fingerprint(manifest);
    if (this.seen.has(key)) return false;
    this.seen.add(key);
    this.objects.push(manifest);
    return true;
  }

  private follow(manifest: Manifest): Promise<Manifest[]> | undefined {
    const type = typeOf(manifest);
    const unknown = whyTypeIsUnknown(manifest, FOLLOWED);
    if (unknown) this.problem(unknown);
    const controller = CONTROLLERS.get(type) ?? (NO_OPERATOR.test(type) ? undefined : readOperatorObject);
    if (!controller) return undefined;
    const build = describe(manifest);
    return this.attempt(`${build} (${manifest.place})`, async () =>
      (await controller(manifest, this)).map((object) => ({ ...object, build })),
    );
  }

  async attempt(subject: string, work: () => Manifest[] | Promise<Manifest[]>): Promise<Manifest[]> {
    try {
      return await work();
    } catch (error) {
      if (!(error instanceof Fault) || error instanceof NoKustomize) throw error;
      this.problem(`${subject}: ${error.message}`);
      return [];
    }
  }

  build(build: Build): Promise<Manifest[]> {
    return this.ground.kustomize.build(build, this);
  }

  find(...query: Parameters<Deployed['find']>): Manifest | undefined {
    const found = this.deployed.find(...query) ?? this.earlier?.find(...query);
    const content = (manifest?: Manifest) =>
      manifest && JSON.stringify({ ...manifest.body, metadata: undefined });
    this.checks.push(() => content(this.deployed.find(...query)) === content(found));
    return found;
  }

  deploys(owner: Manifest, folder: string): void {
    const { starts } = this.ground;
    if (!starts.has(folder) || starts.get(folder)) return;
    starts.set(folder, owner);
    this.foundStart = true;
  }

  problem(text: string): void {
    this.problems.add(text);
  }

  installs(release: Release): void {
    this.releases.set(JSON.stringify(release), release);
  }

  passOver(what: string): void {
    this.passedOver.add(what);
  }

  keep(namespace: string, release: string, reason: string, error?: string): void {
    this.kept.set(`${namespace}/${release}`, reason);
    if (error) this.errors.add(error);
  }
}

/** Equal for two objects that differ only in who deploys them. */
function fingerprint(manifest: Manifest): string {
  const text = JSON.stringify(manifest.body, (key, value) =>
    /^\w+\.toolkit\.fluxcd\.io\/name/.test(key) ? undefined : value,
  );
  return createHash('sha256').update(text).digest('base64');
}
