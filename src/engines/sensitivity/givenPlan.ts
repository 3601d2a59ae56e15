// Where several plans are optimal, the prices must describe the one that is shown.
import { cleanSum } from "../../base/decimals";
import { laneTo, type Model } from "../../model/model";
import type { Plan } from "../../model/plan";
import { type Amounts, toUnits } from "../network/amounts";
import type { ModelNetwork } from "../network/modelNetwork";
import { capacityOf, type FlowList, toFlowList } from "../network/network";
import { isNoWorse } from "../tolerances";

/** What writing a quantity in decimals, or HiGHS, can leave beside a whole number of units. */
const UNIT_NOISE = 1e-6;
const UNIT_NOISE_SHARE = 1e-11;

/** Whether `plan` differs from the simplex's own optimum, and is as good. Fixed costs and trucks are left aside. */
export function isOtherOptimum(plan: Plan, optimum: Plan, sign: number): boolean {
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
export function flowsOfPlan(model: Model, amounts: Amounts, network: ModelNetwork, plan: Plan): FlowList {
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
