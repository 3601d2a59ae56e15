// Whether the solvers can run apart from Excel's own thread. Each check starts a worker of its own, and ends it.
import { TransportError } from "../../base/errors";
import { type Model, plainTerminal } from "../../model/model";
import { type Programme, RowsBuilder } from "../../model/programme";
import type { TaskInput, TaskName, TaskResult } from "../../worker/tasks";
import { SEARCH_WORKER, SOLVER_WORKER } from "../../worker/webWorkers";
import { type WorkerKind, WorkerQueue } from "../../worker/workerQueue";
import type { Check } from "./check";

/** Two units at 5 each. */
const ONE_LANE: Model = {
  names: ["Reno", "Erie"],
  sources: [plainTerminal(0, 2)],
  destinations: [plainTerminal(1, 2)],
  hubs: [],
  ends: null,
  cost: Float64Array.of(5),
  capacity: null,
  minimum: null,
};

/** Runs a task in a new worker, with no way to fall back on the page. Null if that fails. */
async function inWorker<Name extends TaskName>(
  kind: WorkerKind,
  task: Name,
  input: TaskInput<Name>,
  signal: AbortSignal,
): Promise<TaskResult<Name> | null> {
  const queue = new WorkerQueue(kind);
  try {
    return await queue.run<TaskResult<Name>>({ parcels: [{ message: { task, ...input } }] }, { signal });
  } catch (error) {
    if (error instanceof TransportError || signal.aborted) return null;
    throw error;
  } finally {
    queue.endWorker();
  }
}

/** The most whole trucks of 2 that fit in 7. */
function wholeTrucks(): Programme {
  const rows = new RowsBuilder();
  rows.add([0], [2], 0, 7);
  return { goal: "max", cost: Float64Array.of(1), offset: 0, groups: [{ ...rows.finish(), integer: true }] };
}

const WORKER: Check = {
  title: "Large models are solved in the background",
  mend: "Excel may pause on large models, and cannot search for depots or whole numbers. Ask whether Web Workers are blocked, or use the command line.",
  async run(_, signal) {
    const plan = await inWorker(SOLVER_WORKER, "solve", { model: ONE_LANE, options: {} }, signal);
    return plan?.totalCost === 10 ? null : { saw: "The worker did not start, or gave no plan." };
  },
};

const WEB_ASSEMBLY: Check = {
  title: "The HiGHS solver runs",
  needs: WORKER,
  mend: "Ask whether WebAssembly is blocked, and whether the add-in's site serves .wasm files. For models with whole numbers or side constraints, use the command line.",
  async run(_, signal) {
    const answer = await inWorker(SEARCH_WORKER, "programme", { programme: wholeTrucks(), limits: {} }, signal);
    if (!answer) return { saw: "Its WebAssembly could not be fetched or started." };
    return answer.kind === "plan" && answer.total === 3 ? null : { saw: "It gave a wrong answer." };
  },
};

export const ENGINE_CHECKS: readonly Check[] = [WORKER, WEB_ASSEMBLY];
