import { groupBy } from '../base/collections.ts';
import { passes } from '../dns/filter.ts';
import { isWithin, lineage } from '../dns/name.ts';
import type { RecordSet, WantedSet } from '../dns/record.ts';
import type { Producer } from '../plan/producer.ts';
import { type Slot, wantOf } from '../plan/slot.ts';
import { setAfter } from '../plan/step.ts';
import type { Scope } from '../zones/scope.ts';
import type { ZoneState } from '../zones/zone-state.ts';

/**
 * A wildcard answers only for names that do not exist, and a record makes its name and all above it exist
 * (RFC 4592). So our `_acme-challenge.shop` takes `shop` away from `*.example.com`. Where the wildcard is ours, such
 * a name gets a copy of it.
 */

const WILDCARD = 'wildcard';
const ANSWERS = ['A', 'AAAA', 'CNAME'];

/** A name that a record of ours hides from a wildcard, or once hid. */
export interface Hidden {
  name: string;
  by: string;
  wildcard: string;
  /** The wildcard's sets that are ours, at this name. */
  copies: WantedSet[];
  /** Whether the plan leaves the name without some answer of the wildcard's. */
  losesAnswer: boolean;
}

/** A set as a plan leaves it. */
interface Standing {
  set: RecordSet;
  isOurs: boolean;
  isCopy: boolean;
  slot?: Slot;
}

/** Copies are worked out from each zone's plan, by `hiddenNames`. One that is not asked for is absent. */
export function wildcardCopies({ filter }: Scope): Producer {
  return {
    sets: [],
    speaksFor: ({ resource }) => resource === WILDCARD,
    doubt: ({ deployedBy }) =>
      passes(filter, `*.${deployedBy}`)
        ? undefined
        : { reason: 'kept: the filters leave out the wildcard that it copies' },
  };
}

export function hiddenNames(zone: ZoneState, slots: readonly Slot[]): Hidden[] {
  const isWildcard = ({ name }: { name: string }) => name.startsWith('*.');
  if (!zone.sets.some(isWildcard) && !slots.some(isWildcard)) return [];
  const byName = groupBy(afterPlan(zone, slots), ({ set }) => set.name);
  const answersAt = (name: string) =>
    (byName.get(name) ?? []).filter(({ set, isCopy }) => !isCopy && [...ANSWERS, 'NS'].includes(set.type));

  // Each name that exists, with one of the records that make it so.
  const [ours, theirs] = [new Map<string, string>(), new Map<string, string>()];
  for (const { set, isOurs, isCopy } of [...byName.values()].flat())
    if (!isCopy) for (const name of lineage(set.name)) (isOurs ? ours : theirs).set(name, set.name);

  const wildcardFor = (name: string): string | undefined => {
    for (const above of lineage(name).slice(1)) {
      if (answersAt(`*.${above}`).length > 0) return `*.${above}`;
      if (theirs.has(above) || answersAt(above).length > 0) return undefined;
    }
    return undefined;
  };

  // A copy may be in use, so it stays for as long as anybody's record hides its name.
  const hasCopy = (name: string) => zone.claims.get(name)?.some(({ resource }) => resource === WILDCARD);
  const hidden = new Map([
    ...[...ours].filter(([name]) => !theirs.has(name)),
    ...[...theirs].filter(([name]) => hasCopy(name)),
  ]);

  return [...hidden].flatMap(([name, by]) => {
    // Nobody asks for the address of a name such as _tcp.example.com.
    if (
      /^[_*]/.test(name) ||
      name === zone.zone.name ||
      !isWithin(name, zone.zone.name) ||
      answersAt(name).length > 0
    )
      return [];
    const wildcard = wildcardFor(name);
    if (!wildcard) return [];
    const answers = answersAt(wildcard).filter(({ set }) => set.type !== 'NS');
    const copied = (byName.get(name) ?? []).filter(({ isCopy }) => isCopy).map(({ set }) => set.type);
    const copies = answers.flatMap(({ slot, isOurs }) =>
      slot && isOurs && !slot.identifier ? copyOf(slot, name) : [],
    );
    return { name, by, wildcard, copies, losesAnswer: answers.some(({ set }) => !copied.includes(set.type)) };
  });
}

function afterPlan(zone: ZoneState, slots: readonly Slot[]): Standing[] {
  const key = ({ name, type, identifier }: RecordSet | Slot) => `${name} ${type} ${identifier}`;
  // Of several slots for one set, the first is the winner's.
  const planned = new Map(slots.toReversed().map((slot) => [key(slot), slot]));
  const untouched = zone.sets
    .filter((set) => !planned.has(key(set)))
    .flatMap((whole) => {
      const set = zone.data(whole);
      const [claim] = zone.standing(whole).ours;
      return set ? { set, isOurs: claim !== undefined, isCopy: claim?.resource === WILDCARD } : [];
    });
  const touched = [...planned.values()].flatMap((slot) => {
    const set = setAfter(slot);
    const writes = slot.allowed.length > 0;
    const isOurs = writes ? !slot.allowed.includes('delete') : slot.ownership.kind === 'ours';
    // The AAAA rule has no declarer. Beside a copy of an AAAA, it does not make a copy of an A any less of one.
    const declarer = writes && wantOf(slot)?.resource ? wantOf(slot) : slot.ownership.claims[0];
    return set ? { set, isOurs, isCopy: isOurs && declarer?.resource === WILDCARD, slot } : [];
  });
  return [...untouched, ...touched];
}

function copyOf(wildcard: Slot, name: string): WantedSet {
  const { type, current, target, ownership } = wildcard;
  const [claim] = ownership.claims;
  const kept = {
    type,
    values: target?.own ?? ownership.mine,
    follows: claim?.follows === 'yes',
    prefixLength: claim?.prefixLength,
  };
  return {
    ...(wantOf(wildcard) ?? kept),
    name,
    proxied: target?.proxied ?? current?.proxied,
    resource: WILDCARD,
    deployedBy: wildcard.name.slice(2),
    origin: wildcard.name,
    since: 3,
    required: false,
    onlyIfOwned: undefined,
    provisional: undefined,
  };
}
