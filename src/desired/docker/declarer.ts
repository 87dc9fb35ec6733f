import type { Declarer, Doubt, Producer } from '../../plan/producer.ts';

/** The setting that reads a declarer, if it is a container or a Compose service. */
export function settingFor({ resource }: Declarer): 'docker' | 'compose' | undefined {
  if (resource.startsWith('container/')) return 'docker';
  return resource.startsWith('compose/') ? 'compose' : undefined;
}

export function notRead(declarer: Declarer): Doubt {
  return { reason: `declared by ${declarer.resource}, and this run has no ${settingFor(declarer)}` };
}

/** For a run with neither setting. It keeps the names that other runs took from containers. */
export const NO_CONTAINERS: Producer = {
  sets: [],
  speaksFor: (declarer) => settingFor(declarer) !== undefined,
  doubt: notRead,
};
