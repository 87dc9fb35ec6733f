import type { Reading } from '../../../manifests/reading.ts';
import type { Declarer, Doubt, Producer } from '../../../plan/producer.ts';
import type { Kind } from '../subject/kind.ts';
import type { Declared } from './declare.ts';

const SETTINGS: Record<string, string> = { files: 'resources', gitops: 'gitops', cluster: 'cluster' };

/** Tells the planner what the objects declare, and which of those that do not may only be out of sight. */
export function toProducer(
  { sets, doubtfulObjects, doubtfulNames, incomplete }: Declared,
  readings: readonly Reading[],
  kinds: readonly Kind[],
): Producer {
  const words = new Set(kinds.flatMap((kind) => kind.label ?? kind.kinds));
  const doubt = ({ resource, deployedBy }: Declarer, { name }: { name: string }): Doubt | undefined => {
    const [kind = ''] = resource.split('/');
    if (!words.has(kind)) return { reason: `this run does not read objects of the kind ${kind}` };

    const [source, ...rest] = deployedBy?.split('/') ?? [];
    // A claim that names no source may be from any of them.
    const asked = readings.filter((reading) => !source || reading.source === source);
    if (source && asked.length === 0)
      return { reason: `it came from ${SETTINGS[source] ?? source}, which this run does not have` };

    const claimed = { name, resource, deployedBy: rest.join('/') || undefined };
    const reason =
      doubtfulObjects.get(resource) ??
      asked.map((reading) => reading.incomplete ?? reading.whyUnseen?.(claimed)).find(Boolean) ??
      incomplete ??
      doubtfulNames.get(name);
    return reason ? { reason, unreadable: true } : undefined;
  };
  return {
    sets,
    // The other producers are asked first. What is left is an object's, if perhaps of a kind that we do not know.
    speaksFor: () => true,
    doubt,
    isLive: ({ deployedBy }) => Boolean(deployedBy?.startsWith('cluster')),
  };
}
