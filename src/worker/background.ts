// Runs the add-in's tasks: small ones in place, large ones in a worker, and searches in a worker of their own.
import type { Model } from "../model/model";
import { isNetworkTask, type ModelInput, type NetworkTaskName, runNetworkTask, type TaskRequest } from "./networkTasks";
import type { Run, TaskWatch } from "./tasks";
import { type Parcel, type WorkerKind, WorkerQueue } from "./workerQueue";

/** Up to this many lanes a task takes about as long as the round trip to a worker. */
const MOST_LANES_IN_PLACE: Readonly<Record<NetworkTaskName, number>> = {
  solve: 10_000,
  bothEnds: 10_000,
  compare: 1_000,
  steps: 1_000,
  sensitivity: 1_000,
};
/** A thin table takes many steps for its lanes. */
const LANES_THAT_A_SITE_COUNTS_FOR = 10;

function workIn({ cost, sources, destinations, names }: Model): number {
  // A short list of lanes can make a large table for a starting method.
  const tableCells = sources.length * destinations.length;
  return Math.max(cost.length, tableCells, LANES_THAT_A_SITE_COUNTS_FOR * names.length);
}

/** The large arrays are copied and handed over, which is quicker than cloning them with the message. */
function parcelOf(request: TaskRequest & ModelInput): Parcel {
  const { cost, capacity, minimum, ends } = request.model;
  const model = {
    ...request.model,
    // The room after the costs goes with them.
    cost: new Float64Array(cost.buffer.slice(0), cost.byteOffset, cost.length),
    capacity: capacity && capacity.slice(),
    minimum: minimum && minimum.slice(),
    ends: ends && { from: ends.from.slice(), to: ends.to.slice() },
  };
  const arrays = [model.cost, model.capacity, model.minimum, model.ends?.from, model.ends?.to];
  const transfer = arrays.flatMap((array) => (array ? [array.buffer as ArrayBuffer] : []));
  return { message: { ...request, model }, transfer };
}

/** Sends each task to the worker that it needs. A search holds up no other kind of task. */
export class Background {
  private readonly solves: WorkerQueue;
  private readonly searches: WorkerQueue;

  constructor(solver: WorkerKind, search: WorkerKind) {
    this.solves = new WorkerQueue(solver);
    this.searches = new WorkerQueue(search);
  }

  watchedBy(watch: TaskWatch = {}): Run {
    return (task, input) => this.run({ task, ...input }, watch) as never;
  }

  /** Starts the worker early, if a solve of about this many lanes would need it. */
  warmUpFor(lanes: number): void {
    if (lanes > MOST_LANES_IN_PLACE.solve) this.solves.warmUp();
  }

  /** So that the next search is made afresh. */
  forgetSearches(): void {
    this.searches.forget();
  }

  private async run(request: TaskRequest, watch: TaskWatch): Promise<unknown> {
    watch.signal?.throwIfAborted();
    const { task } = request;
    if (!isNetworkTask(task)) return this.searches.run({ parcels: [{ message: request }] }, watch);
    const withModel = request as TaskRequest & ModelInput;
    const runInPlace = (): unknown => runNetworkTask(request);
    if (workIn(withModel.model) <= MOST_LANES_IN_PLACE[task]) return runInPlace();
    return this.solves.run({ parcels: [parcelOf(withModel)], runInPlace }, watch);
  }
}
