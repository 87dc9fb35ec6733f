import type { Result } from '../report/result.ts';
import { tell } from '../report/tell/index.ts';
import { loopFor } from './between-passes.ts';
import { makePass } from './pass.ts';
import { Schedule } from './schedule.ts';
import type { Server } from './server/index.ts';
import type { Setup } from './setup.ts';
import type { Terminal } from './terminal.ts';

/** A pass ends itself at `run-timeout`. This is the time on top for the heartbeat and the notices. */
const GRACE_SECONDS = 60;

/** Makes passes until `stop`. A failed pass does not end the loop: the next one may find the cause gone. */
export async function runLoop(setup: Setup, terminal: Terminal, stop: AbortSignal): Promise<void> {
  keepHeapSmall();
  const schedule = new Schedule(setup.checked.values.interval * 1000, stop);
  const server = await listen(setup, schedule, terminal);
  const between = loopFor(schedule, setup.checked.values['delete-after'], stop);
  let previous: Result | undefined;

  await schedule.run(async (answer) => {
    const began = performance.now();
    const warnings = await setup.refresh();
    const passed = await makePass(setup.settings, terminal, stop, between);
    server?.record(passed, (performance.now() - began) / 1000);
    // The router need not wait for the monitor.
    answer(passed);

    const warned = { ...passed, warnings: [...warnings, ...passed.warnings] };
    // A pass that a signal cut short is not the start of an outage.
    const loop = stop.aborted ? undefined : { previous };
    const result = await tell(warned, setup.settings, { redact: setup.redact, loop });
    server?.amend(result);
    terminal.report(result);
    previous = result;
    return result;
  });
  await server?.close();
}

/** V8 buys speed with memory, and would let the garbage of many passes grow to several times what one needs. */
function keepHeapSmall(): void {
  const { setFlagsFromString } = process.getBuiltinModule('node:v8');
  for (const flag of ['--optimize-for-size', '--semi-space-growth-factor=1']) setFlagsFromString(flag);
}

async function listen(setup: Setup, schedule: Schedule, terminal: Terminal): Promise<Server | undefined> {
  const { values, masksAddresses } = setup.checked;
  if (!values.listen) return undefined;
  const { startServer } = await import('./server/index.ts');
  return startServer(values.listen, {
    masksAddresses,
    password: () => setup.checked.values['listen-password'],
    isStuck: () => schedule.busySeconds > values['run-timeout'] + GRACE_SECONDS,
    call: () => schedule.call(),
    redact: setup.redact,
    isBusy: () => schedule.busySeconds > 0,
    secondsToNext: () => schedule.secondsToNext,
    log: (level, text) => terminal.log(level, text),
  });
}
