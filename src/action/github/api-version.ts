import type { HttpReply, HttpRequest } from '../../net/http.ts';

type Send = (request: HttpRequest) => Promise<HttpReply>;

/** Without one, GitHub takes its oldest version, and announces the end of that in the job's log. */
const API_VERSION = '2026-03-10';
/** An Enterprise Server may not have the version yet (400), and one day GitHub will retire it (410). */
const NO_SUCH_VERSION = [400, 410];

/** Asks for the version that this was written against, or else takes the server's default. */
export function withApiVersion(send: Send): Send {
  let isOffered: boolean | undefined;
  return async (request) => {
    if (isOffered === false) return send(request);
    const reply = await send({
      ...request,
      headers: { ...request.headers, 'x-github-api-version': API_VERSION },
    });
    // Once the version has worked, these statuses are about the request.
    if (isOffered || !NO_SUCH_VERSION.includes(reply.status)) {
      isOffered ||= reply.status < 300 || undefined;
      return reply;
    }
    isOffered = false;
    return send(request);
  };
}
