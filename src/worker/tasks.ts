import { compareMethods } from "../solver/compare";
import type { FailureCode } from "../solver/errors";
import type { Model } from "../solver/model";
import { analyse } from "../solver/reasons/sensitivity";
import type { Settings } from "../solver/settings";
import { solveModel } from "../solver/solve";
import { traceSteps } from "../solver/steps";

const TASKS = { solve: solveModel, compare: compareMethods, steps: traceSteps, sensitivity: analyse };

export type TaskName = keyof typeof TASKS;
export type TaskResult<Name extends TaskName> = ReturnType<(typeof TASKS)[Name]>;

export interface Request {
  readonly task: TaskName;
  readonly model: Model;
  readonly settings: Settings;
}

export type Reply =
  | { readonly kind: "ready" }
  | { readonly kind: "progress"; readonly share: number }
  | { readonly kind: "done"; readonly result: unknown }
  /** With no code, a fault of ours rather than of the input. */
  | { readonly kind: "failed"; readonly code?: FailureCode; readonly message: string };

export function runTask({ task, model, settings }: Request, progress?: (share: number) => void): unknown {
  return TASKS[task](model, settings, progress);
}
