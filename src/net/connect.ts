import type { Agent, IncomingMessage } from 'node:http';
import type { RequestOptions } from 'node:https';
import { isIP } from 'node:net';
import { getProxyForUrl } from 'proxy-from-env';
import { codeOf, Fault, messageOf } from '../base/fault.ts';
import { Transient } from '../base/runtime.ts';

/** A header with a list is sent once for each value. */
export type RequestHeaders = Record<string, string | string[]> & { authorization?: string };

/** A request, and the way to its server. */
export interface Destination {
  url: URL;
  method?: string;
  headers?: RequestHeaders;
  body?: string | Uint8Array;
  /** Connect here, with the URL's host name as the `Host` and the TLS name. */
  address?: string;
  /** Connect to this Unix socket, and never through a proxy. */
  socketPath?: string;
  /** Connect only over this version of IP. */
  family?: 4 | 6;
  /** Ignore `HTTPS_PROXY` and `HTTP_PROXY`. */
  direct?: boolean;
  /** A proxy in place of those. */
  proxy?: string;
  tls?: Tls;
}

/** For a server with an authority of its own, or one that wants a client certificate. All are PEM. */
export interface Tls {
  ca?: string;
  cert?: string;
  key?: string;
  /** The name that the server's certificate must have, in place of the URL's. */
  serverName?: string;
  /** Take any certificate. */
  insecure?: boolean;
  /** What to do about a certificate that is not trusted, as a sentence. */
  advice?: string;
}

/** The server as messages name it. A path or a query can hold a secret, so neither is ever shown. */
export function peerOf({ socketPath, address, url }: Destination): string {
  return socketPath ?? address ?? url.host;
}

/** Sends the request, and gives the response as soon as its headers are in. */
export async function connect(destination: Destination, signal: AbortSignal): Promise<IncomingMessage> {
  const { url, address, socketPath, tls } = destination;
  const options: RequestOptions = {
    method: destination.method,
    headers: { 'user-agent': 'nat-dns-sync', ...destination.headers },
    agent: await proxyAgent(destination),
    family: destination.family,
    socketPath,
    signal,
    ...(tls && { ca: tls.ca, cert: tls.cert, key: tls.key }),
    ...(tls?.insecure && { rejectUnauthorized: false }),
  };
  if (address) {
    options.hostname = address;
    options.headers = { ...options.headers, host: url.host };
  }
  const name = tls?.serverName ?? url.hostname.replace(/^\[|\]$/g, '');
  if (isIP(name)) {
    // An address is no TLS name, and inside a proxy's tunnel Node would check the certificate for "localhost".
    options.checkServerIdentity = (_, certificate) =>
      process.getBuiltinModule('node:tls').checkServerIdentity(name, certificate);
  } else if (address || tls?.serverName) options.servername = name;

  const client = process.getBuiltinModule(url.protocol === 'https:' ? 'node:https' : 'node:http');
  return new Promise((resolve, reject) => {
    client.request(url, options, resolve).on('error', reject).end(destination.body);
  });
}

async function proxyAgent({ url, socketPath, direct, proxy }: Destination): Promise<Agent | undefined> {
  if (proxy) return (await import('./proxy.ts')).agentThrough(proxy);
  const fromVariables = direct || socketPath ? '' : getProxyForUrl(url.href);
  return fromVariables ? (await import('./proxy.ts')).agentFor(url, fromVariables) : undefined;
}

/** The error to show for what a connection threw. The system's own error is its `cause`. */
export function connectionFailure(error: unknown, destination: Destination): Fault {
  if (error instanceof Fault) return error;
  const peer = peerOf(destination);
  const advice = destination.tls?.advice ?? 'For a private authority, set NODE_EXTRA_CA_CERTS.';
  const failure = /CERT|SIGNATURE/.test(codeOf(error) ?? '')
    ? new Fault(`The TLS certificate of ${peer} is not trusted: ${messageOf(error)}. ${advice}`)
    : new Transient(`The connection to ${peer} failed: ${messageOf(error)}.`);
  return Object.assign(failure, { cause: error });
}
