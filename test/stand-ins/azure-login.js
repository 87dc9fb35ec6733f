import { verify } from 'node:crypto';
import { HttpStandIn } from './http-server.js';

export const TENANT = '11111111-1111-4111-8111-111111111111';
export const CLIENT = '22222222-2222-4222-8222-222222222222';
export const CLIENT_SECRET = 'example~client-secret';
export const FEDERATED_TOKEN = 'example-federated-token';

function refusal(status, error, code, words) {
  const ids = 'Trace ID: 0a0a0a0a Correlation ID: 0b0b0b0b Timestamp: 2026-01-01 00:00:00Z';
  return {
    status,
    body: { error, error_description: `AADSTS${code}: ${words} ${ids}`, error_codes: [code] },
  };
}

/** Microsoft's sign-in service, for the client credentials flow. */
export class AzureLogin extends HttpStandIn {
  /** Each token that it gave out, with the resource that it is for. */
  tokens = new Map();
  lifetime = 3599;
  /** The PEM certificate that the application has uploaded. */
  certificate;

  handle({ path, body }) {
    const [, tenant, rest] = /^\/([^/]*)(.*)/.exec(path);
    if (tenant !== TENANT) return refusal(400, 'invalid_tenant', 90002, `Tenant '${tenant}' not found.`);
    if (rest === '/v2.0/.well-known/openid-configuration') {
      const base = `https://${this.host}:${this.port}/${tenant}`;
      return {
        body: {
          issuer: `${base}/v2.0`,
          authorization_endpoint: `${base}/oauth2/v2.0/authorize`,
          token_endpoint: `${base}/oauth2/v2.0/token`,
          jwks_uri: `${base}/discovery/v2.0/keys`,
        },
      };
    }
    return rest === '/oauth2/v2.0/token' ? this.#grant(new URLSearchParams(body)) : { status: 404 };
  }

  issue(resource) {
    const token = `example-azure-access-token-${this.tokens.size}`;
    this.tokens.set(token, resource);
    return token;
  }

  #grant(form) {
    const client = form.get('client_id');
    if (form.get('grant_type') !== 'client_credentials' || client !== CLIENT) {
      const words = `Application with identifier '${client}' was not found in the directory.`;
      return refusal(400, 'unauthorized_client', 700016, words);
    }
    const assertion = form.get('client_assertion');
    if (assertion && assertion !== FEDERATED_TOKEN && !this.#isSigned(assertion))
      return refusal(401, 'invalid_client', 700027, 'Client assertion failed signature validation.');
    if (!assertion && form.get('client_secret') !== CLIENT_SECRET)
      return refusal(401, 'invalid_client', 7000215, 'Invalid client secret provided.');
    const scope = form.get('scope').split(' ')[0];
    if (!scope.endsWith('/.default'))
      return refusal(400, 'invalid_scope', 1002012, `The provided value for scope ${scope} is not valid.`);
    const access_token = this.issue(scope.replace('/.default', ''));
    return { body: { token_type: 'Bearer', expires_in: this.lifetime, access_token } };
  }

  #isSigned(jwt) {
    const [header, claims, signature] = jwt.split('.');
    if (!this.certificate || !signature) return false;
    const { alg } = JSON.parse(Buffer.from(header, 'base64url'));
    const key = { key: this.certificate, padding: alg === 'PS256' ? 6 : 1 };
    return verify('sha256', Buffer.from(`${header}.${claims}`), key, Buffer.from(signature, 'base64url'));
  }
}
