import type { Loop } from '../base/loop.ts';
import { Runtime } from '../base/runtime.ts';
import { reconcile } from '../pass/reconcile.ts';
import type { Settings } from '../pass/settings.ts';
import type { Result } from '../report/result.ts';
import type { Terminal } from './terminal.ts';

/** One pass, with its progress on the terminal. */
export function makePass(
  settings: Settings,
  terminal: Terminal,
  stop: AbortSignal,
  loop?: Loop,
): Promise<Result> {
  const hooks = { stop, debug: terminal.debug.bind(terminal), progress: terminal.progress.bind(terminal) };
  terminal.beginPass();
  return reconcile(settings, new Runtime({ ...settings, ...hooks, loop }));
}
