import type { Entry } from '../../plan/entry.ts';

export type Level = 'error' | 'warning' | 'info' | 'debug';

/** One format of the log. It is given redacted text. The plan goes to standard output, and the rest to standard error. */
export interface Printer {
  /** Whether progress replaces itself, and so leaves nothing in the log. */
  progressIsFleeting: boolean;
  progress(text: string): void;
  messages(level: Level, texts: readonly string[]): void;
  plan(headline: string, entries: readonly Entry[]): void;
  /** Text for standard output, as it is. */
  output(text: string): void;
}
