// The command line's loop.
import { measureCall } from './loop-call.js';
import { measureMemory } from './loop-memory.js';
import { printRow, printTargets, versus } from './measure.js';

export async function report({ quick }) {
  printTargets('The loop');
  const { ours, bare } = await measureCall();
  printRow(
    "From the router's call to 100 updated names, 50 ms, against the bare requests",
    'at most 1.5×',
    versus(ours, bare),
  );
  if (quick) return;
  const { growth, megabytes, cpuMs } = await measureMemory();
  printRow(
    '10,000 passes: growth of the heap, and peak memory',
    'under 5 MB, under 100 MB',
    `${growth.toFixed(1)} MB, ${Math.round(megabytes)} MB (${Math.round(cpuMs)} ms of CPU a pass)`,
  );
}
