import type { Model } from "../solver/model";
import { SolverQueue } from "./queue";

function createWorker(): Worker {
  return new Worker(/* webpackChunkName: "solver" */ new URL("./solver.worker.ts", import.meta.url));
}

/** Formulas and the pane each have a worker, so that neither waits for the other. */
export const formulaQueue: SolverQueue = new SolverQueue(createWorker);
export const paneQueue: SolverQueue = new SolverQueue(createWorker);

/** A copy to hand over, for a caller that needs the model's lanes again. */
export function copyOf(model: Model): Model {
  const { cost, capacity, minimum, ends } = model;
  return { ...model, ...structuredClone({ cost, capacity, minimum, ends }) };
}
