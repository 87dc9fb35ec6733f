import { createHash, randomBytes } from 'node:crypto';
import { hostname } from 'node:os';
import type { ObjectOutcome, RecordOutcome } from '../../manifests/reading.ts';
import type { LiveObject } from '../api/object.ts';

/** Reasons and actions are external-dns's, so that alerts on its Events keep working. */
const CHANGES = {
  created: { type: 'Normal', reason: 'RecordReady', action: 'Created' },
  updated: { type: 'Normal', reason: 'RecordReady', action: 'Updated' },
  deleted: { type: 'Normal', reason: 'RecordDeleted', action: 'Deleted' },
};
const FAILURE = { type: 'Warning', reason: 'RecordError', action: 'FailedSync' };
/** external-dns has no such Event, and leaves the user to wonder why a name has no record. */
const SKIP = { type: 'Normal', reason: 'RecordSkipped', action: 'Skipped' };

const MAX_NOTE_BYTES = 1024;

export interface Event {
  object: LiveObject;
  /** The end of its name. The server refuses a second Event of the same name. */
  id: string;
  /** What a failure or a skip has in common with its repeats. A change has none. */
  gist?: string;
  type: string;
  reason: string;
  action: string;
  note: string;
}

export function eventsOf(object: LiveObject, { error, warnings = [], records }: ObjectOutcome): Event[] {
  const problems = error ? [error, ...warnings] : warnings;
  return [
    ...problems.map((problem) => lasting(object, FAILURE, problem)),
    ...records.flatMap((record) => eventOf(object, record) ?? []),
  ];
}

function eventOf(object: LiveObject, record: RecordOutcome): Event | undefined {
  const { name, type, values, result, reason, warn, kept } = record;
  if (result === 'right') return undefined;
  if (result !== 'failed' && result !== 'skipped')
    return {
      object,
      id: newId(),
      ...CHANGES[result],
      note: `${name} ${type} ${result}: ${values.join(', ')}`,
    };

  const note = `${name} ${type}: ${reason}`;
  // What the user chose, with a filter or a policy, is no failure.
  if (result === 'skipped' && !warn) return kept ? undefined : lasting(object, SKIP, note);
  // A provider's words may have a request's number or a time in them.
  const steady = reason.replace(/[\w-]+/g, (word) => (/\d/.test(word) ? '' : word));
  return lasting(object, FAILURE, note, `${name} ${type}: ${steady}`);
}

/** A state that lasts gets the same name each time, so that a run with no memory does not repeat it either. */
function lasting(object: LiveObject, what: typeof FAILURE, note: string, steadyNote = note): Event {
  const gist = createHash('sha256').update(`${object.uid} ${steadyNote}`).digest('hex').slice(0, 16);
  return { object, id: gist, gist, ...what, note };
}

export function newId(): string {
  return randomBytes(8).toString('hex');
}

/** The Event as the server takes it. That of an object without a namespace goes to `default`. */
export function toManifest({ object, id, type, reason, action, note }: Event): object {
  const { name, namespace, uid, resource } = object;
  const { apiVersion, kind, isNamespaced } = resource;
  return {
    apiVersion: 'events.k8s.io/v1',
    kind: 'Event',
    metadata: { name: `${name.slice(0, 200).replace(/[.-]+$/, '')}.${id}`, namespace },
    // The server wants six decimals.
    eventTime: new Date().toISOString().replace('Z', '000Z'),
    reportingController: 'nat-dns-sync',
    reportingInstance: hostname().slice(0, 128) || 'nat-dns-sync',
    // Without the uid, kubectl describe does not show it.
    regarding: { apiVersion, kind, name, uid, namespace: isNamespaced ? namespace : undefined },
    note: note.slice(0, new TextEncoder().encodeInto(note, new Uint8Array(MAX_NOTE_BYTES)).read),
    type,
    reason,
    action,
  };
}
