import { outcomeOf } from './outcome.js';
import { HOME } from './records.js';
import { sync } from './sync.js';
import { QUICK } from './tools.js';

/**
 * `sync` for a test that looks only at `{ code, errors, warnings, plan }`. Starting the bundle is most of such a test's
 * time, so `npm test` runs the source in this process, and `npm run test:all` runs the bundle.
 */
export function quickSync(backend, inputs) {
  const all = { 'ipv4-fixed-address': HOME, ...inputs };
  return QUICK ? outcomeOf(backend, all) : sync(backend, all);
}
