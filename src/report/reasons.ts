import type { Entry, PlanEntry } from '../plan/entry.ts';
import type { Reason, ReasonCode } from '../plan/reason.ts';

/** `earlier` is the text of the reasons before this one. Words that do not use it replace it. */
type Words = string | ((parts: { about: string; earlier: string; entry: PlanEntry }) => string);

const PREFIX_ADVICE = 'set txt-prefix to _owner.%{record_type}. with the final dot';
const SOURCE = 'the source hostname is never managed';
const UNCLAIMED = 'made by hand: it has no claim';
const OPTIONS: Record<string, string> = {
  ttl: 'the TTL differs',
  proxy: 'the proxy setting differs',
  routing: 'the routing policy differs',
};

const homeOf = (type: string) => (type === 'A' ? 'IPv4 address' : 'IPv6 prefix');
const joined = (earlier: string, joint: string, text: string) => (earlier ? earlier + joint + text : text);
const asItIs: Words = ({ about }) => about;
const differences =
  (values: string): Words =>
  ({ about }) =>
    about
      .split(',')
      .map((part) => OPTIONS[part] ?? values)
      .join(', ');

const WORDS: Record<ReasonCode, Words> = {
  // Why a set is absent
  undeclared: 'no longer declared',
  removed: 'the name is in remove',
  replaced: 'sets with a routing policy take its place',
  'aaaa-gone': 'the AAAA is gone',
  'aaaa-alias': ({ about }) => `the AAAA is an alias, which ${about}`,
  'aaaa-unreachable': ({ about }) => `the internet cannot reach the AAAA: it is ${about}`,
  'aaaa-outside': 'the AAAA is outside ipv6-prefix-filter',

  // Why it is unknown
  'not-read': asItIs,
  unreadable: ({ about }) => `kept: ${about}`,
  'no-declarer': 'kept: its claim does not say what declared it',
  'aaaa-locked': ({ about }) => `the AAAA ${about}`,
  'aaaa-not-ipv6': 'the AAAA does not hold an IPv6 address',

  // Why it changes
  declared: 'newly declared',
  'aaaa-has-no-a': 'the AAAA has no A',
  adopted: ({ earlier }) => (earlier ? `adopted: ${earlier}` : 'adopted'),
  joins: ({ earlier }) => `joins the shared set${earlier && `: ${earlier}`}`,
  'up-to-date': 'up to date',
  'kept-follows': ({ earlier }) => `the address differs; ${earlier}`,
  'address-alone': ({ earlier }) => `the address differs, and ${earlier}`,
  'address-differs': differences('the address differs'),
  'values-differ': differences('the values differ'),
  'options-differ': differences(''),
  'claim-differs': 'its claim is out of date',
  'taken-over': ({ about }) => `taken over from ${about}`,
  'already-gone': ({ earlier }) => `${earlier}, and the record is already gone`,
  'others-keep-set': ({ earlier }) => `${earlier}; other owners keep the set`,
  'others-keep-values': ({ earlier, entry }) =>
    `${earlier}; other owners keep the ${entry.type === 'TXT' ? 'values' : 'addresses'}`,
  'not-asked-for': ({ earlier, about }) => `${earlier}; ${about}`,

  // Why a gate blocks it
  'source-hostname': SOURCE,
  'source-asked-for': `${SOURCE}, as the address is read from it. Something else must keep it up to date`,
  'other-owner': ({ about }) => `claimed by ${about}`,
  locked: ({ about, entry }) => `the ${entry.type} set ${about}`,
  unclaimed: UNCLAIMED,
  adoptable: ({ entry }) =>
    entry.outcome === 'failed'
      ? `${UNCLAIMED}; to take it over, add "adopt: ${entry.name}"`
      : `${UNCLAIMED}; adopt takes it over`,
  'former-site': ({ earlier, about }) => `${earlier}, so it is not taken over from ${about}`,
  'apex-ns': "the zone's own NS records are never managed",
  'bad-name': 'the name has characters that a host name cannot have',
  delegated: ({ about }) => `${about} is delegated to other servers`,
  'below-dname': ({ about }) => `it is below the DNAME at ${about}`,
  'deeper-zone': 'a deeper zone holds this name',
  'no-zone': ({ about }) =>
    `no zone in sight holds this name${about && `. Correct it, or give the credentials access to its zone. ${about.replace(/\.$/, '')}`}`,
  'closed-zone': asItIs,
  filtered: 'the filters leave this name out',
  'lookup-failed': ({ earlier, about }) =>
    joined(earlier, ', but ', `the lookup of the ${homeOf(about)} failed`),
  'no-source': ({ entry }) => `no source of the ${homeOf(entry.type)} is set`,
  'source-lost': ({ entry }) =>
    `no source of the ${homeOf(entry.type)} is set, so this record is not kept up to date. Check that the setting is not empty`,
  fault: asItIs,
  'needs-registry': ({ entry }) =>
    `${entry.identifier ? 'sets with an identifier' : `${entry.type} records`} need registry: external-dns and a txt-owner-id`,
  'not-accepted': 'the provider does not accept this record',
  'cannot-follow': ({ earlier }) => earlier,
  'policy-no-delete': ({ earlier, about }) => `${earlier}, but policy ${about} does not delete`,
  'policy-no-update': ({ earlier, about }) =>
    `${earlier.replace(/^adopted/, 'not adopted')}, but policy ${about} does not update`,
  'max-deletes': ({ earlier }) => `${earlier}, but max-deletes holds it`,
  identity: 'nothing is written while our own claims cannot be found',
  misplaced: "kept: this claim may be another record's, under another txt-prefix or txt-suffix",
  clash: ({ about, entry }) => {
    if (about === entry.type) return `the ${about} set has ${entry.identifier ? 'no' : 'a'} routing policy`;
    return about === 'CNAME' ? 'the name is a CNAME' : `a CNAME cannot stand beside the ${about} records`;
  },
  'no-replacement': ({ about }) => `kept until its ${about} replacement can be made`,
  routing: asItIs,
  'no-routing': ({ entry }) =>
    `the set identifier ${entry.identifier} needs routing policies, which this provider does not have`,
  'bares-address': 'on this provider, a shared claim would give away the address behind the proxy',
  'loses-to-address': ({ about }) => `loses to ${about}: A and AAAA win over CNAME`,
  'loses-to-owner': ({ about }) => `loses to ${about}, which holds the name`,
  'loses-to-first': ({ about }) => `loses to ${about}, which sorts first`,
  'claim-locked': ({ earlier, about, entry }) =>
    joined(entry.kept ? earlier : '', ', but ', `its claim ${about}`),
  'claim-set-locked': ({ about }) => `its claim has no place: the TXT set at ${about}`,
  'claim-outside-zone': ({ about }) => `its claim ${about} would fall outside the zone: ${PREFIX_ADVICE}`,
  'claim-too-long': `its claim's name would be too long: shorten the name, or ${PREFIX_ADVICE}`,
  'claim-like-wildcard':
    "its claim would be taken for the wildcard's: choose another txt-wildcard-replacement",
  'claim-beside-cname': ({ about }) =>
    `its claim has no place beside the CNAME at ${about}: ${PREFIX_ADVICE}`,

  // Why a write fails
  'write-failed': asItIs,
  'zone-full': 'the zone is full',
  'keeps-changing': 'something else keeps changing it',
  'changed-meanwhile': 'changed meanwhile: left to the next run',
};

/** The entry with its reasons in words, and the code of the one that decided. */
export function worded(entry: PlanEntry): Entry {
  const { code } = entry.reasons.at(-1) as Reason;
  const text = entry.reasons.reduce((earlier, { code, about = '' }) => {
    const words = WORDS[code];
    return typeof words === 'string' ? words : words({ about, earlier, entry });
  }, '');
  const isTrouble = entry.warn || entry.stale || entry.outcome === 'failed';
  const isKept = (entry.kept || code === 'source-lost') && entry.reasons[0]?.code !== 'removed';
  const wayOut = isTrouble && isKept ? ` (to delete it, add "remove: ${entry.name}")` : '';
  // Node 20 is slow to add fields after a spread.
  return Object.assign({ code, reason: text + wayOut }, entry);
}

export function describeDeleteLimit(deletes: number, owned: number, limit: number): string {
  return (
    `Deletions held: this run would delete ${deletes} of our ${owned} record sets, and the limit is ${limit}. ` +
    'If the cluster or external-dns is down, wait for it to return. ' +
    `If these names are really gone, run once with max-deletes set to ${deletes} or unlimited.`
  );
}
