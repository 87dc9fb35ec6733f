import { sortedSet } from '../base/collections.ts';
import { moveToPrefix } from '../dns/host-part.ts';
import { isAddressType, sameValues } from '../dns/record.ts';
import type { PlanContext } from './context.ts';
import type { Found } from './slot.ts';

/** What a claim tells of a record's address when its declarer is not heard. */

/** Where our values would be if they all followed the home. Gives nothing while the home is not known. */
export function atHome({ type, ownership }: Found, { home }: PlanContext): string[] | undefined {
  if (!isAddressType(type)) return undefined;
  const [first] = home[type].values;
  if (first === undefined) return undefined;
  if (type === 'A') return [...home.A.values];
  return sortedSet(
    ownership.mine.map((value) => moveToPrefix(value, first, ownership.claims[0]?.prefixLength)),
  );
}

/** Whether a set that may follow the home, wholly or in part, is not where this run found it. */
export function looksOutOfDate(found: Found, context: PlanContext): boolean {
  const { type, ownership } = found;
  const [claim] = ownership.claims;
  // Of the AAAA claims that do not say, only marked ones were written for a host part.
  const mayFollow = claim?.follows ? claim.follows !== 'no' : type === 'A' || claim?.version !== 1;
  if (!mayFollow || !isAddressType(type) || context.home[type].state !== 'found') return false;
  const home = atHome(found, context) ?? [];
  if (type === 'AAAA') return !home.some((value) => ownership.mine.includes(value));
  return claim?.follows === 'partly'
    ? home.some((value) => !ownership.mine.includes(value))
    : !sameValues(ownership.mine, home);
}

/** Whether the shared claim that we take over is another site's, and not ours under a former name. */
export function isFormerSite(found: Found, context: PlanContext): boolean {
  const { claims, mine, tagOf } = found.ownership;
  const [claim] = claims;
  if (!tagOf || !claim?.holds || !isAddressType(found.type) || context.registry.isSelf(claim)) return false;
  return !sameValues(mine, atHome(found, context));
}
