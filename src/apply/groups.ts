import { groupBy, sortedSet } from '../base/collections.ts';
import { type Change, type ChangeGroup, type Premise, sameRouting, setKey } from '../dns/record.ts';
import { MANAGED_TYPES } from '../dns/value.ts';
import { changesAddress, type Edit, type PlanEntry, type Step } from '../plan/entry.ts';
import type { ClaimText } from '../registry/claim.ts';
import type { ZoneState } from '../zones/zone-state.ts';

export interface PlannedGroup extends ChangeGroup {
  /** Identifies the group from one plan to the next. */
  key: string;
  steps: readonly Step[];
  /** It moves a name to another address. */
  urgent: boolean;
}

/** Turns steps into change groups. Steps that touch a common name travel together. */
export function groupSteps(steps: readonly Step[], state: ZoneState): PlannedGroup[] {
  const writing = steps.filter((step) => step.edits.length > 0);
  const namesOf = ({ entry, edits, claims }: Step) => [
    entry.name,
    ...edits.map(({ name }) => name),
    ...claims.map(({ at }) => at),
  ];
  return linked(writing, namesOf).map((members) =>
    toGroup((members[0] as Step).entry.name, members, members, state),
  );
}

/** The group with each new address apart from the TTL or claim that came with it. Those wait for the next plan. */
export function addressesAlone(group: PlannedGroup, state: ZoneState): PlannedGroup {
  const steps = group.steps.map((step) => ({ ...step, edits: step.addressEdits ?? step.edits }));
  return toGroup(group.key, steps, steps, state);
}

/** A refused group in the smallest parts that can be written alone, so that one bad set holds up no other. */
export function splitGroup(group: PlannedGroup, state: ZoneState): PlannedGroup[] {
  const { steps } = group;
  const replacing = steps.some(({ entry }) => entry.type === 'CNAME');
  // Sets that make room for each other stay together.
  const tieOf = ({ entry }: Step) =>
    entry.before && entry.after && sameRouting(entry.before.routing, entry.after.routing)
      ? entryKey(entry)
      : `room ${entry.name} ${replacing ? '' : entry.type}`;
  const parts = [...groupBy(steps, tieOf).values()];
  if (parts.length === 1) return [group];
  return parts.map((members) => toGroup(entryKey((members[0] as Step).entry), members, steps, state));
}

/**
 * The parts that can be written now. Two that change one set, such as a TXT set with the claims on an A and an AAAA,
 * take turns: the second needs a plan that shows what became of the first. Address updates go first, then the A.
 */
export function firstInLine(parts: readonly PlannedGroup[]): PlannedGroup[] {
  const rank = ({ urgent, steps }: PlannedGroup) => (urgent ? 0 : 2) + (steps[0]?.entry.type === 'A' ? 0 : 1);
  const taken = new Set<string>();
  const isFree = ({ changes }: PlannedGroup) => {
    const sets = changes.map(setKey);
    if (sets.some((set) => taken.has(set))) return false;
    for (const set of sets) taken.add(set);
    return true;
  };
  const free = new Set(parts.toSorted((a, b) => rank(a) - rank(b)).filter(isFree));
  return parts.filter((part) => free.has(part));
}

/** Tells a set's entry from the one for its claim alone. */
export function entryKey(entry: PlanEntry): string {
  return entry.action === 'claim' ? `claim ${setKey(entry)}` : setKey(entry);
}

/** Steps that share a tie, directly or through others. */
function linked(steps: readonly Step[], tiesOf: (step: Step) => string[]): Step[][] {
  const links = new Map<string, string>();
  const leader = (tie: string): string => {
    const next = links.get(tie);
    return next === undefined ? tie : leader(next);
  };
  for (const [first = '', ...rest] of steps.map(tiesOf)) {
    for (const tie of rest) if (leader(tie) !== leader(first)) links.set(leader(tie), leader(first));
  }
  return [...groupBy(steps, (step) => leader(tiesOf(step)[0] ?? '')).values()];
}

/** `whole` has the steps of the group that this one is a part of. What they change is no premise. */
function toGroup(
  key: string,
  steps: readonly Step[],
  whole: readonly Step[],
  state: ZoneState,
): PlannedGroup {
  const edits = groupBy(
    steps.flatMap((step) => step.edits),
    setKey,
  );
  const changing = new Set(whole.flatMap((step) => step.edits.map(setKey)));
  const heirs = steps.flatMap((step) => step.heirs ?? []).map(claimPremise);
  const premises = new Map(
    [...heirs, ...steps.flatMap(premisesOf)].map((premise) => [setKey(premise), premise]),
  );
  return {
    key,
    steps,
    urgent: steps.some(({ entry }) => changesAddress(entry)),
    // Deletions go first, to make room for a CNAME or for what replaces one.
    changes: [...edits.values()]
      .map((onOneSet) => combine(onOneSet, state))
      .sort((a, b) => Number(Boolean(a.after)) - Number(Boolean(b.after))),
    premises: [...premises.values()]
      .filter((premise) => !changing.has(setKey(premise)))
      .map((premise) => ({ set: state.get(premise.name, premise.type, premise.identifier), ...premise })),
    heirs,
  };
}

function combine(edits: readonly Edit[], state: ZoneState): Change {
  const { name, type, identifier } = edits[0] as Edit;
  const before = state.get(name, type, identifier);
  const removed = new Set(edits.flatMap((edit) => edit.remove));
  const added = edits.flatMap((edit) => edit.add);
  const values = sortedSet([...(before?.values ?? []).filter((value) => !removed.has(value)), ...added]);
  const record = edits.find((edit) => edit.record)?.record;
  const phase = record ? 'record' : added.length > 0 ? 'claim' : 'release';
  if (values.length === 0) return { name, type, identifier, phase, before };

  // A claim that joins a TXT set leaves that set's TTL alone.
  const ttl = record ? record.ttl : before ? undefined : edits.find((edit) => edit.ttl)?.ttl;
  const { proxied, properties, written } = record ?? {};
  const routing = (record ?? edits.find((edit) => edit.routing))?.routing ?? before?.routing;
  // Spelt out, because Node 20 is slow to add fields after a spread.
  const after = { name, type, identifier, values, ttl, proxied, properties, written, routing };
  return { name, type, identifier, phase, before, after };
}

function premisesOf({ entry, claims }: Step): Premise[] {
  const { name, type, identifier, action } = entry;
  const others = action === 'create' ? (type === 'CNAME' ? [...MANAGED_TYPES] : ['CNAME']) : [];
  if (type === 'A' && action !== 'update') others.push('AAAA');
  return [
    { name, type, identifier },
    ...others.map((other) => ({ name, type: other })),
    ...claims.map(claimPremise),
  ];
}

function claimPremise({ at, identifier, texts }: ClaimText): Premise {
  return { name: at, type: 'TXT', identifier, claim: texts };
}
