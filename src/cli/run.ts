import { version } from '../../package.json';
import { explain } from '../base/fault.ts';
import { refusedSettings, succeeded } from '../report/result.ts';
import { tell } from '../report/tell/index.ts';
import { readArguments } from './arguments.ts';
import { helpText } from './help.ts';
import { runLoop } from './loop.ts';
import { makePass } from './pass.ts';
import { checkArguments, redactorFor, Setup } from './setup.ts';
import { Terminal } from './terminal.ts';

const EXIT = { done: 0, failed: 1, badSettings: 2 };

export async function runCommand(args: string[], stop: AbortSignal): Promise<number> {
  const given = readArguments(args, process.env);
  if (given.request === 'healthz') {
    process.stdout.write(`${await (await import('./healthz.ts')).askLoop(args)}\n`);
    return EXIT.done;
  }
  if (given.request) {
    process.stdout.write(`${given.request === 'help' ? helpText() : `nat-dns-sync ${version}`}\n`);
    return EXIT.done;
  }

  const checked = await checkArguments(given);
  const { settings, values, faults } = checked;
  const atStart = new Terminal(values, redactorFor(checked));
  for (const warning of given.warnings) atStart.log('warning', warning);
  if (!settings) {
    atStart.report(refusedSettings(faults, values['dry-run']));
    return EXIT.badSettings;
  }

  const setup = new Setup(checked, settings, given.files);
  const terminal = new Terminal(values, setup.redact);
  if (!values['run-once']) {
    try {
      await runLoop(setup, terminal, stop);
      return EXIT.done;
    } catch (error) {
      // Such as a port that is taken. It belongs in the log, in the log's format.
      terminal.log('error', explain(error));
      return EXIT.failed;
    }
  }
  const result = await tell(await makePass(settings, terminal, stop), settings, { redact: setup.redact });
  terminal.report(result);
  return succeeded(result) ? EXIT.done : EXIT[result.badSettings ? 'badSettings' : 'failed'];
}
