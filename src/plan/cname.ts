import type { PlanContext } from './context.ts';
import { type Slot, skip } from './decide.ts';
import type { Step } from './entry.ts';

const DNSSEC_TYPES = ['RRSIG', 'NSEC', 'NSEC3'];

/** A CNAME shares its name with nothing. Skips the steps at one name that would break that. */
export function keepCnamesAlone(decided: ReadonlyMap<Slot, Step>, context: PlanContext): Step[] {
  const steps = [...decided.values()];
  const [first] = decided.keys();
  if (!first) return steps;
  const { name, state } = first;
  if (!state.get(name, 'CNAME') && !steps.some(({ entry }) => entry.type === 'CNAME')) return steps;

  const flattened = context.apexCname && name === state.zone.name;
  const clash = (a: string, b: string) => {
    const other = a === 'CNAME' ? b : a;
    if ((a === 'CNAME') === (b === 'CNAME') || DNSSEC_TYPES.includes(other)) return false;
    return !flattened || other === 'A' || other === 'AAAA';
  };
  const removals = steps
    .flatMap((step) => step.edits)
    .filter((edit) => edit.name === name && !edit.add.length);
  const isRemoved = (type: string, value: string) =>
    removals.some((edit) => edit.type === type && edit.remove.includes(value));
  const staying = state
    .at(name)
    .filter((set) => set.locked || !set.values.every((value) => isRemoved(set.type, value)))
    .map((set) => set.type);
  const created = steps.filter(({ entry }) => entry.action === 'create').map(({ entry }) => entry.type);

  const result = [...decided].map(([slot, step]) => {
    if (step.entry.action !== 'create') return { slot, step };
    const rivals = slot.type === 'CNAME' ? [...staying, ...created] : staying;
    const rival = rivals.find((type) => clash(slot.type, type));
    if (!rival) return { slot, step };
    const reason =
      rival === 'CNAME' ? 'the name is a CNAME' : `a CNAME cannot stand beside the ${rival} records`;
    return { slot, step: skip(slot, reason) };
  });

  // When a name changes its type and no new set can be made, deleting the old one would empty the name.
  return result.map(({ slot, step }) => {
    if (step.entry.action !== 'delete') return step;
    const successors = result.filter(
      (other) => 'want' in other.slot.verdict && clash(slot.type, other.slot.type),
    );
    const [stuck] = successors.some((other) => other.step.entry.after) ? [] : successors;
    return stuck ? skip(slot, `kept until its ${stuck.slot.type} replacement can be made`) : step;
  });
}
