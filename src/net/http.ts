import type { IncomingHttpHeaders } from 'node:http';
import { Fault } from '../base/fault.ts';
import { type RequestOptions, type Runtime, Throttled, Transient } from '../base/runtime.ts';
import { type BodyLimit, readBody, TooLarge } from './body.ts';
import { connect, connectionFailure, type Destination, peerOf } from './connect.ts';

export { parseJson } from './json.ts';

export interface HttpRequest extends Destination, RequestOptions, BodyLimit {}

export interface HttpReply {
  status: number;
  headers: IncomingHttpHeaders;
  body: Buffer;
}

/** The one way out for HTTP, so that every request has a timeout and honours the proxy variables. */
export function send(request: HttpRequest, runtime: Runtime): Promise<HttpReply> {
  const peer = peerOf(request);
  return runtime.request(peer, request, async (signal) => {
    try {
      const response = await connect(request, signal);
      const body = await readBody(response, request);
      const status = response.statusCode ?? 0;
      runtime.debug(`${request.method ?? 'GET'} ${peer}: ${status}, ${body.length} bytes`);
      return { status, headers: response.headers, body };
    } catch (error) {
      if (!(error instanceof TooLarge)) throw connectionFailure(error, request);
      // Reading again would cost as much again. A write may have landed, and its caller has to find out.
      throw new (request.write ? Transient : Fault)(`The reply of ${peer} is ${error.message}.`);
    }
  });
}

/** The error for a status that may pass by itself, if this is one. */
export function passingFailure(peer: string, reply: HttpReply, words = ''): Transient | undefined {
  const { status } = reply;
  const wait = retryAfter(reply.headers['retry-after']);
  const said = words ? `: ${words}` : '';
  if (status === 429) return new Throttled(`${peer} is rate limiting us (HTTP 429)${said}.`, wait);
  if (status >= 500 || status === 408) return new Transient(`${peer} answered HTTP ${status}${said}.`, wait);
  return undefined;
}

/** `Retry-After` is a number of seconds or a date. */
function retryAfter(header = ''): number | undefined {
  const wait = /^[\d.]+$/.test(header) ? Number(header) * 1000 : Date.parse(header) - Date.now();
  return Number.isNaN(wait) ? undefined : wait;
}
