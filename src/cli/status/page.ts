import { version } from '../../../package.json';
import type { Redact } from '../../report/redact.ts';
import type { Digest } from './digest.ts';
import type { Event, History, Sighting } from './history.ts';
import { Html, html } from './html.ts';
import { namesSection, type Selection } from './names.ts';
import { ICON_COLOURS, STYLE } from './style.ts';
import { type Verdict, verdictOn } from './verdict.ts';
import { ago, clock, counted, figure, span } from './words.ts';

/** The router's last call, and what was wrong with it. */
export interface RouterCall {
  at: number;
  warnings: readonly string[];
}

/** All that the page shows. */
export interface Status {
  now: number;
  history: History;
  /** Of the last pass. Unset until the first has ended. */
  digest?: Digest;
  /** `asked` is a pass that was called for and has not ended. */
  loop: 'waiting' | 'asked' | 'busy' | 'stuck';
  secondsToNext: number;
  router?: RouterCall;
  redact: Redact;
  /** Where the button posts to. */
  buttonUrl: string;
}

const MAX_MESSAGES = 20;
const REFRESH_SECONDS = 3;
const SIGNS: Record<Verdict['tone'], string> = {
  good: 'M7 12.5l3.5 3.5 6.5-7.5',
  warning: 'M12 7v6m0 4v.01',
  bad: 'M8 8l8 8m0-8l-8 8',
  neutral: 'M12 17v-6m0-4v.01',
};

export function renderPage(status: Status, selection: Selection): string {
  const { digest, history, loop, now } = status;
  const verdict = verdictOn(digest, loop === 'stuck', status.router?.warnings.length ?? 0);
  // A page that reloads loses the reader's place, so it does only while the reader waits for a pass.
  const isAwaited = loop === 'asked' || (loop === 'busy' && !digest);
  return html`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark">
${isAwaited && html`<meta http-equiv="refresh" content="${REFRESH_SECONDS}">`}
<title>${verdict.title} · nat-dns-sync</title>
<link rel="icon" href="${iconFor(verdict)}">
<style>${new Html(STYLE)}</style>
</head>
<body>
<header class="bar">
<b>nat-dns-sync</b>
<nav aria-label="Sections"><a href="#names">Names</a> <a href="#changes">Changes</a></nav>
</header>
<main>
<section class="verdict card ${verdict.tone}">
<svg viewBox="0 0 24 24" aria-hidden="true"><circle cx="12" cy="12" r="12"/><path d="${SIGNS[verdict.tone]}"/></svg>
<div><h1>${verdict.title}</h1><p>${verdict.detail}</p></div>
<form method="post" action="${status.buttonUrl}"><button class="primary">Start a pass</button></form>
</section>
${facts(status)}
${messages(status)}
${namesSection(digest?.names ?? [], selection)}
${recentChanges(history)}
</main>
<footer class="muted">As of ${clock(now)}. <a href="?">Reload</a> · Version&nbsp;${version}</footer>
</body>
</html>
`.markup;
}

/** A tab shows the verdict too. It also keeps the browser from asking for /favicon.ico. */
function iconFor({ tone }: Verdict): string {
  const circle = `<circle cx="8" cy="8" r="7" fill="${ICON_COLOURS[tone]}"/>`;
  return `data:image/svg+xml,${encodeURIComponent(`<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 16 16">${circle}</svg>`)}`;
}

function facts({ history, loop, secondsToNext, router, redact, now }: Status): Html {
  const { last, failingSince } = history;
  const fact = (title: string, value: Html | string, detail: Html | string) =>
    html`<div class="card"><dt>${title}</dt><dd class="value">${value}</dd><dd class="muted">${detail}</dd></div>`;
  const address = (title: string, seen?: Sighting) => {
    if (!seen) return undefined;
    const value = redact(seen.value) === seen.value ? html`<code>${seen.value}</code>` : 'Hidden';
    const since = html`Since ${clock(seen.since)}${!seen.sawChange && ' or earlier'}`;
    return fact(title, value, seen.isCurrent ? since : 'The last one known. The last pass found none.');
  };
  const outcome = (seconds: number) =>
    failingSince ? html`Failing since ${clock(failingSince)}` : `Took ${seconds.toFixed(1)} s`;
  const wait = secondsToNext * 1000;

  return html`<dl class="facts">
${address('IPv4 address', history.ipv4)}
${address('IPv6 prefix', history.ipv6)}
${last && fact('Last pass', ago(last.endedAt, now), outcome(last.seconds))}
${
  loop === 'waiting'
    ? fact('Next pass', `In ${span(wait)}`, clock(now + wait))
    : fact('Next pass', 'Under way', last ? 'This page shows the one before' : 'It is the first')
}
${router && fact("Router's last call", ago(router.at, now), clock(router.at))}
</dl>`;
}

/** What concerns no single name. A name's own problem stands beside it. */
function messages({ digest, router, redact }: Status): Html {
  const { errors = [], warnings = [], notes = [] } = digest?.result ?? {};
  const list = (title: string, tone: Verdict['tone'], texts: readonly string[]) =>
    texts.length > 0 &&
    html`<section>
<h2>${title}</h2>
<ul class="messages card ${tone}">
${texts.slice(0, MAX_MESSAGES).map((text) => html`<li>${text}</li>`)}
${texts.length > MAX_MESSAGES && html`<li>And ${figure(texts.length - MAX_MESSAGES)} more: see the log.</li>`}
</ul>
</section>`;
  return html`${list('Errors', 'bad', errors)}
${list('Warnings', 'warning', [...(router?.warnings.map(redact) ?? []), ...warnings])}
${list('Notes', 'neutral', notes)}`;
}

function recentChanges({ events, startedAt }: History): Html {
  return html`<section id="changes">
<h2>Recent changes</h2>
${
  events.length > 0
    ? html`<ol class="events card">${events.map(eventItem)}</ol>`
    : html`<p class="muted">None since the loop started, on ${clock(startedAt)}.</p>`
}
</section>`;
}

function eventItem({ at, changes, more, beganFailing, recovered }: Event): Html {
  return html`<li><span class="muted">${clock(at)}</span><div>
${beganFailing && html`<p class="bad"><b>Began to fail:</b> ${beganFailing}</p>`}
${recovered && html`<p class="good"><b>Working again</b></p>`}
${changes.map(({ action, name, type, values }) => html`<p><b>${name}</b> ${type} ${action}: <code>${values}</code></p>`)}
${more > 0 && html`<p class="muted">And ${counted(more, 'more change')}</p>`}
</div></li>`;
}
