import { explain, Fault } from '../base/fault.ts';
import type { Findings } from '../base/findings.ts';
import { type Runtime, Transient } from '../base/runtime.ts';
import type { Zone } from '../dns/record.ts';
import type { PlanEntry } from '../plan/entry.ts';
import { Refusal } from '../providers/contract/provider.ts';
import { type Batch, carryOver, grows, isMixed, isUrgent, narrow, pack, urgentApart } from './batches.ts';
import { addressesAlone, firstInLine, groupSteps, type PlannedGroup, splitGroup } from './groups.ts';
import { isAddressAlone, Ledger } from './ledger.ts';
import type { PlannedZone, ReadZone } from './planned-zone.ts';
import { readBack } from './read-back.ts';

export interface WriterContext {
  runtime: Runtime;
  findings: Findings;
  /** The provider can accept a change and not make it. */
  mayDropChanges?: boolean;
  read(zone: Zone): Promise<ReadZone>;
  plan(zone: ReadZone): Promise<PlannedZone>;
}

/** Lost replies and races in a row, with nothing gained, before the zone is left to the next run. */
const MAX_SETBACKS = 5;
/** After this many refusals in a row, the cause is not a few bad names, and batches fail whole. */
const MAX_REFUSALS = { urgent: 200, other: 64 };
/** A provider without transactions answers a bad change and a passing fault alike. */
const PARTIAL_TRIES = 3;

const stepsOf = (groups: readonly PlannedGroup[]) => groups.flatMap((group) => group.steps);

/**
 * Writes one zone's plan.
 *
 * | A write ends in     | Next                                                       |
 * | ------------------- | ---------------------------------------------------------- |
 * | no reply            | read and plan anew: it may have landed                     |
 * | no reply again      | the same, and send the address updates apart               |
 * | a first conflict    | read and plan anew: somebody was quicker                   |
 * | a first refusal     | send new addresses ahead of their new TTLs and claims      |
 * | a full zone         | write what needs no room, then as much as still fits       |
 * | any other refusal   | narrow it down to the name, then the set, that is at fault |
 * | any other error     | fail all that is left                                      |
 */
export class ZoneWriter {
  private readonly ledger = new Ledger();
  /** Groups that were refused whole, and are written in parts. */
  private readonly apart = new Set<string>();
  private groups: readonly PlannedGroup[] = [];
  private queue: Batch[];
  private setbacks = 0;
  private refusalsInARow = { urgent: 0, other: 0 };
  private wasFull = false;
  private addressesGoAlone = false;
  /** Some work is not in the queue, because it needs a plan that shows what was written before it. */
  private waiting = false;

  constructor(
    private zone: PlannedZone,
    private readonly context: WriterContext,
  ) {
    this.regroup();
    this.queue = pack(this.groups, zone.snapshot);
  }

  writeUrgent(): Promise<void> {
    return this.drain(() => this.ready().find(isUrgent));
  }

  async writeRest(): Promise<void> {
    await this.drain(() => {
      const ready = this.ready();
      return ready.find(isUrgent) ?? ready[0] ?? this.queue[0];
    });
    const { mayDropChanges, read } = this.context;
    if (mayDropChanges && this.ledger.sent.size > 0)
      await readBack(this.ledger, () => read(this.zone.state.zone));
  }

  entries(): PlanEntry[] {
    return this.ledger.report(this.zone.plan.entries);
  }

  /** In a full zone, what needs room waits for all that may make some. */
  private ready(): Batch[] {
    return this.wasFull ? this.queue.filter((batch) => !batch.groups.some(grows)) : this.queue;
  }

  private async drain(next: () => Batch | undefined): Promise<void> {
    const nextInLine = async () => {
      if (this.waiting && !next()) await this.replan();
      return next();
    };
    try {
      for (let batch = await nextInLine(); batch; batch = await nextInLine()) {
        this.queue.splice(this.queue.indexOf(batch), 1);
        await this.write(batch);
      }
    } catch (error) {
      this.ledger.abandon(stepsOf(this.pending()), explain(error));
      this.queue = [];
      this.waiting = false;
    }
  }

  private async write(batch: Batch): Promise<void> {
    const { groups } = batch;
    try {
      await this.zone.snapshot.write(groups);
    } catch (error) {
      if (error instanceof Transient) return this.afterLostReply(batch, error);
      if (!(error instanceof Refusal)) throw error;
      const refused = { ...batch, refusals: batch.refusals + 1 };
      // A conflict that outlasts a new reading is no race.
      if (error.kind === 'conflict' && refused.refusals === 1) return this.startOver([refused], error);
      if (!this.addressesGoAlone && stepsOf(groups).some((step) => step.addressEdits))
        return this.sendAddressesAlone(batch, error);
      if (error.kind === 'full' && batch.groups.some(grows)) return this.afterFullZone(batch, error);
      return this.afterRefusal(refused, error);
    }
    this.ledger.applied(stepsOf(groups));
    this.waiting ||= stepsOf(groups).some(isAddressAlone);
    this.setbacks = 0;
    this.refusalsInARow = { urgent: 0, other: 0 };
    this.context.runtime.progress(`${this.zone.state.zone.name}: ${this.queue.length} writes to go`);
  }

