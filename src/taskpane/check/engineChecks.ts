// Whether the solvers can run apart from Excel's own thread. Each check starts a worker of its own, and ends it.
import { TransportError } from "../../base/errors";
import { type Model, plainTerminal } from "../../model/model";
import { type Programme, RowsBuilder } from "../../model/programme";
import type { Solution } from "../../model/solution";
import { createSearchWorker, createWorker } from "../../worker/background";
import { SearchRunner } from "../../worker/searchRunner";
import type { Request } from "../../worker/tasks";
import type { Reply } from "../../worker/workerQueue";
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

/** The queue is of no use here: it solves on the page, and says nothing, where no worker starts. */
async function totalFromWorker(signal: AbortSignal): Promise<number | null> {
  let worker: Worker | undefined;
  try {
    const started = (worker = createWorker());
    return await new Promise((resolve) => {
      started.onerror = started.onmessageerror = (): void => resolve(null);
      signal.addEventListener("abort", () => resolve(null));
      started.onmessage = ({ data }: MessageEvent<Reply>): void => {
        if (data.kind === "ready")
          started.postMessage({ task: "solve", model: ONE_LANE, options: {} } satisfies Request);
        if (data.kind === "done") resolve((data.result as Solution).totalCost);
        if (data.kind === "failed") resolve(null);
      };
    });
  } catch {
    return null;
  } finally {
    worker?.terminate();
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
    return (await totalFromWorker(signal)) === 10 ? null : { saw: "The worker did not start, or gave no plan." };
  },
};

const WEB_ASSEMBLY: Check = {
  title: "The HiGHS solver runs",
  needs: WORKER,
  mend: "Ask whether WebAssembly is blocked, and whether the add-in's site serves .wasm files. For models with whole numbers or side constraints, use the command line.",
  async run(_, signal) {
    try {
      const runner = new SearchRunner(createSearchWorker, 0);
      const answer = await runner.run("programme", { programme: wholeTrucks(), limits: {} }, { signal });
      return answer.kind === "plan" && answer.total === 3 ? null : { saw: "It gave a wrong answer." };
    } catch (error) {
      if (error instanceof TransportError) return { saw: "Its WebAssembly could not be fetched or started." };
      throw error;
    }
  },
};

export const ENGINE_CHECKS: readonly Check[] = [WORKER, WEB_ASSEMBLY];
