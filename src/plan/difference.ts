import { sortedSet } from '../base/collections.ts';
import { isAddressType, type RecordSet, sameRouting, sameValues } from '../dns/record.ts';
import { type Claim, describeOwner, sameTerms } from '../registry/claim.ts';
import type { Intent, PlanContext } from './context.ts';
import { looksOutOfDate } from './following.ts';
import type { Reason } from './reason.ts';
import type { Difference, Found, Kind, Operation, Target } from './slot.ts';

/** The operations that would make a set what it should be. Whether we may do them is for the gates to say. */
export function difference(
  found: Found,
  intent: Intent,
  target: Target | undefined,
  context: PlanContext,
): Difference {
  if (intent.state === 'absent') return toDelete(found, intent.reasons);
  if (!target)
    return { operations: [], reasons: intent.state === 'present' ? [] : intent.reasons, spentClaims: [] };
  return intent.state === 'present'
    ? toDeclared(found, target, Boolean(intent.takesOver), context)
    : toKept(found, target, intent.reasons, context);
}

function toDelete({ current, ownership }: Found, reasons: readonly Reason[]): Difference {
  // An untyped claim without a record of ours may still serve an older external-dns.
  const spentClaims = ownership.claims.filter((claim) => current || claim.type);
  return { operations: spentClaims.length > 0 ? [{ kind: 'delete', needs: [] }] : [], reasons, spentClaims };
}

function toDeclared(found: Found, target: Target, takesOver: boolean, context: PlanContext): Difference {
  const { current, ownership } = found;
  const { newClaim, spentClaims } = claimChange(found, target, context);
  const drift = current ? driftOf(current, target, context) : [];
  const valueKind = isAddressType(found.type) ? 'address' : 'values';
  const tied: Kind[] = ownership.kind !== 'ours' || listsValues(found) ? ['claim'] : [];
  const rerouted = drift.includes('routing');

  const operations: Operation[] = [];
  const add = (kind: Kind, ...needs: Kind[]) => operations.push({ kind, needs: [...needs, 'hand-over'] });
  if (takesOver) add('hand-over');
  if (ownership.mine.length === 0) add('create', 'claim');
  if (drift.includes('values')) add(valueKind, ...tied);
  // A routed set's claim has the same routing policy.
  if (drift.some((part) => part !== 'values')) add('options', ...(rerouted ? ['claim' as const] : tied));
  if (newClaim || spentClaims.length > 0)
    add('claim', 'create', valueKind, ...(rerouted ? ['options' as const] : []));
  return {
    operations,
    reasons: whyChanged(found, target, drift, operations.length > 0),
    newClaim,
    spentClaims,
  };
}

function toKept(found: Found, target: Target, reasons: readonly Reason[], context: PlanContext): Difference {
  const { newClaim, spentClaims } = claimChange(found, target, context);
  const moves = !sameValues(found.current?.values, target.values);
  const tied = moves && listsValues(found);
  const operations: Operation[] = [];
  // Where the claim does not say enough to move the address, a gate blocks this.
  if (moves || looksOutOfDate(found, context))
    operations.push({ kind: 'address', needs: tied ? ['move'] : [] });
  if ((tied || takeOver(found)) && (newClaim || spentClaims.length > 0))
    operations.push({ kind: 'move', needs: tied ? ['address'] : [] });
  return { operations, reasons, newClaim, spentClaims };
}

/** The claim of a set that is or was shared says which values are ours, so the two change together. */
function listsValues({ ownership }: Found): boolean {
  return Boolean(ownership.tagOf || ownership.claims[0]?.holds);
}

/** What leaves the set with exactly one claim of ours. */
function claimChange({ ownership, zone }: Found, target: Target, { registry, provider }: PlanContext) {
  const { claims, tagOf } = ownership;
  const terms = registry.complete(target, {
    ...target.terms,
    holds: tagOf && sortedSet(target.own.map(tagOf)),
  });
  const isRoutedAlike = ({ at }: Claim) =>
    provider.routing !== 'policies' ||
    !target.identifier ||
    sameRouting(zone.get(at, 'TXT', target.identifier)?.routing, target.routing);
  const settled = claims.find(
    (claim) => claim.type && registry.isSelf(claim) && sameTerms(claim, terms) && isRoutedAlike(claim),
  );
  return {
    newClaim: settled ? undefined : registry.write(target, terms, claims[0]),
    // An untyped claim in our name may still serve an older external-dns.
    spentClaims: claims.filter((claim) => claim !== settled && (claim.type || !registry.isSelf(claim))),
  };
}

function driftOf(current: RecordSet, target: RecordSet, { provider }: PlanContext): string[] {
  const isTtlKnown = current.ttl !== undefined || !provider.mayDropTtls;
  const isRouted = target.routing && (provider.routing === 'policies' || current.routing);
  return [
    !sameValues(current.values, target.values) && 'values',
    isTtlKnown && target.ttl !== undefined && target.ttl !== current.ttl && 'ttl',
    target.proxied !== undefined && target.proxied !== current.proxied && 'proxy',
    isRouted && !sameRouting(current.routing, target.routing) && 'routing',
  ].filter((part) => typeof part === 'string');
}

function whyChanged(found: Found, { terms }: Target, drift: string[], writes: boolean): Reason[] {
  const { type, current, ownership } = found;
  if (!current) return [{ code: terms.resource ? 'declared' : 'aaaa-has-no-a' }];
  const isAddress = type === 'A' || (type === 'AAAA' && terms.follows !== 'no');
  const code = drift[0] !== 'values' ? 'options-differ' : isAddress ? 'address-differs' : 'values-differ';
  const differs: Reason[] = drift.length > 0 ? [{ code, about: drift.join() }] : [];
  if (ownership.kind !== 'ours')
    return [...differs, { code: ownership.kind === 'free' ? 'joins' : 'adopted' }];
  if (differs.length > 0) return differs;
  return [writes ? (takeOver(found) ?? { code: 'claim-differs' }) : { code: 'up-to-date' }];
}

/** Says so if one of the set's claims is a former owner's. */
export function takeOver({ ownership, zone }: Found): Reason | undefined {
  const former = ownership.claims.find((claim) => !zone.registry.isSelf(claim));
  return former && { code: 'taken-over', about: describeOwner(former.owner) };
}
