import { randomBytes, randomInt } from 'node:crypto';
import { createSocket } from 'node:dgram';
import { getServers } from 'node:dns';
import { isIP, isIPv6 } from 'node:net';
import packet from 'dns-packet';
import type { Runtime } from '../../base/runtime.ts';
import type { Family } from '../contract/family.ts';

const SECONDS = 4;
const CLEAR_ANSWERS = ['NOERROR', 'NXDOMAIN', 'REFUSED'];

/**
 * Whether a server knows a name under a wildcard by itself. A router answers with authority for its own name, and
 * passes on the question for a made-up name beside it. Any other server treats the two alike.
 * Node's resolver does not tell whether an answer has authority, so this asks by hand.
 */
export async function hasOwnRecord(
  name: string,
  server: string,
  family: Family,
  runtime: Runtime,
): Promise<boolean> {
  const address = server === 'system' ? getServers()[0] : server;
  if (!address) return false;
  const madeUp = name.replace(/^[^.]*/, `nat-dns-sync-${randomBytes(6).toString('hex')}`);
  const askFor = (wanted: string) =>
    runtime.retry('read', () =>
      runtime.request(address, { atMost: SECONDS }, (signal) =>
        ask(address, wanted, family.recordType, signal),
      ),
    );
  try {
    // dnsmasq passes on the authority of a server behind it, but only until it answers from its cache.
    await Promise.all([askFor(name), askFor(madeUp)]);
    const [own, other] = await Promise.all([askFor(name), askFor(madeUp)]);
    return own.hasAuthority && !other.hasAuthority && other.isClear;
  } catch {
    return false;
  }
}

/** `hasAuthority`: it gave an address, as the name's own server. */
function ask(server: string, name: string, type: 'A' | 'AAAA', signal: AbortSignal) {
  const [, host = server, port = '53'] = isIP(server) ? [] : (/^\[?(.*?)\]?(?::(\d+))?$/.exec(server) ?? []);
  const socket = createSocket({ type: isIPv6(host) ? 'udp6' : 'udp4', signal });
  const id = randomInt(2 ** 16);
  const query = packet.encode({
    id,
    type: 'query',
    flags: packet.RECURSION_DESIRED,
    questions: [{ name, type }],
  });
  return new Promise<{ hasAuthority: boolean; isClear: boolean }>((resolve, reject) => {
    socket.on('error', reject).on('message', (message) => {
      try {
        const reply = packet.decode(message) as packet.DecodedPacket & { rcode: string };
        if (reply.id !== id) return;
        const hasAddress = Boolean(reply.answers?.some((answer) => answer.type === type));
        resolve({ hasAuthority: reply.flag_aa && hasAddress, isClear: CLEAR_ANSWERS.includes(reply.rcode) });
      } catch (error) {
        reject(error);
      }
    });
    socket.connect(Number(port), host, () => socket.send(query));
  }).finally(() => socket.close());
}
