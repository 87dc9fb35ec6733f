import { isAddressType, type WantedSet } from '../dns/record.ts';
import type { Claim } from '../registry/claim.ts';
import { absent, type Intent, type PlanContext, unknown } from './context.ts';
import { isFormerSite } from './following.ts';
import type { Declarer } from './producer.ts';
import { type Found, isOurRecord } from './slot.ts';

/** What is declared at the set's name. */
export interface Declared {
  /** The declaration that won this set. */
  want?: WantedSet;
  aaaa?: WantedSet;
  hasRoutedA?: boolean;
}

/** Whether a set is present, absent or unknown. Gives nothing for one that is neither asked for nor ours. */
export function intentFor(found: Found, declared: Declared, context: PlanContext): Intent | undefined {
  const { name, type, identifier, ownership } = found;
  const { want } = declared;
  const [claim] = ownership.claims;
  if (context.remove.has(name)) return absent('removed');

  const { producers } = context.desired;
  const producerOf = (declarer: Declarer) => producers.find((each) => each.speaksFor(declarer));
  // While peers keep the set, the part of a site that is gone is cleared away, whatever that site declared.
  const isCleared = ownership.peers.length > 0 && isFormerSite(found, context);
  if (claim?.resource && claim.resource !== want?.resource && !isCleared) {
    const declarer = { resource: claim.resource, deployedBy: claim.deployedBy };
    const producer = producerOf(declarer);
    const doubt = producer?.doubt(declarer, found);
    // Another producer's word beats a doubt. Within one producer, an object that cannot be read keeps its name.
    const keepsName = want?.resource && doubt?.unreadable && producerOf(want as Declarer) === producer;
    if (doubt && (!want || keepsName))
      return unknown(doubt.unreadable ? 'unreadable' : 'not-read', doubt.reason);
  }
  if (want) return fromDeclaration(want, found);
  const rest = claim?.resource ? absent('undeclared') : unknown('no-declarer');
  const intent = type === 'A' && !identifier ? fromAaaa(found, declared, context) : rest;
  // One commit may move a name to another producer, and have a typo there.
  const ends = intent?.state === 'absent' || (intent?.state === 'present' && intent.takesOver);
  const heir = claim && ends && !isCleared && producers.map((each) => each.mayWant?.(name)).find(Boolean);
  return heir ? unknown('unreadable', heir) : intent;
}

function fromDeclaration(want: WantedSet, found: Found): Intent {
  const { name, zone } = found;
  if (want.partial && isOurRecord(found) && mayLoseAPart(want, found.ownership.mine))
    return unknown('unreadable', want.partial);
  // A guess changes nothing that its declarer has published, unless that is the same guess.
  const differs = (claim: Claim) =>
    claim.resource === want.resource && !(claim.type === want.type && claim.follows === 'yes');
  const isPublished = () => zone.at(name).some((set) => zone.standing(set).ours.some(differs));
  return want.provisional && isPublished()
    ? unknown('unreadable', want.provisional)
    : { state: 'present', want };
}

/** Several objects can add up to one set, and a value that would go may be that of one that is not heard. */
function mayLoseAPart({ type, values, follows }: WantedSet, published: readonly string[]): boolean {
  if (follows) return false;
  if (isAddressType(type)) return values.length < published.length;
  return published.length > 1 && published.some((value) => !values.includes(value));
}

/** A plain A that nothing declares may still be called for by the AAAA beside it. */
function fromAaaa(found: Found, declared: Declared, { desired }: PlanContext): Intent | undefined {
  const { aaaa, ownership } = found;
  const [claim] = ownership.claims;
  if (declared.hasRoutedA) return claim && absent('replaced');
  const left = claim?.resource;
  const existing = isOurRecord(found) ? (left ? 'left' : 'made') : undefined;
  const intent = aaaa && desired.besideAaaa(aaaa, declared.aaaa !== undefined, existing);
  if (!intent) return claim && absent(left || aaaa ? 'undeclared' : 'aaaa-gone');
  // A declarer that now asks for the AAAA has not left the name.
  const takesOver = existing === 'left' && left !== declared.aaaa?.resource;
  return intent.state === 'present' ? { ...intent, takesOver } : intent;
}
