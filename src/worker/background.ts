import type { Sensitivity } from "../engines/sensitivity/sensitivity";
import { designFeature, refuseDesign } from "../model/features";
import type { Model } from "../model/model";
import { optionOf, type Options, optionsAbout } from "../model/options";
import type { Solution } from "../model/solution";
import { SolverQueue } from "./queue";
import { SearchRunner, type SearchWatch, type SearchWorker } from "./searchRunner";
import type { SearchReply } from "./searchTasks";
import type { TaskWatch } from "./workerQueue";

const SEARCHES_REMEMBERED = 8;

export function createWorker(): Worker {
  return new Worker(/* webpackChunkName: "solver" */ new URL("./solver.worker.ts", import.meta.url));
}

/** The page's policy forbids WebAssembly on the page, so a search has no way to run in place. */
export function createSearchWorker(): SearchWorker {
  const worker = new Worker(/* webpackChunkName: "search" */ new URL("./search.worker.ts", import.meta.url));
  return {
    ask(request, onReply, onFault) {
      worker.onmessage = ({ data }: MessageEvent<SearchReply>): void => onReply(data);
      worker.onerror = worker.onmessageerror = onFault;
      worker.postMessage(request);
    },
    end: () => worker.terminate(),
  };
}

/** Sends each model to the worker that it needs. A search holds up no other kind of model. */
class Background {
  readonly queue: SolverQueue = new SolverQueue(createWorker);
  readonly searches: SearchRunner = new SearchRunner(createSearchWorker, SEARCHES_REMEMBERED);

  /** As with the queue, a large model's arrays may be empty afterwards. `stop` ends a search with its best plan so far. */
  async solve(
    model: Model,
    options: Options,
    watch: TaskWatch & SearchWatch = {},
    stop?: AbortSignal,
  ): Promise<Solution> {
    if (!designFeature(model, options)) return this.queue.run("solve", model, options, watch);
    if (options.method && options.method !== "optimal") refuseDesign(model, options, options.method);
    return this.searches.design(model, searchOptions(options), watch, stop);
  }

  async prices(model: Model, options: Options, watch: TaskWatch = {}): Promise<Sensitivity> {
    if (!designFeature(model, options)) return this.queue.run("sensitivity", model, options, watch);
    const own = searchOptions(options);
    const plan = await this.searches.design(model, own, { signal: watch.signal });
    return this.searches.run("prices", { model, options: own, plan }, { signal: watch.signal });
  }
}

/** Only what a search goes by, so that it is known again when it is asked for another purpose. */
export function searchOptions(options: Options): Options {
  return { goal: optionOf(options, "goal"), ...optionsAbout(options, "balance", "shortage", "design", "search") };
}

/** Formulas and the pane each have their own workers, so that neither waits for the other. */
export const forFormulas: Background = new Background();
export const forPane: Background = new Background();

/** A copy to hand over, for a caller that needs the model's lanes again. */
export function copyOf(model: Model): Model {
  const { cost, capacity, minimum, ends } = model;
  return {
    ...model,
    cost: cost.slice(),
    capacity: capacity && capacity.slice(),
    minimum: minimum && minimum.slice(),
    ends: ends && { from: ends.from.slice(), to: ends.to.slice() },
  };
}
