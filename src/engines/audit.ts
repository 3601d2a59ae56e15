// Audits a planner's own plan. The check does the work, and is told here what only an engine can find out.
import { total } from "../base/decimals";
import { type Audit, auditOwnPlan, type ModelFacts } from "../model/check/check";
import { designFeature } from "../model/features";
import type { Model } from "../model/model";
import type { Options } from "../model/options";
import { fromUnits, measureAmounts } from "./network/amounts";
import { findLeastShortfall } from "./network/optimum";

/** `quantities` is by lane. `byProduct` splits it, by product and lane, and is needed for lanes that carry several. */
export function auditPlan(
  model: Model,
  options: Options,
  quantities: Float64Array,
  byProduct?: readonly Float64Array[],
): Audit {
  const amounts = measureAmounts(model, options);
  const mostThatCanShip: ModelFacts["mostThatCanShip"] = () => {
    const least = findLeastShortfall(model, amounts);
    if (least.kind === "infeasible") return null;
    return {
      supply: fromUnits(amounts, total(amounts.supply) - least.unused),
      demand: fromUnits(amounts, total(amounts.demand) - least.unmet),
    };
  };
  const isNetwork = !designFeature(model, options);
  const plan = { quantities, byProduct: isNetwork ? undefined : byProduct };
  return auditOwnPlan(model, options, plan, { scale: amounts.scale, isNetwork, mostThatCanShip });
}
