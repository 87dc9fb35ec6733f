import { styleText } from 'node:util';
import type { Action, Entry } from '../plan/entry.ts';
import { failuresOf, headline, warningsOf } from '../report/describe.ts';
import { renderLog } from '../report/log.ts';
import { oneLine } from '../report/plain-text.ts';
import { toPlanJson } from '../report/plan-json.ts';
import { type Redact, redactResult } from '../report/redact.ts';
import { isFailure, isWrite, type Result, succeeded } from '../report/result.ts';
import type { FlagValues } from './settings.ts';

type Colour = 'green' | 'yellow' | 'red' | 'cyan' | 'gray' | 'bold';

const LEVELS = ['error', 'warn', 'info', 'debug', 'trace'] as const;
const COLOURS: Record<Action, Colour> = {
  create: 'green',
  update: 'yellow',
  delete: 'red',
  claim: 'cyan',
  release: 'cyan',
  unchanged: 'gray',
  skip: 'gray',
};
/** A pass that ends sooner than this shows no progress, and a longer one shows it this often in a file. */
const PROGRESS_PAUSE = 2000;
const CLEAR_LINE = '\r\x1b[K';

function paint(stream: NodeJS.WriteStream, colour: Colour, text: string): string {
  return stream.isTTY && !process.env.NO_COLOR && process.env.TERM !== 'dumb'
    ? styleText(colour, text)
    : text;
}

const isIdle = (result: Result) => succeeded(result) && !result.entries.some(isWrite);

/** The plan goes to standard output, and everything else to standard error. */
export class Terminal {
  private quietUntil = 0;
  private progressShown = false;
  private wasIdle = false;
  private lastWarnings = new Set<string>();

  constructor(
    private readonly values: Pick<FlagValues, 'loglevel' | 'json' | 'run-once'>,
    private readonly redact: Redact,
  ) {}

  beginPass(): void {
    this.quietUntil = Date.now() + PROGRESS_PAUSE;
  }

  progress(text: string): void {
    if (!this.shows('info') || Date.now() < this.quietUntil) return;
    const line = oneLine(this.redact(text));
    if (process.stderr.isTTY) {
      process.stderr.write(CLEAR_LINE + line.slice(0, (process.stderr.columns || 80) - 1));
      this.progressShown = true;
    } else if (!this.wasIdle) {
      // In a log it stays, so slow idle passes would fill one.
      this.write(process.stderr, [line]);
      this.beginPass();
    }
  }

  debug(text: string): void {
    if (this.shows('debug')) this.note('gray', 'debug', [this.redact(text)]);
  }

  warn(warnings: readonly string[]): void {
    if (this.shows('warn')) this.note('yellow', 'warning', warnings.map(this.redact));
  }

  /** After an idle pass, another shows only the warnings that are new. */
  report(unredacted: Result): void {
    const result = redactResult(unredacted, this.redact);
    const isRepeat = this.wasIdle && isIdle(result);
    const warnings = warningsOf(result);
    const fresh = warnings.filter((warning) => !(isRepeat && this.lastWarnings.has(warning)));
    this.wasIdle = isIdle(result) && !this.shows('debug');
    this.lastWarnings = new Set(warnings);

    const once = this.values['run-once'];
    // In the loop, each pass is one line of JSON, or starts with the time.
    if (this.values.json) {
      const json = JSON.stringify(toPlanJson(result), undefined, once ? 2 : 0);
      this.write(process.stdout, [json.replaceAll('##[', '##\\u005b')]);
    } else if (this.shows('info') && !result.badSettings && !isRepeat) {
      const entries = result.entries.filter((entry) => entry.action !== 'unchanged' || this.shows('debug'));
      const colour = (entry: Entry, text: string) =>
        paint(process.stdout, isFailure(entry) ? 'red' : COLOURS[entry.action], text);
      const lead = (once ? '' : `${new Date().toISOString()} `) + oneLine(headline(result));
      this.write(process.stdout, [paint(process.stdout, 'bold', lead), ...renderLog(entries, colour)]);
    }
    if (this.shows('warn')) this.note('yellow', 'warning', fresh);
    this.note('red', 'error', failuresOf(result));
  }

  private shows(level: (typeof LEVELS)[number]): boolean {
    return LEVELS.indexOf(level) <= LEVELS.indexOf(this.values.loglevel);
  }

  private note(colour: Colour, label: string, messages: readonly string[]): void {
    const prefix = paint(process.stderr, colour, `${label}:`);
    this.write(
      process.stderr,
      messages.map((message) => `${prefix} ${oneLine(message)}`),
    );
  }

  private write(stream: NodeJS.WriteStream, lines: readonly string[]): void {
    if (this.progressShown) process.stderr.write(CLEAR_LINE);
    this.progressShown = false;
    if (lines.length > 0) stream.write(`${lines.join('\n')}\n`);
  }
}
