import { Fault } from '../../base/fault.ts';
import { Refusal } from '../contract/provider.ts';

/** The role of the credentials does not allow a write. The message names the role to grant. */
export class Denied extends Refusal {
  constructor(message: string) {
    super('invalid', message);
  }
}

const MAX_DENIALS = 10;

/**
 * A role can allow some names or types and deny others, so a denied write is narrowed down like any refusal. But
 * when a zone denies one write after another and takes none, the role only reads, and searching would be slow.
 */
export class Denials {
  private count = 0;
  private anyAccepted = false;

  async watch<T>(write: Promise<T>): Promise<T> {
    try {
      const result = await write;
      this.anyAccepted = true;
      return result;
    } catch (error) {
      const hopeless = error instanceof Denied && !this.anyAccepted && ++this.count >= MAX_DENIALS;
      throw hopeless ? new Fault(error.message) : error;
    }
  }
}
