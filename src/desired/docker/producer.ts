import { groupBy, sortedSet } from '../../base/collections.ts';
import type { WantedSet } from '../../dns/record.ts';
import type { Doubt, Producer } from '../../plan/producer.ts';
import type { Host } from './contract/declaration.ts';
import { isMentioned } from './contract/mentions.ts';
import { type Container, FROM_ENVIRONMENT, type Gap, type Source } from './contract/source.ts';
import { NO_CONTAINERS, notRead, settingFor } from './declarer.ts';
import { type Judge, UNDECIDED } from './entry-points.ts';
import { problemsOf } from './problems.ts';

export interface Sources {
  docker?: Source;
  compose?: Source;
}

export const containersIn = (sources: Sources): Container[] =>
  [sources.docker, sources.compose].flatMap((source) => source?.containers ?? []);

export const gapsIn = (sources: Sources): Gap[] =>
  [sources.docker, sources.compose].flatMap((source) => source?.gaps ?? []);

/** Tells the planner what the containers declare, and which other names they may still want. */
export function toProducer(sources: Sources, judge: Judge, addresses: readonly string[]): Producer {
  const containers = containersIn(sources);
  const sets = setsOf(containers, (host) => judge(host) === 'public', addresses);
  const undecided = new Set(
    containers.flatMap(({ hosts }) =>
      hosts.filter((host) => judge(host) === 'undecided').map(({ name }) => name),
    ),
  );
  const problems = problemsOf(containers, judge).map((problem) => ({
    ...problem,
    reason: `${problem.resource}: ${problem.reason}`,
  }));
  const unread = [...problems, ...gapsIn(sources)];

  return {
    sets,
    speaksFor: NO_CONTAINERS.speaksFor,
    doubt(declarer): Doubt | undefined {
      const source = sources[settingFor(declarer) ?? 'docker'];
      const doubt = source ? source.doubt(declarer) : notRead(declarer);
      const own = problems.find(({ resource }) => resource === declarer.resource);
      return doubt ?? (own && { reason: own.reason, unreadable: true });
    },
    mayWant: (name) =>
      undecided.has(name) ? UNDECIDED : unread.find(({ mentions }) => isMentioned(name, mentions))?.reason,
    isLive: (declarer) => settingFor(declarer) === 'docker',
  };
}

/** Every container that asks for a name gets a set, so that the claim can stay with whichever has it. */
function setsOf(
  containers: readonly Container[],
  isPublic: (host: Host) => boolean,
  addresses: readonly string[],
): WantedSet[] {
  const requests = containers.flatMap(({ resource, deployedBy, hosts }) =>
    hosts.filter(isPublic).map((host) => ({ ...host, resource, deployedBy })),
  );
  return [...groupBy(requests, ({ name }) => name)].flatMap(([name, all]) => {
    // Machines that share a name each get an address in it.
    const hostParts = sortedSet(all.flatMap(({ hostPart }) => hostPart ?? []));
    // The replicas of a service, and a service of one name on two engines, are one declarer to the planner.
    return [...groupBy(all, ({ resource }) => resource)].flatMap(([resource, own]) => {
      const [deployedBy] = sortedSet(
        own.map((request) => request.deployedBy + (request.fromEnvironment ? FROM_ENVIRONMENT : '')),
      );
      const common = { name, resource, deployedBy, since: 3 as const };
      const a = { ...common, type: 'A', values: addresses, follows: true };
      return own.some(({ hostPart }) => hostPart)
        ? [a, { ...common, type: 'AAAA', values: [], hostParts }]
        : [a];
    });
  });
}
