import { type Html, html } from './html.ts';

const UNITS = [
  ['day', 86_400],
  ['hour', 3600],
  ['minute', 60],
] as const;

/** The page has no script, so it uses the server's time zone, and names it. */
const CLOCK = new Intl.DateTimeFormat('en-GB', {
  day: 'numeric',
  month: 'short',
  hour: '2-digit',
  minute: '2-digit',
  second: '2-digit',
  timeZoneName: 'short',
});

export const figure = (number: number) => number.toLocaleString('en');

export function counted(number: number, noun: string): string {
  return `${figure(number)} ${noun}${number === 1 ? '' : 's'}`;
}

/** Roughly, in the largest unit of which there are at least two. */
export function span(ms: number): string {
  const seconds = Math.max(0, Math.round(ms / 1000));
  const [unit, size] = UNITS.find(([, length]) => seconds >= 2 * length) ?? ['second', 1];
  return counted(Math.round(seconds / size), unit);
}

export function ago(at: number, now: number): string {
  return now - at < 1000 ? 'Just now' : `${span(now - at)} ago`;
}

export function clock(at: number): Html {
  return html`<time datetime="${new Date(at).toISOString()}">${CLOCK.format(at)}</time>`;
}
