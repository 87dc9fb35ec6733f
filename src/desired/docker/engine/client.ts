import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { codeOf, Fault } from '../../../base/fault.ts';
import type { Runtime } from '../../../base/runtime.ts';
import { MIB, readLimited } from '../../../files/read.ts';
import type { Destination, Tls } from '../../../net/connect.ts';
import { type HttpReply, parseJson, passingFailure, send } from '../../../net/http.ts';
import type { EngineAddress } from './address.ts';

const MAX_REPLY_BYTES = 64 * MIB;

/** Failures that another try would not cure. */
const SOCKET_ADVICE: Record<string, string> = {
  ENOENT: 'There is no such socket. Is the engine running? In a container, mount the socket.',
  EACCES: "Permission is denied. Run as root or in the socket's group, or use a socket proxy.",
};

/** The Engine API. It can only GET. */
export class Client {
  /** Such as `v1.41/`. Without it, an engine answers in its own version, but has deprecated that. */
  private version = '';
  isPodman = false;

  private constructor(
    private readonly address: EngineAddress,
    private readonly runtime: Runtime,
    private readonly tls?: Tls,
  ) {}

  /** Agrees on the engine's own version, which it never refuses. The few fields that we read are in all of them. */
  static async open(address: EngineAddress, runtime: Runtime): Promise<Client> {
    const tls = address.url.protocol === 'https:' ? await readCertificates() : undefined;
    const client = new Client(address, runtime, tls);
    const { headers } = await client.get('_ping');
    const version = String(headers['api-version']);
    if (/^\d+\.\d+$/.test(version)) client.version = `v${version}/`;
    client.isPodman = 'libpod-api-version' in headers;
    return client;
  }

  destination(path: string): Destination {
    const { url, socketPath } = this.address;
    // A proxy for the internet does not know the names on Docker's networks.
    return { url: new URL(this.version + path, url), socketPath, tls: this.tls, direct: true };
  }

  get(path: string): Promise<HttpReply> {
    const request = { ...this.destination(path), maxBytes: MAX_REPLY_BYTES };
    return this.runtime.retry('read', async () => {
      const reply = await send(request, this.runtime).catch((error) => {
        const advice = request.socketPath && SOCKET_ADVICE[codeOf(error.cause) ?? ''];
        throw advice ? new Fault(advice) : error;
      });
      const failure = passingFailure('The engine', reply, wordsOf(reply));
      if (failure) throw failure;
      return reply;
    });
  }
}

/** The error for a reply that is not what was asked for. `what` is such as "list the containers". */
export function refusal(what: string, reply: HttpReply): Fault {
  const { status } = reply;
  if (status === 401 || status === 403)
    return new Fault(`We may not ${what} (HTTP ${status}). A socket proxy must allow GET on /containers.`);
  const words = wordsOf(reply);
  return new Fault(
    words
      ? `The engine refused to ${what} (HTTP ${status}): ${words}.`
      : `Asked to ${what}, it did not answer as a Docker engine does (HTTP ${status}).`,
  );
}

function wordsOf({ status, body }: HttpReply): string {
  const said = status === 200 ? undefined : (parseJson(body) as { message?: unknown } | undefined)?.message;
  return typeof said === 'string' ? said.slice(0, 300).replace(/\.$/, '') : '';
}

/** The files that Docker's own client takes from `DOCKER_CERT_PATH`. */
async function readCertificates(): Promise<Tls> {
  const folder = process.env.DOCKER_CERT_PATH;
  const read = async (name: string) =>
    folder && existsSync(join(folder, name)) ? String(await readLimited(join(folder, name), MIB)) : undefined;
  return {
    ca: await read('ca.pem'),
    cert: await read('cert.pem'),
    key: await read('key.pem'),
    advice: 'Set DOCKER_CERT_PATH to the folder with ca.pem, cert.pem and key.pem.',
  };
}
