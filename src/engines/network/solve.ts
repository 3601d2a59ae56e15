import { noNegativeZero } from "../../base/decimals";
import { refuseDesign } from "../../model/features";
import type { Model, Terminal } from "../../model/model";
import { goalSign, type Method, type Settings } from "../../model/settings";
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
export function solveModel(model: Model, settings: Settings): Solution {
  refuseDesign(model, settings, settings.method);
  const amounts = measureAmounts(model, settings);
  const method = settings.method ?? "optimal";
  const start = method === "optimal" ? null : new StartingPlan(model, amounts, method, settings);
  const solution =
    start && !settings.improve ? startingSolution(start, method) : optimalSolution(model, amounts, settings, start);
  return verified(model, amounts, settings, solution);
}

/** What `solveModel` gives without `improve` and with it, from one run of the method. The optimum is its own start. */
export function solveBothEnds(model: Model, settings: Settings): BothEnds {
  const method = settings.method ?? "optimal";
  if (method === "optimal") {
    const optimum = solveModel(model, settings);
    return { start: optimum, optimum };
  }
  refuseDesign(model, settings, method);
  const amounts = measureAmounts(model, settings);
  const start = new StartingPlan(model, amounts, method, settings);
  return {
    start: verified(model, amounts, settings, startingSolution(start, method)),
    optimum: verified(model, amounts, settings, optimalSolution(model, amounts, settings, start)),
  };
}

function verified(model: Model, amounts: Amounts, settings: Settings, solution: Solution): Solution {
  verifyPlan(model, settings, solution, { rounding: amounts.noise / amounts.scale, partial: solution.shortfall > 0 });
  return solution;
}

function startingSolution(start: StartingPlan, method: Method): Solution {
  return { status: "starting", method, duals: null, repaired: start.repaired, shortfall: 0, ...start.toPlan() };
}

function optimalSolution(model: Model, amounts: Amounts, settings: Settings, start: StartingPlan | null): Solution {
  const method = settings.method ?? "optimal";
  const repaired = start?.repaired ?? false;
  // Going through MODI first ends at the very plan that the listed steps arrive at.
  const { network, flows, potential, shortfall } = findOptimum(
    model,
    amounts,
    settings,
    start?.toFlows(start.improve()?.cells),
  );
  const sign = goalSign(settings);
  const dual =
    (direction: number) =>
    ({ site }: Terminal): number =>
      noNegativeZero(direction * sign * (potential[site] - potential[network.slackNode]));
  const duals = { supply: model.sources.map(dual(-1)), demand: model.destinations.map(dual(1)) };
  return { status: "optimal", method, duals, repaired, shortfall, ...toPlan(model, amounts, sign, flows) };
}
