import type { PlannedZone } from '../apply/planned-zone.ts';
import { listed, sortedSet } from '../base/collections.ts';
import { isAddressType, setKey } from '../dns/record.ts';
import { isBlocked, type Slot, wantOf } from '../plan/slot.ts';
import { describeOwner, type Owner, sameOwner } from '../registry/claim.ts';
import type { ZoneState } from '../zones/zone-state.ts';

/**
 * With an empty or changed key, prefix or owner, our own records look like somebody else's, and a run would find
 * nothing to do. These checks tell that from a second owner that shares the zone on purpose.
 */

export interface Suspicion {
  text: string;
  /** `lost`: we own nothing, and what is there looks like ours. Then the run fails, and writes nothing. */
  level: 'warning' | 'error' | 'lost';
}

interface Evidence {
  self: Owner;
  zones: readonly PlannedZone[];
  /** Sets that we want, and that exist without a claim of ours. */
  withheld: readonly Slot[];
  ownsNothing: boolean;
  createsNothing: boolean;
}

const namesOf = (sets: readonly { name: string }[]) => listed(sortedSet(sets.map(({ name }) => name)));
const isWrong = (slot: Slot) => isBlocked(slot, 'address');

export function checkIdentity(zones: readonly PlannedZone[], self: Owner): Suspicion | undefined {
  const slots = zones.flatMap(({ plan }) => plan.slots);
  const evidence = {
    self,
    zones,
    withheld: slots.filter((slot) => wantOf(slot) && slot.current && slot.ownership.claims.length === 0),
    ownsNothing: !zones.some(({ state }) => ownsARecord(state)),
    createsNothing: !slots.some(({ allowed }) => allowed.includes('create')),
  };
  if (self.format !== 'external-dns') return aboutOwner(evidence);
  return aboutKey(evidence) ?? aboutNaming(evidence) ?? aboutKeyAndNaming(evidence) ?? aboutOwner(evidence);
}

function ownsARecord(zone: ZoneState): boolean {
  return [...zone.claims.keys()].some((name) => zone.claimedSets(name).some((id) => zone.data(id)));
}

function aboutKey({ zones, withheld, ownsNothing, createsNothing }: Evidence): Suspicion | undefined {
  const wanted = withheld.filter((slot) => slot.ownership.rival?.sealed && (ownsNothing || isWrong(slot)));
  const sealedIn = ({ state }: PlannedZone) =>
    [...state.claims.values()].flat().filter(({ sealed }) => sealed);
  const sets = wanted.length === 0 && ownsNothing && createsNothing ? zones.flatMap(sealedIn) : wanted;
  if (sets.length === 0) return undefined;
  const text = `The claims on ${namesOf(sets)} are encrypted with a key that this run does not have. Check that txt-encrypt-aes-key is not empty and has not changed. If they are another owner's, leave those names out with exclude-domains.`;
  if (wanted.length > 0 && ownsNothing) return { text, level: 'lost' };
  // Beside records that we can read, an A that only the AAAA rule asks for may well be another owner's.
  return { text, level: wanted.some((slot) => wantOf(slot)?.resource) ? 'error' : 'warning' };
}

function aboutNaming({ self, zones, withheld, ownsNothing }: Evidence): Suspicion | undefined {
  // These have a claim of ours where it belongs, and a second one elsewhere that keeps us from writing.
  const doubled = zones
    .flatMap(({ plan }) => plan.slots)
    .filter(({ ownership: { claims, rival } }) => claims.length > 0 && rival && sameOwner(rival.owner, self));
  const misplaced = zones.flatMap(({ state, plan }) => {
    // A claim whose record was deleted by hand is where it belongs, if that record is still asked for.
    const asked = new Set(plan.slots.filter((slot) => wantOf(slot) && !slot.current).map(({ name }) => name));
    return [...state.claims.values()].flat().flatMap((claim) => {
      const isCandidate = sameOwner(claim.owner, self) && (claim.elsewhere || !asked.has(claim.name));
      const set = isCandidate ? state.misplacedFor(claim) : undefined;
      return set ? { set, at: claim.at } : [];
    });
  });
  const found = [...misplaced, ...doubled.map((set) => ({ set, at: set.ownership.rival?.at }))];
  if (!found[0]) return undefined;
  const text = `Our claims on ${namesOf(found.map(({ set }) => set))} seem to stand where this run does not look for them, as at ${found[0].at}. Check that txt-prefix and txt-suffix are as they were. If such a claim is only left over, delete it.`;
  const keys = new Set(found.map(({ set }) => setKey(set)));
  const wanted = withheld.filter((slot) => keys.has(setKey(slot)));
  if (ownsNothing && wanted.length > 0) return { text, level: 'lost' };
  return { text, level: [...wanted, ...doubled].some(isWrong) ? 'error' : 'warning' };
}

/** With both changed, nothing shows that such a text is a claim at all, so this is never more than a warning. */
function aboutKeyAndNaming({ zones, withheld }: Evidence): Suspicion | undefined {
  // In a shared set, what was our address would stay as a peer's.
  const shared = zones
    .flatMap(({ plan }) => plan.slots)
    .filter(({ type, ownership }) => isAddressType(type) && !ownership.rival && ownership.theirs.length > 0);
  const suspects = [...withheld.filter(isWrong), ...shared].filter(({ name, zone }) =>
    zone.hasSealedTextNear(name),
  );
  if (suspects.length === 0) return undefined;
  const text = `Encrypted texts that may be claims stand near ${namesOf(suspects)}. If they are this job's, check that txt-encrypt-aes-key, txt-prefix and txt-suffix are as they were.`;
  return { text, level: 'warning' };
}

function aboutOwner({ self, withheld, ownsNothing, createsNothing }: Evidence): Suspicion | undefined {
  const suspects = withheld.filter((slot) => {
    const { rival } = slot.ownership;
    if (!rival || rival.sealed || !isAddressType(slot.type)) return false;
    // A former self would have named the same declarer.
    const looksOurs =
      rival.resource && rival.resource === wantOf(slot)?.resource && rival.owner.format === self.format;
    return isWrong(slot) ? ownsNothing || looksOurs : ownsNothing && createsNothing;
  });
  if (suspects.length === 0) return undefined;
  const owners = listed(
    sortedSet(suspects.flatMap(({ ownership: { rival } }) => (rival ? describeOwner(rival.owner) : []))),
  );
  const setting = self.format === 'nat-helper' ? 'registry-tenant' : 'txt-owner-id';
  const text = `This run is ${describeOwner(self)}, so it leaves ${namesOf(suspects)} to ${owners}. If that is this job under its former name, check ${setting} and registry, or take the records over with migrate-from.`;
  return { text, level: 'warning' };
}
