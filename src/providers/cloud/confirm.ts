import { type Change, type ChangeGroup, setKey } from '../../dns/record.ts';
import { claimsToConfirm, type Stored, StoredZone } from '../contract/stored.ts';

/**
 * Claims that must still be there when a group lands, as changes that change nothing: writing one fails if it has
 * changed since it was read. A set that the group changes anyway needs none.
 */
export function confirmations<T extends Stored>(group: ChangeGroup, stored: StoredZone<T>): Change[] {
  const sets = new Map([...claimsToConfirm(group), ...(group.heirs ?? [])].map((id) => [setKey(id), id]));
  for (const change of group.changes) sets.delete(setKey(change));
  return Array.from(sets.values(), ({ name, type, identifier }) => {
    const id = { name, type, identifier };
    const [set] = new StoredZone(stored.of(id)).sets;
    return { ...id, phase: 'claim', before: set, after: set };
  });
}
