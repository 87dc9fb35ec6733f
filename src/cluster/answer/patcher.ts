import type { ObjectOutcome, RecordOutcome } from '../../manifests/reading.ts';
import type { LiveObject } from '../api/object.ts';

/** A merge patch. The server takes a status only by itself. */
export type Patch = { status: object } | { metadata: object };

/** A kind whose objects are told in their own fields what became of them. */
export interface Patcher {
  group: string;
  kind: string;
  /** The fields that it reads. */
  keep: readonly string[];
  /** What follows if the patches are refused, as a clause. */
  consequence: string;
  /** Whether a pass may have something to write to this object. */
  awaits(object: LiveObject): boolean;
  /** They are sent in this order. */
  patchesFor(object: LiveObject, outcome: ObjectOutcome | undefined): Patch[];
}

export function isInPlace({ result }: RecordOutcome): boolean {
  return result === 'created' || result === 'updated' || result === 'right';
}