  /** The write may have landed, so it is never simply sent again. */
  private async afterLostReply(batch: Batch, cause: Transient): Promise<void> {
    this.ledger.mayHaveLanded(stepsOf(batch.groups));
    await this.context.runtime.backOff(cause, this.setbacks + 1);
    // One odd change may be what the server chokes on.
    await this.startOver(this.setbacks > 0 ? urgentApart(batch) : [batch], cause);
  }

  /** A provider may refuse a TTL or a claim at every name, and that must stop no address. */
  private async sendAddressesAlone(batch: Batch, cause: Refusal): Promise<void> {
    this.addressesGoAlone = true;
    this.queue.push(...urgentApart(batch));
    if (cause.kind !== 'partial') return this.requeue();
    this.ledger.mayHaveLanded(stepsOf(batch.groups));
    await this.replan();
  }

  private async afterRefusal(batch: Batch, cause: Refusal): Promise<void> {
    // Narrowing a batch down is progress.
    this.setbacks = 0;
    const lane = isUrgent(batch) ? 'urgent' : 'other';
    const searching = ++this.refusalsInARow[lane] <= MAX_REFUSALS[lane];
    const partial = cause.kind === 'partial';
    if (partial) this.ledger.mayHaveLanded(stepsOf(batch.groups));

    const groups =
      batch.groups.length === 1 ? batch.groups.flatMap((group) => this.split(group)) : batch.groups;
    const smaller = groups.length > 1 || groups[0] !== batch.groups[0];
    if (isMixed(groups) || (searching && smaller)) {
      // Halves go to the back, so that good names land before the search goes deep.
      this.queue.push(...narrow({ groups, refusals: cause.kind === 'conflict' ? batch.refusals : 0 }));
    } else if (searching && partial && batch.refusals < PARTIAL_TRIES) {
      await this.context.runtime.backOff(new Transient(cause.message), batch.refusals);
      this.queue.push(batch);
    } else {
      return this.ledger.failed(stepsOf(groups), cause.message);
    }
    if (partial) await this.replan();
  }

  /** A quota is no fault of one name's, so there is nothing to search for. */
  private afterFullZone(refused: Batch, cause: Refusal): void {
    const { snapshot, state } = this.zone;
    const batches = [refused, ...this.queue].map((batch) => ({
      ...batch,
      groups: batch.groups.flatMap((group) => (grows(group) && group.urgent ? this.split(group) : [group])),
    }));
    const growing = batches
      .flatMap(({ groups }) => groups.filter(grows))
      .sort((a, b) => Number(b.urgent) - Number(a.urgent));
    // Batches stay apart, so that a search for a bad group goes on.
    this.queue = batches.flatMap(({ groups, refusals }) =>
      pack(
        groups.filter((group) => !grows(group)),
        snapshot,
        refusals,
      ),
    );

    // Unless something still has to make room, a refusal of one group shows that none is left.
    if (refused.groups.length === 1 && this.queue.length === 0) {
      this.context.findings.errors.push(`${state.zone.name}: ${cause.message}`);
      this.ledger.failed(stepsOf(growing), 'the zone is full', true);
      return;
    }
    // One group goes first, because a zone that refuses is most often full to the last record.
    const size = Math.ceil(refused.groups.length / 4);
    if (!this.wasFull) this.queue.push(...pack(growing.splice(0, 1), snapshot));
    while (growing.length > 0) this.queue.push(...pack(growing.splice(0, size), snapshot));
    this.wasFull = true;
  }

  private async startOver(batches: readonly Batch[], cause: Fault): Promise<void> {
    const before = this.pending().length;
    this.queue.unshift(...batches);
    await this.replan();
    this.setbacks = this.pending().length < before ? 0 : this.setbacks + 1;
    if (this.setbacks >= MAX_SETBACKS) {
      throw new Fault(`${cause.message} Gave up after ${MAX_SETBACKS} tries; the next run tries again.`);
    }
  }

  private async replan(): Promise<void> {
    this.zone = await this.context.plan(await this.context.read(this.zone.state.zone));
    this.ledger.confirm(this.zone.state);
    this.waiting = false;
    this.requeue();
  }

  private requeue(): void {
    this.regroup();
    this.queue = carryOver(this.queue, this.takeTurns(this.pending()), this.zone.snapshot);
  }

  private regroup(): void {
    const { plan, state } = this.zone;
    const groups = groupSteps(plan.steps, state);
    this.groups = this.addressesGoAlone ? groups.map((group) => addressesAlone(group, state)) : groups;
  }

  private split(group: PlannedGroup): PlannedGroup[] {
    // A part's premises leave out what the other parts change, and must stay so.
    if (!this.groups.includes(group)) return [group];
    this.apart.add(group.key);
    return this.takeTurns(splitGroup(group, this.zone.state));
  }

  private takeTurns(parts: readonly PlannedGroup[]): PlannedGroup[] {
    const first = firstInLine(parts);
    this.waiting ||= first.length < parts.length;
    return first;
  }

  private pending(): PlannedGroup[] {
    return this.groups
      .flatMap((group) => (this.apart.has(group.key) ? splitGroup(group, this.zone.state) : [group]))
      .filter((group) => !this.ledger.isFinished(group));
  }
}
