import type { Entry } from '../plan/entry.ts';
import type { ReasonCode } from '../plan/reason.ts';

const ONE_DECLARER = 'Take the name out of one of the two.';
const BY_HAND = 'Change or delete that record at your DNS provider, if you want this name to be kept.';
const SEE_ERRORS = 'Correct the cause that stands under Errors.';

/** A code has none if it needs no remedy, or if its own words give one. */
const REMEDIES: Partial<Record<ReasonCode, string>> = {
  'aaaa-unreachable': 'If the name should lead to the home, give it a public AAAA or list it in names.',
  'aaaa-outside': 'If the name should lead to the home, widen ipv6-prefix-filter or list the name in names.',
  'not-read': 'If another job keeps this name, all is well. If it is no longer wanted, list it in remove.',
  unreadable: 'Its records stay until its source can be read again.',
  'no-declarer': 'Declare the name again or, if it is no longer wanted, list it in remove.',

  'other-owner': 'If that owner is a former setup of yours, take its records over with migrate-from.',
  locked: BY_HAND,
  unclaimed: BY_HAND,
  adoptable: 'If it should follow the home, list the name in adopt.',
  'bad-name': 'Correct the name where it is declared.',
  delegated: 'Keep the name on those servers, or delete the NS records that delegate it.',
  'below-dname': 'Use the name that the DNAME leads to, or delete the DNAME.',
  filtered: 'Widen the domain filters, or take the name out of names.',
  'lookup-failed': SEE_ERRORS,
  'no-source': 'Set source for an A record, or ipv6-source for an AAAA record.',
  fault: 'Correct that where the name is declared.',
  'not-accepted': 'Correct the record where it is declared.',
  'policy-no-delete': 'To allow that, set policy to sync. To delete only this name, list it in remove.',
  'policy-no-update': 'To allow that, set policy to upsert or sync.',
  'max-deletes': 'If these names are really gone, raise max-deletes for one run.',
  identity: SEE_ERRORS,
  clash: BY_HAND,
  'no-routing': 'Take the set identifier out of the object.',
  'bares-address': 'Turn the proxy off for this name, or do not share it.',
  'loses-to-address': ONE_DECLARER,
  'loses-to-owner': ONE_DECLARER,
  'loses-to-first': ONE_DECLARER,

  'write-failed': 'Each pass tries again. If it goes on failing, correct what the message names.',
  'zone-full': 'Delete records that you do not need, or raise the quota.',
  'keeps-changing': 'Stop the other program that writes this record, such as an old dynamic DNS client.',
};

/** What to do about a record set that failed or was left alone. */
export function remedyFor({ code, reason }: Entry): string | undefined {
  // Some reasons end in the very line to add, as in `add "adopt: app.example.com"`.
  return /add "[\w-]+: /.test(reason) ? undefined : REMEDIES[code];
}
