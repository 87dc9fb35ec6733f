import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { RELEASES, runTool } from './tools.js';

/** Takes each release's dist/ out of the git history into `folder`. Gives the path of each, by version. */
export function unpackReleases(folder) {
  const bundles = {};
  for (const [version, commit] of Object.entries(RELEASES)) {
    const root = join(folder, version);
    mkdirSync(root, { recursive: true });
    const archive = runTool('git', ['archive', commit, 'dist'], { encoding: 'buffer' });
    runTool('tar', ['-x', '-f', '-', '-C', root], { input: archive });
    bundles[version] = join(root, 'dist');
  }
  return bundles;
}
