const REPORT_EVERY_MS = 100;

/** Unwinds the search from wherever it stands. */
export class OutOfTime extends Error {}

/** The search's only contact with the clock. It can stop the search, and tells it nothing that could steer it. */
export class Watch {
  private nextReport: number = performance.now() + REPORT_EVERY_MS;

  constructor(
    private readonly deadline: number,
    readonly report: () => void,
  ) {}

  check(): void {
    const now = performance.now();
    if (now >= this.deadline) throw new OutOfTime();
    if (now < this.nextReport) return;
    this.nextReport = now + REPORT_EVERY_MS;
    this.report();
  }
}
