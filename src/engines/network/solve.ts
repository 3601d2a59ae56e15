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
import { verifyPlan } from "./verify";

/** A starting method's plan, and the optimum that it leads to. */
export interface BothEnds {
  readonly start: Solution;
  readonly optimum: Solution;
}

/** Every plan is checked against its model before it is returned. */
export function solveModel(model: Model, options: Options): Solution {
  refuseDesign(model, options, options.method);
  const amounts = measureAmounts(model, options);
  const method = optionOf(options, "method");
  const start = method === "optimal" ? null : new StartingPlan(model, amounts, method, options);
  const solution =
    start && !options.improve ? startingSolution(start, method) : optimalSolution(model, amounts, options, start);
  return verified(model, amounts, options, solution);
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
    start: verified(model, amounts, options, startingSolution(start, method)),
    optimum: verified(model, amounts, options, optimalSolution(model, amounts, options, start)),
  };
}

function verified(model: Model, amounts: Amounts, options: Options, solution: Solution): Solution {
  verifyPlan(model, options, solution, { rounding: amounts.noise / amounts.scale, partial: solution.shortfall > 0 });
  return solution;
}

function startingSolution(start: StartingPlan, method: Method): Solution {
  return { status: "starting", method, duals: null, repaired: start.repaired, shortfall: 0, ...start.toPlan() };
}

function optimalSolution(model: Model, amounts: Amounts, options: Options, start: StartingPlan | null): Solution {
  const method = optionOf(options, "method");
  const repaired = start?.repaired ?? false;
  // Going through MODI first ends at the very plan that the listed steps arrive at.
  const { network, flows, potential, shortfall } = findOptimum(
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
  return { status: "optimal", method, duals, repaired, shortfall, ...toPlan(model, amounts, sign, flows) };
}
