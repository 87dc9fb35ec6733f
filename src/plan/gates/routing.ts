import { type RecordSet, setKey } from '../../dns/record.ts';
import type { PlanContext } from '../context.ts';
import { allows, type Block, type Kind, type Slot } from '../slot.ts';
import { setAfter } from '../step.ts';
import { UPDATES, withBlock } from './gate.ts';
import { isNew, staying } from './neighbours.ts';

const kinds: readonly Kind[] = ['create', 'values', 'options', 'claim'];

/** Asks the provider about routed sets. A policy that cannot be had fails the run, but stops no new address. */
export function routing(slots: Slot[], context: PlanContext): Slot[] {
  const { provider } = context;
  if (!provider.whyNot) return slots;
  const sets = new Map(staying(slots).map((set) => [setKey(set), set]));
  const updated = slots.filter((slot) => allows(slot, ...UPDATES) && slot.intent.state === 'present');
  // Sets that change their kind of policy together are judged as they will be.
  for (const slot of updated) sets.set(setKey(slot), setAfter(slot) as RecordSet);

  const blocks = new Map<Slot, Block>();
  // Updates are judged before new sets, so that a bad new one holds up none.
  for (const slot of [...updated, ...slots.filter(isNew)]) {
    const set = setAfter(slot) as RecordSet;
    const siblings = [...sets.values()].filter(
      (other) => other.type === set.type && setKey(other) !== setKey(set),
    );
    const about = (set.identifier || set.routing || siblings.length > 0) && provider.whyNot(set, siblings);
    if (about) blocks.set(slot, { code: 'routing', about, kinds, level: 'fail' });
    const outcome = about ? slot.current : set;
    if (outcome) sets.set(setKey(set), outcome);
  }
  return slots.map((slot) => withBlock(slot, blocks.get(slot)));
}
