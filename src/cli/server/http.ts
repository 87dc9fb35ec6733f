import { once } from 'node:events';
import { createServer, type IncomingMessage } from 'node:http';
import type { ListenOptions, Socket } from 'node:net';
import { codeOf, Fault, messageOf } from '../../base/fault.ts';
import type { Reply } from './reply.ts';

type Handle = (request: IncomingMessage) => Promise<Reply> | Reply;

/** A browser also sends the cookies of every other service on this host, whatever its port. */
const MAX_HEADER_BYTES = 32_768;
/** How long a client may take to send its request, and again to take the reply. */
const CLIENT_MS = 5000;
/** Connections that keep us waiting. Past this the oldest is cut, so a probe gets in and a pass can open sockets. */
const MAX_SLOW = 256;
const CLOSING_MS = 1000;

const REASONS: Record<string, string> = {
  EADDRINUSE: 'another program uses that port',
  EADDRNOTAVAIL: 'this machine does not have that address',
  EACCES: 'permission is denied. Choose a port from 1024 up',
  ENOTFOUND: 'that name has no address',
};

/** An HTTP server that takes one request without a body on each connection. Gives the way to close it. */
export async function serveHttp(address: ListenOptions, handle: Handle): Promise<() => Promise<void>> {
  const slow = new Map<Socket, NodeJS.Timeout>();
  const asked = new WeakSet<Socket>();
  const release = (socket: Socket) => {
    clearTimeout(slow.get(socket));
    slow.delete(socket);
  };
  const cut = (socket: Socket) => {
    release(socket);
    socket.destroy();
  };
  const hurry = (socket: Socket) => {
    const [oldest] = slow.keys();
    if (oldest && slow.size >= MAX_SLOW) cut(oldest);
    slow.set(socket, setTimeout(cut, CLIENT_MS, socket));
  };

  // Some routers send no Host.
  const server = createServer({ maxHeaderSize: MAX_HEADER_BYTES, requireHostHeader: false });
  server.on('connection', (socket) => hurry(socket.once('close', () => release(socket))));
  server.on('request', async (request, response) => {
    const { socket } = request;
    if (asked.has(socket)) return cut(socket);
    asked.add(socket);
    release(socket);
    const { status, body, headers } = await replyTo(request, handle);
    if (socket.destroyed) return;
    hurry(socket);
    response.writeHead(status, {
      'content-type': 'text/plain; charset=utf-8',
      // ddclient cannot read chunks.
      'content-length': Buffer.byteLength(body),
      'cache-control': 'no-store',
      'x-content-type-options': 'nosniff',
      connection: 'close',
      ...headers,
    });
    response.end(body);
  });

  await once(server.listen(address), 'listening').catch((error) => {
    const reason = REASONS[codeOf(error) ?? ''] ?? messageOf(error);
    throw new Fault(`listen: cannot listen on ${address.host ?? ''}:${address.port}: ${reason}.`);
  });
  // A connection that could not be accepted is its client's loss alone.
  server.on('error', () => {});

  return async () => {
    const timer = setTimeout(() => server.closeAllConnections(), CLOSING_MS);
    await new Promise((closed) => server.close(closed));
    clearTimeout(timer);
  };
}

async function replyTo(request: IncomingMessage, handle: Handle): Promise<Reply> {
  const { headers } = request;
  if (headers['transfer-encoding'] || Number(headers['content-length']) > 0)
    return { status: 413, body: 'Send no body.\n' };
  return handle(request);
}
