import { type RecordSet, type SetId, setKey } from '../../dns/record.ts';
import type { PlanContext } from '../context.ts';
import { allows, type Slot } from '../slot.ts';
import { editsOf } from '../step.ts';
import { withBlock } from './gate.ts';

const DNSSEC_TYPES = ['RRSIG', 'NSEC', 'NSEC3'];

/** A CNAME stands alone at its name, and a plain set never beside routed ones of its type. */
export function neighbours(slots: Slot[], context: PlanContext): Slot[] {
  const created = slots.filter(isNew);
  const others = created.length > 0 ? staying(slots) : [];
  return slots.map((slot) => {
    if (!isNew(slot)) return slot;
    // Among new sets, a CNAME gives way to any other, and a plain set to routed ones.
    const stronger = created.filter((other) =>
      other.type === slot.type ? other.identifier : slot.type === 'CNAME',
    );
    const rival = [...others, ...stronger].find((other) => clash(slot, other, context));
    const level = slot.identifier ? 'fail' : undefined;
    return withBlock(slot, rival && { code: 'clash', about: rival.type, level });
  });
}

export function isNew(slot: Slot): boolean {
  return !slot.current && allows(slot, 'create');
}

export function clash(
  { name, type, identifier, zone }: Slot,
  other: SetId,
  { provider }: PlanContext,
): boolean {
  if (type === other.type) return !identifier !== !other.identifier;
  if (type !== 'CNAME' && other.type !== 'CNAME') return false;
  const beside = type === 'CNAME' ? other.type : type;
  const isFlattened = provider.proxy && name === zone.zone.name;
  return isFlattened ? beside === 'A' || beside === 'AAAA' : !DNSSEC_TYPES.includes(beside);
}

/** The sets at the name that no allowed operation empties. */
export function staying(slots: readonly Slot[]): RecordSet[] {
  const removals = slots.flatMap(editsOf).filter((edit) => edit.add.length === 0);
  const isRemoved = (set: RecordSet, value: string) =>
    removals.some((edit) => setKey(edit) === setKey(set) && edit.remove.includes(value));
  const { name, zone } = slots[0] as Slot;
  return zone.at(name).filter((set) => set.locked || !set.values.every((value) => isRemoved(set, value)));
}
