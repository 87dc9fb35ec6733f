// The usual run: 100 names on Cloudflare, and nothing to change.
import { execSync } from 'node:child_process';
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { HOME } from '../test/support/records.js';
import { has, RELEASES } from '../test/support/tools.js';
import { measureCase, measureWithIssue, onFreshZones } from './cloudflare.js';
import { folder, medians, printRow, printTargets, timeScript, versus } from './measure.js';

const IDLE = { scenario: 'idle', names: 100, zones: 1, latency: 0 };

/** Gives the path of a release's action, which it takes from the git history. */
function unpack(version) {
  const place = join(folder, version);
  mkdirSync(place);
  execSync(`git archive ${RELEASES[version]} dist | tar -x -C '${place}'`);
  return join(place, 'dist/index.js');
}

async function printAgainstRelease(version, target, runs) {
  let result = 'not measured: it needs the git history';
  if (has('released')) {
    const contenders = ['dist/index.js', unpack(version)].map(
      (script) => () =>
        onFreshZones(IDLE, (api) =>
          timeScript(script, [], { ...api.inputs, 'ipv4-fixed-address': HOME }, api.env),
        ),
    );
    const [ours, released] = await medians(runs, contenders);
    result = `${versus(ours, released)}, ${ours.requests} requests`;
  }
  printRow(`Against version ${version} (${RELEASES[version]})`, target, result);
}

export async function report({ quick }) {
  printTargets('An idle run with 100 names');
  const { ours, fetchFloor, httpFloor } = await measureCase(IDLE, quick ? 3 : 11);
  printRow('Against the floor on `fetch`', 'at most 1.5×', versus(ours, fetchFloor));
  printRow('Against the floor on `node:http`', 'at most 1.5×', versus(ours, httpFloor));

  // The difference is a few milliseconds, so it takes many runs to see.
  const runs = quick ? 11 : 101;
  await printAgainstRelease('1.1.0', 'at most 1.15×, in 2 requests', runs);
  await printAgainstRelease('1.0.0', 'at most 1.1×, in 2 requests', runs);

  const [plain, tracked] = [ours, await measureWithIssue(IDLE)].map(({ loaded }) =>
    Math.round(loaded / 1000),
  );
  printRow('JavaScript loaded', 'under 1 MB', `${plain} kB; ${tracked} kB with \`open-issue\``);
}
