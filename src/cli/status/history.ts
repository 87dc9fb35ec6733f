import { changesRecords, failuresOf, typeOf, valuesOf } from '../../report/describe.ts';
import type { Redact } from '../../report/redact.ts';
import { type Result, succeeded } from '../../report/result.ts';
import { sayOnce } from '../../report/say-once.ts';
import { redactWithStandIns } from '../../report/stand-ins.ts';

const MAX_EVENTS = 20;
const MAX_CHANGES = 5;

/** The home's addresses of one family, as they were last found. */
export interface Sighting {
  value: string;
  since: number;
  /** False for what the loop found first, which the home may have had for longer. */
  sawChange: boolean;
  /** False if the last pass could not find it. */
  isCurrent: boolean;
}

/** A pass that changed records, began a run of failures or ended one. Its text is redacted. */
export interface Event {
  at: number;
  changes: { action: string; name: string; type: string; values: string }[];
  /** How many changes are not listed. */
  more: number;
  beganFailing?: string;
  recovered: boolean;
}

export interface LastPass {
  result: Result;
  endedAt: number;
  seconds: number;
}

/** What the status page remembers of the passes since the loop started. Its size does not grow with their number. */
export class History {
  last?: LastPass;
  ipv4?: Sighting;
  ipv6?: Sighting;
  failingSince?: number;
  /** The newest comes first. */
  events: Event[] = [];

  constructor(
    private readonly redact: Redact,
    readonly startedAt = Date.now(),
  ) {}

  record(result: Result, seconds: number, now = Date.now()): void {
    this.last = { result, endedAt: now, seconds };
    this.ipv4 = sight(this.ipv4, result.addresses.join(', '), now);
    this.ipv6 = sight(this.ipv6, result.ipv6Prefix, now);

    const wasGood = this.failingSince === undefined;
    const isGood = succeeded(result);
    this.failingSince = isGood ? undefined : (this.failingSince ?? now);
    const changes = result.entries.filter(changesRecords);
    if (changes.length === 0 && wasGood === isGood) return;

    const listed = redactWithStandIns(
      { ...result, entries: changes.slice(0, MAX_CHANGES) },
      this.redact,
    ).entries;
    const event = {
      at: now,
      changes: listed.map((entry) => ({
        action: `${entry.action}d`,
        name: entry.name,
        type: typeOf(entry),
        values: valuesOf(entry, '→'),
      })),
      more: changes.length - listed.length,
      beganFailing: wasGood ? failuresOf(sayOnce(result)).slice(0, 1).map(this.redact)[0] : undefined,
      recovered: isGood && !wasGood,
    };
    this.events = [event, ...this.events].slice(0, MAX_EVENTS);
  }

  /** The heartbeat and the notices go out after a pass is recorded, and may add warnings to it. */
  amend(result: Result): void {
    if (this.last) this.last = { ...this.last, result };
  }
}

function sight(known: Sighting | undefined, value: string | undefined, now: number): Sighting | undefined {
  if (!value) return known && { ...known, isCurrent: false };
  if (value === known?.value) return { ...known, isCurrent: true };
  return { value, since: now, sawChange: known !== undefined, isCurrent: true };
}
