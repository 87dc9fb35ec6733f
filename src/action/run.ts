import { debug, isDebug, setSecret } from '@actions/core';
import { Runtime } from '../base/runtime.ts';
import { reconcile } from '../pass/reconcile.ts';
import { readSettings } from '../pass/settings.ts';
import { secretsOf } from '../pass/table.ts';
import { oneLine } from '../report/plain-text.ts';
import { redactor, redactResult } from '../report/redact.ts';
import { type Result, refusedSettings, succeeded } from '../report/result.ts';
import { sayOnce } from '../report/say-once.ts';
import { MASK_SETTINGS, masksAddresses } from '../report/settings.ts';
import { redactWithStandIns } from '../report/stand-ins.ts';
import { tell } from '../report/tell/index.ts';
import { SettingsReader } from '../settings/reader.ts';
import { howToSet, readInputs } from './inputs.ts';
import { maskOutputs, publishLog, publishOutputs, publishSummary } from './publish.ts';
import { INPUTS } from './settings.ts';

export async function runAction(stop: AbortSignal): Promise<number> {
  const inputs = readInputs(process.env);
  const secrets = secretsOf(INPUTS, inputs.raw);
  for (const secret of secrets) setSecret(secret);

  const reader = new SettingsReader(INPUTS, inputs.raw, howToSet);
  reader.faults.push(...inputs.faults);
  if (reader.values.resources?.includes('-')) {
    reader.fault('resources', 'a step has no standard input. Give paths, one a line.');
  }
  const settings = readSettings(reader);
  const { values } = reader;
  const dryRun = values['dry-run'];
  const masked = masksAddresses(reader.of(MASK_SETTINGS));
  const redact = redactor(secrets, masked);

  let result: Result = refusedSettings(reader.faults, dryRun);
  if (settings) {
    const trace = isDebug() ? (text: string) => debug(oneLine(redact(text))) : undefined;
    result = await tell(
      await reconcile(settings, new Runtime({ ...settings, stop, debug: trace })),
      settings,
      { redact },
    );
  }
  result = { ...result, warnings: [...inputs.warnings, ...result.warnings] };

  if (masked && isDebug()) maskOutputs(result);
  const redacted = redactWithStandIns(result, redact);
  const shown = sayOnce(redacted);
  publishLog(shown);
  // Later steps need the real address.
  const published = [publishSummary(shown), publishOutputs(redactResult(result, redactor(secrets, false)))];
  // A cancelled run is no failure of the domain's, and has no whole plan.
  if (!stop.aborted) {
    await Promise.all([
      values['open-issue'] &&
        !dryRun &&
        import('./issue/track.ts').then(({ trackFailure }) => trackFailure(redacted, reader, redact)),
      values['pr-comment'] &&
        import('./comment/keep.ts').then(({ keepComment }) => keepComment(shown, reader, redact)),
    ]);
  }
  return succeeded(result) && published.every(Boolean) ? 0 : 1;
}
