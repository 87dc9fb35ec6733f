import { basename } from 'node:path';
import { groupBy } from '../base/collections.ts';
import type { Spend } from '../base/room.ts';
import { namesIn } from './mentions.ts';
import type { KubeObject } from './object.ts';

/** Objects that make other objects, by group and kind. */
const MAKERS = new Map([
  ['kustomize.toolkit.fluxcd.io/kustomization', 'Flux Kustomization'],
  ['helm.toolkit.fluxcd.io/helmrelease', 'HelmRelease'],
  ['argoproj.io/application', 'Argo CD Application'],
  ['argoproj.io/applicationset', 'Argo CD ApplicationSet'],
]);

const RELEASE_NAME = /\{\{-?\s*\$?\.Release\.Name\s*-?\}\}/g;

/** What a name takes here, and in the two tables that it goes into. */
const NAME_BYTES = 400;

interface Recipe {
  /** Unset for a file of Helm values, which does nothing by itself. */
  what?: string;
  place: string;
  names: ReadonlySet<string>;
}

/** What plain files hold that only `gitops` evaluates. */
export class Unevaluated {
  private readonly recipes: Recipe[] = [];

  /** Takes note of one document, given with the objects in it. */
  note(file: string, place: string, value: unknown, objects: readonly KubeObject[], spend: Spend): void {
    if (value === null) return;
    const [only] = objects;
    // A kustomization need not say what it is, and has no `spec`.
    const isKustomization =
      only?.group === undefined
        ? /^kustomization(?:\.ya?ml)?$/i.test(basename(file))
        : objects.length === 1 && only.group === 'kustomize.config.k8s.io';
    if (isKustomization) this.add(JSON.stringify(value), place, spend, 'kustomization');
    else if (!only && /values/i.test(basename(file))) this.add(JSON.stringify(value), place, spend);
    else {
      for (const object of objects) {
        const what = MAKERS.get(`${object.group}/${object.kind}`);
        if (what) this.add(releaseText(object), object.place, spend, what);
      }
    }
  }

  private add(json: string, place: string, spend: Spend, what?: string): void {
    const names = new Set<string>();
    for (const name of namesIn(json)) {
      if (!names.has(name)) spend(NAME_BYTES);
      names.add(name);
    }
    this.recipes.push({ what, place, names });
  }

  /** The warning, and the names not to delete. */
  report(): { warnings: string[]; kept: Map<string, string> } {
    const makers = groupBy(
      this.recipes.filter(({ what }) => what),
      ({ what }) => what,
    );
    if (makers.size === 0) return { warnings: [], kept: new Map() };

    const listed = Array.from(makers, ([what, same]) =>
      same.length === 1
        ? `the ${what} at ${same[0]?.place}`
        : `${same.length} ${what}s, such as ${same[0]?.place}`,
    );
    const kept = this.recipes.flatMap(({ place, names }) => {
      const reason = `it still stands in ${place}, which only gitops evaluates`;
      return Array.from(names, (name) => [name, reason] as const);
    });
    const warning = `resources reads plain files, and does not evaluate ${listed.join('; ')}. Names may be missed, or published though they are not deployed. Use gitops to find what would be deployed.`;
    return { warnings: [warning], kept: new Map(kept) };
  }
}

function releaseText({ name, body }: KubeObject): string {
  const text = JSON.stringify([body.spec]);
  const release = /"releaseName":"([\w.-]+)"/.exec(text)?.[1] ?? name;
  return text.replace(RELEASE_NAME, () => release);
}
