import { suggest } from './suggest.ts';

/**
 * The settings of release 1.1.0. No setting may join: a workflow may have a stray input or variable that looks like
 * the new name, and must go on working.
 */
const GUARDED = new Set(
  `adopt allow-private-address annotation-filter aws-zone-tags aws-zone-type cloudflare-proxied
  domain-filter dry-run exclude-domains fqdn-template gateway-label-filter gateway-name gateway-namespace
  github-token gitops health-check health-check-attempts health-check-timeout heartbeat-url
  ignore-ingress-tls-spec ingress-class interval ipv4-fixed-address ipv4-hostname
  ipv4-hostname-dns-servers ipv4-http-urls ipv6-fixed-prefix ipv6-hostname ipv6-http-urls
  ipv6-prefix-filter ipv6-prefix-length ipv6-source issue-author issue-labels job-index json label-filter
  listen listen-password loglevel mask-address max-deletes migrate-from names namespace notify-url
  open-issue policy pr-comment provider record-ttl regex-domain-exclusion regex-domain-filter registry
  registry-tenant request-timeout resource-kinds resources rfc2136-host rfc2136-port rfc2136-tsig-keyname
  rfc2136-tsig-secret rfc2136-tsig-secret-alg rfc2136-zone run-once run-timeout share source substitute
  token txt-encrypt-aes-key txt-owner-id txt-prefix txt-suffix txt-wildcard-replacement
  webhook-provider-url zone-file zone-id-filter zone-origin`.split(/\s+/),
);

/**
 * Whether an unknown input or variable stops the run. To go on after `dryrun: true` would write for real, but a name
 * that is like none of ours may be meant for something else.
 */
export function stopsTheRun(typed: string, known: readonly string[]): boolean {
  const guarded = known.filter((name) => GUARDED.has(name));
  return guarded.length > 0 && suggest(typed, guarded) !== undefined;
}
