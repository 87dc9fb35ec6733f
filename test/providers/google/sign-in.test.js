import { describe, expect, test } from 'vitest';
import { PROJECT } from '../../stand-ins/google.js';
import { REFRESH_TOKEN, RUNNER_TOKEN } from '../../stand-ins/google-login.js';
import { kept, OLD, sorted } from '../../support/records.js';
import { scratch, scratchFile } from '../../support/scratch.js';
import { sync } from '../../support/sync.js';
import { APP, googleWith, run } from '../cloud/support.js';

const NO_PROJECT = { 'google-project': '' };
const naming = (value) => ({ GOOGLE_APPLICATION_CREDENTIALS: value });
const inFile = (content) => naming(scratchFile('key.json', content));
const asJson = (content) => inFile(JSON.stringify(content));

async function runWith(credentials, inputs) {
  const api = await googleWith(kept(APP, OLD));
  const result = await run(api, inputs, { ...api.env, ...naming(''), ...credentials(api.login) });
  return { api, ...result };
}

async function expectSync(credentials, inputs) {
  const { api, failures } = await runWith(credentials, inputs);
  expect([failures, api.lines()]).toEqual([[], sorted(kept(APP))]);
  return api;
}

describe('signs in with', () => {
  test.for([false, true])("the file of Google's action, with a service account %s", async (impersonate) => {
    const variables = (login) => ({
      ...asJson(login.externalAccount({ impersonate })),
      GOOGLE_CLOUD_PROJECT: PROJECT,
    });
    const { login } = await expectSync(variables, NO_PROJECT);
    // The library's own HTTP client would also offer other encodings.
    expect(login.requests.map(({ headers }) => headers['accept-encoding'])).toEqual(
      Array(impersonate ? 3 : 2).fill('gzip'),
    );
  });

  test('a key, which names the project, and asks for no more than DNS', async () => {
    const { login } = await expectSync((login) => asJson(login.serviceAccountKey(PROJECT)), NO_PROJECT);
    expect([...login.tokens.values()]).toEqual(['https://www.googleapis.com/auth/ndev.clouddns.readwrite']);
  });

  test('a key of another project, when google-project is set', () =>
    expectSync((login) => ({ ...asJson(login.serviceAccountKey('other')), GOOGLE_CLOUD_PROJECT: 'third' })));

  test.for([
    ['with a byte-order mark and CRLF', (text) => inFile(`\ufeff${text.replaceAll('\n', '\r\n')}`)],
    ['in UTF-16', (text) => inFile(Buffer.from(`\ufeff${text}`, 'utf16le'))],
    ['in the variable itself', (text) => naming(` ${text}\n`)],
  ])('a key %s', ([, save]) =>
    expectSync((login) => save(JSON.stringify(login.serviceAccountKey(PROJECT), null, 2))),
  );

  test("gcloud's own login, and its project for quota", async () => {
    const content = (login) => JSON.stringify({ ...login.authorizedUser(), quota_project_id: 'billing' });
    const api = await expectSync((login) => ({
      HOME: scratch({ '.config/gcloud/application_default_credentials.json': content(login) }),
    }));
    expect(api.requests[0].headers['x-goog-user-project']).toBe('billing');
  });
});

const refusing = (login) => Object.assign(login, { admits: false });
const replaced = (login) => [login.serviceAccountKey(PROJECT), login.serviceAccountKey(PROJECT)][0];

test.for([
  [
    'nothing',
    () => ({}),
    /GOOGLE_APPLICATION_CREDENTIALS is not set, and there is no .*\.json\. In a workflow, run google-github-actions\/auth/,
  ],
  [
    'a missing file',
    () => naming('/no/such.json'),
    /file that GOOGLE_APPLICATION_CREDENTIALS names does not exist/,
  ],
  ['a folder', () => naming(scratch()), /names is a folder/],
  ['a file that is cut off', () => inFile('{"private_key": "secret'), /names is not valid JSON\. In/],
  ['the file of an OAuth client', () => asJson({ installed: {} }), /is not of the type service_account/],
  [
    'a key without its secret half',
    (login) => asJson({ ...replaced(login), private_key: undefined }),
    /private_key/,
  ],
  [
    'a damaged key',
    (login) => asJson({ ...replaced(login), private_key: 'damaged' }),
    /failed: .*Check that the key/,
  ],
  [
    'a deleted key',
    (login) => asJson(replaced(login)),
    /failed: invalid_grant: Invalid JWT Signature\. Check that the key/,
  ],
  [
    'another repository',
    (login) => asJson(refusing(login).externalAccount()),
    /rejected by the attribute condition.*id-token: write/,
  ],
])('with %s, one message says what was tried', async ([, credentials, message]) => {
  const { api, failures } = await runWith(credentials);
  expect([failures, api.requests]).toEqual([[expect.stringMatching(message)], []]);
  expect(api.login.writes.length).toBeLessThan(2);
});

test('asks for google-project when nothing names a project', async () => {
  const { failures } = await runWith((login) => asJson(login.externalAccount()), NO_PROJECT);
  expect(failures).toEqual([expect.stringMatching(/^google-project is not set/)]);
});

test('a key in base64, in place of its path, is not repeated', async () => {
  const encoded = Buffer.from('{"private_key": "example"}').toString('base64');
  const { failures } = await runWith(() => naming(encoded));
  expect([failures.length, failures[0].includes(encoded)]).toEqual([1, false]);
});

test.for([
  ["the runner's token", RUNNER_TOKEN, (login) => login.externalAccount()],
  ['a refresh token', REFRESH_TOKEN, (login) => login.authorizedUser()],
])('the bundle does not show %s, even where the server quotes it', async ([, secret, content]) => {
  const api = await googleWith();
  api.login.intercept = ({ body, headers }) => ({
    status: 400,
    body: { error: { message: `Not valid: ${headers.authorization ?? body}` } },
  });
  const env = { ...asJson(content(api.login)), RUNNER_DEBUG: '1' };
  const { errors, log, summary, plan } = await sync(api, {}, { env });
  expect(errors).toEqual([expect.stringMatching(/Not valid: .*\*\*\*/)]);
  expect(log + summary + JSON.stringify(plan)).not.toContain(secret);
});
