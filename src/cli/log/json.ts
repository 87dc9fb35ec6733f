import type { Entry } from '../../plan/entry.ts';
import { actionOf, byImportance, typeOf } from '../../report/describe.ts';
import { toJsonText } from '../../report/plain-text.ts';
import type { Level, Printer } from './printer.ts';

/** One object a line, for a log collector. `time`, `level` and `msg` are as in external-dns's JSON log. */
export class JsonPrinter implements Printer {
  readonly progressIsFleeting = false;

  progress(text: string): void {
    this.messages('info', [text]);
  }

  messages(level: Level, texts: readonly string[]): void {
    process.stderr.write(texts.map((text) => lineOf(level, text)).join(''));
  }

  plan(headline: string, entries: readonly Entry[]): void {
    // A failure has a line of its own at the level `error`, so that an alert counts it once.
    const lines = byImportance(entries).map((entry) =>
      lineOf('info', `${actionOf(entry)} ${entry.name} ${typeOf(entry)}`, fieldsOf(entry)),
    );
    process.stdout.write(lineOf('info', headline) + lines.join(''));
  }

  output(text: string): void {
    process.stdout.write(`${text}\n`);
  }
}

/** They have the names and meanings of the plan JSON's. */
function fieldsOf({
  zone,
  name,
  type,
  action,
  outcome,
  reason,
  code,
  before,
  after,
  resource,
}: Entry): object {
  const values = { before: before?.values ?? [], after: after?.values ?? [] };
  return { zone, name, type, action, outcome, reason, code, ...values, resource: resource ?? null };
}

function lineOf(level: Level, msg: string, fields?: object): string {
  return `${toJsonText({ time: new Date().toISOString(), level, msg, ...fields })}\n`;
}
