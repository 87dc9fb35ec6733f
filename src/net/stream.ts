import type { IncomingMessage } from 'node:http';
import { Fault } from '../base/fault.ts';
import { Transient } from '../base/runtime.ts';
import { readBody } from './body.ts';
import { connect, connectionFailure, type Destination, peerOf } from './connect.ts';
import type { HttpReply } from './http.ts';

export interface StreamRequest extends Destination {
  /** How long the headers may take. */
  seconds: number;
  maxLineBytes: number;
}

export interface StreamReply extends HttpReply {
  /**
   * With status 200, the lines that are not empty, as they come; `body` is then empty. They end when the server
   * ends the reply or the signal fires, and throw a `Fault` when the connection breaks. With any other status
   * there are none, and `body` is the beginning of the reply.
   */
  lines: AsyncIterable<Buffer> | Iterable<Buffer>;
}

const LINE_FEED = 10;
const MAX_REFUSAL_BYTES = 2 ** 16;
/** A stream may be silent for hours. Only the system's probes tell that from a server that lost its power. */
const PROBE_AFTER_MS = 30_000;

/** A reply that goes on and on, such as a watch. It outlives the pass, so no deadline but `signal` ends it. */
export async function openStream(request: StreamRequest, signal: AbortSignal): Promise<StreamReply> {
  const controller = new AbortController();
  const abort = () => controller.abort();
  const forget = () => signal.removeEventListener('abort', abort);
  if (signal.aborted) abort();
  signal.addEventListener('abort', abort);
  const timer = setTimeout(abort, request.seconds * 1000);
  try {
    const response = await connect(request, controller.signal);
    response.once('close', forget);
    const { statusCode: status = 0, headers } = response;
    if (status !== 200) {
      const body = await readBody(response, { maxBytes: MAX_REFUSAL_BYTES, truncate: true });
      return { status, headers, body, lines: [] };
    }
    response.socket?.setKeepAlive(true, PROBE_AFTER_MS);
    return { status, headers, body: Buffer.alloc(0), lines: linesOf(response, request, signal) };
  } catch (error) {
    forget();
    if (controller.signal.aborted && !signal.aborted)
      throw new Transient(`${peerOf(request)} did not answer within ${request.seconds} s.`);
    throw connectionFailure(error, request);
  } finally {
    clearTimeout(timer);
  }
}

async function* linesOf(response: IncomingMessage, request: StreamRequest, signal: AbortSignal) {
  let parts: Buffer[] = [];
  let size = 0;
  const add = (part: Buffer) => {
    parts.push(part);
    size += part.length;
    if (size > request.maxLineBytes)
      throw new Fault(
        `${peerOf(request)} sent a line longer than the limit of ${request.maxLineBytes} bytes.`,
      );
  };
  try {
    for await (const chunk of response as AsyncIterable<Buffer>) {
      let start = 0;
      for (let end = chunk.indexOf(LINE_FEED); end >= 0; end = chunk.indexOf(LINE_FEED, start)) {
        add(chunk.subarray(start, end));
        if (size > 0) yield Buffer.concat(parts);
        [parts, size, start] = [[], 0, end + 1];
      }
      add(chunk.subarray(start));
    }
    if (size > 0) yield Buffer.concat(parts);
  } catch (error) {
    if (!signal.aborted) throw connectionFailure(error, request);
  }
}
