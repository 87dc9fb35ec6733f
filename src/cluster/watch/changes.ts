import type { Loop } from '../../base/loop.ts';
import type { LiveObject } from '../api/object.ts';

export type Matters = (before: LiveObject | undefined, after: LiveObject | undefined) => boolean;

/** With more changes than this during one pass, asking for another is cheaper than remembering them. */
const MAX_UNJUDGED = 1000;

/** Asks for a pass when a change bears on a name, and for no other. */
export class Changes {
  private matters?: Matters;
  /** What has changed since the pass under way took its objects. Unset between passes. */
  private unjudged?: Parameters<Matters>[];
  private isPassDue = false;

  constructor(private readonly loop: Loop) {}

  /** A pass is about to take the objects. */
  beginPass(): void {
    this.unjudged = [];
    this.isPassDue = false;
  }

  /** The pass has worked out what its objects declare. That may give weight to a change that had none before. */
  follow(matters: Matters): void {
    const unjudged = this.unjudged ?? [];
    this.matters = matters;
    this.unjudged = undefined;
    for (const change of unjudged) this.note(...change);
  }

  note(...change: Parameters<Matters>): void {
    if (this.isPassDue) return;
    const unjudged = this.unjudged?.push(change) ?? 0;
    if (unjudged <= MAX_UNJUDGED && !this.mayMatter(change)) return;
    this.isPassDue = true;
    this.loop.wake();
  }

  private mayMatter(change: Parameters<Matters>): boolean {
    try {
      return this.matters?.(...change) ?? true;
    } catch {
      // The pass will meet the same error, and report it.
      return true;
    }
  }
}
