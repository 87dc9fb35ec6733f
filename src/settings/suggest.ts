import { closest, distance } from 'fastest-levenshtein';

/** What ddclient, cloudflare-ddns, external-dns and their like call our settings. */
const CALLED_ELSEWHERE: Record<string, readonly string[]> = {
  names: [
    'domain',
    'domains',
    'subdomain',
    'subdomains',
    'ip4-domains',
    'ip6-domains',
    'host',
    'hosts',
    'hostnames',
    'records',
  ],
  'domain-filter': ['zone', 'zones', 'zone-name', 'zone-name-filter'],
  'zone-id-filter': ['zone-id'],
  token: ['api-key', 'cf-api-token', 'password'],
  source: ['use', 'usev4', 'ip4-provider'],
  'ipv6-source': ['usev6', 'ip6-provider'],
  'ipv4-fixed-address': ['ip', 'ipv4', 'address', 'myip'],
  'cloudflare-proxied': ['proxied'],
  'record-ttl': ['ttl'],
  'resource-kinds': ['sources'],
  interval: ['daemon', 'period', 'cron', 'update-cron'],
  'run-once': ['once'],
  'dry-run': ['noexec'],
  loglevel: ['log-level', 'verbose', 'debug', 'quiet'],
  listen: ['metrics-address', 'listening-address'],
  'heartbeat-url': ['healthchecks', 'uptimekuma'],
  cluster: ['context', 'kube-context'],
  docker: ['docker-host', 'docker-socket'],
  'notify-url': ['shoutrrr', 'webhook-url'],
};

const fold = (typed: string) => typed.toLowerCase().replaceAll('_', '-').slice(0, 100);

/** The setting that was probably meant: one that other tools have under this name, or one that looks like it. */
export function settingMeantBy(typed: string, known: readonly string[]): string | undefined {
  // `domains` looks like `exclude-domains`, and means the opposite.
  return known.find((name) => CALLED_ELSEWHERE[name]?.includes(fold(typed))) ?? suggest(typed, known);
}

/** The known name that a mistyped one was probably meant to be. */
export function suggest(typed: string, known: readonly string[]): string | undefined {
  const word = fold(typed);
  const nearest = closest(word, [...known]);
  if (distance(word, nearest) <= Math.max(2, Math.floor(word.length / 4))) return nearest;
  // Half a name, or one with another tool's prefix: `ttl`, `api-token`.
  const related = known.filter((name) => `-${name}-`.includes(`-${word}-`) || word.endsWith(`-${name}`));
  return related.length > 0 ? closest(word, related) : undefined;
}
