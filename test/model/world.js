import { addressOf, JOBS, LABELS, nameOf, networkOf, OBJECTS } from './cast.js';
import { SOURCES } from './sources/index.js';

/** What a site or a job has until a sequence says otherwise, and what else it can have. */
export const SITE_CHOICES = {
  address: ['1', '2', '3'],
  prefix: ['1', '2'],
  registry: ['nat-helper', 'external-dns'],
  migrate: ['no', 'yes'],
  key: ['none', 'one', 'two'],
  affix: ['none', 'prefix', 'suffix'],
  share: ['no', 'yes'],
};
export const JOB_CHOICES = {
  policy: ['sync', 'upsert', 'create-only'],
  ipv4: ['found', 'unset', 'failing'],
  ipv6: ['found', 'unset', 'failing'],
  names: ['given', 'unset', 'bad-entry'],
  rule: ['unset', 'false', 'true'],
  kinds: ['usual', 'ingress', 'challenge', 'all'],
  labels: ['all', 'public'],
  limit: ['none', '0'],
  loop: ['no', 'yes'],
  adopt: ['none', ...LABELS],
  remove: ['none', ...LABELS],
  exclude: ['none', ...LABELS.filter((label) => label !== '*')],
};

/**
 * The settings and inputs of every site and job, as a sequence has set them:
 * - `north.address=2`, `main.policy=upsert`: one of the choices above.
 * - `main.list.nas=host-part`: an entry of `names`; also `plain` or `no`.
 * - `north.app=files:ingress`: an object, its source and its shape; or `none`.
 * - `north.files=broken`: a source's fault; or `ok`.
 * - `main.reads.files=no`: whether a job has that source. All have `files` at first, and no other.
 */
export class World {
  #values = new Map();

  set(key, value) {
    this.#values.set(key, value);
  }

  get(key, fallback) {
    return this.#values.get(key) ?? fallback;
  }

  /** All that one job is given. */
  job(id) {
    const site = JOBS[id];
    const chosen = (owner, choices) =>
      Object.entries(choices).map(([key, [usual]]) => [key, this.get(`${owner}.${key}`, usual)]);
    const job = Object.fromEntries([...chosen(site, SITE_CHOICES), ...chosen(id, JOB_CHOICES)]);
    const named = (label) => (label === 'none' ? undefined : nameOf(label));
    return {
      ...job,
      id,
      loop: job.loop === 'yes',
      site,
      address: addressOf(site, job.address),
      network: networkOf(site, job.prefix),
      share: job.share === 'yes',
      migrate: job.migrate === 'yes',
      adopt: named(job.adopt),
      remove: named(job.remove),
      exclude: named(job.exclude),
      listed: job.names === 'unset' ? [] : this.#listed(id),
      readings: Object.keys(SOURCES)
        .filter((source) => this.get(`${id}.reads.${source}`, source === 'files' ? 'yes' : 'no') === 'yes')
        .map((source) => this.#reading(site, source)),
    };
  }

  #listed(id) {
    return LABELS.flatMap((label) => {
      const entry = this.get(`${id}.list.${label}`, 'no');
      return entry === 'no' ? [] : [{ name: nameOf(label), hostPart: entry === 'host-part' }];
    });
  }

  #reading(site, source) {
    const declarers = Object.keys(OBJECTS).flatMap((id) => {
      const [home, shape] = this.get(`${site}.${id}`, 'none').split(':');
      return home === source ? [SOURCES[source].describe(site, id, shape)] : [];
    });
    return { source, declarers, fault: this.get(`${site}.${source}`, 'ok') };
  }
}
