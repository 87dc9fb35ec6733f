import { generateKeyPairSync, verify } from 'node:crypto';
import { HttpStandIn } from './http-server.js';

export const RUNNER_TOKEN = 'example-runner-token';
export const REFRESH_TOKEN = 'example-refresh-token';
const ID_TOKEN = 'example-github-id-token';
const AUDIENCE =
  '//iam.googleapis.com/projects/123456789012/locations/global/workloadIdentityPools/github/providers/dns';
const ACCOUNT = 'dns@home-dns.iam.gserviceaccount.com';

const refusal = (error, error_description) => ({ status: 400, body: { error, error_description } });

/** Google's token services, and the runner's service that gives a job its identity. */
export class GoogleLogin extends HttpStandIn {
  /** Each token that it gave out, with its scope. */
  tokens = new Map();
  lifetime = 3599;
  /** Whether the identity provider's condition admits the repository. */
  admits = true;
  /** The public half of the service account's key. */
  publicKey;

  /** The file that google-github-actions/auth writes. */
  externalAccount({ impersonate } = {}) {
    return {
      type: 'external_account',
      audience: AUDIENCE,
      subject_token_type: 'urn:ietf:params:oauth:token-type:jwt',
      token_url: `${this.url}/v1/token`,
      credential_source: {
        url: `${this.url}/idtoken?audience=${encodeURIComponent(`https:${AUDIENCE}`)}`,
        headers: { Authorization: `Bearer ${RUNNER_TOKEN}` },
        format: { type: 'json', subject_token_field_name: 'value' },
      },
      ...(impersonate && {
        service_account_impersonation_url: `${this.url}/v1/projects/-/serviceAccounts/${ACCOUNT}:generateAccessToken`,
      }),
    };
  }

  /** A new key, as the console hands it out. It takes the place of the former one. */
  serviceAccountKey(project_id) {
    const { publicKey, privateKey } = generateKeyPairSync('rsa', { modulusLength: 1024 });
    this.publicKey = publicKey;
    return {
      type: 'service_account',
      project_id,
      private_key_id: 'example',
      private_key: privateKey.export({ type: 'pkcs8', format: 'pem' }),
      client_email: ACCOUNT,
      token_uri: `${this.url}/token`,
    };
  }

  /** The file that `gcloud auth application-default login` writes, led to this server. */
  authorizedUser() {
    const client = { client_id: 'example', client_secret: 'example-client-secret' };
    return {
      type: 'authorized_user',
      ...client,
      refresh_token: REFRESH_TOKEN,
      token_uri: `${this.url}/token`,
    };
  }

  handle({ path, headers, body }) {
    const bearer = headers.authorization?.replace('Bearer ', '');
    if (path === '/idtoken') return bearer === RUNNER_TOKEN ? { body: { value: ID_TOKEN } } : { status: 401 };
    if (path.endsWith(':generateAccessToken')) {
      if (!this.tokens.has(bearer)) return { status: 401 };
      const expireTime = new Date(Date.now() + this.lifetime * 1000).toISOString();
      return { body: { accessToken: this.issue(JSON.parse(body).scope.join(' ')), expireTime } };
    }
    if (!headers['content-type']?.startsWith('application/x-www-form-urlencoded'))
      return refusal('invalid_request', 'The body is not a form.');
    const form = Object.fromEntries(new URLSearchParams(body));
    if (path === '/v1/token') return this.#exchange(form);
    if (form.grant_type !== 'refresh_token') return this.#checkAssertion(form.assertion ?? '');
    return form.refresh_token === REFRESH_TOKEN
      ? this.#grant('https://www.googleapis.com/auth/cloud-platform')
      : refusal('invalid_grant', 'Token has been expired or revoked.');
  }

  issue(scope) {
    const token = `example-google-access-token-${this.tokens.size}`;
    this.tokens.set(token, scope);
    return token;
  }

  #exchange({ audience, subject_token, scope }) {
    if (audience !== AUDIENCE || subject_token !== ID_TOKEN)
      return refusal('invalid_grant', 'Unable to parse the ID Token.');
    return this.admits
      ? this.#grant(scope)
      : refusal('unauthorized_client', 'The given credential is rejected by the attribute condition.');
  }

  #checkAssertion(jwt) {
    const [header, claims, signature = ''] = jwt.split('.');
    const signed = Buffer.from(`${header}.${claims}`);
    if (!this.publicKey || !verify('sha256', signed, this.publicKey, Buffer.from(signature, 'base64url')))
      return refusal('invalid_grant', 'Invalid JWT Signature.');
    return this.#grant(JSON.parse(Buffer.from(claims, 'base64url')).scope);
  }

  #grant(scope) {
    return { body: { access_token: this.issue(scope), token_type: 'Bearer', expires_in: this.lifetime } };
  }
}
