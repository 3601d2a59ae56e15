import { noNegativeZero } from "../../base/decimals";
import { refuseDesign } from "../../model/features";
import type { Model, Terminal } from "../../model/model";
import { goalSign, optionOf, type Options } from "../../model/options";
import type { Solution } from "../../model/solution";
import { StartingPlan } from "../starting/startingPlan";
import { type Amounts, measureAmounts } from "./amounts";
import { findOptimum } from "./optimum";
import { toPlan } from "./toPlan";

export function solveModel(model: Model, options: Options): Solution {
  const { amounts, start } = begin(model, options);
  return start && !options.improve ? start.toSolution() : optimalSolution(model, amounts, options, start);
}

/** What `solveModel` gives without `improve` and with it, from one run of the method. The optimum is its own start. */
export function solveBothEnds(model: Model, options: Options): { start: Solution; optimum: Solution } {
  const { amounts, start } = begin(model, options);
  const first = start?.toSolution();
  const optimum = optimalSolution(model, amounts, options, start);
  return { start: first ?? optimum, optimum };
}

function begin(model: Model, options: Options): { amounts: Amounts; start: StartingPlan | null } {
  const method = optionOf(options, "method");
  refuseDesign(model, options, method);
  const amounts = measureAmounts(model, options);
  return { amounts, start: method === "optimal" ? null : new StartingPlan(model, amounts, method, options) };
}

function optimalSolution(model: Model, amounts: Amounts, options: Options, start: StartingPlan | null): Solution {
  const method = optionOf(options, "method");
  const repaired = start?.repaired ?? false;
  // Going through MODI first ends at the very plan that the listed steps arrive at.
  const first = start?.toFlows(start.improve()?.cells);
  const { network, flows, potential, isPartial } = findOptimum(model, amounts, options, first);
  const sign = goalSign(options);
  const dualsOf = (terminals: readonly Terminal[], direction: number): number[] =>
    terminals.map(({ site }) => noNegativeZero(direction * sign * (potential[site] - potential[network.slackNode])));
  const duals = { supply: dualsOf(model.sources, -1), demand: dualsOf(model.destinations, 1) };
  return { status: "optimal", method, duals, repaired, ...toPlan(model, options, amounts, flows, isPartial) };
}
