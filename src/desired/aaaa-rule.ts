import { inRanges, parseIpv6, parseIpv6Range, type Range, whyUnreachableIpv6 } from '../dns/address.ts';
import { absent, type Desired, type Families, unknown } from '../plan/context.ts';

export interface RuleSettings {
  /** Whether an AAAA that nothing of ours declares gets a new A. */
  aaaaRule: boolean;
  /** The job answers ACME challenges and nothing else, so it needs no address. */
  onlyChallenges?: boolean;
  allowPrivate: boolean;
  /** `current` is the prefix that this run finds. */
  ipv6Prefixes: readonly (Range | 'current')[];
}

/** An A beside each AAAA that leads home. */
export function aaaaRule(settings: RuleSettings, home: Families): Desired['besideAaaa'] {
  const { allowPrivate, ipv6Prefixes } = settings;
  const byCurrent = ipv6Prefixes.includes('current');
  const ranges = ipv6Prefixes.flatMap((entry) =>
    entry === 'current'
      ? home.AAAA.values.map(parseIpv6Range).filter((range) => range !== undefined)
      : [entry],
  );
  const isInside = (value: string) => parseIpv6(value) && inRanges(value, ranges);
  return (aaaa, declared, existing) => {
    if (!settings.aaaaRule && !declared && existing !== 'made') return undefined;
    if (existing && settings.onlyChallenges && home.A.state === 'unset')
      return unknown('not-read', 'kept: this job only answers challenges');
    if (aaaa.alias) return absent('aaaa-alias', aaaa.alias);
    const reachable = aaaa.values.filter((value) => !whyUnreachableIpv6(value, allowPrivate));
    const [first = ''] = aaaa.values;
    if (reachable.length === 0 && parseIpv6(first))
      return absent('aaaa-unreachable', whyUnreachableIpv6(first, allowPrivate));
    // Doubt about the AAAA stops a new A, but an A that we have must not go stale over it.
    if (aaaa.locked && !existing) return unknown('aaaa-locked', aaaa.locked);
    if (reachable.length === 0 && !existing) return unknown('aaaa-not-ipv6');

    const isOutside = ipv6Prefixes.length > 0 && reachable.length > 0 && !reachable.some(isInside);
    // Nothing remembers the former prefix, so any AAAA beside an A of ours may still be in it.
    if (isOutside && !(byCurrent && existing))
      return byCurrent && home.AAAA.state === 'failed'
        ? unknown('lookup-failed', 'AAAA')
        : absent('aaaa-outside');
    return { state: 'present', want: { name: aaaa.name, type: 'A', values: home.A.values, follows: true } };
  };
}
