import { asksForProxy, setKey } from '../../dns/record.ts';
import { wantOf } from '../slot.ts';
import type { Gate } from './gate.ts';

/** What is declared may be faulty, or more than the registry or the provider can do. */
export const unfit: Gate = (slot, { registry, provider, adjusted }) => {
  const { identifier, ownership, zone } = slot;
  const want = wantOf(slot);
  if (slot.target && adjusted?.get(setKey(slot)) === null) return { code: 'not-accepted' };
  if (!want) return undefined;
  if (identifier && !provider.routing) return { code: 'no-routing', level: 'fail' };
  if (ownership.kind !== 'ours' && !registry.canClaim(want))
    return { code: 'needs-registry', level: identifier ? 'fail' : 'warn' };
  if (want.fault) return { code: 'fault', about: want.fault, level: 'fail' };
  // Without a secret in its tags, anyone could try every IPv4 address against a shared claim.
  const bares = ownership.tagOf && asksForProxy(want) && !zone.zone.secret;
  return bares ? { code: 'bares-address', level: 'fail' } : undefined;
};
