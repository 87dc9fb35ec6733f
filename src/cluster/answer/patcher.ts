import type { ObjectOutcome, RecordOutcome } from '../../manifests/reading.ts';
import type { LiveObject } from '../api/object.ts';

/** A JSON patch (RFC 6902). The server takes a status only by itself, at its own path. */
export interface Patch {
  part: '' | '/status';
  operations: { op: 'test' | 'add'; path: string; value: unknown }[];
}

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

/** Sets one field of the status, and never replaces a status that someone has written since we read the object. */
export function setStatus({ body }: LiveObject, field: string, value: unknown): Patch {
  const operations: Patch['operations'] = body.status
    ? [{ op: 'add', path: `/status/${field}`, value }]
    : [
        { op: 'test', path: '/status', value: null },
        { op: 'add', path: '/status', value: { [field]: value } },
      ];
  return { part: '/status', operations };
}

export function setFinalizers(before: readonly string[], after: readonly string[]): Patch {
  const path = '/metadata/finalizers';
  return {
    part: '',
    operations: [
      { op: 'test', path, value: before },
      { op: 'add', path, value: after },
    ],
  };
}
