import { union } from './lists.js';

const canRead = ({ format, affix, key }, job) =>
  format === 'nat-helper' || (affix === job.affix && (!key || key === job.key));

function isOurs(claim, job) {
  if (claim.owner !== job.site) return false;
  if (claim.format === job.registry) return canRead(claim, job);
  if (!job.migrate) return false;
  if (claim.format === 'nat-helper') return true;
  // migrate-from also finds a claim that has no affix, and takes only what the new format can claim.
  const isFound = canRead(claim, job) || canRead(claim, { ...job, affix: 'none' });
  return isFound && (claim.type === 'A' || (claim.type === 'AAAA' && claim.marked));
}

/**
 * Who has what in one set, to one job.
 * - `own` are its claims, and `ours` their values. `others` and `theirs` are the rest.
 * - `hidden` claims have an affix or a key that the job lacks. Of the others, `peers` share with it and `rivals` do not.
 */
export function holdingOf(zone, name, type, job) {
  const { values, claims } = zone.set(name, type);
  const own = claims.filter((claim) => isOurs(claim, job));
  const others = claims.filter((claim) => !own.includes(claim));
  const hidden = others.filter((claim) => !canRead(claim, job));
  const peers = others.filter((claim) => !hidden.includes(claim) && job.share && claim.holds !== undefined);
  const valuesOf = (some) => union(...some.map((claim) => zone.valuesOf(claim)));
  return {
    values,
    own,
    claim: own.find(({ format }) => format === job.registry) ?? own[0],
    others,
    hidden,
    peers,
    rivals: others.filter((claim) => !hidden.includes(claim) && !peers.includes(claim)),
    ours: valuesOf(own),
    theirs: valuesOf(others),
    valuesOf,
  };
}
