import { findHome, type Lookup } from '../address/find.ts';
import { applyPlans } from '../apply/index.ts';
import { Findings } from '../base/findings.ts';
import type { Runtime } from '../base/runtime.ts';
import { loadDesired } from '../desired/index.ts';
import type { Entry } from '../plan/entry.ts';
import type { Producer } from '../plan/producer.ts';
import { shortfallErrors, staleWarnings } from '../report/describe.ts';
import { worded } from '../report/reasons.ts';
import { redactor } from '../report/redact.ts';
import type { Result } from '../report/result.ts';
import type { ZoneState } from '../zones/zone-state.ts';
import { adviceOn, nothingToKeep } from './advice.ts';
import { Planner } from './planner.ts';
import type { Settings } from './settings.ts';
import { sourceNames } from './source-names.ts';
import { survey } from './survey.ts';
import { vetHome } from './vet-home.ts';

/** One pass: read everything, plan, and apply unless it is a dry run. It reports failures and never throws. */
export async function reconcile(settings: Settings, runtime: Runtime): Promise<Result> {
  const { dryRun } = settings;
  const findings = new Findings();
  const providerRuntime = runtime.branch();
  const [found, desire, surveyed] = await Promise.all([
    findHome(settings, runtime, findings),
    loadDesired(settings, runtime, findings),
    findings.attempt(survey(settings, providerRuntime, findings)),
  ]);
  const states = surveyed?.zones.map(({ state }) => state) ?? [];
  const home = await vetHome(found, states, settings, runtime, findings);

  const sync = async (): Promise<readonly Entry[]> => {
    const families = Object.values(home).filter(({ state }) => state !== 'unset');
    const lost = families.length > 0 && families.every(({ state }) => state === 'failed');
    if (!surveyed || (lost && settings.remove.size === 0)) return [];

    const namesOf = ({ answers }: Lookup, type: string) =>
      new Set(answers.flatMap((answer) => [...sourceNames(answer, type, states)]));
    const sources = { A: namesOf(found.ipv4, 'A'), AAAA: namesOf(found.ipv6, 'AAAA') };
    const desired = await desire(home, surveyed.scope);
    const planner = new Planner(surveyed, settings, { desired, home, sourceNames: sources }, findings);
    const zones = await planner.planAll();
    findings.warnings.push(...adviceOn(zones, surveyed.scope, settings));

    const planned = dryRun
      ? zones.flatMap(({ plan }) => plan.entries)
      : await applyPlans(zones, surveyed.limit, {
          runtime,
          findings,
          mayDropChanges: surveyed.provider.mayDropChanges,
          read: (zone) => planner.read(zone),
          plan: (zone) => planner.planAgain(zone),
        });
    const entries = [...planned, ...planner.homeless()].map(worded);
    // After an error, the names may be in what could not be read.
    if (entries.length + findings.errors.length === 0)
      findings.notes.push(nothingToKeep(surveyed.scope, settings));
    if (!dryRun) await findings.attempt(tellProducers(desired.producers, entries, settings.secrets));
    return entries;
  };

  const entries = (await findings.attempt(sync())) ?? [];
  return {
    dryRun,
    addresses: home.A.values,
    ipv6Prefix: home.AAAA.values[0],
    entries,
    errors: [...new Set([...findings.errors, ...shortfallErrors(entries)])].sort(),
    warnings: [...findings.warnings, ...staleWarnings(entries)],
    notes: findings.notes,
    foundA: runtime.loop && publicAddresses(states),
    badSettings: findings.badSettings,
    requests: providerRuntime.requests,
  };
}

/** What a producer hears may be shown to others, as in a cluster's Events. */
async function tellProducers(
  producers: readonly Producer[],
  entries: readonly Entry[],
  secrets: readonly string[],
): Promise<void> {
  const redact = redactor(secrets, false);
  for (const producer of producers)
    await producer.hear?.(
      entries.map((entry) => ({
        ...entry,
        reason: redact(entry.reason),
        shortfall: entry.shortfall && redact(entry.shortfall),
      })),
    );
}

function publicAddresses(zones: readonly ZoneState[]): Result['foundA'] {
  const sets = zones.flatMap(({ zone, sets }) =>
    zone.private ? [] : sets.filter(({ type }) => type === 'A'),
  );
  return new Map(sets.map(({ name, values }) => [name, values]));
}
