/** What the command line's loop offers to its passes. A single run has none. */
export interface Loop {
  /** The value that is kept under a key from one pass to the next. `make` gives it the first time. */
  keep<T>(key: string, make: () => T): T;
  /** Asks for a pass because something that bears on a name has changed, or will have after `delayMs`. */
  wake(delayMs?: number): void;
  /** Aborted when the loop ends. Whatever runs between passes must stop then. */
  stop: AbortSignal;
  /** How long a name from a live source must be gone before it is deleted. */
  deleteAfterMs: number;
}
