import type { Change as ApiChange, ResourceRecordSet, RRType } from '@aws-sdk/client-route-53';
import { groupBy } from '../../base/collections.ts';
import {
  type Change,
  type ChangeGroup,
  DEFAULT_TTL,
  type RecordSet,
  type SetId,
  setKey,
} from '../../dns/record.ts';
import { presentValue } from '../../dns/value.ts';
import { confirmations } from '../cloud/confirm.ts';
import { StoredZone } from '../contract/stored.ts';
import { OCTAL, type Route53Record } from './records.ts';
import { routingElements } from './routing.ts';

const isWeighted = (set?: RecordSet) => set?.routing?.['aws/weight'] !== undefined;
const familyOf = ({ name, type }: SetId) => setKey({ name, type });

/** A routed claim asks for none: external-dns gives its own the default, and they must be able to join ours. */
function ttlAskedBy({ phase, identifier, after }: Change): number | undefined {
  return phase === 'record' || !identifier ? after?.ttl : undefined;
}

/** A hosted zone as it was read, and the changes that lead on from there. */
export class HostedZone extends StoredZone<Route53Record> {
  private readonly weighted = groupBy(this.sets.filter(isWeighted), familyOf);

  /**
   * An UPSERT would overwrite a racing edit. A DELETE must match what is stored and a CREATE must find
   * nothing, and Route 53 applies the pair as one step, so the name is never empty.
   * It checks each change against those before it, so every DELETE goes first.
   */
  toApiChanges(group: ChangeGroup): ApiChange[] {
    const changes = [...group.changes, ...confirmations(group, this)];
    const deletions: ApiChange[] = [];
    const creations: ApiChange[] = [];
    for (const change of changes) {
      const source = this.of(change)[0]?.source;
      if (source) deletions.push({ Action: 'DELETE', ResourceRecordSet: source });
      if (!change.after) continue;
      const TTL = this.ttlFor(change, changes) ?? source?.TTL ?? DEFAULT_TTL;
      creations.push({ Action: 'CREATE', ResourceRecordSet: { ...this.toApi(change, change.after), TTL } });
    }
    return [...deletions, ...creations];
  }

  private toApi(change: Change, { values, routing }: RecordSet): ResourceRecordSet {
    const { name, type, identifier } = change;
    const records = this.of(change);
    return {
      Name: `${name}.`,
      Type: type as RRType,
      SetIdentifier: identifier,
      ...records[0]?.source,
      ...(routing && routingElements(routing)),
      ResourceRecords: values.map((value) => ({
        Value: records.find((record) => record.value === value)?.text ?? presentValue(type, value, OCTAL),
      })),
    };
  }

  /** Weighted sets must share one TTL. A set that asks for none takes that of the others. */
  private ttlFor(change: Change, changes: readonly Change[]): number | undefined {
    const asked = ttlAskedBy(change);
    if (asked !== undefined || !isWeighted(change.after?.routing ? change.after : change.before))
      return asked;
    const changing = changes.filter((other) => familyOf(other) === familyOf(change));
    const staying = (this.weighted.get(familyOf(change)) ?? []).filter(
      (set) => !changing.some((other) => other.identifier === set.identifier),
    );
    const candidates = [
      ...staying.map(({ ttl }) => ttl),
      ...changing.map(ttlAskedBy),
      ...changing.map(({ before }) => before?.ttl),
    ];
    return candidates.find((ttl) => ttl !== undefined);
  }
}
