import type { PlannedZone } from '../apply/planned-zone.ts';
import { listed, sortedSet } from '../base/collections.ts';
import { isAddressType } from '../dns/record.ts';
import { isBlocked, type Slot, wantOf } from '../plan/slot.ts';
import type { ZoneState } from '../plan/zone-state.ts';
import { type Claim, describeOwner, sameOwner } from '../registry/claim.ts';
import { mayBeClaimName } from '../registry/external-dns-names.ts';
import type { RegistryOptions } from '../registry/registry.ts';

/**
 * With an empty or changed key, owner or prefix, our own records look like somebody else's, and a run would find
 * nothing to do. This tells that from a second owner that shares the zone on purpose.
 */

export interface IdentityCheck {
  /** We own nothing, and what we want looks like ours under another key or prefix. */
  lost?: boolean;
  error?: string;
  warning?: string;
}

const namesOf = (slots: readonly Slot[]) => listed(sortedSet(slots.map(({ name }) => name)));

export function checkIdentity(zones: readonly PlannedZone[], { self }: RegistryOptions): IdentityCheck {
  const withheld = zones
    .flatMap(({ plan }) => plan.slots)
    .filter(
      (slot) =>
        wantOf(slot) && slot.current && slot.ownership.claims.length === 0 && slot.ownership.kind !== 'free',
    );
  if (withheld.length === 0) return {};
  const ownsNothing = zones.every(({ state }) => !ownsARecord(state));
  const isWrong = (slot: Slot) => isBlocked(slot, 'address');

  if (self.format === 'external-dns') {
    const sealed = withheld.filter((slot) => slot.ownership.rival?.sealed && (ownsNothing || isWrong(slot)));
    if (sealed.length > 0) {
      const text = `The claims on ${namesOf(sealed)} are encrypted with a key that this run does not have. Check that txt-encrypt-aes-key is not empty and has not changed. If they are another owner's, leave those names out with exclude-domains.`;
      // Beside records that we can read, an A that only the AAAA rule asks for may well be another owner's.
      const fails = ownsNothing || sealed.some((slot) => wantOf(slot)?.resource);
      return fails ? { lost: ownsNothing, error: text } : { warning: text };
    }
    const strays = ownsNothing
      ? zones
          .flatMap(({ state }) => [...state.claims.values()].flat())
          .filter((claim) => sameOwner(claim.owner, self))
      : [];
    for (const slot of withheld) {
      const stray = strays.find((claim) => isMisplaced(claim, slot));
      if (!stray) continue;
      const error = `Our claim on ${slot.name} seems to stand at ${stray.at}, where this run does not look for it. Check that txt-prefix, txt-suffix and txt-wildcard-replacement are as they were. To move the claims on purpose, see the page on migration.`;
      return { lost: true, error };
    }
  }

  // A former self would have named the same declarer.
  const suspects = withheld.filter((slot) => {
    const { rival } = slot.ownership;
    const resource = wantOf(slot)?.resource;
    const looksOurs = resource && rival?.resource === resource && rival.owner.format === self.format;
    return (
      rival && !rival.sealed && isAddressType(slot.type) && (ownsNothing || (looksOurs && isWrong(slot)))
    );
  });
  const createsAny = zones.some(({ plan }) => plan.entries.some(({ action }) => action === 'create'));
  if (suspects.length === 0 || (createsAny && !suspects.some(isWrong))) return {};
  const owners = listed(
    sortedSet(suspects.map(({ ownership }) => describeOwner((ownership.rival as Claim).owner))),
  );
  const setting = self.format === 'nat-helper' ? 'registry-tenant' : 'txt-owner-id';
  return {
    warning: `This run is ${describeOwner(self)}, so it leaves ${namesOf(suspects)} to ${owners}. If that is this job under its former name, check ${setting} and registry, or take the records over with migrate-from.`,
  };
}

function ownsARecord(zone: ZoneState): boolean {
  return [...zone.claims.keys()].some((name) => zone.claimedSets(name).some((id) => zone.data(id)));
}

/** Whether the claim may be this set's, and is read as something else. */
function isMisplaced(claim: Claim, slot: Slot): boolean {
  if (claim.elsewhere) return claim.name === slot.name;
  // A claim whose record was deleted by hand is where it belongs, if that record is still declared.
  return (
    slot.ownership.kind === 'unclaimed' &&
    claim.name !== slot.name &&
    mayBeClaimName(claim.at, slot.name) &&
    claim.resource === wantOf(slot)?.resource
  );
}
