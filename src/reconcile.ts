import { findAddresses } from './address/find.ts';
import { applyZone } from './apply/apply-zone.ts';
import { Planner } from './apply/planner.ts';
import { survey } from './apply/survey.ts';
import { aaaaRule } from './desired/aaaa-rule.ts';
import { loadDeclarer } from './desired/declarer.ts';
import { Findings } from './findings.ts';
import type { Runtime } from './net/runtime.ts';
import type { Entry } from './plan/entry.ts';
import type { Result } from './result.ts';
import type { Settings } from './settings/settings.ts';

/** One pass: read everything, plan, and apply unless it is a dry run. It reports failures and never throws. */
export async function reconcile(settings: Settings, runtime: Runtime): Promise<Result> {
  const { dryRun, allowPrivate, ipv6Prefixes } = settings;
  const findings = new Findings();
  const [addresses, declare, surveyed] = await Promise.all([
    findings.attempt(findAddresses(settings, runtime, findings)),
    findings.attempt(loadDeclarer(settings, findings)),
    findings.attempt(survey(settings, runtime, findings)),
  ]);

  const sync = async (): Promise<readonly Entry[]> => {
    // A partial view must never look like "the records are gone".
    if (!addresses || !declare || !surveyed) return [];
    const rule = aaaaRule({ addresses, allowPrivate, prefixes: ipv6Prefixes });
    const planner = new Planner(
      surveyed,
      settings,
      { aaaaRule: rule, declarations: declare(addresses) },
      findings,
    );
    const zones = await planner.planAll();
    const entries = await surveyed.limit.map(zones, (zone) =>
      dryRun ? zone.plan.entries : applyZone(zone, () => planner.readAgain(zone), runtime),
    );
    return [...entries.flat(), ...planner.homeless()];
  };

  const entries = (await findings.attempt(sync())) ?? [];
  const { errors, warnings, badSettings } = findings;
  return { dryRun, addresses: addresses ?? [], entries, errors: errors.sort(), warnings, badSettings };
}
