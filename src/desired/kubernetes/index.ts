import type { Findings } from '../../base/findings.ts';
import type { Runtime } from '../../base/runtime.ts';
import type { Want } from '../../cluster/want.ts';
import { readResources } from '../../manifests/index.ts';
import type { Reading } from '../../manifests/reading.ts';
import type { Producer } from '../../plan/producer.ts';
import { prepare } from './declare/index.ts';
import type { AddressOptions } from './declare/targets.ts';
import { Hints, peersAmong } from './filters-from/hint.ts';
import { LABELLED_INSTANCES, takeFilters } from './filters-from/index.ts';
import { instancesIn } from './filters-from/instances.ts';
import { filteredBy, type KubernetesSettings } from './settings.ts';
import { wantsOf } from './wants.ts';

/** Gets the objects, and gives the way to learn what they declare. */
export async function loadObjects(
  settings: KubernetesSettings,
  runtime: Runtime,
  findings: Findings,
): Promise<(options: AddressOptions) => Producer> {
  const { paths, gitops, cluster, filtersFrom, given } = settings;
  // Without `gitops` or `cluster`, none of their code is loaded.
  const readLive = async (wants: readonly Want[], purpose?: string): Promise<Reading[]> =>
    cluster ? (await import('../../cluster/index.ts')).readClusters(cluster, wants, runtime, purpose) : [];
  const plain = paths ? [await readResources(paths)] : [];
  const deployed = gitops ? [await (await import('../../gitops/index.ts')).readGitops(gitops, runtime)] : [];

  if (filtersFrom) {
    const readInstances = (wants: readonly Want[]) => readLive(wants, 'filters-from');
    const taken = await takeFilters(filtersFrom, given, [...plain, ...deployed], readInstances, findings);
    const { selection, filter, note, warnings } = taken;
    findings.notes.push(note);
    findings.warnings.push(...warnings);
    const refiltered = deployed.map((reading) => reading.underFilters(filteredBy(selection)));
    const live = await readLive(wantsOf(await selection.loadKinds(), selection));
    const declare = await prepare([...plain, ...refiltered, ...live], selection, findings);
    return (options) => ({ ...declare(options), filter });
  }

  const kinds = await settings.loadKinds();
  const readings = [
    ...plain,
    ...deployed,
    ...(await readLive([...wantsOf(kinds, settings), LABELLED_INSTANCES])),
  ];
  const hints = new Hints(peersAmong(instancesIn(readings), settings.allowPrivate), given);
  const declare = await prepare(readings, settings, findings, hints.howToChoose);
  return (options) => {
    const producer = declare(options);
    findings.warnings.push(...hints.whatIsLacking({ sets: producer.sets, kinds: kinds.read }));
    return producer;
  };
}
