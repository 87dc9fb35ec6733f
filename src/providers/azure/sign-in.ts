import { createHttpHeaders, type HttpClient } from '@azure/core-rest-pipeline';
import {
  AzureCliCredential,
  ClientAssertionCredential,
  ClientCertificateCredential,
  ClientSecretCredential,
  type TokenCredential,
} from '@azure/identity';
import { Fault } from '../../base/fault.ts';
import type { Runtime } from '../../base/runtime.ts';
import { readCredentialFile } from '../cloud/credential-file.ts';
import type { AccessToken } from '../cloud/session.ts';
import { SignInTransport } from '../cloud/sign-in.ts';
import { endpointFrom, variable } from '../cloud/variables.ts';

/** The variables that prove who an application is. The first that is set is used. */
const PROOFS = [
  'AZURE_CLIENT_SECRET',
  'AZURE_CLIENT_CERTIFICATE_PATH',
  'AZURE_FEDERATED_TOKEN_FILE',
] as const;
type Proof = (typeof PROOFS)[number];

/** The run gives up on `az` sooner. This keeps a stuck one from outliving it in the loop. */
const AZ_TIMEOUT_MS = 240_000;

/**
 * The library's own chain also asks for a virtual machine's metadata service and starts three more programs. At
 * home and on a runner, that only makes a missing credential slow to report.
 */
export async function signIn(endpoint: URL, subscription: string, runtime: Runtime): Promise<AccessToken> {
  const scope = `${endpoint.origin}/.default`;
  const proof = PROOFS.find(variable);
  const transport = new SignInTransport(runtime);
  try {
    const token = proof
      ? await (await credentialFor(proof, transport)).getToken(scope)
      : await runtime.request('The az program', {}, () =>
          new AzureCliCredential({ subscription, processTimeoutInMs: AZ_TIMEOUT_MS }).getToken(scope),
        );
    if (!token?.token) throw new Error('the reply has no access token');
    return { value: token.token, expires: token.expiresOnTimestamp };
  } catch (error) {
    throw transport.explain(error, (words) =>
      proof ? describeRefusal(proof, words) : describeMissing(words),
    );
  }
}

async function credentialFor(proof: Proof, transport: SignInTransport): Promise<TokenCredential> {
  const required = (name: string) => {
    const value = variable(name);
    if (!value) throw new Fault(`No Azure credentials: ${proof} is set, but ${name} is not.`);
    return value;
  };
  const [tenantId, clientId, value] = [
    required('AZURE_TENANT_ID'),
    required('AZURE_CLIENT_ID'),
    required(proof),
  ];
  const authority = endpointFrom('AZURE_AUTHORITY_HOST', 'https://login.microsoftonline.com');
  const options = {
    // The library takes only HTTPS. As for our other endpoints, plain HTTP will do on this machine.
    authorityHost: `https://${authority.host}`,
    // Otherwise the library asks the public cloud about any sign-in host that it does not know.
    disableInstanceDiscovery: true,
    httpClient: clientThrough(transport, authority),
    retryOptions: { maxRetries: 0 },
    // Our transport finds the proxy. Without this, the library reads HTTPS_PROXY too, and fails on a bare host:port.
    proxyOptions: { host: 'http://unused.invalid', port: 80 },
  };
  if (proof === 'AZURE_CLIENT_SECRET') return new ClientSecretCredential(tenantId, clientId, value, options);

  const text = await readCredentialFile(
    value,
    (problem) => `No Azure credentials: the file that ${proof} names ${problem}.`,
  );
  if (proof === 'AZURE_FEDERATED_TOKEN_FILE')
    return new ClientAssertionCredential(tenantId, clientId, async () => text, options);
  const certificatePassword = process.env.AZURE_CLIENT_CERTIFICATE_PASSWORD || undefined;
  return new ClientCertificateCredential(
    tenantId,
    clientId,
    { certificate: text, certificatePassword },
    options,
  );
}

function clientThrough(transport: SignInTransport, authority: URL): HttpClient {
  return {
    async sendRequest(request) {
      const url = new URL(request.url);
      if (url.host === authority.host) url.protocol = authority.protocol;
      const { status, headers, body } = await transport.send({
        url,
        method: request.method,
        headers: { ...request.headers.toJSON(), 'accept-encoding': 'gzip' },
        body: typeof request.body === 'string' ? request.body : undefined,
      });
      const texts = Object.entries(headers).map(([name, value]) => [name, String(value)]);
      return {
        request,
        status,
        headers: createHttpHeaders(Object.fromEntries(texts)),
        bodyAsText: `${body}`,
      };
    },
  };
}

function describeRefusal(proof: Proof, words: string): string {
  // The library wraps Microsoft's sentence in codes, and ids for a support request.
  const sentence = /AADSTS\d+:.*?(?=\.? Trace ID|$)/.exec(words)?.[0] ?? words;
  return `Signing in to Azure with ${proof} failed: ${sentence}. Check it, AZURE_CLIENT_ID and AZURE_TENANT_ID.`;
}

function describeMissing(words: string): string {
  let ofAz = `gave no token (${words})`;
  if (words.includes('could not be found')) ofAz = 'is not installed';
  else if (words.includes("run 'az login'")) ofAz = 'is not signed in';
  return `No Azure credentials: none of ${PROOFS.join(', ')} is set, and the az program ${ofAz}. In a workflow, run azure/login first. Elsewhere, set AZURE_TENANT_ID, AZURE_CLIENT_ID and AZURE_CLIENT_SECRET.`;
}
