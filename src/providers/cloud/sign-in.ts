import { Fault, messageOf } from '../../base/fault.ts';
import type { Runtime } from '../../base/runtime.ts';
import { type HttpReply, type HttpRequest, passingFailure, send } from '../../net/http.ts';
import { refuseDeepJson } from '../../net/json.ts';

const MAX_REPLY_BYTES = 2 ** 20;
const MAX_WORDS = 400;

/** Carries the requests of a cloud's sign-in library, so that they have our timeouts, proxy and retries. */
export class SignInTransport {
  /** The libraries wrap or drop what their transport throws, so it is kept here. */
  private failure?: Fault;
  private readonly secrets = new Set<string>();

  constructor(private readonly runtime: Runtime) {}

  async send(request: HttpRequest): Promise<HttpReply> {
    this.noteSecrets(request);
    try {
      const reply = await send({ ...request, maxBytes: MAX_REPLY_BYTES }, this.runtime);
      const passing = passingFailure(request.url.host, reply);
      if (passing) throw passing;
      refuseDeepJson(reply.body);
      return reply;
    } catch (error) {
      if (error instanceof Fault) this.failure = error;
      throw error;
    }
  }

  /** The error to show for what the library threw. `describe` gets its words, on one line and without secrets. */
  explain(error: unknown, describe: (words: string) => string): Fault {
    if (this.failure) return this.failure;
    if (error instanceof Fault) return error;
    const safe = [...this.secrets].reduce((text, secret) => text.replaceAll(secret, '***'), messageOf(error));
    const words = safe.replace(/\s+/g, ' ').trim().slice(0, MAX_WORDS).replace(/\.$/, '');
    return new Fault(describe(words));
  }

  /** A server may quote what it was sent. */
  private noteSecrets({ headers, body }: HttpRequest): void {
    const fields = [...new URLSearchParams(typeof body === 'string' ? body : '')];
    const sent = fields
      .filter(([name]) => /(?:secret|assertion|token)$/.test(name))
      .map(([, value]) => value);
    for (const secret of [...sent, headers?.authorization?.replace(/^\w+ /, '')]) {
      if (secret) this.secrets.add(secret);
    }
  }
}
