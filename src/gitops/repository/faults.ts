import { Fault } from '../../base/fault.ts';
import { CannotRun } from '../../files/program.ts';

/** Nothing is wrong with the repository, but only the cluster knows the result. It is a warning. */
export class Unknowable extends Fault {}

/** Ends the whole reading, so it is said once and not for each object. */
export class Halt extends Fault {}

/** Whether the reading can go on with the next part after this error. */
export function isLocalFault(error: unknown): error is Fault {
  return error instanceof Fault && !(error instanceof Halt || error instanceof CannotRun);
}
