import { isAddressType, type RecordSet, type WantedSet } from '../dns/record.ts';
import type { PlanContext } from './context.ts';
import type { Excuse } from './entry.ts';
import { forbids } from './policy.ts';
import { type Slot, wantOf } from './slot.ts';
import { leadsHome } from './stale.ts';

/** What keeps a run from changing a set that is ours. What we cannot see is never taken for gone. */

export const FAMILY_WORDS = { A: 'IPv4 address', AAAA: 'IPv6 prefix' };

export function whyNoDelete({ type }: Slot, context: PlanContext): string | undefined {
  const { policy, deletesHeld, home } = context;
  const forbidden = forbids(policy, 'delete');
  if (forbidden) return forbidden;
  if (isAddressType(type) && ['failed', 'partial'].includes(home[type].state)) {
    return `the lookup of the ${FAMILY_WORDS[type]} failed`;
  }
  return deletesHeld ? 'max-deletes holds it' : undefined;
}

/** Why a set that somebody declared is not this run's to change. */
export function whyFrozen(slot: Slot, context: PlanContext): { reason: string; excuse: Excuse } | undefined {
  const { name, type, identifier, current, standing, share } = slot;
  const { desired, registry } = context;
  const [claim] = standing.ours;
  const resource = claim?.resource;
  if (!resource && type === 'A' && !identifier) return undefined;
  // While others keep the set, the part of a site that is gone is cleared away, whatever that site declared.
  if (share?.peers.length && isOtherSite(slot, context)) return undefined;

  const unsure = (reason?: string) => (reason ? ({ reason, excuse: 'unsure' } as const) : undefined);
  const want = wantOf(slot);
  const unseen = want && want.resource === resource ? undefined : desired.whyUnseen(resource, name);
  if (unseen && !want?.required) return unsure(unseen);
  if (unseen)
    return registry.options.adopt.has(name) ? undefined : unsure(`${unseen}; adopt hands it to names`);

  if (want?.partial && mayLoseAPart(want, current)) return unsure(`kept: ${want.partial}`);
  if (want?.resource) return undefined;
  // The AAAA rule inherits a declared A only where that A could as well be deleted.
  const mayNotDelete = want && whyNoDelete(slot, context);
  return unsure(mayNotDelete && `no longer declared, but ${mayNotDelete}`);
}

/** Whether the shared claim that we take over is another site's, and not ours under a former name. */
export function isOtherSite(slot: Slot, context: PlanContext): boolean {
  const [claim] = slot.standing.ours;
  return Boolean(slot.share && claim?.holds && !context.registry.isSelf(claim)) && !leadsHome(slot, context);
}

/** Several objects can add up to one set, and a value that would go may be that of one that is not heard. */
function mayLoseAPart({ type, values, follows }: WantedSet, current?: RecordSet): boolean {
  if (follows || !current) return false;
  if (isAddressType(type)) return values.length < current.values.length;
  return current.values.length > 1 && current.values.some((value) => !values.includes(value));
}
