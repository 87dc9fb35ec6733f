import { Fault, messageOf } from '../../base/fault.ts';
import type { Runtime } from '../../base/runtime.ts';
import { type HttpRequest, passingFailure, send } from '../../net/http.ts';

const DISCORD_PATH = /^\/api(?:\/v\d+)?\/webhooks\/\d+\/./;
const DISCORD_HOST = /(?:^|\.)discord(?:app)?\.com$/;
const SLACK_PATH = /^\/services\/T\w+\/B\w+\/./;
const SLACK_HOST = /^hooks\.slack(?:-gov)?\.com$/;
const GOTIFY_PATH = /\/message\/?$/;
const TELEGRAM_PATH = /^\/bot\d+(?::|%3A)[\w-]+\/sendMessage$/i;
/** The statuses with which a receiver turns down the form of a message. */
const WRONG_FORM = [400, 415, 422];
const SUPPRESS_EMBEDS = 4;

/** Posts a notice in the form that its receiver takes. It throws unless the receiver took it. */
export function deliver(text: string, url: URL, runtime: Runtime): Promise<void> {
  const request = { ...requestFor(text, url), method: 'POST', write: true, maxBytes: 0 };
  return runtime.retry('read', async () => {
    // With no reply it may have arrived, and is not sent twice.
    const reply = await send(request, runtime).catch((error) => {
      throw new Fault(messageOf(error));
    });
    // A redirect is not followed: it would turn the POST into a GET, or hand the message to another host.
    if (reply.status < 300) return;
    const hint = WRONG_FORM.includes(reply.status)
      ? ' It must be Gotify, Telegram, Slack or Discord, or take plain text.'
      : '';
    throw (
      passingFailure(url.host, reply) ??
      new Fault(`${url.host} answered HTTP ${reply.status}. Check notify-url.${hint}`)
    );
  });
}

export function requestFor(text: string, url: URL): HttpRequest {
  if (DISCORD_HOST.test(url.hostname) || DISCORD_PATH.test(url.pathname)) return forDiscord(text, url);
  if (SLACK_HOST.test(url.hostname) || SLACK_PATH.test(url.pathname)) return forSlack(text, url);
  if (GOTIFY_PATH.test(url.pathname) && url.searchParams.has('token')) return forGotify(text, url);
  if (TELEGRAM_PATH.test(url.pathname)) return forTelegram(text, url);
  return { url, headers: { 'content-type': 'text/plain; charset=utf-8' }, body: text };
}

function forDiscord(text: string, given: URL): HttpRequest {
  const url = new URL(given);
  // The same webhook in other services' forms, which cannot forbid mentions.
  url.pathname = url.pathname.replace(/\/(?:slack|github)\/?$/, '');
  // Otherwise a message that is not saved gives no error.
  url.searchParams.set('wait', 'true');
  // In a code block, the stars and underscores of DNS names are not Markdown.
  const content = ['```', text, '```'].join('\n');
  return asJson(url, { content, allowed_mentions: { parse: [] }, flags: SUPPRESS_EMBEDS });
}

function forSlack(text: string, url: URL): HttpRequest {
  const escaped = text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');
  return asJson(url, { text: escaped, mrkdwn: false, unfurl_links: false, unfurl_media: false });
}

function forGotify(message: string, url: URL): HttpRequest {
  // Beside a JSON body, Gotify reads nothing but the token from the query.
  const title = url.searchParams.get('title') ?? undefined;
  const priority = Number.parseInt(url.searchParams.get('priority') ?? '', 10);
  return asJson(url, { message, title, priority: Number.isNaN(priority) ? undefined : priority });
}

function forTelegram(text: string, given: URL): HttpRequest {
  const url = new URL(given);
  url.search = '';
  // With a parse_mode, the stars and underscores of DNS names would be markup.
  const options = { ...Object.fromEntries(given.searchParams), parse_mode: undefined };
  return asJson(url, { ...options, text, link_preview_options: { is_disabled: true } });
}

function asJson(url: URL, message: object): HttpRequest {
  return { url, headers: { 'content-type': 'application/json' }, body: JSON.stringify(message) };
}
