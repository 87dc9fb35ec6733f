import { styleText } from 'node:util';
import type { Action, Entry } from '../../plan/entry.ts';
import { renderLog } from '../../report/log.ts';
import { oneLine } from '../../report/plain-text.ts';
import { isFailure } from '../../report/result.ts';
import type { Level, Printer } from './printer.ts';

type Colour = 'green' | 'yellow' | 'red' | 'cyan' | 'gray' | 'bold';

const COLOURS: Record<Action | Level, Colour> = {
  create: 'green',
  update: 'yellow',
  delete: 'red',
  claim: 'cyan',
  release: 'cyan',
  unchanged: 'gray',
  skip: 'gray',
  error: 'red',
  warning: 'yellow',
  info: 'cyan',
  debug: 'gray',
};
const CLEAR_LINE = '\r\x1b[K';

function paint(stream: NodeJS.WriteStream, colour: Colour, text: string): string {
  return stream.isTTY && !process.env.NO_COLOR && process.env.TERM !== 'dumb'
    ? styleText(colour, text)
    : text;
}

export class TextPrinter implements Printer {
  readonly progressIsFleeting = process.stderr.isTTY;
  private progressShown = false;

  /** In the loop, each plan starts with the time. */
  constructor(private readonly isLoop: boolean) {}

  progress(text: string): void {
    const line = oneLine(text);
    if (this.progressIsFleeting) {
      process.stderr.write(CLEAR_LINE + line.slice(0, (process.stderr.columns || 80) - 1));
      this.progressShown = true;
    } else this.write(process.stderr, [line]);
  }

  messages(level: Level, texts: readonly string[]): void {
    const label = paint(process.stderr, COLOURS[level], `${level === 'info' ? 'note' : level}:`);
    this.write(
      process.stderr,
      texts.map((text) => `${label} ${oneLine(text)}`),
    );
  }

  plan(headline: string, entries: readonly Entry[]): void {
    const colour = (entry: Entry, text: string) =>
      paint(process.stdout, isFailure(entry) ? 'red' : COLOURS[entry.action], text);
    const lead = (this.isLoop ? `${new Date().toISOString()} ` : '') + oneLine(headline);
    this.write(process.stdout, [paint(process.stdout, 'bold', lead), ...renderLog(entries, colour)]);
  }

  output(text: string): void {
    this.write(process.stdout, [text]);
  }

  private write(stream: NodeJS.WriteStream, lines: readonly string[]): void {
    if (this.progressShown) process.stderr.write(CLEAR_LINE);
    this.progressShown = false;
    if (lines.length > 0) stream.write(`${lines.join('\n')}\n`);
  }
}
