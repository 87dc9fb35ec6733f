import { Runtime } from '../../src/net/runtime.ts';
import { reconcile } from '../../src/reconcile.ts';
import { readSettings } from '../../src/settings/settings.ts';
import { SettingsReader } from '../../src/settings/values.ts';
import { TOKEN } from '../stand-ins/cloudflare.js';
import { HOME } from './records.js';

/** For tests that need hundreds of runs, where starting a process for each would take minutes. */

function read(inputs) {
  const reader = new SettingsReader({ token: TOKEN, 'ipv4-fixed-address': HOME, ...inputs });
  return { settings: readSettings(reader), faults: reader.faults };
}

export const faultsIn = (inputs) => read(inputs).faults;

export function settingsFor(inputs) {
  const { settings, faults } = read(inputs);
  if (!settings) throw new Error(faults.join('\n'));
  return settings;
}

/** One pass with no waits between tries. */
export function pass(backend, inputs) {
  process.env.CLOUDFLARE_BASE_URL = backend.env?.CLOUDFLARE_BASE_URL ?? 'http://127.0.0.1:1';
  const settings = settingsFor({ ...backend.inputs, ...inputs });
  return reconcile(settings, new Runtime({ ...settings, backoff: 0 }));
}
