import { fields, text } from '../../manifests/fields.ts';
import type { RecordOutcome } from '../../manifests/reading.ts';
import type { LiveObject } from '../api/object.ts';
import { isInPlace, type Patcher, setStatus } from './patcher.ts';

const Generations = fields({
  metadata: fields({ generation: text }),
  status: fields({ observedGeneration: text }),
});

/** external-dns sets `observedGeneration` as soon as it has read the object. Here it says that DNS is right. */
export const dnsEndpoint: Patcher = {
  group: 'externaldns.k8s.io',
  kind: 'dnsendpoint',
  keep: ['metadata.generation', 'status.observedGeneration'],
  consequence: 'observedGeneration is not set',
  awaits: (object) => unobserved(object) !== undefined,
  patchesFor(object, outcome) {
    const observedGeneration = unobserved(object);
    // One without records may be for another instance.
    if (!observedGeneration || !outcome || outcome.error || outcome.records.length === 0) return [];
    const isRight = outcome.records.every((record) => isInPlace(record) || isLeftBehind(record));
    return isRight ? [setStatus(object, 'observedGeneration', observedGeneration)] : [];
  },
};

/** What a policy or `delete-after` keeps is no reason to wait. */
function isLeftBehind({ result, kept }: RecordOutcome): boolean {
  return result === 'deleted' || (Boolean(kept) && result !== 'failed');
}

function unobserved(object: LiveObject): number | undefined {
  const { metadata, status } = Generations.safeParse(object.body).data ?? {};
  const generation = metadata?.generation;
  return generation && generation !== status?.observedGeneration ? Number(generation) : undefined;
}
