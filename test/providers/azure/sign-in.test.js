import { describe, expect, test } from 'vitest';
import { SUBSCRIPTION } from '../../stand-ins/azure.js';
import { CLIENT, CLIENT_SECRET, FEDERATED_TOKEN, TENANT } from '../../stand-ins/azure-login.js';
import { faultsIn } from '../../support/in-process.js';
import { kept, OLD, sorted } from '../../support/records.js';
import { scratchFile } from '../../support/scratch.js';
import { sync } from '../../support/sync.js';
import { hasOpenssl } from '../../support/tools.js';
import { APP, azureWith, run, withOnly } from '../cloud/support.js';
import { IDS, pathWithAz, pathWithLogin, uploadCertificate } from './credentials.js';

async function expectSync(credentials) {
  const api = await azureWith(kept(APP, OLD));
  const { failures } = await run(api, {}, { ...api.endpoints, ...credentials(api) });
  expect([failures, api.lines()]).toEqual([[], sorted(kept(APP))]);
}

describe('signs in with', () => {
  test('a client secret, pasted with spaces and line ends', () =>
    expectSync(() => ({
      AZURE_TENANT_ID: `${TENANT}\r`,
      AZURE_CLIENT_ID: ` ${CLIENT}`,
      AZURE_CLIENT_SECRET: `${CLIENT_SECRET}\r\n`,
    })));

  test("a pod's federated token", () =>
    expectSync(() => ({ ...IDS, AZURE_FEDERATED_TOKEN_FILE: scratchFile('token', FEDERATED_TOKEN) })));

  test.skipIf(!hasOpenssl).for([undefined, 'example-password'])(
    'a certificate as PowerShell saves it, with the password %s',
    (password) =>
      expectSync((api) => {
        const pem = uploadCertificate(api, password);
        return {
          ...IDS,
          AZURE_CLIENT_CERTIFICATE_PATH: scratchFile(
            'both.pem',
            Buffer.from(`\ufeff${pem}`.replaceAll('\n', '\r\n'), 'utf16le'),
          ),
          AZURE_CLIENT_CERTIFICATE_PASSWORD: password ?? '',
        };
      }),
  );

  test('the az program, as azure/login leaves it', () =>
    // A workflow often has the two ids in its environment, with no secret.
    expectSync((api) => ({ ...IDS, PATH: pathWithLogin(api) })));
});

test.for([
  [
    'nothing',
    () => ({}),
    /none of AZURE_CLIENT_SECRET, .* is set, and the az program is not installed\. In a workflow, run azure\/login/,
  ],
  [
    'az without a login',
    () => ({ PATH: pathWithAz(`echo "ERROR: Please run 'az login' to setup account." >&2`) }),
    /az program is not signed in/,
  ],
  [
    'a broken az',
    () => ({ PATH: pathWithAz('echo "ERROR: No module named x" >&2') }),
    /gave no token \(ERROR: No module named x\)/,
  ],
  [
    'a secret alone',
    () => ({ AZURE_CLIENT_SECRET: CLIENT_SECRET }),
    /AZURE_CLIENT_SECRET is set, but AZURE_TENANT_ID is not/,
  ],
  [
    'a wrong secret',
    () => ({ ...IDS, AZURE_CLIENT_SECRET: 'wrong-secret' }),
    /SECRET failed: AADSTS7000215: Invalid client secret provided\. Check/,
  ],
  [
    'a wrong tenant',
    () => ({ ...IDS, AZURE_TENANT_ID: CLIENT, AZURE_CLIENT_SECRET: CLIENT_SECRET }),
    /AZURE_TENANT_ID/,
  ],
  [
    'a missing certificate',
    () => ({ ...IDS, AZURE_CLIENT_CERTIFICATE_PATH: '/no/such.pem' }),
    /CERTIFICATE_PATH names does not exist/,
  ],
  [
    'a token in place of its path',
    () => ({ ...IDS, AZURE_FEDERATED_TOKEN_FILE: FEDERATED_TOKEN }),
    /^No Azure credentials: the file that AZURE_FEDERATED_TOKEN_FILE names does not exist\.$/,
  ],
  [
    'a file that is no certificate',
    () => ({ ...IDS, AZURE_CLIENT_CERTIFICATE_PATH: scratchFile('key.pem', 'text') }),
    /CERTIFICATE_PATH failed: .*PEM/,
  ],
])('with %s, one message says what was tried', async ([, credentials, message]) => {
  const api = await azureWith();
  const { failures } = await run(api, {}, { ...api.endpoints, ...credentials() });
  expect([failures, api.requests]).toEqual([[expect.stringMatching(message)], []]);
  expect(api.login.writes.length).toBeLessThan(2);
});

test('the bundle shows no secret, even where the server quotes it', async () => {
  const api = await azureWith();
  const quoting = (_, { body }) => ({
    status: 400,
    body: { error: 'bad', error_description: `AADSTS1: ${decodeURIComponent(body).split('&').reverse()}` },
  });
  api.login.disturb(({ method }) => method === 'POST', quoting);
  const { errors, log, summary, plan } = await sync(api, {}, { env: { RUNNER_DEBUG: '1' } });
  expect(errors).toEqual([expect.stringContaining('client_secret=***')]);
  expect(log + summary + JSON.stringify(plan)).not.toContain(CLIENT_SECRET);
});

test.for([
  [{}, {}, /^azure-subscription-id: not set\./],
  [{}, { AZURE_SUBSCRIPTION_ID: 'Pay-As-You-Go' }, /AZURE_SUBSCRIPTION_ID is not valid/],
  [{ 'azure-subscription-id': 'Pay-As-You-Go' }, {}, /"Pay-As-You-Go" is not valid/],
  [
    { 'azure-resource-group': '../other' },
    { AZURE_SUBSCRIPTION_ID: SUBSCRIPTION },
    /^azure-resource-group: /,
  ],
  [{}, { AZURE_SUBSCRIPTION_ID: ` ${SUBSCRIPTION.toUpperCase()}\r` }, undefined],
])('the settings %j with the variables %j', async ([inputs, env, fault]) => {
  const faults = await withOnly(env, () => faultsIn({ provider: 'azure', ...inputs }));
  expect(faults).toEqual(fault ? [expect.stringMatching(fault)] : []);
});
