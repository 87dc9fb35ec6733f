import { compareText } from '../base/collections.ts';
import { type SetId, sameValues, setKey } from '../dns/record.ts';
import { changesAddress, type PlanEntry, type Step } from '../plan/entry.ts';
import type { Reason } from '../plan/reason.ts';
import type { ZoneState } from '../zones/zone-state.ts';
import { entryKey, type PlannedGroup } from './groups.ts';

/** A write that was accepted or, if not `certain`, whose reply never came. */
export interface Sent {
  step: Step;
  certain: boolean;
}

export function isAddressAlone({ edits, addressEdits }: Step): boolean {
  return edits === addressEdits;
}

/** What became of a zone's writes, across all the plans that it took. */
export class Ledger {
  /** The latest write for each entry. */
  readonly sent = new Map<string, Sent>();
  private readonly settled = new Map<string, PlanEntry>();
  private readonly uncertain = new Map<string, PlanEntry>();
  private readonly written = new Set<PlanEntry>();
  private readonly writes = new Map<string, number>();
  /** Updates whose address was written ahead of the rest. */
  private readonly begun = new Map<string, PlanEntry>();
  private readonly givenUp = new Set<string>();

  /**
   * Whether the group was written or given up. Written twice are only an address that someone changed back, and
   * an update whose address went ahead.
   */
  isFinished({ steps }: PlannedGroup): boolean {
    return steps.some((step) => {
      const { entry } = step;
      const key = entryKey(entry);
      const allowed = changesAddress(entry) || this.begun.has(key) ? 2 : 1;
      return this.written.has(entry) || this.hasFailed(step) || (this.writes.get(key) ?? 0) >= allowed;
    });
  }

  applied(steps: readonly Step[]): void {
    for (const step of steps) {
      const key = entryKey(step.entry);
      this.sent.set(key, { step, certain: true });
      this.written.add(step.entry);
      this.writes.set(key, (this.writes.get(key) ?? 0) + 1);
      if (isAddressAlone(step)) this.begun.set(key, step.entry);
      else this.begun.delete(key);
      this.landed(step.entry);
    }
  }

  /** With `explained`, one of the run's errors says that the zone is full. */
  failed(steps: readonly Step[], reason: string, explained?: boolean): void {
    const reasons: Reason[] = [{ code: explained ? 'zone-full' : 'write-failed', about: reason }];
    for (const { entry } of steps) {
      if (entry.action === 'update' && !changesAddress(entry) && this.fellShort(entry, reason)) continue;
      const stale = changesAddress(entry) || undefined;
      this.settled.set(entryKey(entry), {
        ...entry,
        outcome: 'failed',
        warn: false,
        kept: false,
        reasons,
        explained,
        stale,
      });
    }
  }

  /** Notes that only the address of an update was written. Gives false if not even that was. */
  fellShort(id: SetId, reason: string): boolean {
    const first = this.settled.get(setKey(id));
    if (first?.outcome !== 'applied' || !first.after || !changesAddress(first)) return false;
    const after = { ...first.after, ttl: undefined };
    this.settled.set(setKey(id), { ...first, after, shortfall: reason });
    this.givenUp.add(setKey(id));
    return true;
  }

  /** The zone is left to the next run, and with it the rest of each update that was begun. */
  abandon(pending: readonly Step[], reason: string): void {
    this.failed(pending, reason);
    for (const entry of this.begun.values())
      if (!this.givenUp.has(setKey(entry))) this.fellShort(entry, reason);
  }

  mayHaveLanded(steps: readonly Step[]): void {
    for (const step of steps) {
      this.sent.set(entryKey(step.entry), { step, certain: false });
      this.uncertain.set(entryKey(step.entry), step.entry);
    }
  }

  hasFailed({ entry }: Step): boolean {
    return this.settled.get(entryKey(entry))?.outcome === 'failed' || this.givenUp.has(entryKey(entry));
  }

  /** Credits the writes without a reply that a new reading shows. */
  confirm(state: ZoneState): void {
    for (const entry of this.uncertain.values()) {
      if (sameValues(state.data(entry)?.values, entry.after?.values)) this.landed(entry);
    }
  }

  /** The latest plan, with the outcome of each write in place of its entry. */
  report(latest: readonly PlanEntry[]): PlanEntry[] {
    const entries = new Map(this.settled);
    const covered = new Set([...entries.values()].map(setKey));
    const rest: PlanEntry[] = [];
    for (const entry of latest) {
      const unwritten = entry.outcome === 'planned' && !this.written.has(entry);
      const earlier = entries.get(entryKey(entry));
      // A declarer that lost the set fails beside the write that was made for the winner.
      if (entry.outcome === 'failed' && earlier && earlier.resource !== entry.resource) rest.push(entry);
      else if (
        earlier?.outcome !== 'failed' &&
        (entry.outcome === 'failed' || (unwritten && changesAddress(entry)))
      ) {
        // The newest reading shows a wrong address, whatever was written before it.
        const reasons: readonly Reason[] = unwritten ? [{ code: 'keeps-changing' }] : entry.reasons;
        entries.set(entryKey(entry), {
          ...entry,
          outcome: 'failed',
          reasons,
          stale: unwritten || entry.stale,
        });
      } else if (covered.has(setKey(entry)) && !(entry.action === 'skip' && entry.warn)) continue;
      else if (!unwritten) rest.push(entry);
      else
        rest.push({
          ...entry,
          action: 'skip',
          outcome: 'none',
          after: entry.before,
          reasons: [{ code: 'changed-meanwhile' }],
        });
    }
    return [...entries.values(), ...rest].sort((a, b) => compareText(setKey(a), setKey(b)));
  }

  // The first entry tells the whole change. A later plan holds only what was left of it.
  private landed(entry: PlanEntry): void {
    if (this.settled.has(setKey(entry)) || this.settled.has(entryKey(entry))) return;
    if (entry.action !== 'claim' && this.settled.get(`claim ${setKey(entry)}`)?.outcome === 'applied') {
      this.settled.delete(`claim ${setKey(entry)}`);
    }
    this.settled.set(entryKey(entry), { ...entry, outcome: 'applied' });
  }
}
