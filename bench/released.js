import { execSync } from 'node:child_process';
import { join } from 'node:path';
import { HOME } from '../test/support/records.js';
import { RELEASES } from '../test/support/tools.js';
import { onFreshZones } from './cloudflare.js';
import { folder, medians, timeScript } from './measure.js';

/** The difference is a few milliseconds, so it takes many runs to see. */
const RUNS = 101;

/** The same case for this bundle and for the first release's. It needs the git history. */
export async function compareWithReleased(setup) {
  execSync(`git archive ${RELEASES['1.0.0']} dist | tar -x -C '${folder}'`);
  const contenders = ['dist/index.js', join(folder, 'dist/index.js')].map(
    (script) => () =>
      onFreshZones(setup, (api) =>
        timeScript(script, [], { ...api.inputs, 'ipv4-fixed-address': HOME }, api.env),
      ),
  );
  const [ours, released] = await medians(RUNS, contenders);
  return { ours, released };
}
