import {
  type AuthClient,
  type BaseExternalAccountClient,
  ExternalAccountClient,
  type ExternalAccountClientOptions,
  JWT,
  UserRefreshClient,
} from 'google-auth-library';
import { Fault } from '../../base/fault.ts';
import type { Runtime } from '../../base/runtime.ts';
import { fromFetchCall, toFetchResponse } from '../../net/fetch.ts';
import { secureUrl } from '../../settings/value-types.ts';
import type { AccessToken } from '../cloud/session.ts';
import { SignInTransport } from '../cloud/sign-in.ts';
import type { Credentials } from './credentials.ts';

const DNS_SCOPE = 'https://www.googleapis.com/auth/ndev.clouddns.readwrite';
const USUAL_TOKEN_URL = 'https://oauth2.googleapis.com/token';

const ADVICE = {
  service_account: "Check that the key and its service account still exist, and this machine's clock.",
  external_account:
    "Check the job's permission id-token: write, and that the identity provider's condition admits this repository.",
  authorized_user: 'Run gcloud auth application-default login again.',
};

export async function signIn({ content, place }: Credentials, runtime: Runtime): Promise<AccessToken> {
  const transport = new SignInTransport(runtime);
  try {
    const client = clientFor(content, fetchThrough(transport, tokenUrlOf(content)));
    const { token } = await client.getAccessToken();
    if (!token) throw new Error('the reply has no access token');
    const { quotaProjectId, credentials } = client;
    return {
      value: token,
      expires: credentials.expiry_date ?? Number.POSITIVE_INFINITY,
      headers: quotaProjectId ? { 'x-goog-user-project': quotaProjectId } : undefined,
    };
  } catch (error) {
    throw transport.explain(
      error,
      (words) => `Signing in to Google with ${place} failed: ${words}. ${ADVICE[content.type]}`,
    );
  }
}

function clientFor(content: Credentials['content'], fetchImplementation: typeof fetch): AuthClient {
  // Retries and the proxy are our transport's job.
  const transporterOptions = { fetchImplementation, retryConfig: { retry: 0 }, noProxy: [/^/] };
  if (content.type === 'external_account') {
    const options = { ...content, transporterOptions } as unknown as ExternalAccountClientOptions;
    const client = ExternalAccountClient.fromJSON(options) as BaseExternalAccountClient;
    // biome-ignore lint/complexity/useLiteralKeys: the token exchange has a transport of its own, which no option reaches.
    client['stsCredential']['transporter'] = client.transporter;
    return client;
  }
  const client =
    content.type === 'service_account'
      ? new JWT({ scopes: DNS_SCOPE, transporterOptions })
      : new UserRefreshClient({ transporterOptions });
  client.fromJSON(content);
  return client;
}

/** A key says where it is exchanged. Google's libraries for Go and Python follow that, and the one for Node does not. */
function tokenUrlOf({ token_uri = USUAL_TOKEN_URL }: Credentials['content']): URL {
  const url = secureUrl.parse(token_uri);
  if (!url) throw new Fault(`The token_uri of the Google credentials is not ${secureUrl.accepts}.`);
  return url;
}

function fetchThrough(transport: SignInTransport, tokenUrl: URL): typeof fetch {
  return async (input, init) => {
    const url = String(input) === USUAL_TOKEN_URL ? tokenUrl : input;
    const request = { ...fromFetchCall(url, init), write: false };
    if (init?.body instanceof URLSearchParams) {
      request.body = String(init.body);
      request.headers = { 'content-type': 'application/x-www-form-urlencoded', ...request.headers };
    }
    return toFetchResponse(await transport.send(request));
  };
}
