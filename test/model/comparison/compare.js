import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { zoneOf } from '../../stand-ins/name-server.js';
import { outcomeOf } from '../../support/outcome.js';
import { parseLine } from '../../support/records.js';
import { releasedOutcomeOf } from '../../support/released-in-process.js';
import { asDocuments } from '../sources/objects.js';
import { describeRun, SUBZONE, ZONE } from './cases.js';

const RELEASE = '1.1.0';

/** What a plan does to a set, without the wording. A set that it does not list stays as it is. */
function effectOf(entry) {
  if (!entry) return { does: 'nothing' };
  const { action, outcome, after, ttl, proxied, routing } = entry;
  if (outcome === 'failed') return { does: 'fail' };
  if (outcome === 'none') return { does: 'nothing' };
  if (action !== 'create' && action !== 'update') return { does: action };
  const [newTtl, newProxied] = [ttl, proxied].map((option) => option.after ?? option.before);
  return { does: action, values: after, ttl: newTtl, proxied: newProxied, routing: routing.after };
}

/** A declarer that loses a set has an entry too. The one that tells most of the set counts. */
const weightOf = ({ outcome, reason }) =>
  ({ planned: 3, failed: 2 })[outcome] ?? Number(!reason.startsWith('loses to'));

const sideOf = (entry) => ({
  resource: entry?.resource,
  code: entry?.code,
  reason: entry?.reason,
  ...effectOf(entry),
});

function bySet({ entries }) {
  const sets = new Map();
  for (const entry of entries) {
    const key = [entry.name, entry.type, entry.identifier, 'in', entry.zone].filter(Boolean).join(' ');
    if (!sets.has(key) || weightOf(entry) > weightOf(sets.get(key))) sets.set(key, entry);
  }
  return sets;
}

/** Lets the release make the case's earlier run. Then both plan the later one, on the very same zones. */
export async function plansFor(generated, api, folder) {
  const { lines, subzone, earlier, later } = generated;
  const zones = subzone === 'from the start' ? [ZONE, SUBZONE] : [ZONE];
  api.zones.length = 0;
  api.requests.length = 0;
  for (const zone of zones)
    api.addZone(
      zone,
      lines.filter((line) => zoneOf(parseLine(line).name, zones) === zone),
    );

  function inputsOf(run) {
    const { inputs, objects, isBroken } = describeRun(run);
    if (!objects) return inputs;
    const path = join(folder, 'objects.yaml');
    writeFileSync(path, asDocuments(objects));
    return { ...inputs, resources: isBroken ? `${path}\n${join(folder, 'missing.yaml')}` : path };
  }
  await releasedOutcomeOf(RELEASE, api, inputsOf(earlier));
  if (subzone === 'later') api.addZone(SUBZONE, []);
  const inputs = { ...inputsOf(later), 'dry-run': 'true' };
  return { old: await releasedOutcomeOf(RELEASE, api, inputs), now: await outcomeOf(api, inputs) };
}

/** How many sets the plans have, and each of these on which they differ. The exit code counts as one more. */
export function differencesBetween({ old, now }) {
  const [oldSets, newSets] = [bySet(old.plan), bySet(now.plan)];
  const keys = [...new Set([...oldSets.keys(), ...newSets.keys()])];
  const differences = keys.flatMap((key) => {
    const [was, is] = [oldSets.get(key), newSets.get(key)];
    const { name, type, before } = was ?? is;
    const sides = { was: sideOf(was), is: sideOf(is) };
    return isDeepStrictEqual(effectOf(was), effectOf(is)) ? [] : [{ key, name, type, before, ...sides }];
  });
  // A set that fails on one side only explains the exit code.
  const isExplained = differences.some(({ was, is }) => was.does === 'fail' || is.does === 'fail');
  if (old.code !== now.code && !isExplained) {
    const [was, is] = [old, now].map(({ code, errors }) => ({
      does: `exit ${code}`,
      reason: errors.join(' '),
    }));
    differences.push({ key: 'the run', was, is });
  }
  return { sets: keys.length, differences };
}
