import type { SetId } from '../dns/record.ts';
import type { Terms } from './claim.ts';

/** The fields that both formats of claim write in the same way. */

export const MARK = 'nat-dns-sync';
/** Stands behind the owner's name in a claim of version 3, so that version 2 takes it for another owner's. */
export const THIRD_MARK = '[v3]';

/** The declarer of listed names. */
export const NAMES = 'names';

export const FIELDS = ['resource', 'holds', 'follows', 'prefix', 'from'] as const;
type Fields = Partial<Record<(typeof FIELDS)[number], string>>;
type Claimed = Partial<Pick<SetId, 'type' | 'identifier'>>;

/** The AAAA rule's records and listed names always follow the home, so their claims do not say so. */
function alwaysFollows({ type, identifier }: Claimed, resource?: string): boolean {
  return resource ? resource === NAMES : type === 'A' && !identifier;
}

export function toFields(
  set: Claimed,
  { resource, holds, follows, prefixLength, deployedBy }: Terms,
): Fields {
  return {
    resource,
    holds: holds?.join('.'),
    follows: alwaysFollows(set, resource) ? undefined : follows,
    prefix: prefixLength?.toString(),
    from: deployedBy,
  };
}

/** `owner` is as it is written, less the mark of version 2. */
export function fromFields(
  set: Claimed,
  owner: string,
  marked: boolean,
  fields: Fields,
): Terms & { id: string } {
  const resource = fields.resource || undefined;
  const isThird = marked && owner.endsWith(THIRD_MARK);
  const follows = (['yes', 'partly', 'no'] as const).find((word) => word === fields.follows);
  return {
    id: isThird ? owner.slice(0, -THIRD_MARK.length) : owner,
    version: isThird ? 3 : marked ? 2 : 1,
    resource,
    holds: marked ? fields.holds?.split('.') : undefined,
    follows: alwaysFollows(set, resource) ? 'yes' : follows,
    prefixLength: /^[1-6]\d$/.test(fields.prefix ?? '') ? Number(fields.prefix) : undefined,
    deployedBy: fields.from || undefined,
  };
}
