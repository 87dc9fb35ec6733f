import { getHeapStatistics } from 'node:v8';
import { Fault } from '../base/fault.ts';
import { MIB } from '../files/read.ts';

/** The young generation, which holds nothing for long, and the program itself. */
const RESERVED = 72 * MIB;
/** Roughly what an object or array takes, and each member of one. */
export const VALUE_BYTES = { container: 64, member: 24 };

export const TOO_COSTLY =
  'it is too large for the memory that Node may use. Split it, leave out what declares no name, or raise --max-old-space-size in NODE_OPTIONS';

/**
 * An estimate of what one reading has left. Running out would end the process, and the rest of the sync with it.
 * The heap's own figures count garbage, and would give another answer on each run.
 */
export class Memory {
  left = Math.max(8 * MIB, getHeapStatistics().heap_size_limit - RESERVED);

  /** What parsing one document of this text may take. */
  forParsing(text: { length: number }): number {
    return this.left - 2 * text.length;
  }

  /** Accounts for what outlives its document. */
  keep(bytes: number, place: string): void {
    this.left -= bytes;
    if (this.left < 0) throw new Fault(`${place}: ${TOO_COSTLY}.`);
  }
}

export function sizeOf(value: unknown): number {
  // Asking for the bytes also joins a string that the parser built piece by piece, which frees the pieces.
  if (typeof value === 'string') return Buffer.byteLength(value);
  if (typeof value !== 'object' || value === null) return 0;
  let size = VALUE_BYTES.container;
  for (const member of Array.isArray(value) ? value : Object.values(value))
    size += VALUE_BYTES.member + sizeOf(member);
  return size;
}
