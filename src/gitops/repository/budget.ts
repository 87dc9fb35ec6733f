import { messageOf } from '../../base/fault.ts';
import { Room, type Spend } from '../../base/room.ts';
import { MIB } from '../../files/read.ts';
import { Halt } from './faults.ts';

const MAX_ADDED_LENGTH = 16 * MIB;

/** What does not fit ends the whole reading, since the next part would not fit either. */
export function openOrHalt(room: Room, what: string): Spend {
  const take = room.open(what);
  return (bytes) => {
    try {
      take(bytes);
    } catch (error) {
      throw new Halt(messageOf(error));
    }
  };
}

/** Variables and templates make much text of little, so the limits on files are not enough. */
export class Budget {
  private added = 0;
  /** For the parser of what is kept until the reading ends. */
  readonly spend: Spend;

  constructor(room = new Room()) {
    this.spend = openOrHalt(room, 'gitops: what the repository deploys');
  }

  /** Accounts for text that was made from `source`, and gives it back. */
  made(text: string, source: string): string {
    this.added += Math.max(0, text.length - source.length);
    if (this.added > MAX_ADDED_LENGTH) {
      throw new Halt(
        `gitops: variables and templates add more than the limit of ${MAX_ADDED_LENGTH / MIB} MiB of text in all.`,
      );
    }
    return text;
  }
}
