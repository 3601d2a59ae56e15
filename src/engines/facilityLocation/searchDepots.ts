import { BranchAndBound } from "./branchAndBound";
import type { DepotLimits, DepotProblem, DepotResult } from "./problem";
import { toDepotTable } from "./table";
import { OutOfTime, Watch } from "./watch";

/** The best depots to open. The clock can only cut the search short, so one that finishes always gives one plan. */
export function searchDepots(problem: DepotProblem, limits: DepotLimits): DepotResult {
  let result = withoutPlan;
  const watch = new Watch(limits.deadline, () => limits.onProgress?.(result(false)));
  try {
    const table = toDepotTable(problem, watch);
    if (!table || problem.count.least > problem.count.most) return withoutPlan(true);
    const search = new BranchAndBound(table, limits.gap, watch);
    result = (isFinished) => ({
      open: search.incumbent.open?.slice() ?? null,
      total: table.baseCost + search.incumbent.total,
      bound: table.baseCost + search.bound,
      baseCost: table.baseCost,
      isFinished,
    });
    search.run();
    return result(true);
  } catch (error) {
    if (error instanceof OutOfTime) return result(false);
    throw error;
  }
}

function withoutPlan(isProven: boolean): DepotResult {
  return { open: null, total: Infinity, bound: isProven ? Infinity : -Infinity, baseCost: 0, isFinished: isProven };
}
