import { isOurRecord, wantOf } from '../slot.ts';
import { EVERYTHING, type Gate } from './gate.ts';

/** If we wrote the name that the address is read from, we would read our own answer back for ever. */
export const sourceHostname: Gate = (slot, { sourceNames, registry }) => {
  const { name, type, ownership } = slot;
  const want = wantOf(slot);
  // A router that keeps only the A of its name leaves room for an AAAA in the prefix.
  const inPrefix = type === 'AAAA' && (want?.follows || ownership.claims.some(({ version }) => version > 1));
  const isSource =
    (sourceNames.A.has(name) && !inPrefix) ||
    (sourceNames.AAAA.has(name) && ['AAAA', 'CNAME'].includes(type));
  if (!isSource) return undefined;

  if (want && registry.options.adopt.has(name))
    return { code: 'source-asked-for', kinds: EVERYTHING, level: 'fail' };
  const excuse = isOurRecord(slot) ? undefined : 'intended';
  return want?.required
    ? { code: 'source-asked-for', kinds: EVERYTHING, level: 'warn', excuse }
    : { code: 'source-hostname', kinds: EVERYTHING, excuse };
};
