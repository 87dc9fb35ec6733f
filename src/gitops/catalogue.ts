import { append } from '../base/collections.ts';
import { ANY_NAMESPACE } from './repository/context.ts';
import { listAt, textAt } from './repository/data.ts';
import { kindOf, type Manifest, nameOf, namespaceOf } from './repository/manifest.ts';

/** The objects that a walk has found, for those that refer to others. */
export class Catalogue {
  private readonly byKey = new Map<string, Manifest[]>();

  add(manifest: Manifest): void {
    for (const [kind, name] of [[kindOf(manifest), nameOf(manifest)], ...madeBy(manifest)])
      for (const namespace of [namespaceOf(manifest), ANY_NAMESPACE])
        append(this.byKey, `${kind}/${namespace}/${name}`, manifest);
  }

  /** Two builds may generate ConfigMaps that only their hashes tell apart, so the asker's own comes first. */
  find(kind: string, namespace: string, name: string, near?: Manifest): Manifest | undefined {
    const all = this.byKey.get(`${kind}/${namespace}/${name}`) ?? [];
    return all.find(({ deployer }) => deployer?.id === near?.deployer?.id) ?? all[0];
  }
}

/** The kinds and names of what an operator makes of an object. */
function madeBy(manifest: Manifest): [string, string][] {
  const { body } = manifest;
  switch (kindOf(manifest)) {
    case 'ExternalSecret':
      return [['Secret', textAt(body, 'spec', 'target', 'name') || nameOf(manifest)]];
    case 'SealedSecret':
    case 'OnePasswordItem':
      return [['Secret', nameOf(manifest)]];
    case 'ArtifactGenerator':
      return listAt(body, 'spec', 'artifacts').map((artifact) => [
        'ExternalArtifact',
        textAt(artifact, 'name'),
      ]);
    default:
      return [];
  }
}
