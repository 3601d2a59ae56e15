import { cleanSum } from "../../base/decimals";
import { invalid } from "../../base/errors";
import { refuseDesign } from "../../model/features";
import { laneTo, type Model } from "../../model/model";
import { goalSign, type Options } from "../../model/options";
import type { Plan } from "../../model/plan";
import { type Amounts, measureAmounts, toUnits } from "../network/amounts";
import type { ModelNetwork } from "../network/modelNetwork";
import { capacityOf, type FlowList, toFlowList } from "../network/network";
import { findOptimum } from "../network/optimum";
import { Residual } from "../network/residual";
import { toPlan } from "../network/toPlan";
import { isNoWorse } from "../tolerances";
import { type LaneRange, rangeLanes } from "./laneRanges";
import { PathFinder } from "./paths";
import { priceSites, type SitePrice } from "./sitePrices";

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
  if (own.isPartial)
    throw invalid(
      'Prices are not defined for a partial plan, where one more unit changes how much ships. Leave out "partial" to see which limit to mend first.',
    );
  const sign = goalSign(options);
  const ownPlan = toPlan(model, options, amounts, own.flows);
  // Where several plans are optimal, the prices must describe the one that is shown.
  // With 1e30 on both sides, a plan's quantities have lost the digits that its flows would need.
  const isOther = shown && !amounts.standIn && isOtherOptimum(shown, ownPlan, sign);
  const plan = isOther ? shown : ownPlan;
  const optimum = isOther ? { ...own, flows: flowsOfPlan(model, amounts, own.network, shown) } : own;
  const finder = new PathFinder(new Residual(optimum.network, optimum.flows, amounts.noise));
  const inReach = model.cost.length <= MOST_LANES_RANGED && model.names.length <= MOST_SITES_RANGED;
  const lanes = inReach ? rangeLanes(model, plan, finder, sign) : null;
  return {
    totalCost: plan.totalCost,
    sites: priceSites({ model, options, amounts, optimum, plan, finder }),
    lanes,
    otherOptima: lanes && lanes.some((lane) => lane.allowableIncrease === 0 || lane.allowableDecrease === 0),
  };
}

/** What writing a quantity in decimals, or HiGHS, can leave beside a whole number of units. */
const UNIT_NOISE = 1e-6;
const UNIT_NOISE_SHARE = 1e-11;

/** Whether `plan` differs from the simplex's own optimum, and is as good. Fixed costs and trucks are left aside. */
function isOtherOptimum(plan: Plan, optimum: Plan, sign: number): boolean {
  const isSame =
    plan.shipments.length === optimum.shipments.length &&
    plan.shipments.every(
      ({ lane, quantity }, at) => lane === optimum.shipments[at].lane && quantity === optimum.shipments[at].quantity,
    ) &&
    plan.shipped.every((quantity, row) => quantity === optimum.shipped[row]);
  return (
    !isSame && isNoWorse(cleanSum([sign * plan.laneCost, plan.sourceCost, plan.penaltyCost]), sign * optimum.totalCost)
  );
}

/** A plan as the flows of its model's network. */
function flowsOfPlan(model: Model, amounts: Amounts, network: ModelNetwork, plan: Plan): FlowList {
  const { hubs } = model;
  const flows = new Map<number, number>();
  /** Each of the `terms` that make up the units was rounded, and an arc that is that near a bound is at it. */
  const put = (arc: number, units: number, terms: number = 1): void => {
    const noise = (terms + 1) * amounts.noise;
    const capacity = capacityOf(network, arc);
    if (units > noise) flows.set(arc, units < capacity - noise ? units : capacity);
  };
  const unitsOf = (quantity: number): number => {
    const units = quantity * amounts.scale;
    const isWhole = Math.abs(units - Math.round(units)) <= UNIT_NOISE + UNIT_NOISE_SHARE * units;
    return isWhole ? Math.round(units) : units;
  };

  const arrivals = new Map<number, number[]>(hubs.map(({ site }) => [site, []]));
  for (const { lane, quantity } of plan.shipments) {
    put(lane, unitsOf(quantity) - toUnits(amounts, model.minimum?.[lane] ?? 0));
    arrivals.get(laneTo(model, lane))?.push(unitsOf(quantity));
  }
  [...arrivals.values()].forEach((units, hub) => put(network.firstHubArc + hub, cleanSum(units), units.length));
  const figures = [...amounts.supply, ...amounts.demand];
  [...plan.shipped, ...plan.received].forEach((quantity, terminal) => {
    const extra = unitsOf(quantity) - figures[terminal];
    // The arcs of unused supply and of unmet demand follow each other, as do those of the extra amounts.
    if (extra < 0) put(network.firstUnusedArc + terminal, -extra);
    else if (network.firstExtraArc + terminal < network.cost.length) put(network.firstExtraArc + terminal, extra);
  });
  return toFlowList(flows);
}
