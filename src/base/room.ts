// The one estimate of the heap. Input within the stated limits can still be too much for a small heap, and running
// out would end the process without a report. The heap's own figures count garbage, and would differ on each run.
import { Fault } from './fault.ts';

const MIB = 2 ** 20;
const PROGRAM_BYTES = 24 * MIB;

/** Accounts for some bytes of heap, or throws a Fault if they are not there. A negative number gives bytes back. */
export type Spend = (bytes: number) => void;

/** The heap, as shared by several things that are read: the zones of a provider, or the files of `resources`. */
export class Room {
  private readonly taken = new Map<string, number>();
  private left = Math.max(8 * MIB, lastingHeap() - PROGRAM_BYTES);

  constructor(private readonly remedy = 'Raise --max-old-space-size in NODE_OPTIONS.') {}

  /** Starts a reading of `what`, in place of its former one. A reading that is refused takes nothing. */
  open(what: string): Spend {
    this.release(what);
    return (bytes) => {
      this.taken.set(what, (this.taken.get(what) ?? 0) + bytes);
      this.left -= bytes;
      if (this.left >= 0) return;
      this.release(what);
      throw new Fault(`${what} is too large for the memory that Node may use. ${this.remedy}`);
    };
  }

  release(what: string): void {
    this.left += this.taken.get(what) ?? 0;
    this.taken.delete(what);
  }
}

/** V8's own figure includes the young generation, which on Node 24 is larger than a small old one. */
function lastingHeap(): number {
  const flags = [process.env.NODE_OPTIONS, ...process.execArgv].join(' ');
  const mebibytes = Number([...flags.matchAll(/--max[-_]old[-_]space[-_]size=(\d+)/g)].at(-1)?.[1]);
  return mebibytes * MIB || process.getBuiltinModule('node:v8').getHeapStatistics().heap_size_limit;
}

/** Each character is there twice: in the text, and in a value. */
const CHARACTER_BYTES = 2;

/**
 * Roughly what a parser allocates for each mark in a text. The YAML parser takes more: its lists have room to grow,
 * and it builds a string from one piece for each line and each escape.
 */
const MARK_BYTES = {
  json: { '{': 64, '[': 64, ':': 24, ',': 24 },
  yaml: { '{': 64, '[': 192, '- ': 128, ':': 32, ',': 48, '\n': 96, '\\': 96, "''": 64, '&': 64 },
};

/** Roughly what a text takes once it is parsed. It only counts marks, so it can be asked before parsing. */
export function parsedSize(text: string, format: keyof typeof MARK_BYTES): number {
  let size = CHARACTER_BYTES * text.length;
  for (const [mark, bytes] of Object.entries(MARK_BYTES[format])) {
    for (let at = text.indexOf(mark); at >= 0; at = text.indexOf(mark, at + mark.length)) size += bytes;
  }
  return size;
}
