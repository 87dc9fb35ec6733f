import { expect, test } from 'vitest';
import { readInputs } from '../../src/action/inputs.ts';
import { readArguments } from '../../src/cli/arguments.ts';
import { runAction, runCli } from '../support/bundle.js';
import { HOME } from '../support/records.js';

test.for([
  ['domains', 'names'],
  ['domain', 'names'],
  ['host', 'names'],
  ['zone', 'domain-filter'],
  ['proxied', 'cloudflare-proxied'],
  ['once', 'run-once'],
  ['log-level', 'loglevel'],
  ['daemon', 'interval'],
  ['context', 'cluster'],
  ['exclude-domain', 'exclude-domains'],
])('--%s is taken for --%s', ([typed, meant]) =>
  expect(readArguments([`--${typed}`], {}).faults).toEqual([
    `--${typed}: there is no such flag. Did you mean --${meant}?`,
  ]),
);

test.for([
  ['DOMAINS', 'faults', 'NAMES'],
  ['DRYRUN', 'faults', 'DRY_RUN'],
  ['TOKENFILE', 'faults', 'TOKEN_FILE'],
  ['NAMES_FILE', 'faults', 'NAMES'],
  // Release 1.1.0 passed over these, so they must not stop a run.
  ['SUBDOMAINS', 'warnings', 'NAMES'],
  ['DELETE_AFTR', 'warnings', 'DELETE_AFTER'],
  ['GROUP', 'warnings', 'AZURE_RESOURCE_GROUP'],
])('the variable %s is among the %s, and is taken for %s', ([typed, kind, meant]) =>
  expect(readArguments([], { [`NAT_DNS_SYNC_${typed}`]: 'set' })).toMatchObject({
    faults: [],
    warnings: [],
    [kind]: [expect.stringContaining(`Did you mean NAT_DNS_SYNC_${meant}?`)],
  }),
);

test.for([
  ['DOMAINS', 'faults', 'names'],
  ['RECORDS', 'warnings', 'names'],
  ['REMOTE', 'warnings', 'remove'],
  ['AAAA_RULE', 'warnings', 'aaaa-rule'],
])('the input %s is among the %s, and is taken for %s', ([typed, kind, meant]) =>
  expect(readInputs({ [`INPUT_${typed}`]: 'set' })).toMatchObject({
    faults: [],
    warnings: [],
    [kind]: [expect.stringContaining(`Did you mean ${meant}?`)],
  }),
);

test.for([
  [{}, /token: not set.* Set NAT_DNS_SYNC_TOKEN, or NAT_DNS_SYNC_TOKEN_FILE/],
  [
    { CLOUDFLARE_API_TOKEN: 'not-for-us' },
    /CLOUDFLARE_API_TOKEN is set, but is not read: name it NAT_DNS_SYNC_TOKEN\./,
  ],
  [{ CF_API_TOKEN_FILE: '/not-for-us' }, /CF_API_TOKEN_FILE is set.* NAT_DNS_SYNC_TOKEN_FILE\./],
  [{ NAT_DNS_SYNC_SUBDOMAINS: 'a' }, /^warning: NAT_DNS_SYNC_SUBDOMAINS.*\nerror: token: not set/],
])('without a token and with %j, the command line says what to set', async ([env, message]) => {
  const { code, stderr } = await runCli(['--run-once', '--ipv4-fixed-address', HOME], { env });
  expect([code, stderr]).toEqual([2, expect.stringMatching(message)]);
  expect(stderr).not.toContain('not-for-us');
});

test.for([
  [{}, /A secret that does not exist is passed as empty/],
  [{ CLOUDFLARE_API_TOKEN: 'not-for-us' }, /CLOUDFLARE_API_TOKEN is set.*under "with:", as token/],
])('without a token and with %j, the action says what to set', async ([env, message]) =>
  expect((await runAction({ 'ipv4-fixed-address': HOME }, { env })).errors).toEqual([
    expect.stringMatching(message),
  ]),
);
