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

const MAX_NOTE_BYTES = 1024;
/** The server drops an Event after an hour. A failure that lasts is then told again. */
const LIFETIME_MS = 61 * 60_000;

export interface Event {
  object: LiveObject;
  /** The end of its name. The server refuses a second Event of the same name. */
  id: string;
  type: string;
  reason: string;
  action: string;
  note: string;
}

/** Decides which Events a pass gives. In the loop, it remembers the failures that it has told. */
export class Journal {
  private toldAt = new Map<string, number>();

  /** At most `limit`, with failures first. Failures that do not fit are left for the next pass. */
  news(outcomes: ReadonlyMap<LiveObject, ObjectOutcome>, limit: number, now = Date.now()): Event[] {
    const all = [...outcomes].flatMap(([object, outcome]) => eventsOf(object, outcome));
    const standing = new Map<string, number>();
    const failures: Event[] = [];
    for (const event of all.filter(({ type }) => type === FAILURE.type)) {
      const toldAt = this.toldAt.get(event.id);
      if (toldAt !== undefined && now - toldAt < LIFETIME_MS) standing.set(event.id, toldAt);
      else if (failures.length < limit) {
        failures.push(event);
        standing.set(event.id, now);
      }
    }
    this.toldAt = standing;
    return [...failures, ...all.filter(({ type }) => type !== FAILURE.type)].slice(0, limit);
  }
}

function eventsOf(object: LiveObject, { error, records }: ObjectOutcome): Event[] {
  const events = records.flatMap((record) => eventOf(object, record) ?? []);
  return error ? [failure(object, '', error), ...events] : events;
}

function eventOf(object: LiveObject, record: RecordOutcome): Event | undefined {
  const { name, type, values, result, reason, warn } = record;
  if (result === 'right') return undefined;
  if (result === 'failed' || result === 'skipped') {
    // What the user chose, with a filter or a policy, is no failure.
    return result === 'failed' || warn ? failure(object, `${name} ${type}: `, reason) : undefined;
  }
  const note = `${name} ${type} ${result}: ${values.join(', ')}`;
  return { object, id: randomBytes(8).toString('hex'), ...CHANGES[result], note };
}

/** The same failure gets the same name, so that a run with no memory does not repeat it either. */
function failure(object: LiveObject, subject: string, cause: string): Event {
  // A provider's words may have a request's number or a time in them.
  const gist = `${object.uid} ${subject} ${cause.replace(/[\w-]*\d[\w-]*/g, '')}`;
  const id = createHash('sha256').update(gist).digest('hex').slice(0, 16);
  return { object, id, ...FAILURE, note: subject + cause };
}

/** The Event as the server takes it. That of an object without a namespace goes to `default`. */
export function toManifest({ object, id, note, ...what }: Event): object {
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
    ...what,
  };
}
