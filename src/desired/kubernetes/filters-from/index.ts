import type { Findings } from '../../../base/findings.ts';
import type { Want } from '../../../cluster/want.ts';
import type { KubeObject } from '../../../manifests/object.ts';
import type { Reading } from '../../../manifests/reading.ts';
import type { RawSettings } from '../../../settings/reader.ts';
import { instancesIn, ofDeployment } from './instances.ts';
import { choose, notFound, type Taken, take } from './take.ts';

const DEPLOYMENTS: Want = {
  group: 'apps',
  kind: 'deployment',
  keep: ['image', 'command', 'args', 'env.name', 'env.value'].map(
    (field) => `spec.template.spec.containers.${field}`,
  ),
  isNeededBy: () => true,
};

/** For a run without `filters-from`, which only warns of what it finds. Both charts give this label. */
export const LABELLED_INSTANCES = {
  ...DEPLOYMENTS,
  selectors: { labelSelector: 'app.kubernetes.io/name=external-dns' },
  optional: true,
};

/** What `filters-from` reads from a cluster. */
export function deploymentsFor(reference: string): Want {
  const [, namespace] = reference.split('/').reverse();
  return { ...DEPLOYMENTS, namespaces: namespace ? [namespace] : undefined };
}

/**
 * Takes the settings of the external-dns that `reference` names. The clusters are asked only if the files have none.
 * Without its filters any name might be internal, so a failure is thrown, after the errors that may be its cause.
 */
export async function takeFilters(
  reference: string,
  given: RawSettings,
  written: readonly Reading[],
  readClusters: (wants: readonly Want[]) => Promise<Reading[]>,
  findings: Pick<Findings, 'errors'>,
): Promise<Taken> {
  const readings = [...written];
  try {
    let instance = choose(instancesIn(written), reference);
    if (!instance) {
      const live = await readClusters([deploymentsFor(reference)]);
      for (const reading of live) reading.follow?.(changesAnInstance);
      readings.push(...live);
      instance = choose(instancesIn(live), reference);
    }
    const isPartRead = readings.some(({ errors }) => errors.length > 0);
    if (!instance) throw notFound(instancesIn(readings), reference, isPartRead);
    const taken = take(instance, given);
    findings.errors.push(...readings.slice(written.length).flatMap(({ errors }) => errors));
    return taken;
  } catch (error) {
    findings.errors.push(...readings.flatMap(({ errors }) => errors));
    throw error;
  }
}

function changesAnInstance(...versions: (KubeObject | undefined)[]): boolean {
  const [before, after] = versions.map((object) => {
    const instance = object && ofDeployment(object);
    return JSON.stringify(instance && [instance.names, ...instance.flags]);
  });
  return before !== after;
}
