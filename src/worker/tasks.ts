import { compareMethods } from "../engines/starting/compare";
import type { Model } from "../model/model";
import { analyse } from "../engines/sensitivity/sensitivity";
import type { Settings } from "../model/settings";
import { solveBothEnds, solveModel } from "../engines/network/solve";
import { traceSteps } from "../engines/starting/steps";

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
  readonly settings: Settings;
}

export function runTask({ task, model, settings }: Request, progress?: (share: number) => void): unknown {
  return TASKS[task](model, settings, progress);
}
