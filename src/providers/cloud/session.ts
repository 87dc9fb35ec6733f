import type { Runtime } from '../../base/runtime.ts';
import { type HttpReply, parseJson, send } from '../../net/http.ts';

export interface AccessToken {
  value: string;
  /** In milliseconds since 1970. */
  expires: number;
  /** Headers that must go with it. */
  headers?: Record<string, string>;
}

export interface ApiRequest {
  url: URL;
  method?: 'GET' | 'POST' | 'PUT' | 'DELETE';
  headers?: Record<string, string>;
  body?: object;
}

export interface ApiReply extends HttpReply {
  /** Unset when the body is not JSON. */
  json: unknown;
}

/** A token is not used in its last minute, because clocks differ and a request takes time. */
const MARGIN_MS = 60_000;

/** Requests to a JSON API that takes an OAuth access token. In the loop, one token serves many passes. */
export class Session {
  private readonly kept: { token?: AccessToken };
  private signingIn?: Promise<AccessToken>;

  constructor(
    service: string,
    private readonly signIn: () => Promise<AccessToken>,
    private readonly runtime: Runtime,
  ) {
    this.kept = runtime.loop?.keep(`${service} access token`, () => ({})) ?? {};
  }

  /** `understand` gives the result, or throws. A write is sent again only after a `Throttled`. */
  call<T>(request: ApiRequest, understand: (reply: ApiReply) => T): Promise<T> {
    return this.runtime.retry(request.method ? 'write' : 'read', async () => {
      const { token } = this.kept;
      if (token && token.expires - Date.now() > MARGIN_MS) {
        const reply = await this.send(request, token);
        // The token may have been revoked. The request was turned away unread, so it is safe to repeat.
        if (reply.status !== 401) return understand(reply);
        this.kept.token = undefined;
      }
      return understand(await this.send(request, await this.newToken()));
    });
  }

  /** Requests that need a token at the same time share one sign-in. A failed one is not repeated in this pass. */
  private newToken(): Promise<AccessToken> {
    this.signingIn ??= this.runtime.retry('read', this.signIn).then((token) => {
      this.signingIn = undefined;
      this.kept.token = token;
      return token;
    });
    return this.signingIn;
  }

  private async send({ url, method, headers, body }: ApiRequest, token: AccessToken): Promise<ApiReply> {
    const reply = await send(
      {
        url,
        method,
        write: method !== undefined,
        body: body && JSON.stringify(body),
        headers: {
          ...headers,
          ...token.headers,
          ...(body && { 'content-type': 'application/json' }),
          'accept-encoding': 'gzip',
          authorization: `Bearer ${token.value}`,
        },
      },
      this.runtime,
    );
    // An error's text is shown to the user, and a gateway may quote the request in it.
    const safe =
      reply.status < 300 ? reply.body : Buffer.from(reply.body.toString().replaceAll(token.value, '***'));
    return { ...reply, body: safe, json: parseJson(safe) };
  }
}
