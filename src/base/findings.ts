import { explain, ScopeFault } from './fault.ts';

/** Collects what goes wrong in a pass, so that the rest of it can go on. */
export class Findings {
  readonly errors: string[] = [];
  readonly warnings: string[] = [];
  /** What is worth knowing, and no cause for worry. */
  readonly notes: string[] = [];
  badSettings = false;

  /** Gives nothing when the work fails. `subject` names what it was about. */
  async attempt<T>(work: Promise<T>, subject?: string): Promise<T | undefined> {
    try {
      return await work;
    } catch (error) {
      this.errors.push(subject ? `${subject}: ${explain(error)}` : explain(error));
      this.badSettings ||= error instanceof ScopeFault;
      return undefined;
    }
  }
}
