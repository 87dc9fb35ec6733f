import { JOBS, LABELS, OBJECTS } from './cast.js';
import { Dice } from './dice.js';
import { EDITS } from './people.js';
import { SOURCES, USABLE_SOURCES } from './sources/index.js';
import { JOB_CHOICES, SITE_CHOICES } from './world.js';

/** Makes sequences of what users do. Each uses a few features, so that these meet often. */

/** Half of the time a setting goes back to what is usual, so that most runs can do their work. */
const turn = (dice, [usual, ...others]) => (dice.chance(0.5) ? usual : dice.pick(others));

function placeObject({ dice, site, sources, shapes }, id) {
  const source = dice.pick(sources);
  return `${site}.${id}=${source}:${dice.pick(shapes[source])}`;
}

const idAt = (dice, label) => dice.pick(Object.keys(OBJECTS).filter((id) => OBJECTS[id] === label));

const ofSite = (key) => (scene) => `${scene.site}.${key}=${scene.dice.pick(SITE_CHOICES[key])}`;
const ofJob = (key) => (scene) => `${scene.job}.${key}=${turn(scene.dice, JOB_CHOICES[key])}`;
const atLabel = (key) => (scene) => {
  const isPossible = JOB_CHOICES[key].includes(scene.label);
  return `${scene.job}.${key}=${isPossible && scene.dice.chance(0.5) ? scene.label : 'none'}`;
};

/** Every sequence has these. Each gives the words for one thing that a user does. */
const EVERYDAY = {
  address: ofSite('address'),
  prefix: ofSite('prefix'),
  list: ({ dice, job, label }) => `${job}.list.${label}=${dice.pick(['plain', 'host-part', 'no'])}`,
  object(scene) {
    const id = idAt(scene.dice, scene.label);
    return scene.dice.chance(0.3) ? `${scene.site}.${id}=none` : placeObject(scene, id);
  },
  move(scene) {
    const { dice, job, site, label } = scene;
    const id = idAt(dice, label);
    const [listed, unlisted] = ['plain', 'no'].map((entry) => `${job}.list.${label}=${entry}`);
    return dice.pick([
      [listed, `${site}.${id}=none`],
      [unlisted, placeObject(scene, id)],
      [`${job}.names=unset`, placeObject(scene, id)],
      [`${job}.names=given`, listed],
      [unlisted, `${site}.${id}=none`, `zone.${label}=add-aaaa`],
    ]);
  },
};

/** A sequence has some of these. */
const OCCASIONAL = {
  ...Object.fromEntries(['key', 'affix', 'share'].map((key) => [key, ofSite(key)])),
  ...Object.fromEntries(
    ['policy', 'ipv4', 'ipv6', 'names', 'rule', 'kinds', 'labels', 'limit', 'loop'].map((key) => [
      key,
      ofJob(key),
    ]),
  ),
  ...Object.fromEntries(['adopt', 'remove', 'exclude'].map((key) => [key, atLabel(key)])),
  registry: (scene) => [
    ofSite('registry')(scene),
    `${scene.site}.migrate=${turn(scene.dice, ['yes', 'no'])}`,
  ],
  edit: ({ dice, label }) => `zone.${label}=${dice.pick(Object.keys(EDITS))}`,
  certbot: ({ dice, site, label }) => [
    `zone.${label}=${dice.pick(['add-certbot', 'delete-certbot'])}`,
    `${site}.${idAt(dice, label)}=files:challenge`,
  ],
  reads: ({ dice, job, sources }) => `${job}.reads.${dice.pick(sources)}=${dice.pick(['yes', 'no'])}`,
  fault({ dice, site, sources }) {
    const source = dice.pick(sources);
    return `${site}.${source}=${turn(dice, ['ok', ...Object.keys(SOURCES[source].faults)])}`;
  },
};

function opening(dice, jobs, sources) {
  const sites = [...new Set(jobs.map((job) => JOBS[job]))];
  const usual = {
    key: dice.pick(['none', 'none', 'one']),
    affix: dice.pick(['none', 'none', 'prefix', 'suffix']),
  };
  return [
    ...sites.flatMap((site) => [
      `${site}.registry=${dice.pick(['nat-helper', 'external-dns', 'external-dns'])}`,
      `${site}.key=${usual.key}`,
      `${site}.affix=${usual.affix}`,
      `${site}.share=${sites.length > 1 && dice.chance(0.9) ? 'yes' : 'no'}`,
    ]),
    ...jobs.flatMap((job) => sources.map((source) => `${job}.reads.${source}=yes`)),
    ...(!sources.includes('files') && dice.chance(0.7) ? jobs.map((job) => `${job}.reads.files=no`) : []),
    ...(sources.some((source) => SOURCES[source].isLive) && dice.chance(0.4)
      ? jobs.map((job) => `${job}.loop=yes`)
      : []),
    ...(dice.chance(0.3) ? jobs.map((job) => `${job}.kinds=all`) : []),
    ...(jobs.includes('second') && dice.chance(0.5)
      ? ['main.kinds=ingress', 'second.kinds=challenge', 'second.names=unset']
      : []),
  ];
}

/**
 * The words of one sequence with `steps` runs. It may go back to the `releases`, read the `sources`, and use every
 * feature but those in `except`. It reads the source `always` for sure.
 */
export function generate(seed, steps, { releases = [], sources = USABLE_SOURCES, always, except = [] } = {}) {
  const dice = new Dice(seed);
  const jobs = dice.pick([
    ['main'],
    ['main'],
    ['main', 'second'],
    ['main', 'south'],
    ['main', 'south', 'west'],
  ]);
  const labels = dice.some(LABELS, 0.55);
  const drawn = sources.filter((source) => source === always || dice.chance(SOURCES[source].share ?? 0.25));
  const used = drawn.length > 0 ? drawn : sources.slice(0, 1);
  const shapes = Object.fromEntries(used.map((source) => [source, dice.some(SOURCES[source].shapes, 0.4)]));
  const features = Object.keys(OCCASIONAL).filter((feature) => !except.includes(feature));
  const deeds = [
    ...Object.values(EVERYDAY),
    ...dice.some(features, 0.3).map((feature) => OCCASIONAL[feature]),
  ];
  const goesBack = releases.length > 0 && dice.chance(0.3);

  const words = opening(dice, jobs, used);
  for (let step = 0; step < steps; step++) {
    const job = dice.pick(jobs);
    const scene = { dice, job, site: JOBS[job], sources: used, shapes };
    do words.push(...[dice.pick(deeds)({ ...scene, label: dice.pick(labels) })].flat());
    while (dice.chance(0.5));
    if (dice.chance(0.3)) words.push(EVERYDAY.address(scene));
    words.push(goesBack && dice.chance(0.25) ? `run:${job}@${dice.pick(releases)}` : `run:${job}`);
  }
  return words;
}
