// The tasks that can take long and may need HiGHS. They stand apart so that the add-in's page need not load them.
import { heldPrices } from "../engines/networkDesign/heldPrices";
import { solveDesign } from "../engines/networkDesign/solveDesign";
import { depotReasons } from "../engines/networkDesign/variants";
import { type SearchLimits, solveProgramme } from "../engines/programme/solveProgramme";
import type { Programme } from "../model/programme";
import type { Solution } from "../model/solution";
import { isNetworkTask, type ModelInput, runNetworkTask, type TaskRequest, type TaskTools } from "./networkTasks";

type PlanInput = ModelInput & { readonly plan: Solution };

export const SEARCH_TASKS = {
  programme: async ({ programme, limits }: { programme: Programme; limits: SearchLimits }, tools: TaskTools) =>
    solveProgramme(await tools.highs(), programme, limits, tools.onProgress),
  design: ({ model, options }: ModelInput, tools: TaskTools) => solveDesign(model, options, tools),
  heldPrices: ({ model, options, plan }: PlanInput, tools: TaskTools) => heldPrices(model, options, plan, tools),
  depots: ({ model, options, plan }: PlanInput, tools: TaskTools) =>
    depotReasons(model, options, plan, tools, tools.onShare),
};

export async function runAnyTask(request: TaskRequest, tools: TaskTools): Promise<unknown> {
  if (isNetworkTask(request.task)) return runNetworkTask(request, tools);
  return SEARCH_TASKS[request.task as keyof typeof SEARCH_TASKS](request as never, tools);
}
