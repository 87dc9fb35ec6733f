import { isAddressType } from '../../dns/record.ts';
import type { Families } from '../context.ts';
import { allows, type Block, isOurRecord, type Slot, wantOf } from '../slot.ts';
import { ENDINGS, EVERYTHING, type Gate } from './gate.ts';

/** A record of ours that is to follow the home, and has no source, fails the run even where others claim it too. */
export const sourceLost: Gate = (slot, context) => {
  const block = wantOf(slot) && homeNotKnown(slot, context);
  return block?.code === 'source-lost' ? block : undefined;
};

/** Each family stands alone: one that is not known keeps its records, and holds up nothing else. */
export const homeNotKnown: Gate = (slot, { home }) => {
  const { type } = slot;
  if (!isAddressType(type)) return undefined;
  const { state } = home[type];
  const want = wantOf(slot);
  if (state === 'unset') return withoutSource(slot, home);
  if (state !== 'found' && allows(slot, ...ENDINGS))
    return { code: 'lookup-failed', about: type, kinds: ENDINGS };
  return state === 'failed' && want?.follows
    ? { code: 'lookup-failed', about: type, excuse: 'intended' }
    : undefined;
};

function withoutSource(slot: Slot, home: Families): Block | undefined {
  const { type, current, intent, ownership, aaaa } = slot;
  const want = wantOf(slot);
  const hasOtherSource = home[type === 'A' ? 'AAAA' : 'A'].state !== 'unset';
  if (intent.state === 'unknown') {
    // A job with no source at all, such as one for ACME challenges, leaves addresses to the job that has one.
    const follows = ['yes', 'partly'].includes(ownership.claims[0]?.follows ?? '');
    if (!current || !follows || !hasOtherSource) return undefined;
    return type === 'A'
      ? { code: 'source-lost', kinds: EVERYTHING, level: 'fail' }
      : { code: 'source-lost', kinds: [], level: 'warn' };
  }
  // Without any source, the declarer's own fault says more.
  if (!want?.follows || (want.fault && !hasOtherSource)) return undefined;
  if (isOurRecord(slot)) return { code: 'source-lost', level: 'fail' };
  // Behind carrier-grade NAT, a name with only an AAAA is what the user is after.
  if (type === 'A' && aaaa) return { code: 'no-source', excuse: 'intended' };
  return { code: 'no-source', level: want.required && !current ? 'fail' : 'warn' };
}
