// The one queue behind every worker: for large solves, for searches, and for finding models.
import { isSameData } from "../base/collections";
import { invalid } from "../base/errors";
import type { Solution } from "../model/solution";
import { fromFailure, type Reply } from "./messages";
import type { TaskWatch } from "./tasks";

/** The part of a Web Worker that the queue uses. A thread of Node's is given the same face. */
export type QueueWorker = Pick<Worker, "terminate" | "onmessage" | "onerror" | "onmessageerror"> & {
  postMessage(message: unknown, transfer: Transferable[]): void;
};

export interface WorkerKind {
  readonly create: () => QueueWorker;
  /** What a task fails with if the worker dies under it. */
  readonly lost: () => Error;
  /** How long the worker may take to start. */
  readonly secondsToStart: number;
  /** Asked again, a search that time cut short could give another plan. So this many results are kept for all who ask. */
  readonly resultsKept?: number;
  /** Whether a failure may have left the worker unfit for the next task. */
  readonly endsOnFailure?: boolean;
}

export interface Parcel {
  readonly message: unknown;
  /** These are handed over rather than copied. */
  readonly transfer?: Transferable[];
}

export interface WorkerTask {
  /** Copying a message holds up the page, so a large task goes in several. */
  readonly parcels: readonly Parcel[];
  /** Does the same work on the page, where no worker can start. Without it, the task then fails. */
  readonly runInPlace?: () => unknown;
}

interface QueuedTask extends TaskWatch, WorkerTask {
  parcelsSent: number;
  bestSoFar?: Solution;
  readonly resolve: (result: unknown) => void;
  readonly reject: (reason: unknown) => void;
}

/** A plan that is not proven, with the latest word on how good any plan can be. */
function withBound(plan: Solution, bound: number | null): Solution {
  if (plan.status !== "feasible" || !plan.design || bound === null) return plan;
  return { ...plan, design: { ...plan.design, bound } };
}

/** Runs tasks one at a time in a worker. Cancelling the running task ends the worker, which stops the work. */
export class WorkerQueue {
  private waiting: QueuedTask[] = [];
  private running: QueuedTask | undefined;
  private worker: QueueWorker | undefined;
  /** Set while a worker is starting. */
  private startTimer: ReturnType<typeof setTimeout> | undefined;
  private kept: { readonly parcels: readonly Parcel[]; readonly result: unknown }[] = [];

  constructor(private readonly kind: WorkerKind) {}

  /** Lets the worker start while its task is still being put together. */
  warmUp(): void {
    if (!this.worker) this.startWorker();
  }

  async run<Result>(task: WorkerTask, watch: TaskWatch = {}): Promise<Result> {
    const { signal, stop } = watch;
    signal?.throwIfAborted();
    stop?.throwIfAborted();
    const listening = new AbortController();
    try {
      const result = await new Promise((resolve, reject) => {
        const queued: QueuedTask = { ...task, ...watch, parcelsSent: 0, resolve, reject };
        const onStop = (): void => {
          if (queued.bestSoFar) this.finish(queued, queued.bestSoFar);
          this.cancel(queued, stop?.reason);
        };
        signal?.addEventListener("abort", () => this.cancel(queued, signal.reason), { signal: listening.signal });
        stop?.addEventListener("abort", onStop, { signal: listening.signal });
        this.waiting.push(queued);
        this.advance();
      });
      return result as Result;
    } finally {
      listening.abort();
    }
  }

  /** So that the next task is worked out afresh. */
  forget(): void {
    this.kept = [];
  }

  /** Ends the worker. The next task starts another. */
  endWorker(): void {
    if (this.worker) this.worker.onmessage = this.worker.onerror = this.worker.onmessageerror = null;
    this.worker?.terminate();
    this.worker = undefined;
    this.becomeIdle();
  }

  private finish({ parcels, resolve }: QueuedTask, result: unknown): void {
    this.kept = [{ parcels, result }, ...this.kept].slice(0, this.kind.resultsKept ?? 0);
    resolve(result);
  }

  private cancel(task: QueuedTask, reason: unknown): void {
    task.reject(reason);
    this.waiting = this.waiting.filter((other) => other !== task);
    if (this.running !== task) return;
    this.endWorker();
    this.advance();
  }

  private advance(): void {
    this.answerFromKept();
    if (this.running || this.startTimer !== undefined || this.waiting.length === 0) return;
    if (!this.worker) return this.startWorker();
    this.running = this.waiting.shift();
    this.sendParcel();
  }

  private answerFromKept(): void {
    this.waiting = this.waiting.filter((task) => {
      const known = this.kept.find(({ parcels }) => isSameData(parcels, task.parcels));
      if (known) task.resolve(known.result);
      return !known;
    });
  }

  private sendParcel(): void {
    const { running, worker } = this;
    if (!running || !worker) return;
    try {
      const { message, transfer = [] } = running.parcels[running.parcelsSent++];
      worker.postMessage(message, transfer);
    } catch {
      this.workerFailed();
    }
  }

  /** Nothing is handed over until the worker answers, so that a task can still run here if it never does. */
  private startWorker(): void {
    this.startTimer = setTimeout(() => this.workerFailed(), 1000 * this.kind.secondsToStart);
    try {
      this.worker = this.kind.create();
    } catch {
      return this.workerFailed();
    }
    this.worker.onmessage = ({ data }: MessageEvent<Reply>): void => this.receive(data);
    this.worker.onerror = this.worker.onmessageerror = (): void => this.workerFailed();
  }

  private receive(reply: Reply): void {
    const { running } = this;
    if (running && reply.kind === "progress") return hear(running, reply);
    if (running && reply.kind === "ready") return this.sendParcel();
    if (running && reply.kind === "done") this.finish(running, reply.result);
    if (reply.kind === "failed") running?.reject(fromFailure(reply));
    if (reply.kind === "failed" && this.kind.endsOnFailure) this.endWorker();
    this.becomeIdle();
    this.advance();
  }

  private workerFailed(): void {
    const neverStarted = this.startTimer !== undefined;
    this.running?.reject(this.kind.lost());
    this.endWorker();
    if (neverStarted) this.runWaitingInPlace();
    else this.advance();
  }

  /** A timer for each task lets Excel breathe in between. */
  private runWaitingInPlace(): void {
    for (const task of this.waiting.splice(0)) {
      setTimeout(() => {
        try {
          if (!task.runInPlace) throw this.kind.lost();
          if (!task.signal?.aborted) task.resolve(task.runInPlace());
        } catch (error) {
          task.reject(error);
        }
      });
    }
  }

  private becomeIdle(): void {
    clearTimeout(this.startTimer);
    this.startTimer = undefined;
    this.running = undefined;
  }
}

function hear(task: QueuedTask, { share, search }: Extract<Reply, { kind: "progress" }>): void {
  if (share !== undefined) task.onProgress?.(share);
  if (!search) return;
  const plan = search.plan ?? task.bestSoFar;
  task.bestSoFar = plan && withBound(plan, search.bound);
  task.onSearch?.({ ...search, plan: task.bestSoFar });
}

/** What a Web Worker and a thread of Node's have in common when they search. */
export function searchWorkerKind(create: WorkerKind["create"], resultsKept: number = 0): WorkerKind {
  const lost = (): Error =>
    invalid(
      "The search could not be started, or ran out of memory. Check the connection and try again. If Excel blocks workers, use the command line.",
    );
  return { create, lost, secondsToStart: 60, resultsKept, endsOnFailure: true };
}
