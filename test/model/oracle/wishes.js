import { HOST_PART } from '../cast.js';
import { SOURCES } from '../sources/index.js';
import { HOME_A, PREFIX_AAAA } from '../sources/objects.js';

/** What a job's settings and inputs ask for, and what it can tell of those that asked before. */

/** The declarer of a copy of our wildcard, at a name that a record of ours hides from it. */
export const COPY = 'wildcard';

export const homeOf = (job, type) => (type === 'A' ? job.address : job.network + HOST_PART);
export const lookupOf = (job, type) => (type === 'A' ? job.ipv4 : job.ipv6);

/** The values of a wish, or of a remembered target, where the home really is. */
export const valuesOf = ({ fixed = [], follows }, job, type) =>
  follows ? [...fixed, homeOf(job, type)] : fixed;

export const isKubernetes = (source) => SOURCES[source].producer === 'kubernetes';
const readsKind = ({ kinds }, kind) =>
  kinds === 'all' || kinds === kind || (kinds === 'usual' && kind !== 'route');

/** How much of one kind a reading gives, in the words of a source's `faults`. Nothing is said of a sound one. */
function damageTo({ source, fault }, kind) {
  const damage = SOURCES[source].faults[fault];
  return typeof damage === 'function' ? damage(kind) : damage;
}

/** The declarers that the job reads and that pass its filters. */
export function declarersOf(job) {
  return job.readings.flatMap((reading) => {
    const { source, declarers } = reading;
    const { producer } = SOURCES[source];
    const isRead = ({ kind }) => !['nothing', 'another place'].includes(damageTo(reading, kind));
    const passes = ({ kind, internal }) => readsKind(job, kind) && !(internal && job.labels === 'public');
    return declarers
      .filter((declarer) => isRead(declarer) && (!isKubernetes(source) || passes(declarer)))
      .map((declarer) => ({ ...declarer, source, producer }));
  });
}

/** Every set that `names` or a source asks for. The AAAA rule's depend on the zone, and are not among them. */
export function wishesOf(job) {
  const listed = job.listed.flatMap(({ name, hostPart }) =>
    (hostPart ? [HOME_A, PREFIX_AAAA] : [HOME_A]).map((want) => ({
      ...want,
      name,
      resource: 'names',
      producer: 'names',
    })),
  );
  const declared = declarersOf(job).flatMap(({ wants, resource, source, producer, undecided }) =>
    wants.map((want) => ({ ...want, resource, source, producer, undecided })),
  );
  return [...listed, ...declared];
}

export function producerOf(resource) {
  if (!resource) return 'rule';
  if (resource === 'names' || resource === COPY) return resource;
  return Object.values(SOURCES).find(({ declares }) => declares(resource))?.producer;
}

/**
 * What a job may conclude of a declarer that does not ask for its set: `gone` if it was read whole, `unreadable` if
 * the job tried and could not, and `unread` if it was never meant to. `source` is unset where the claim cannot know it.
 */
export function whereabouts(job, resource, source) {
  if (resource === 'names') return [{ given: 'gone', unset: 'unread', 'bad-entry': 'unreadable' }[job.names]];
  if (resource === COPY) return ['gone', 'unread'];
  const producer = producerOf(resource);
  const [kind] = resource.split('/');
  if (producer === 'kubernetes' && !readsKind(job, kind)) return ['unread'];
  const readings = job.readings.filter((reading) =>
    source ? reading.source === source : SOURCES[reading.source].declares(resource),
  );
  if (readings.length === 0) return ['unread'];

  const declarer = declarersOf(job).find((candidate) => candidate.resource === resource);
  const damage = readings.map((reading) => damageTo(reading, kind)).filter(Boolean);
  if (declarer?.unreadable || declarer?.undecided) return ['unreadable'];
  if (damage.length === 0) return ['gone'];
  if (damage.every((how) => how === 'another place')) return source ? ['unread'] : ['gone', 'unread'];
  return source && damage[0] === 'its own part' ? ['gone', 'unreadable'] : ['unreadable'];
}

/** Whether anything that the job reads is broken, so that it may keep more than it must. */
export function hasDoubts(job) {
  return (
    job.names === 'bad-entry' ||
    job.readings.some(({ fault }) => fault !== 'ok') ||
    declarersOf(job).some(({ unreadable }) => unreadable)
  );
}

export function isRuleOn(job) {
  return job.rule === 'unset'
    ? job.readings.every(({ source }) => isKubernetes(source))
    : job.rule === 'true';
}
