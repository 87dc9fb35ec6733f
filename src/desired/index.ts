import { groupBy, sortedSet } from '../base/collections.ts';
import type { Findings } from '../base/findings.ts';
import type { Runtime } from '../base/runtime.ts';
import { joinPrefix } from '../dns/host-part.ts';
import type { WantedSet } from '../dns/record.ts';
import type { Desired, Families } from '../plan/context.ts';
import type { Producer } from '../plan/producer.ts';
import { aaaaRule } from './aaaa-rule.ts';
import { declareNames, NAMES } from './names/index.ts';
import type { DesiredSettings } from './settings.ts';

const UNREADABLE: Producer = {
  sets: [],
  speaksFor: () => true,
  doubt: () => ({ reason: 'the Kubernetes objects cannot be read', unreadable: true }),
};

/** Reads what the producers of names need, and gives the way to learn what they want once the home is known. */
export async function loadDesired(
  settings: DesiredSettings & { allowPrivate: boolean },
  runtime: Runtime,
  findings: Findings,
): Promise<(home: Families) => Promise<Desired>> {
  const { resources, names, allowPrivate } = settings;
  // Without objects, none of the Kubernetes code is loaded.
  const loading =
    resources &&
    import('./kubernetes/index.ts').then(({ loadObjects }) =>
      loadObjects(resources, runtime.firstHalf('Reading the objects'), findings),
    );
  const declare = loading && (await findings.attempt(loading));

  return async (home) => {
    const addresses = home.A.values;
    const declaring = async () => declare?.({ addresses, allowPrivate });
    const objects = resources && ((await findings.attempt(declaring())) ?? UNREADABLE);
    const sets = [
      ...(names ? declareNames(names, addresses) : []),
      ...(objects?.sets ?? []).map((set) => (set.since ? { ...set, marked: true } : set)),
    ];
    return {
      byName: groupBy(
        sets.map((set) => withPrefix(set, home)),
        (set) => set.name,
      ),
      aaaaRule: aaaaRule(settings, home),
      isList: (resource) => resource === NAMES,
      whyUnseen(resource, name) {
        if (resource === NAMES) return names ? undefined : 'listed in names, and this run has no names';
        if (!objects) return `declared by ${resource ?? 'an object'}, and this run has no resources`;
        const doubt = resource && objects.doubt({ resource }, { name, type: 'A' });
        return doubt ? `kept: ${doubt.reason}` : undefined;
      },
    };
  };
}

/** Turns a set's host parts into addresses. */
function withPrefix(set: WantedSet, home: Families): WantedSet {
  const { hostParts = [] } = set;
  if (hostParts.length === 0) return set;
  const following = { ...set, follows: true, marked: true };
  const [prefix] = home.AAAA.values;
  if (!prefix) return following;
  const misfit = hostParts.find((part) => !joinPrefix(prefix, part));
  if (misfit) {
    const length = prefix.split('/')[1];
    const fault = `the host part ${misfit} does not fit beside a /${length} prefix. Shorten it, or give the length of the whole prefix that the router gets`;
    return { ...following, fault };
  }
  return {
    ...following,
    values: sortedSet([...set.values, ...hostParts.flatMap((part) => joinPrefix(prefix, part) ?? [])]),
  };
}
