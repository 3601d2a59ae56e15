import { noNegativeZero } from "../../base/decimals";
import { refuseDesign } from "../../model/features";
import type { Method } from "../../model/methods";
import type { Model, Terminal } from "../../model/model";
import { goalSign, optionOf, type Options } from "../../model/options";
import type { Solution } from "../../model/solution";
import { StartingPlan } from "../starting/startingPlan";
import { type Amounts, measureAmounts } from "./amounts";
import { findOptimum } from "./optimum";
import { toPlan } from "./toPlan";

/** A starting method's plan, and the optimum that it leads to. */
export interface BothEnds {
  readonly start: Solution;
  readonly optimum: Solution;
}

export function solveModel(model: Model, options: Options): Solution {
  refuseDesign(model, options, options.method);
  const amounts = measureAmounts(model, options);
  const method = optionOf(options, "method");
  const start = method === "optimal" ? null : new StartingPlan(model, amounts, method, options);
  return start && !options.improve ? startingSolution(start, method) : optimalSolution(model, amounts, options, start);
}

/** What `solveModel` gives without `improve` and with it, from one run of the method. The optimum is its own start. */
export function solveBothEnds(model: Model, options: Options): BothEnds {
  const method = optionOf(options, "method");
  if (method === "optimal") {
    const optimum = solveModel(model, options);
    return { start: optimum, optimum };
  }
  refuseDesign(model, options, method);
  const amounts = measureAmounts(model, options);
  const start = new StartingPlan(model, amounts, method, options);
  return {
    start: startingSolution(start, method),
    optimum: optimalSolution(model, amounts, options, start),
  };
}

function startingSolution(start: StartingPlan, method: Method): Solution {
  return { status: "starting", method, duals: null, repaired: start.repaired, ...start.toPlan() };
}

function optimalSolution(model: Model, amounts: Amounts, options: Options, start: StartingPlan | null): Solution {
  const method = optionOf(options, "method");
  const repaired = start?.repaired ?? false;
  // Going through MODI first ends at the very plan that the listed steps arrive at.
  const { network, flows, potential, isPartial } = findOptimum(
    model,
    amounts,
    options,
    start?.toFlows(start.improve()?.cells),
  );
  const sign = goalSign(options);
  const dual =
    (direction: number) =>
    ({ site }: Terminal): number =>
      noNegativeZero(direction * sign * (potential[site] - potential[network.slackNode]));
  const duals = { supply: model.sources.map(dual(-1)), demand: model.destinations.map(dual(1)) };
  return {
    status: "optimal",
    method,
    duals,
    repaired,
    ...toPlan(model, options, amounts, flows, isPartial),
  };
}
