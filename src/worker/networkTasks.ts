// The tasks that need no search, and so no HiGHS.

import { solveBothEnds, solveModel } from "../engines/network/solve";
import type { SearchTools } from "../engines/networkDesign/solveDesign";
import { analyse } from "../engines/sensitivity/sensitivity";
import { compareMethods } from "../engines/starting/compare";
import { traceSteps } from "../engines/starting/steps";
import type { Model } from "../model/model";
import type { Options } from "../model/options";
import type { Solution } from "../model/solution";

export interface ModelInput {
  readonly model: Model;
  readonly options: Options;
}

/** What a task may use. */
export interface TaskTools extends SearchTools {
  /** Hears the share of the work that is done. */
  readonly onShare?: (share: number) => void;
}

export const NETWORK_TASKS = {
  solve: ({ model, options }: ModelInput) => solveModel(model, options),
  bothEnds: ({ model, options }: ModelInput) => solveBothEnds(model, options),
  compare: ({ model, options }: ModelInput, { onShare }: Pick<TaskTools, "onShare">) =>
    compareMethods(model, options, onShare),
  steps: ({ model, options }: ModelInput) => traceSteps(model, options),
  sensitivity: ({ model, options, plan }: ModelInput & { readonly plan?: Solution }) => analyse(model, options, plan),
};
export type NetworkTaskName = keyof typeof NETWORK_TASKS;

/** A task's name beside the fields of its input. */
export interface TaskRequest {
  readonly task: string;
}

export function isNetworkTask(task: string): task is NetworkTaskName {
  return task in NETWORK_TASKS;
}

export function runNetworkTask(request: TaskRequest, tools: Pick<TaskTools, "onShare"> = {}): unknown {
  return NETWORK_TASKS[request.task as NetworkTaskName](request as TaskRequest & ModelInput, tools);
}
