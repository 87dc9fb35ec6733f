import type { Redact } from '../../report/redact.ts';
import type { Result } from '../../report/result.ts';
import type { Level } from '../log/printer.ts';

/** What the server needs of the loop. */
export interface Served {
  masksAddresses: boolean;
  redact: Redact;
  password(): string | undefined;
  isBusy(): boolean;
  isStuck(): boolean;
  secondsToNext(): number;
  /** Asks for a pass. Gives the result of one that began after now, or nothing if the loop ends first. */
  call(): Promise<Result | undefined>;
  log(level: Level, text: string): void;
}
