// What the pane asks of its workers about a plan. A search is remembered, so all of these speak of the plan that is shown.
import type { DepotReasons } from "../../engines/networkDesign/variants";
import type { Sensitivity } from "../../engines/sensitivity/sensitivity";
import type { WorkWatch } from "../../excel/read";
import type { Model } from "../../model/model";
import type { Options } from "../../model/options";
import type { Solution } from "../../model/solution";
import { copyOf, forPane, searchOptions } from "../../worker/background";
import type { SearchWatch } from "../../worker/searchRunner";
import type { SearchReport } from "../../worker/searchTasks";

export function solvePlan(
  model: Model,
  options: Options,
  watch?: WorkWatch & SearchWatch,
  stop?: AbortSignal,
): Promise<Solution> {
  return forPane.solve(copyOf(model), options, watch, stop);
}

export function pricePlan(model: Model, options: Options, watch?: WorkWatch): Promise<Sensitivity> {
  return forPane.prices(copyOf(model), options, watch);
}

export function hasDepots(model: Model, options: Options, plan: Solution): boolean {
  return plan.design !== undefined && (model.openings !== undefined || options.maxOpen !== undefined);
}

export function weighDepots(
  model: Model,
  options: Options,
  plan: Solution,
  { signal, onProgress }: WorkWatch = {},
): Promise<DepotReasons> {
  const onReport = (report: SearchReport): void => ("share" in report ? onProgress?.(report.share) : undefined);
  return forPane.searches.run("depots", { model, options: searchOptions(options), plan }, { signal, onReport });
}
