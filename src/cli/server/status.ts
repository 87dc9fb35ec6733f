import { createHash, randomBytes } from 'node:crypto';
import type { IncomingMessage } from 'node:http';
import { setTimeout as delay } from 'node:timers/promises';
import type { Result } from '../../report/result.ts';
import { type Digest, digestOf } from '../status/digest.ts';
import type { History } from '../status/history.ts';
import { selectionIn } from '../status/names.ts';
import { type RouterCall, renderPage, type Status } from '../status/page.ts';
import { STYLE } from '../status/style.ts';
import { isSecret } from './password.ts';
import type { Reply } from './reply.ts';
import type { Served } from './served.ts';

/** How long the button waits for its pass. After that the page comes, and reloads until the pass has ended. */
const BUTTON_WAIT_MS = 3000;

const HEADERS = {
  'content-type': 'text/html; charset=utf-8',
  // No script and nothing from outside, and no other site may put the button in a frame.
  'content-security-policy': [
    "default-src 'none'",
    `style-src 'sha256-${createHash('sha256').update(STYLE).digest('base64')}'`,
    'img-src data:',
    "form-action 'self'",
    "base-uri 'none'",
    "frame-ancestors 'none'",
  ].join('; '),
  'referrer-policy': 'no-referrer',
};

const NOT_FROM_THE_PAGE: Reply = {
  status: 403,
  headers: HEADERS,
  body: `<!doctype html><html lang="en"><meta name="viewport" content="width=device-width"><title>No pass was started</title>
<p>No pass was started: the button was on another site, or on a page from before a restart. <a href="?">Open the status page</a>.
`,
};

/** The status page and its button. Its links are relative, so that a reverse proxy can serve it under any path. */
export class StatusPage {
  /** Another site can make a browser post here, password included, but cannot read this from the page. */
  private readonly buttonKey = randomBytes(16).toString('hex');
  /** Made on the first visit after a pass, so that passes that nobody looks at cost nothing. */
  private readonly digests = new WeakMap<Result, Digest>();
  private pressesWaiting = 0;

  constructor(
    private readonly loop: Served,
    private readonly history: History,
  ) {}

  show(query: URLSearchParams, router?: RouterCall): Reply {
    const { loop, history } = this;
    const status = {
      now: Date.now(),
      history,
      digest: history.last && this.digest(history.last.result),
      loop: this.loopState(),
      secondsToNext: loop.secondsToNext(),
      router,
      redact: loop.redact,
      buttonUrl: `?key=${this.buttonKey}`,
    };
    return { status: 200, headers: HEADERS, body: renderPage(status, selectionIn(query)) };
  }

  async press({ headers }: IncomingMessage, query: URLSearchParams): Promise<Reply> {
    const isOwn = (headers['sec-fetch-site'] ?? 'same-origin') === 'same-origin';
    if (!isOwn || !isSecret(query.get('key') ?? '', this.buttonKey)) return NOT_FROM_THE_PAGE;
    this.loop.log('debug', 'The status page: its button was pressed');
    this.pressesWaiting++;
    const passed = this.loop.call().finally(() => this.pressesWaiting--);
    await Promise.race([passed, delay(BUTTON_WAIT_MS, undefined, { ref: false })]);
    // After this, reloading the page does not press the button again.
    return { status: 303, body: '', headers: { location: '?' } };
  }

  private loopState(): Status['loop'] {
    if (this.loop.isStuck()) return 'stuck';
    if (this.pressesWaiting > 0) return 'asked';
    return this.loop.isBusy() ? 'busy' : 'waiting';
  }

  private digest(result: Result): Digest {
    const digest = this.digests.get(result) ?? digestOf(result, this.loop.redact);
    this.digests.set(result, digest);
    return digest;
  }
}
