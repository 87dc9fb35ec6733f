import type { IncomingMessage } from 'node:http';
import type { ListenOptions } from 'node:net';
import { explain } from '../../base/fault.ts';
import { oneLine } from '../../report/plain-text.ts';
import type { Result } from '../../report/result.ts';
import { History } from '../status/history.ts';
import { Complaints } from './complaints.ts';
import { BAD_AUTH, DynDns } from './dyndns.ts';
import { serveHttp } from './http.ts';
import { Metrics } from './metrics.ts';
import { CHALLENGE, hasPassword } from './password.ts';
import type { Reply } from './reply.ts';
import type { Served } from './served.ts';
import type { StatusPage } from './status.ts';
import { targetOf, UPDATE_PATH } from './target.ts';

export interface Server {
  record(result: Result, seconds: number): void;
  /** Takes the recorded result again, with the warnings that came after it. */
  amend(result: Result): void;
  close(): Promise<void>;
}

const NOT_FOUND: Reply = { status: 404, body: 'Not found.\n' };
const NO_PASSWORD: Reply = { status: 404, body: 'Not found. This path needs listen-password to be set.\n' };
const LOG_IN: Reply = {
  status: 401,
  body: 'Give listen-password, with any user name.\n',
  headers: CHALLENGE,
};
/** Browsers ask for these by themselves. */
const UNREMARKABLE = /^\/(?:favicon\.ico$|apple-touch-icon|robots\.txt$|\.well-known\/)/;
const MAX_LOGGED_PATH = 100;

export async function startServer(address: ListenOptions, loop: Served): Promise<Server> {
  const metrics = new Metrics();
  const history = new History(loop.redact);
  const dynDns = new DynDns(loop);
  const warn = (text: string) => loop.log('warning', text);
  const [strays, refusals] = [
    new Complaints('unknown paths', warn),
    new Complaints('refused requests', warn),
  ];
  let statusPage: Promise<StatusPage> | undefined;

  /** The reply to a request that may not have `path`. */
  function refusalOf(
    { headers, socket }: IncomingMessage,
    path: string,
    askForPassword: Reply,
  ): Reply | undefined {
    const password = loop.password();
    if (!password) {
      // A probe may well ask for `/`.
      if (path === UPDATE_PATH)
        refusals.add(`${path} was called, but is absent until listen-password is set.`);
      return NO_PASSWORD;
    }
    if (hasPassword(headers.authorization, password)) return undefined;
    if (headers.authorization)
      refusals.add(`${path} was asked for with a wrong password, from ${socket.remoteAddress}.`);
    else loop.log('debug', `${path}: no password`);
    return askForPassword;
  }

  async function status(request: IncomingMessage, query: URLSearchParams): Promise<Reply> {
    // Its dates need Intl's data, which a loop that nobody looks at can do without.
    statusPage ??= import('./status.ts').then(({ StatusPage }) => new StatusPage(loop, history));
    const page = await statusPage;
    return request.method === 'POST'
      ? page.press(request, query)
      : page.show(query, dynDns.lastCall(history.last?.result));
  }

  function notFound(path: string): Reply {
    // The query is left out, because it may hold a password. The path is cut only after secrets are hidden.
    const shown = oneLine(loop.redact(path), MAX_LOGGED_PATH);
    if (!UNREMARKABLE.test(path)) strays.add(`There is no ${shown} here. A router must call ${UPDATE_PATH}.`);
    return NOT_FOUND;
  }

  async function route(request: IncomingMessage): Promise<Reply> {
    const { path, query } = targetOf(request.url ?? '');
    const methods = path === '/' ? ['GET', 'HEAD', 'POST'] : ['GET', 'HEAD'];
    if (!methods.includes(request.method ?? '')) {
      if (path === UPDATE_PATH) refusals.add(`${path} was called with ${request.method}, but takes GET.`);
      return { status: 405, body: 'Use GET.\n', headers: { allow: methods.join(', ') } };
    }
    switch (path) {
      case '/':
        return refusalOf(request, path, LOG_IN) ?? status(request, query);
      case UPDATE_PATH:
        return refusalOf(request, path, BAD_AUTH) ?? dynDns.reply(request, query);
      case '/healthz':
        return loop.isStuck() ? { status: 503, body: 'stuck\n' } : { status: 200, body: 'ok\n' };
      case '/metrics':
        return metrics.reply();
      default:
        return notFound(path);
    }
  }

  // A page that cannot be made must not end the loop.
  const close = await serveHttp(address, (request) =>
    route(request).catch((error) => {
      refusals.add(explain(error));
      return { status: 500, body: 'That failed. See the log.\n' };
    }),
  );
  return {
    record(result, seconds) {
      metrics.record(result, seconds);
      history.record(result, seconds);
    },
    amend: (result) => history.amend(result),
    close,
  };
}
