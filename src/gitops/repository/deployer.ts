import { createHash } from 'node:crypto';
import type { Release } from '../../manifests/reading.ts';

/** Claims store ids, so neither their length nor the way they are made may change. */
const ID_LENGTH = 6;
/** As many ids as fit the 100 characters of `deployedBy`. */
const MAX_LINEAGE = 14;

/** A reason why a deployer may deploy more than we see. */
export interface Gap {
  /** A clause, such as "Kustomization flux-system/wiki is suspended". */
  reason: string;
  /** It bears only on the object of this name, and on those whose names go on after a dash. */
  object?: string;
  /** It also bears on all that the deployer's objects deploy. */
  reachesDown?: boolean;
}

/** What deploys objects: a path of `gitops`, or an object such as a Kustomization, a HelmRelease or an Application. */
export class Deployer {
  /** A hash, because claims are public and a name may come from a secret variable. */
  readonly id: string;
  readonly gaps: Gap[] = [];
  /** What the user can mend. */
  readonly errors = new Set<string>();
  /** What no checkout can tell, each as a sentence. */
  readonly unknowable = new Set<string>();
  /** What values leave to a chart's defaults. */
  readonly leftToChart = new Set<string>();
  /** What is never read, such as a remote base. */
  readonly passedOver = new Set<string>();
  /** What it refers to and can do without, and no deployer gives. */
  readonly lacking = new Set<string>();
  /** By their content, since a build may be staged twice. */
  readonly releases = new Map<string, Release>();
  /** The text of its patches that may give a program flags. */
  readonly patches = new Set<string>();
  /** The folders of the checkout that it deploys. */
  readonly folders: string[] = [];
  /** The Argo CD cluster that its objects go to. Unset outside Applications. */
  cluster?: string;
  /** Its objects go where Argo CD itself runs, so they may be Applications for any cluster. */
  mayDeployApplications = false;

  constructor(
    /** Such as `Kustomization flux-system/apps`. */
    readonly label: string,
    /** Where it is written, for messages. Unset for a path of `gitops`. */
    readonly place?: string,
    readonly parent?: Deployer,
  ) {
    const number = createHash('sha256').update(label).digest().readUIntBE(0, 6);
    this.id = number.toString(36).padStart(ID_LENGTH, '0').slice(-ID_LENGTH);
    this.cluster = parent?.cluster;
  }

  /** How a message about it begins. */
  get subject(): string {
    return this.place ? `${this.label} (${this.place})` : this.label;
  }

  /** Itself and what led to it, outermost first. */
  get lineage(): Deployer[] {
    return [...(this.parent?.lineage ?? []), this];
  }

  /** What a claim remembers, so that a later run can tell where to look for the object. */
  get deployedBy(): string {
    return [...new Set(this.lineage.map(({ id }) => id))].slice(-MAX_LINEAGE).join('.');
  }
}
