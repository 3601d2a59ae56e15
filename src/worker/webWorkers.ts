// The Web Workers behind the add-in's solves and searches.
import { TransportError } from "../base/errors";
import { Background } from "./background";
import { searchWorkerKind, type WorkerKind } from "./workerQueue";

const SEARCHES_KEPT = 8;

export const SOLVER_WORKER: WorkerKind = {
  create: () => new Worker(/* webpackChunkName: "solver" */ new URL("./solver.worker.ts", import.meta.url)),
  lost: () =>
    new TransportError(
      "too-large",
      "The background solver stopped before it had finished, perhaps for lack of memory. Calculate again, or try a smaller model.",
    ),
  secondsToStart: 10,
};

/** The page's policy forbids WebAssembly on the page, so a search has no way to run in place. */
export const SEARCH_WORKER: WorkerKind = searchWorkerKind(
  () => new Worker(/* webpackChunkName: "search" */ new URL("./search.worker.ts", import.meta.url)),
  SEARCHES_KEPT,
);

/** Formulas and the pane each have their own workers, so that neither waits for the other. */
export const forFormulas: Background = new Background(SOLVER_WORKER, SEARCH_WORKER);
export const forPane: Background = new Background(SOLVER_WORKER, SEARCH_WORKER);
