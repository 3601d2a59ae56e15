import { TransportError } from "../base/errors";
import { fromFailure, type SentError } from "./failure";

const START_TIMEOUT_MS = 10_000;

/** A worker says "ready" when it has started, and again after each parcel of a task but the last. */
export type Reply =
  | { readonly kind: "ready" }
  | { readonly kind: "progress"; readonly share: number }
  | { readonly kind: "done"; readonly result: unknown }
  | ({ readonly kind: "failed" } & SentError);

export interface TaskWatch {
  readonly signal?: AbortSignal;
  readonly onProgress?: (share: number) => void;
}

export interface Parcel {
  readonly message: unknown;
  /** These are handed over rather than copied. */
  readonly transfer?: Transferable[];
}

export interface WorkerTask<Result> {
  /** Copying a message holds up the page, so a large task goes in several. */
  readonly parcels: readonly Parcel[];
  /** Does the same work on the page, where no worker can start. */
  readonly runInPlace: () => Result | Promise<Result>;
}

interface QueuedTask extends TaskWatch, WorkerTask<unknown> {
  parcelsSent: number;
  resolve(result: unknown): void;
  reject(reason: unknown): void;
}

/** Runs tasks one at a time in a worker. Cancelling the running task ends the worker, which stops the work. */
export class WorkerQueue {
  private waiting: QueuedTask[] = [];
  private running: QueuedTask | undefined;
  private worker: Worker | undefined;
  /** Set while a worker is starting. */
  private startTimer: ReturnType<typeof setTimeout> | undefined;

  constructor(
    private readonly createWorker: () => Worker,
    /** What a task fails with if the worker dies under it. */
    private readonly lossMessage: string,
  ) {}

  /** Lets the worker start while its task is still being put together. */
  warmUp(): void {
    if (!this.worker) this.startWorker();
  }

  run<Result>(task: WorkerTask<Result>, { signal, onProgress }: TaskWatch = {}): Promise<Result> {
    return new Promise((resolve, reject) => {
      signal?.throwIfAborted();
      const queued: QueuedTask = { ...task, signal, onProgress, parcelsSent: 0, resolve, reject };
      signal?.addEventListener("abort", () => this.cancel(queued, signal.reason), { once: true });
      this.waiting.push(queued);
      this.advance();
    });
  }

  private cancel(task: QueuedTask, reason: unknown): void {
    task.reject(reason);
    this.waiting = this.waiting.filter((other) => other !== task);
    if (this.running !== task) return;
    this.endWorker();
    this.advance();
  }

  private advance(): void {
    if (this.running || this.startTimer !== undefined || this.waiting.length === 0) return;
    if (!this.worker) return this.startWorker();
    this.running = this.waiting.shift();
    this.sendParcel();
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
    this.startTimer = setTimeout(() => this.workerFailed(), START_TIMEOUT_MS);
    try {
      this.worker = this.createWorker();
    } catch {
      return this.workerFailed();
    }
    this.worker.onmessage = ({ data }: MessageEvent<Reply>): void => this.receive(data);
    this.worker.onerror = this.worker.onmessageerror = (): void => this.workerFailed();
  }

  private receive(reply: Reply): void {
    if (reply.kind === "progress") return this.running?.onProgress?.(reply.share);
    if (reply.kind === "ready" && this.running) return this.sendParcel();
    if (reply.kind === "done") this.running?.resolve(reply.result);
    if (reply.kind === "failed") this.running?.reject(fromFailure(reply));
    this.becomeIdle();
    this.advance();
  }

  private workerFailed(): void {
    const neverStarted = this.startTimer !== undefined;
    this.running?.reject(new TransportError("too-large", this.lossMessage));
    this.endWorker();
    if (neverStarted) this.runWaitingInPlace();
    else this.advance();
  }

  /** A timer for each task lets Excel breathe in between. */
  private runWaitingInPlace(): void {
    for (const task of this.waiting.splice(0)) {
      setTimeout(() => {
        try {
          if (!task.signal?.aborted) task.resolve(task.runInPlace());
        } catch (error) {
          task.reject(error);
        }
      });
    }
  }

  private endWorker(): void {
    if (this.worker) this.worker.onmessage = this.worker.onerror = this.worker.onmessageerror = null;
    this.worker?.terminate();
    this.worker = undefined;
    this.becomeIdle();
  }

  private becomeIdle(): void {
    clearTimeout(this.startTimer);
    this.startTimer = undefined;
    this.running = undefined;
  }
}
