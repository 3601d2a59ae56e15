import type { Model } from "../model/model";
import type { Options } from "../model/options";
import { runTask, type TaskName, type TaskResult } from "./tasks";
import { type TaskWatch, WorkerQueue } from "./workerQueue";

/** Up to this many lanes a task takes about as long as the round trip to a worker. */
const MOST_LANES_IN_PLACE: Record<TaskName, number> = {
  solve: 10_000,
  bothEnds: 10_000,
  compare: 1_000,
  steps: 1_000,
  sensitivity: 1_000,
};
/** A thin table takes many steps for its lanes. */
const LANES_THAT_A_SITE_COUNTS_FOR = 10;

const SOLVER_LOST =
  "The background solver stopped before it had finished, perhaps for lack of memory. Calculate again, or try a smaller model.";

function workIn({ cost, sources, destinations, names }: Model): number {
  // A short list of lanes can make a large table for a starting method.
  const tableCells = sources.length * destinations.length;
  return Math.max(cost.length, tableCells, LANES_THAT_A_SITE_COUNTS_FOR * names.length);
}

function buffersOf({ cost, capacity, minimum, ends }: Model): ArrayBuffer[] {
  const arrays = [cost, capacity, minimum, ends?.from, ends?.to];
  return arrays.flatMap((array) => (array ? [array.buffer as ArrayBuffer] : []));
}

/** Runs the solver's small tasks in place, and its large ones in a worker. */
export class SolverQueue {
  private readonly queue: WorkerQueue;

  constructor(createWorker: () => Worker) {
    this.queue = new WorkerQueue(createWorker, SOLVER_LOST);
  }

  /** Starts the worker early, if a solve of about this many lanes would need it. */
  warmUpFor(lanes: number): void {
    if (lanes > MOST_LANES_IN_PLACE.solve) this.queue.warmUp();
  }

  /** A large model's arrays are handed over to the worker, and are empty afterwards. */
  async run<Name extends TaskName>(
    task: Name,
    model: Model,
    options: Options,
    watch: TaskWatch = {},
  ): Promise<TaskResult<Name>> {
    watch.signal?.throwIfAborted();
    const request = { task, model, options };
    const runInPlace = (): TaskResult<Name> => runTask(request) as TaskResult<Name>;
    if (workIn(model) <= MOST_LANES_IN_PLACE[task]) return runInPlace();
    return this.queue.run({ parcels: [{ message: request, transfer: buffersOf(model) }], runInPlace }, watch);
  }
}
