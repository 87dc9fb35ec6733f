import { inject } from 'vitest';
import { sync } from './sync.js';

/** The folder of a release's own bundle, for the `bundle` option of a run. It needs `has('released')`. */
export const releasedBundle = (version) => inject('releases')[version];

/** `sync` with a release's own bundle: the first release's, unless `version` names another of `RELEASES`. */
export function syncAsReleased(backend, inputs, { version = '1.0.0', ...options } = {}) {
  return sync(backend, inputs, { ...options, bundle: releasedBundle(version) });
}
