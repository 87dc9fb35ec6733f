import { failuresOf, headline, warningsOf } from '../report/describe.ts';
import { toJsonText } from '../report/plain-text.ts';
import { toPlanJson } from '../report/plan-json.ts';
import { type Redact, redactResult } from '../report/redact.ts';
import { isWrite, type Result, succeeded } from '../report/result.ts';
import { sayOnce } from '../report/say-once.ts';
import { redactWithStandIns } from '../report/stand-ins.ts';
import { JsonPrinter } from './log/json.ts';
import type { Level, Printer } from './log/printer.ts';
import { TextPrinter } from './log/text.ts';
import type { FlagValues } from './settings.ts';

const DETAIL = { error: 0, warn: 1, warning: 1, info: 2, debug: 3, trace: 4 };
/** A pass that ends sooner than this shows no progress, and a longer one shows it this often in a file. */
const PROGRESS_PAUSE = 2000;

const isIdle = (result: Result) => succeeded(result) && !result.entries.some(isWrite);

/** Decides what is worth printing, and keeps secrets out of it. */
export class Terminal {
  private readonly printer: Printer;
  private quietUntil = 0;
  private wasIdle = false;
  private lastWarnings = new Set<string>();
  private lastNotes = new Set<string>();

  constructor(
    private readonly values: Pick<FlagValues, 'loglevel' | 'log-format' | 'json' | 'run-once'>,
    private readonly redact: Redact,
  ) {
    this.printer = values['log-format'] === 'json' ? new JsonPrinter() : new TextPrinter(!values['run-once']);
  }

  beginPass(): void {
    this.quietUntil = Date.now() + PROGRESS_PAUSE;
  }

  progress(text: string): void {
    if (!this.shows('info') || Date.now() < this.quietUntil) return;
    const stays = !this.printer.progressIsFleeting;
    // Slow idle passes would fill a log.
    if (stays && this.wasIdle) return;
    this.printer.progress(this.redact(text));
    if (stays) this.beginPass();
  }

  log(level: Level, text: string): void {
    if (this.shows(level)) this.printer.messages(level, [this.redact(text)]);
  }

  debug(text: string): void {
    this.log('debug', text);
  }

  /** After an idle pass, another shows only the warnings that are new. A note shows only when it is new. */
  report(unredacted: Result): void {
    const result = sayOnce(redactWithStandIns(unredacted, this.redact));
    const isRepeat = this.wasIdle && isIdle(result);
    const warnings = warningsOf(result);
    const freshWarnings = warnings.filter((warning) => !(isRepeat && this.lastWarnings.has(warning)));
    const freshNotes = (result.notes ?? []).filter((note) => !this.lastNotes.has(note));
    this.wasIdle = isIdle(result) && !this.shows('debug');
    this.lastWarnings = new Set(warnings);
    this.lastNotes = new Set(result.notes);

    if (this.values.json) {
      const indent = this.values['run-once'] && this.values['log-format'] === 'text' ? 2 : 0;
      this.printer.output(toJsonText(toPlanJson(redactResult(unredacted, this.redact)), indent));
    } else if (this.shows('info') && !result.badSettings && !isRepeat) {
      const entries = result.entries.filter((entry) => entry.action !== 'unchanged' || this.shows('debug'));
      this.printer.plan(headline(result), entries);
    }
    if (this.shows('info')) this.printer.messages('info', freshNotes);
    if (this.shows('warning')) this.printer.messages('warning', freshWarnings);
    this.printer.messages('error', failuresOf(result));
  }

  private shows(level: Level): boolean {
    return DETAIL[level] <= DETAIL[this.values.loglevel];
  }
}
