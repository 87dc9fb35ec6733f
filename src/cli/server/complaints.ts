const PERIOD_MS = 3_600_000;
const MAX_A_PERIOD = 10;

/** Warnings about requests. Anyone on the network can cause them, so they must not be able to fill the log. */
export class Complaints {
  private readonly said = new Set<string>();
  private periodEnds = 0;

  /** `subject` is what they are about, in the plural. */
  constructor(
    private readonly subject: string,
    private readonly warn: (text: string) => void,
  ) {}

  /** Each text is logged once an hour, and only so many different ones. */
  add(text: string, now = performance.now()): void {
    if (now >= this.periodEnds) {
      this.said.clear();
      this.periodEnds = now + PERIOD_MS;
    }
    if (this.said.has(text) || this.said.size > MAX_A_PERIOD) return;
    this.said.add(text);
    this.warn(
      this.said.size > MAX_A_PERIOD ? `Further ${this.subject} are not logged for up to an hour.` : text,
    );
  }
}
