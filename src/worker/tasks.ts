import { solveBothEnds, solveModel } from "../engines/network/solve";
import { analyse } from "../engines/sensitivity/sensitivity";
import { compareMethods } from "../engines/starting/compare";
import { traceSteps } from "../engines/starting/steps";
import type { Model } from "../model/model";
import type { Options } from "../model/options";

const TASKS = {
  solve: solveModel,
  bothEnds: solveBothEnds,
  compare: compareMethods,
  steps: traceSteps,
  sensitivity: analyse,
};

export type TaskName = keyof typeof TASKS;
export type TaskResult<Name extends TaskName> = ReturnType<(typeof TASKS)[Name]>;

export interface Request {
  readonly task: TaskName;
  readonly model: Model;
  readonly options: Options;
}

export function runTask({ task, model, options }: Request, progress?: (share: number) => void): unknown {
  const run: (model: Model, options: Options, progress?: (share: number) => void) => unknown = TASKS[task];
  return run(model, options, progress);
}
