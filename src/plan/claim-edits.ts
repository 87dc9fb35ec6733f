import { fitsInDns, isWithin } from '../dns/name.ts';
import type { Claim, ClaimText } from '../registry/claim.ts';
import type { PlanContext } from './context.ts';
import type { Edit } from './entry.ts';
import type { ZoneState } from './zone-state.ts';

const PREFIX_ADVICE = 'set txt-prefix to _owner.%{record_type}. with the final dot';

export function release(claims: readonly ClaimText[]): Edit[] {
  return claims.map(({ at, texts }) => ({ name: at, type: 'TXT', add: [], remove: texts }));
}

/** The edits that leave a set with exactly one claim of ours, or the reason why it can have none. */
export function settleClaim(
  set: { name: string; type: string; resource?: string; ttl?: number },
  ours: readonly Claim[],
  state: ZoneState,
  context: PlanContext,
): Edit[] | string {
  const { registry } = context;
  const settled = ours.find(
    (claim) => claim.type && registry.isSelf(claim) && claim.resource === set.resource,
  );
  // An untyped claim in our name may still serve an older external-dns.
  const edits = release(ours.filter((claim) => claim !== settled && (claim.type || !registry.isSelf(claim))));
  if (settled) return edits;

  const { at, texts } = registry.write(set.name, set.type, set.resource, ours[0]);
  const obstacle = whyNoPlace(set.name, at, state, context);
  if (obstacle) return obstacle;
  const remove = registry.leftovers(state.get(at, 'TXT')?.values ?? []);
  return [...edits, { name: at, type: 'TXT', add: texts, remove, ttl: set.ttl }];
}

function whyNoPlace(name: string, at: string, state: ZoneState, context: PlanContext): string | undefined {
  const locked = state.get(at, 'TXT')?.locked;
  if (locked) return `its claim has no place: the TXT set at ${at} ${locked}`;
  if (at === name) return undefined;

  // The second test is for a provider without zones, where two labels are surely an apex.
  const inZone =
    context.scope.apexOf(at, state.zone) === state.zone.name &&
    isWithin(at, name.split('.').slice(-2).join('.'));
  if (!inZone) return `its claim ${at} would fall outside the zone: ${PREFIX_ADVICE}`;
  if (!fitsInDns(at)) return `its claim's name would be too long: shorten the name, or ${PREFIX_ADVICE}`;
  if (context.registry.wildcardTwin(name)) {
    return "its claim would be taken for the wildcard's: choose another txt-wildcard-replacement";
  }
  const aliased =
    state.get(at, 'CNAME') ?? context.declarations?.byName.get(at)?.find((set) => set.type === 'CNAME');
  return aliased ? `its claim has no place beside the CNAME at ${at}: ${PREFIX_ADVICE}` : undefined;
}
