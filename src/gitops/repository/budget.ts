import { messageOf } from '../../base/fault.ts';
import { Room, type Spend } from '../../base/room.ts';
import { MIB } from '../../files/read.ts';
import { Halt } from './faults.ts';

const MAX_ADDED_LENGTH = 16 * MIB;

/** Variables and templates make much text of little, so the limits on files are not enough. */
export class Budget {
  private added = 0;
  private readonly take = new Room().open('gitops: what the repository deploys');

  /** For the parser of what is kept until the reading ends. */
  readonly spend: Spend = (bytes) => {
    try {
      this.take(bytes);
    } catch (error) {
      throw new Halt(messageOf(error));
    }
  };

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
