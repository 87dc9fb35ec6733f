import { Runtime } from '../../src/base/runtime.ts';
import { reconcile } from '../../src/pass/reconcile.ts';
import { readSettings } from '../../src/pass/settings.ts';
import { failuresOf, warningsOf } from '../../src/report/describe.ts';
import { toPlanJson } from '../../src/report/plan-json.ts';
import { refusedSettings, succeeded } from '../../src/report/result.ts';
import { tell } from '../../src/report/tell/index.ts';
import { SettingsReader } from '../../src/settings/reader.ts';
import { BASE_ENV } from './bundle.js';
import { TABLE } from './table.js';

/**
 * One run of the source in this process, as a user sees it: `{ code, errors, warnings, plan }`, with the command
 * line's exit code. It gets no setting but the backend's and `inputs`. With `loop`, it is one of that loop's passes.
 */
export async function outcomeOf(backend, inputs, loop) {
  Object.assign(process.env, BASE_ENV, backend.env);
  const reader = new SettingsReader(TABLE, { ...backend.inputs, ...inputs });
  const settings = readSettings(reader);
  const result = settings ? await passAndTell(settings, loop) : refusedSettings(reader.faults, false);
  const failure = result.badSettings ? 2 : 1;
  return {
    code: succeeded(result) ? 0 : failure,
    errors: failuresOf(result),
    warnings: warningsOf(result),
    plan: toPlanJson(result),
  };
}

async function passAndTell(settings, loop) {
  const result = await reconcile(settings, new Runtime({ ...settings, backoff: 0, loop }));
  return tell(result, settings, { redact: (text) => text });
}
