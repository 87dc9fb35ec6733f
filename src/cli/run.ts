import { setTimeout as delay } from 'node:timers/promises';
import { version } from '../../package.json';
import { withHeartbeat } from '../heartbeat.ts';
import { Runtime } from '../net/runtime.ts';
import { reconcile } from '../reconcile.ts';
import { redactor } from '../report/redact.ts';
import { refusedSettings, succeeded } from '../result.ts';
import { secretsOf } from '../settings/secrets.ts';
import { readSettings } from '../settings/settings.ts';
import { SettingsReader } from '../settings/values.ts';
import { readArguments } from './arguments.ts';
import { helpText } from './help.ts';
import { Terminal } from './terminal.ts';

const EXIT = { done: 0, failed: 1, badSettings: 2 };

export async function runCommand(args: string[], stop: AbortSignal): Promise<number> {
  const { raw, faults, request } = readArguments(args, process.env);
  if (request) {
    process.stdout.write(`${request === 'help' ? helpText() : `nat-dns-sync ${version}`}\n`);
    return EXIT.done;
  }

  const reader = new SettingsReader(raw);
  reader.faults.unshift(...faults);
  const settings = readSettings(reader);
  const { values } = reader;
  const terminal = new Terminal(values, redactor(secretsOf(raw), reader.masksAddresses));
  if (!settings) {
    terminal.report(refusedSettings(reader.faults, values['dry-run']));
    return EXIT.badSettings;
  }

  const hooks = { stop, debug: terminal.debug.bind(terminal), progress: terminal.progress.bind(terminal) };
  while (!stop.aborted) {
    const nextPass = Date.now() + values.interval * 1000;
    terminal.beginPass();
    const result = await withHeartbeat(
      await reconcile(settings, new Runtime({ ...settings, ...hooks })),
      settings,
    );
    terminal.report(result);
    if (values['run-once'])
      return succeeded(result) ? EXIT.done : EXIT[result.badSettings ? 'badSettings' : 'failed'];
    // A failed pass does not end the loop: the next one may find the cause gone.
    await delay(Math.max(0, nextPass - Date.now()), undefined, { signal: stop }).catch(() => {});
  }
  return EXIT.done;
}
