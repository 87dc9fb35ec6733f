import { setDefaultAutoSelectFamilyAttemptTimeout } from 'node:net';
import { explain } from './fault.ts';

const LAST_PAUSE_MS = 100;

/** Runs a front end. `stop` fires on the first SIGTERM or SIGINT; a second one kills as usual. */
export function runAsProcess(main: (stop: AbortSignal) => Promise<number>): void {
  // Node gives each address of a host 250 ms to connect, which is too little for a satellite or a busy line.
  setDefaultAutoSelectFamilyAttemptTimeout(2000);
  const controller = new AbortController();
  for (const signal of ['SIGTERM', 'SIGINT']) process.once(signal, () => controller.abort());
  const streams = [process.stdout, process.stderr];
  // A reader that has gone away, such as `head`, must not cut a pass short.
  for (const stream of streams) stream.on('error', () => {});

  main(controller.signal)
    .catch((error) => {
      process.stderr.write(`${explain(error)}\n`);
      return 1;
    })
    .then(async (code) => {
      await Promise.all(streams.map((stream) => new Promise((flushed) => stream.write('', flushed))));
      // On Node 24, process.exit() can hang for ever if a compiler thread is waiting for a garbage collection
      // (nodejs/node#54918). So it is called only when something that we gave up on, such as a lookup or a credential
      // helper, keeps the process alive, and after a pause in which such threads can finish.
      process.exitCode = code;
      setTimeout(() => process.exit(code), LAST_PAUSE_MS).unref();
    });
}
