import { isHostName } from '../dns/name.ts';
import { canBeProxied, type RecordSet, setKey, type WantedSet } from '../dns/record.ts';
import { keepCnamesAlone } from './cname.ts';
import { resolveConflicts } from './conflict.ts';
import type { PlanContext, Verdict } from './context.ts';
import { decide, type Slot, skip, warn } from './decide.ts';
import type { Step } from './entry.ts';
import type { ZoneState } from './zone-state.ts';

export interface ZoneContext {
  state: ZoneState;
  parent?: ZoneState;
  /** Names at which an object declares a delegation. */
  delegations: ReadonlySet<string>;
}

/** Plans every record set at one name. The AAAA goes first, because the A follows what becomes of it. */
export function planName(name: string, zone: ZoneContext, context: PlanContext): Step[] {
  const { state, parent } = zone;
  const declared = context.declarations?.byName.get(name) ?? [];
  const { winners, losers } = resolveConflicts(
    declared,
    (type) => state.standing(name, type).ours[0]?.resource,
  );
  const types = new Set([...winners.keys(), ...claimedTypes(name, state, context)]);
  const slotFor = (type: string, verdict: Verdict): Slot => ({
    name,
    type,
    current: state.data(name, type),
    standing: state.standing(name, type, parent),
    verdict,
    state,
  });

  let aaaa = state.get(name, 'AAAA');
  const decided = new Map<Slot, Step>();
  const plan = (type: string): Step => {
    const want = winners.get(type);
    const slot = slotFor(type, want ? { want } : undeclared(type));
    slot.verdict = qualify(slot, aaaa, zone, context);
    const step = context.sourceNames.has(name)
      ? skip(slot, 'the source hostname is never managed')
      : decide(slot, context);
    decided.set(slot, step);
    return step;
  };
  const undeclared = (type: string): Verdict => {
    if (type === 'A' && aaaa) return context.aaaaRule(aaaa);
    const fromObject = type !== 'A' || state.standing(name, type).ours[0]?.resource;
    return { unwanted: fromObject ? 'no longer declared' : 'the AAAA is gone' };
  };

  if (types.delete('AAAA')) {
    const { after } = plan('AAAA').entry;
    aaaa = after && { ...after, proxied: after.proxied ?? aaaa?.proxied ?? false };
  }
  if (aaaa) types.add('A');
  for (const type of types) plan(type);

  const lost = losers.map(({ set, reason }) => warn(slotFor(set.type, { want: set }), reason));
  return [...keepCnamesAlone(decided, context), ...lost];
}

function claimedTypes(name: string, state: ZoneState, { registry }: PlanContext): string[] {
  return (state.claims.get(name) ?? [])
    .filter((claim) => registry.isOurs(claim))
    .flatMap((claim) => claim.type ?? ['A', 'CNAME'].filter((type) => state.get(name, type)))
    .filter((type) => registry.canClaim(type));
}

/** Holds a wanted set against the zone's shape, and fills in the run's TTL and proxy settings. */
function qualify(slot: Slot, aaaa: RecordSet | undefined, zone: ZoneContext, context: PlanContext): Verdict {
  const { name, type, verdict, state } = slot;
  if (type === 'NS' && name === state.zone.name)
    return { keep: "the zone's own NS records are never managed" };
  if (!('want' in verdict)) return verdict;
  if (!isHostName(name)) return { keep: 'the name has characters that a host name cannot have' };
  const hidden = state.hiddenBy(name, type, zone.delegations);
  if (hidden) return { keep: hidden };

  const want = withOptions(verdict.want, slot.current, aaaa, context);
  const adjusted = context.adjusted?.get(setKey(want));
  if (adjusted === null) return { keep: 'the provider does not accept this record' };
  return { want: adjusted ? { ...want, ...adjusted } : want };
}

function withOptions(
  want: WantedSet,
  current: RecordSet | undefined,
  aaaa: RecordSet | undefined,
  context: PlanContext,
): WantedSet {
  const ttl = want.ttl ?? context.ttl;
  if (context.proxied === undefined || !canBeProxied(want.type)) return { ...want, ttl, proxied: undefined };
  // Cloudflare proxies a whole set as soon as one of its records is proxied.
  const inherited = want.type === 'A' && aaaa ? aaaa.proxied !== false : undefined;
  const proxied = want.proxied ?? (context.proxied === 'inherit' ? inherited : context.proxied);
  // A proxied record reads back "automatic" whatever TTL it was given.
  return { ...want, proxied, ttl: (proxied ?? current?.proxied) ? undefined : ttl };
}
