import { type HowToSet, otherVariableSet } from '../settings/reader.ts';

/** How settings are spelled on the command line, with clouddns-nat-helper's spellings beside ours. */

export const VARIABLE_PREFIX = 'NAT_DNS_SYNC_';

export const SHORT_FLAGS: Partial<Record<string, string>> = {
  source: 's',
  provider: 'p',
  loglevel: 'l',
  'dry-run': 'd',
  interval: 'i',
};

export const OLD_TOKEN_FLAG = 'cloudflare-api-token';

const IN_OLD_HELPER: readonly string[] = [
  'source',
  'provider',
  'loglevel',
  'interval',
  'policy',
  'record-ttl',
  'token',
  'cloudflare-proxied',
  'ipv4-fixed-address',
  'ipv4-hostname',
  'ipv4-hostname-dns-servers',
  'registry-tenant',
];

const upper = (word: string) => word.toUpperCase().replaceAll('-', '_');

export const variableFor = (name: string) => VARIABLE_PREFIX + upper(name);

/** It names a file that holds a secret setting. */
export const fileVariableFor = (name: string) => `${variableFor(name)}_FILE`;

/** The variables for a setting. The first that is set wins. */
export function variablesFor(name: string): string[] {
  const old = IN_OLD_HELPER.includes(name)
    ? [`CLOUDDNS_NAT_${upper(name === 'token' ? OLD_TOKEN_FLAG : name)}`]
    : [];
  return [variableFor(name), ...old];
}

export const howToSet: HowToSet = (name, setting) => {
  const other = otherVariableSet(setting);
  if (other) {
    const ours = other.endsWith('_FILE') ? fileVariableFor(name) : variableFor(name);
    return `${other} is set, but is not read: name it ${ours}.`;
  }
  return setting.secret
    ? `Set ${variableFor(name)}, or ${fileVariableFor(name)} to a file that holds it.`
    : undefined;
};
