import { Transient } from '../../base/runtime.ts';
import { type Change, type ChangeGroup, type RecordSet, setKey, type Zone } from '../../dns/record.ts';
import { readValue } from '../../dns/value.ts';
import { confirmations } from '../cloud/confirm.ts';
import { Refusal, type Snapshot } from '../contract/provider.ts';
import { StoredZone } from '../contract/stored.ts';
import type { ApiSet, ApiZone } from './api.ts';
import { inOrder } from './order.ts';
import { type AzureRecord, idOf, relativeName, toProperties, toRecords } from './records.ts';
import type { SetWrite, SetWriter } from './set-writer.ts';

/** Each set takes a request of its own, and one may take a second. So this many groups are written side by side. */
const GROUPS_AT_ONCE = 10;
/** Azure's limit, where a zone states none of its own. */
const RECORDS_PER_SET = 20;

interface Step {
  change: Change;
  write: SetWrite;
}

/** What became of one group. */
interface Outcome {
  error?: unknown;
  /** Some of its writes stand. */
  changed: boolean;
}

/** An Azure zone as it was read, and the writes that lead on from there. */
export class AzureSnapshot implements Snapshot {
  readonly sets: readonly RecordSet[];
  readonly capacity = GROUPS_AT_ONCE;
  readonly weigh = () => 1;
  private readonly stored: StoredZone<AzureRecord>;
  /** Every set by its key, as it was read or as we last wrote it. Each write changes a set's etag. */
  private readonly latest: Map<string, ApiSet>;

  constructor(
    private readonly zone: Zone,
    private readonly quotas: ApiZone['properties'],
    listed: readonly ApiSet[],
    private readonly writer: SetWriter,
  ) {
    this.latest = new Map(listed.map((set) => [setKey(idOf(set, zone)), set]));
    this.stored = new StoredZone([...this.latest.values()].flatMap((set) => toRecords(set, zone)));
    this.sets = this.stored.sets;
  }

  readonly write = async (groups: readonly ChangeGroup[]): Promise<void> => {
    const plans = groups.map((group) => this.stepsFor(group));
    this.refuseEarly(plans.flat());
    await this.writer.pace.waitFor(plans.flat().length);
    const outcomes = await Promise.all(plans.map((steps) => this.writeGroup(steps)));

    const errors = outcomes.flatMap(({ error }) => error ?? []);
    const [worst] = errors.toSorted((a, b) => gravityOf(b) - gravityOf(a));
    if (worst instanceof Refusal && outcomes.some(({ changed }) => changed))
      throw new Refusal('partial', worst.message);
    if (worst) throw worst;
  };

  private stepsFor(group: ChangeGroup): Step[] {
    return inOrder([...confirmations(group, this.stored), ...group.changes]).map((change) => {
      const { name, type, after } = change;
      const current = this.latest.get(setKey(change));
      const place = {
        zoneId: this.zone.id,
        type,
        relativeName: current?.name ?? relativeName(name, this.zone),
      };
      const properties = after && toProperties(after, this.stored.of(change), current?.properties);
      return { change, write: { place, properties } };
    });
  }

  /** What is sure to fail is refused before its claim is written. */
  private refuseEarly(steps: readonly Step[]): void {
    for (const { change, write } of steps) {
      const refusal = this.writer.knownRefusal(write);
      // A record is deleted even where its claim cannot be.
      if (refusal && change.phase !== 'release') throw refusal;
      const problem = this.whyInvalid(change);
      if (problem) throw new Refusal('invalid', problem);
    }
    const added = steps.filter(({ change }) => change.after && !this.latest.has(setKey(change))).length;
    const maxSets = this.quotas.maxNumberOfRecordSets;
    if (maxSets && added > 0 && this.latest.size + added > maxSets) {
      throw new Refusal(
        'full',
        `The zone is full: Azure allows it ${maxSets} record sets. Delete some, or ask Azure's support for more.`,
      );
    }
  }

  private whyInvalid({ name, type, before, after }: Change): string | undefined {
    if (after && name.includes('*', 1))
      return `Azure takes no star inside a name, as in ${name}. For a wildcard's claim, set txt-wildcard-replacement.`;
    const values = after?.values ?? [];
    const limit = this.quotas.maxNumberOfRecordsPerRecordSet ?? RECORDS_PER_SET;
    // A set that is past the limit already shows that Azure has raised it.
    if (values.length > limit && (before?.values.length ?? 0) <= limit)
      return `Azure allows ${limit} records in a set, and ${name} ${type} would have ${values.length}.`;
    // It would be read back without them, and written again by every run.
    if (
      type === 'TXT' &&
      values.some((value) => !before?.values.includes(value) && readValue(type, value) !== value)
    )
      return 'On Azure, a TXT value cannot have quotes of its own around it.';
    return undefined;
  }

  private async writeGroup(steps: readonly Step[]): Promise<Outcome> {
    const undo: Step[] = [];
    for (const step of steps) {
      const former = this.latest.get(setKey(step.change))?.properties;
      try {
        await this.send(step);
      } catch (error) {
        // A claim that cannot be released harms nobody, so the deleted record is not brought back for it.
        const undone =
          error instanceof Refusal && step.change.phase !== 'release' && (await this.takeBack(undo));
        return { error, changed: !undone && undo.length > 0 };
      }
      undo.unshift({ change: step.change, write: { place: step.write.place, properties: former } });
    }
    return { changed: true };
  }

  /**
   * Puts back what a refused group had written. Above all its claim must go: the record may have been refused
   * because somebody else has just made one, and the claim would make theirs ours.
   */
  private async takeBack(undo: readonly Step[]): Promise<boolean> {
    try {
      for (const step of undo) await this.send(step);
      return true;
    } catch {
      // The zone is read again after this, and the new plan starts from what is left.
      return false;
    }
  }

  private async send({ change, write }: Step): Promise<void> {
    const key = setKey(change);
    const now = await this.writer.send(write, this.latest.get(key));
    if (now) this.latest.set(key, now);
    else this.latest.delete(key);
  }
}

/** Of several errors, the caller must hear the one that asks the most of it. */
function gravityOf(error: unknown): number {
  if (error instanceof Refusal) return error.kind === 'conflict' ? 1 : 0;
  return error instanceof Transient ? 2 : 3;
}
