import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { CLIENT_SECRET, FEDERATED_TOKEN } from '../../stand-ins/azure-login.js';
import { PROJECT } from '../../stand-ins/google.js';
import { kept, OLD, sorted } from '../../support/records.js';
import { scratch, scratchFile } from '../../support/scratch.js';
import { sync } from '../../support/sync.js';
import { hasOpenssl } from '../../support/tools.js';
import { IDS, pathWithLogin, uploadCertificate } from '../azure/credentials.js';
import { APP, azureWith, googleWith } from './support.js';

/** Each way to sign in loads other parts of a library, which the bundler may have lost or broken. */

/** Notes each connection that the bundle asks for, and lets none leave this machine. */
const RECORDER = `
const { Socket } = require('node:net');
const { connect } = Socket.prototype;
Socket.prototype.connect = function (...args) {
  const [{ host, port }] = args.flat();
  require('node:fs').appendFileSync(__filename + '.log', host + ':' + port + '\\n');
  if (host !== '127.0.0.1') throw new Error('A connection to ' + host);
  return connect.apply(this, args);
};`;

/** Runs the built action with no credentials but these. `strays` are its connections to other servers. */
async function syncWith(start, credentials) {
  const api = await start(kept(APP, OLD));
  const folder = scratch({ 'recorder.cjs': RECORDER, 'recorder.cjs.log': '' });
  const env = {
    AZURE_CLIENT_SECRET: '',
    GOOGLE_APPLICATION_CREDENTIALS: '',
    PATH: scratch(),
    NODE_OPTIONS: `--require ${folder}/recorder.cjs`,
    ...credentials(api),
  };
  const { errors } = await sync(api, {}, { env });
  const asked = readFileSync(`${folder}/recorder.cjs.log`, 'utf8').match(/.+/g) ?? [];
  const [own, login] = [api, api.login].map(({ port }) => `127.0.0.1:${port}`);
  const strays = asked.filter((address) => address !== own && address !== login);
  return { errors, strays, askedApi: asked.includes(own), lines: api.lines() };
}

const SYNCED = { errors: [], strays: [], askedApi: true, lines: sorted(kept(APP)) };
const refused = (words) => ({
  errors: [expect.stringContaining(words)],
  strays: [],
  askedApi: false,
  lines: sorted(kept(APP, OLD)),
});

describe('the bundle on Azure, with', () => {
  test.for([
    ['a client secret', () => ({ AZURE_CLIENT_SECRET: CLIENT_SECRET }), SYNCED],
    [
      'a federated token',
      () => ({ AZURE_FEDERATED_TOKEN_FILE: scratchFile('token', FEDERATED_TOKEN) }),
      SYNCED,
    ],
    ['the az program', (api) => ({ PATH: pathWithLogin(api) }), SYNCED],
    ['a wrong secret', () => ({ AZURE_CLIENT_SECRET: 'wrong' }), refused('Invalid client secret')],
    ['nothing', () => ({}), refused('the az program is not installed')],
  ])('%s', async ([, credentials, outcome]) => {
    expect(await syncWith(azureWith, (api) => ({ ...IDS, ...credentials(api) }))).toEqual(outcome);
  });

  test.skipIf(!hasOpenssl).for(['', 'example-password'])(
    'a certificate with the password %j',
    async (password) => {
      const credentials = (api) => ({
        AZURE_CLIENT_CERTIFICATE_PATH: scratchFile('both.pem', uploadCertificate(api, password)),
        AZURE_CLIENT_CERTIFICATE_PASSWORD: password,
      });
      expect(await syncWith(azureWith, credentials)).toEqual(SYNCED);
    },
  );
});

describe('the bundle on Google, with', () => {
  test.for([
    ["the file of Google's action", (login) => login.externalAccount(), SYNCED],
    ['that file and a service account', (login) => login.externalAccount({ impersonate: true }), SYNCED],
    ['a key', (login) => login.serviceAccountKey(PROJECT), SYNCED],
    ["gcloud's own login", (login) => login.authorizedUser(), SYNCED],
    [
      'another repository',
      (login) => Object.assign(login, { admits: false }).externalAccount(),
      refused('rejected by the attribute condition'),
    ],
  ])('%s', async ([, content, outcome]) => {
    const credentials = ({ login }) => ({
      GOOGLE_APPLICATION_CREDENTIALS: scratchFile('key.json', JSON.stringify(content(login))),
    });
    expect(await syncWith(googleWith, credentials)).toEqual(outcome);
  });

  test('nothing', async () => {
    expect(await syncWith(googleWith, () => ({}))).toEqual(refused('No Google credentials'));
  });
});
