import { TransportError } from "../../base/errors";
import { refuseDesign } from "../../model/features";
import type { Model } from "../../model/model";
import { goalSign, type Options } from "../../model/options";
import type { Plan } from "../../model/plan";
import { measureAmounts } from "../network/amounts";
import { findOptimum } from "../network/optimum";
import { Residual } from "../network/residual";
import { toPlan } from "../network/toPlan";
import { flowsOfPlan, isOtherOptimum } from "./givenPlan";
import { type LaneRange, rangeLanes } from "./laneRanges";
import { PathFinder } from "./paths";
import { priceSites, type SitePrice } from "./sitePrices";

export type { SitePrice };

/** Ranging lanes takes a search for each site, and a row for each lane. */
export const MOST_LANES_RANGED = 50_000;
export const MOST_SITES_RANGED = 2_000;

export interface Sensitivity {
  readonly totalCost: number;
  readonly sites: readonly SitePrice[];
  /** Null beyond the limits on lanes and sites. */
  readonly lanes: readonly LaneRange[] | null;
  /** Whether another plan has the same total. Null when `lanes` is. */
  readonly otherOptima: boolean | null;
  /**
   * Set for a plan that was searched for. The prices then hold only while the same sites, lanes and trucks are used.
   */
  readonly choicesHeld?: boolean;
}

/**
 * Prices and ranges come from the cheapest reroutings of an optimal plan, so they hold whatever basis it had.
 * They describe the plan that is `shown`, if that is optimal, and else the simplex's own optimum.
 */
export function analyse(model: Model, options: Options, shown?: Plan): Sensitivity {
  refuseDesign(model, options);
  const amounts = measureAmounts(model, options);
  const own = findOptimum(model, amounts, options);
  if (own.isPartial) {
    throw new TransportError(
      "invalid",
      'Prices are not defined for a partial plan, where one more unit changes how much ships. Leave out "partial" to see which limit to mend first.',
    );
  }
  const sign = goalSign(options);
  const ownPlan = toPlan(model, options, amounts, own.flows);
  // With 1e30 on both sides, a plan's quantities have lost the digits that its flows would need.
  const isOther = shown && !amounts.standIn && isOtherOptimum(shown, ownPlan, sign);
  const plan = isOther ? shown : ownPlan;
  const optimum = isOther ? { ...own, flows: flowsOfPlan(model, amounts, own.network, shown) } : own;
  const residual = new Residual(optimum.network, optimum.flows, amounts.noise);
  const finder = new PathFinder(residual);
  const inReach = model.cost.length <= MOST_LANES_RANGED && model.names.length <= MOST_SITES_RANGED;
  const lanes = inReach ? rangeLanes(model, plan, residual, finder, sign) : null;
  return {
    totalCost: plan.totalCost,
    sites: priceSites({ model, options, amounts, optimum, plan, residual, finder }),
    lanes,
    otherOptima: lanes && lanes.some((lane) => lane.allowableIncrease === 0 || lane.allowableDecrease === 0),
  };
}
