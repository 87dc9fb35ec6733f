import type { IncomingMessage } from 'node:http';
import { isWrite, type Result, succeeded } from '../../report/result.ts';
import type { RouterCall } from '../status/page.ts';
import { hostnamesIn, lineWarnings, oldAddressWarnings } from './call-checks.ts';
import { Complaints } from './complaints.ts';
import { CHALLENGE } from './password.ts';
import type { Reply } from './reply.ts';
import type { Served } from './served.ts';

const MAX_WAITING_CALLS = 512;

export const BAD_AUTH: Reply = { status: 401, body: 'badauth\n', headers: CHALLENGE };
/** With status 200, OPNsense would take this for success, and inadyn would give up for good. */
const TRY_LATER: Reply = { status: 503, body: '911\n' };
const NOT_FOR_BROWSERS: Reply = {
  status: 403,
  body: 'This is for routers. In a browser, use the button on the status page.\n',
};

/** Answers the router's calls, in the dyndns2 protocol. */
export class DynDns {
  private last?: { at: number; aboutLine: string[]; refusedNames: string[] };
  private waiting = 0;
  private readonly complaints;

  constructor(private readonly loop: Served) {
    this.complaints = new Complaints("warnings about the router's calls", (text) =>
      loop.log('warning', text),
    );
  }

  /** For a request that has the password. */
  async reply(request: IncomingMessage, query: URLSearchParams): Promise<Reply> {
    if (mayBeFromAnotherSite(request)) return NOT_FOR_BROWSERS;
    this.loop.log('debug', '/nic/update: a call');
    const at = Date.now();
    const passed = this.loop.call();
    if (this.waiting >= MAX_WAITING_CALLS) return TRY_LATER;
    this.waiting++;
    const result = await passed;
    this.waiting--;

    const hostnames = hostnamesIn(query);
    const isGood = result !== undefined && succeeded(result);
    const leftBehind = isGood ? oldAddressWarnings(result, hostnames) : [];
    this.last = { at, aboutLine: lineWarnings(query), refusedNames: leftBehind.length > 0 ? hostnames : [] };
    for (const warning of [...this.last.aboutLine, ...leftBehind]) this.complaints.add(warning);
    // A client remembers `nochg` as success, and would not call again for weeks.
    return isGood && leftBehind.length === 0 ? this.success(result, hostnames.length) : TRY_LATER;
  }

  /** The last call, with those of its warnings that are still true after the `latest` pass. */
  lastCall(latest?: Result): RouterCall | undefined {
    if (!this.last || !latest) return undefined;
    const { at, aboutLine, refusedNames } = this.last;
    return { at, warnings: [...aboutLine, ...oldAddressWarnings(latest, refusedNames)] };
  }

  /** A client expects one line for each name that it sent. */
  private success(result: Result, names: number): Reply {
    const code = !result.dryRun && result.entries.some(isWrite) ? 'good' : 'nochg';
    const line = `${code} ${this.loop.masksAddresses ? '' : result.addresses.join()}`.trim();
    return { status: 200, body: `${line}\n`.repeat(names || 1) };
  }
}

/**
 * A browser that has opened the status page sends the password with any request, even for another site's image or
 * link. Over plain HTTP it does not say whose request it is, so it is known by headers that no page can remove.
 */
function mayBeFromAnotherSite({ headers }: IncomingMessage): boolean {
  const isBrowser = headers['user-agent']?.startsWith('Mozilla/') && 'accept-language' in headers;
  const site = headers['sec-fetch-site'] ?? (isBrowser ? 'unknown' : 'none');
  return site !== 'none' && site !== 'same-origin';
}
