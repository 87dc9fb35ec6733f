import { groupBy } from '../base/collections.ts';
import type { Findings } from '../base/findings.ts';
import type { Runtime } from '../base/runtime.ts';
import type { Desired, Families } from '../plan/context.ts';
import type { Producer } from '../plan/producer.ts';
import type { Scope } from '../zones/scope.ts';
import { aaaaRule } from './aaaa-rule.ts';
import { withDeleteAfter } from './delete-after.ts';
import { NO_CONTAINERS } from './docker/declarer.ts';
import { listedNames } from './names/index.ts';
import { withinReach } from './reach.ts';
import type { DesiredSettings } from './settings.ts';
import { withHome } from './targets.ts';
import { wildcardCopies } from './wildcard.ts';

type Settings = DesiredSettings & { allowPrivate: boolean };

/** Reads what the producers of names need, and gives the way to learn what they want once the home is known. */
export async function loadDesired(
  settings: Settings,
  runtime: Runtime,
  findings: Findings,
): Promise<(home: Families, scope: Scope) => Promise<Desired>> {
  const [containers, objects] = await Promise.all([
    loadDocker(settings, runtime, findings),
    loadKubernetes(settings, runtime, findings),
  ]);

  return async (home, scope) => {
    // Kubernetes comes last, because it speaks for every declarer that no other producer knows.
    const all = [
      listedNames(settings.names, home, scope),
      wildcardCopies(scope),
      containers(home),
      await objects(home),
    ];
    const producers = withDeleteAfter(
      all.map((producer) => withinReach(producer, scope, findings)),
      runtime.loop,
    );
    const sets = producers.flatMap((producer) => producer.sets).map((set) => withHome(set, home));
    return { byName: groupBy(sets, (set) => set.name), producers, besideAaaa: aaaaRule(settings, home) };
  };
}

async function loadDocker(
  { containers }: Settings,
  runtime: Runtime,
  findings: Findings,
): Promise<(home: Families) => Producer> {
  if (!containers) return () => NO_CONTAINERS;
  const { loadContainers } = await import('./docker/index.ts');
  const declare = await findings.attempt(
    loadContainers(containers, runtime.firstHalf('Reading the containers'), findings),
  );
  return (home) =>
    declare?.(home.A.values) ?? { ...NO_CONTAINERS, ...unreadable('the containers cannot be read') };
}

const NO_OBJECTS: Producer = {
  sets: [],
  speaksFor: () => true,
  doubt({ resource, deployedBy = '' }) {
    const [setting = 'resources'] = /^(?:cluster|gitops)\b/.exec(deployedBy) ?? [];
    return { reason: `declared by ${resource}, and this run has no ${setting}` };
  },
};

async function loadKubernetes(
  { resources, allowPrivate }: Settings,
  runtime: Runtime,
  findings: Findings,
): Promise<(home: Families) => Promise<Producer>> {
  if (!resources) return async () => NO_OBJECTS;

  // Without objects, none of the Kubernetes code is loaded.
  const { loadObjects } = await import('./kubernetes/index.ts');
  const declare = await findings.attempt(
    loadObjects(resources, runtime.firstHalf('Reading the objects'), findings),
  );
  return async (home) => {
    const declaring = async () => declare?.({ addresses: home.A.values, allowPrivate });
    const producer = await findings.attempt(declaring());
    return producer ?? { ...NO_OBJECTS, ...unreadable('the Kubernetes objects cannot be read') };
  };
}

/** For a source of which nothing is known. It may still want its own names, and may have come to want any other. */
function unreadable(reason: string): Pick<Producer, 'doubt' | 'mayWant'> {
  return { doubt: () => ({ reason, unreadable: true }), mayWant: () => reason };
}
