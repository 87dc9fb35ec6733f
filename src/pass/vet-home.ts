import type { Home, Lookup } from '../address/find.ts';
import { failuresAmong, warnOf } from '../address/health-check.ts';
import { sortedSet } from '../base/collections.ts';
import type { Findings } from '../base/findings.ts';
import type { Runtime } from '../base/runtime.ts';
import { parseIpv4 } from '../dns/address.ts';
import type { Families, Family } from '../plan/context.ts';
import type { ZoneState } from '../zones/zone-state.ts';
import type { Settings } from './settings.ts';
import { whyEcho } from './source-names.ts';

/** Holds what the sources said against the zones. */
export async function vetHome(
  { ipv4, ipv6 }: Home,
  zones: readonly ZoneState[],
  { healthCheck, registry }: Settings,
  runtime: Runtime,
  findings: Findings,
): Promise<Families> {
  const A = await withoutEchoes(ipv4, 'A', zones, findings);
  if (A.state === 'partial' && healthCheck) {
    // One of these may be the address of the site that cannot be looked up. Only the check can tell.
    const published = zones.flatMap((state) =>
      state.sets
        .filter(
          (set) => set.type === 'A' && (state.standing(set).ours.length > 0 || registry.adopt.has(set.name)),
        )
        .flatMap((set) => set.values),
    );
    const unexplained = sortedSet(published).filter(
      (address) => parseIpv4(address) && !A.values.includes(address),
    );
    const failures = (await findings.attempt(failuresAmong(unexplained, healthCheck, runtime))) ?? new Map();
    warnOf(failures, findings);
    A.unhealthy = [...failures.keys()];
  }
  return { A, AAAA: await withoutEchoes(ipv6, 'AAAA', zones, findings) };
}

/** An answer that is our own record counts as a failed lookup. */
async function withoutEchoes(
  { state, values, answers }: Lookup,
  type: 'A' | 'AAAA',
  zones: readonly ZoneState[],
  findings: Findings,
): Promise<Family> {
  const echoes = await Promise.all(answers.map((answer) => whyEcho(answer, type, zones)));
  if (!echoes.some(Boolean)) return { state, values };
  findings.errors.push(...echoes.filter((echo) => echo !== undefined));
  const genuine = answers.filter((_, index) => !echoes[index]).flatMap(({ addresses }) => addresses);
  const left = values.filter((value) => genuine.includes(value));
  return { state: left.length > 0 ? 'partial' : 'failed', values: left };
}
