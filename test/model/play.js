import { StagedLoop } from './loop.js';
import { Absences } from './oracle/absences.js';
import { same, without } from './oracle/lists.js';
import { Memory } from './oracle/memory.js';
import { breaches, RULES, RULES_FOR_RELEASES } from './oracle/rules.js';
import { withSituations } from './oracle/situation.js';
import { EDITS } from './people.js';
import { SOURCES } from './sources/index.js';
import { World } from './world.js';

const isRun = (word) => word.startsWith('run:');

export const changesBetween = (before, after) => [
  ...without(before.lines, after.lines).map((line) => `- ${line}`),
  ...without(after.lines, before.lines).map((line) => `+ ${line}`),
];

/** A job as a release gets it: without the sources that came later. */
function jobFor(job, version) {
  const readings = job.readings.filter(({ source }) => !version || SOURCES[source].since <= version);
  return { ...job, readings };
}

/** Runs a job on the zone `before`, and again if that changed anything. Gives all that the rules look at. */
async function observe(stage, before, job, { version, loop }) {
  const seen = await stage.run(jobFor(job, version), { version, loop });
  const after = stage.read();
  const run = { ...seen, job, version, before, after, isProxied: stage.isProxied, left: after };
  if (!version && (seen.outcome.plan.changed || !same(before.lines, after.lines))) {
    const written = stage.backend.version();
    await stage.run(job, { loop });
    if (stage.backend.version() !== written) {
      run.left = stage.read();
      run.rewritten = changesBetween(after, run.left);
    }
  }
  return run;
}

/**
 * Plays a sequence on an empty zone, and yields each run with its `breaches` of the rules. A sequence is a list of
 * words: what `World` takes, a person's edit such as `zone.app=add-aaaa`, and runs: `run:main`, or `run:main@1.0.0`
 * to go back to a release. With `product`, that release stands in for the source, and is held to every rule.
 */
export async function* play(stage, words, product) {
  const [world, memory] = [new World(), new Memory()];
  const loops = new Map();
  let step = 0;
  stage.reset();
  let zone = stage.read();
  for (const [index, word] of words.entries()) {
    const [key, value] = word.split('=');
    if (isRun(word)) {
      const [id, release] = word.slice('run:'.length).split('@');
      const [job, version] = [world.job(id), release ?? product];
      if (!job.loop || version) loops.delete(id);
      else if (!loops.has(id)) loops.set(id, { loop: new StagedLoop(), absences: new Absences() });
      const { loop, absences } = loops.get(id) ?? {};
      stage.wait();
      const facts = await observe(stage, zone, job, { version, loop });
      const run = withSituations({ ...facts, absences, step: step++ }, memory);
      yield { ...run, index, memory, breaches: breaches(run, release ? RULES_FOR_RELEASES : RULES) };
      memory.learn(release ? run : { ...run, version: undefined });
      absences?.learn(run);
      zone = run.left;
    } else if (key.startsWith('zone.')) {
      stage.backend.edit(EDITS[value](zone, key.slice('zone.'.length)));
      zone = stage.read();
    } else world.set(key, value);
  }
}
