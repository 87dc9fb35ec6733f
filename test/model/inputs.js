import { AFFIXES, HOST_PART, KEYS, WILDCARD_REPLACEMENT } from './cast.js';
import { isKubernetes } from './oracle/wishes.js';

/** The settings of the model that each release lacks. Going back, a workflow does without them. */
const LATER = {
  '1.1.0': ['aaaa-rule', 'remove'],
  '1.0.0': ['aaaa-rule', 'remove', 'names', 'adopt', 'share', 'ipv6-fixed-prefix', 'ipv6-hostname'],
};

/** A job's settings, without those of its sources. `resolver` knows no name, so that lookups at it fail. */
export function inputsOf(job, resolver, version) {
  const inputs = {
    ...addressInputs(job, resolver),
    ...ownerInputs(job),
    policy: job.policy,
    names: namesOf(job),
    'aaaa-rule': job.rule !== 'unset' && job.rule,
    adopt: job.adopt,
    remove: job.remove,
    'exclude-domains': job.exclude,
    'max-deletes': job.limit === 'none' ? 'unlimited' : job.limit,
    ...(job.readings.some(({ source }) => isKubernetes(source)) && objectFilters(job, version)),
  };
  const isKnown = (name) => !LATER[version]?.includes(name);
  return Object.fromEntries(Object.entries(inputs).filter(([name, value]) => value && isKnown(name)));
}

function addressInputs({ ipv4, ipv6, address, network }, resolver) {
  return {
    'ipv4-fixed-address': ipv4 === 'found' && address,
    'ipv6-fixed-prefix': ipv6 === 'found' && `${network}/64`,
    'ipv4-hostname': ipv4 === 'failing' && 'router.example.net',
    'ipv6-hostname': ipv6 === 'failing' && 'server.example.net',
    'ipv4-hostname-dns-servers': resolver.address,
  };
}

function ownerInputs({ site, registry, migrate, key, affix, share }) {
  const isHelper = registry === 'nat-helper';
  return {
    registry,
    [isHelper ? 'registry-tenant' : 'txt-owner-id']: site,
    'migrate-from': migrate && `${isHelper ? 'external-dns' : 'nat-helper'}:${site}`,
    'txt-encrypt-aes-key': KEYS[key],
    'txt-wildcard-replacement': WILDCARD_REPLACEMENT,
    ...AFFIXES[affix],
    share: share && 'true',
  };
}

function namesOf({ names, listed }) {
  if (names === 'unset') return undefined;
  const entries = listed.map(({ name, hostPart }) => (hostPart ? `${name}=::${HOST_PART}` : name));
  // What `nas.home.${DOMAIN}` becomes when the variable is unset.
  if (names === 'bad-entry') entries.push('nas.home.');
  return entries.join('\n') || '[]';
}

function objectFilters({ kinds, labels }, version) {
  const all = version ? '' : 'ingress service httproute dnsendpoint challenge openshift-route';
  return {
    'resource-kinds': { usual: '', all }[kinds] ?? kinds,
    'label-filter': labels === 'public' && 'tier=public',
    'gateway-name': version !== '1.0.0' && '*',
  };
}
