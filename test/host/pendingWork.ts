// What a page in jsdom still waits for, so that a test can wait until it has nothing left to do.
import { setImmediate } from "node:timers/promises";

/** A timer that is longer than this only guards against a fault, and nobody waits for it. */
const LONGEST_WAIT_MS = 1000;
const PATIENCE_MS = 30_000;

const pause = () => new Promise((resolve) => setTimeout(resolve, 1));

export class PendingWork {
  private timers = new Map();
  private requests = 0;

  /** Must be called before any script runs. */
  constructor(private readonly page) {
    const { setTimeout: set, clearTimeout: clear, external } = page;
    const { Execute } = external;
    page.setTimeout = (act, delay = 0, ...args) => {
      const run = () => {
        page.clearTimeout(id);
        act(...args);
      };
      const id = set(run, delay);
      if (delay <= LONGEST_WAIT_MS) this.timers.set(id, { run, due: Date.now() + delay });
      return id;
    };
    page.clearTimeout = (id) => {
      this.timers.delete(id);
      clear(id);
    };
    external.Execute = (id, parameters, callback) => {
      this.requests++;
      Execute(id, parameters, (answer) => {
        this.requests--;
        callback(answer);
      });
    };
  }

  /** Waits until `isDone`, which is by default when nothing is pending. While Excel is idle, timers are not waited out. */
  async until(isDone = () => this.isIdle()) {
    const deadline = Date.now() + PATIENCE_MS;
    for (await setImmediate(); !isDone(); await setImmediate()) {
      if (Date.now() > deadline) throw new Error(`The pane is stuck at: ${this.page.document.body.textContent}`);
      const [next] = [...this.timers.values()].sort((a, b) => a.due - b.due);
      const isDue = next?.due <= Date.now();
      if (isDue || (next && this.requests === 0)) next.run();
      else await pause();
    }
  }

  /** Work in a worker, or a chunk on its way, has a timer at first and then a progress bar. */
  private isIdle() {
    return this.requests === 0 && this.timers.size === 0 && !this.page.document.querySelector("[role=progressbar]");
  }
}
