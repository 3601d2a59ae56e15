import { cleanSum, noNegativeZero } from "./base/decimals";
import { invalid } from "./base/errors";
import { auditPlan } from "./engines/audit";
import { solveModel } from "./engines/network/solve";
import { analyse, type Sensitivity } from "./engines/sensitivity/sensitivity";
import { compareMethods, type Comparison } from "./engines/starting/compare";
import { type Steps, traceSteps } from "./engines/starting/steps";
import { flatten, gridModel } from "./library/gridModel";
import { networkModel } from "./library/networkModel";
import { gridResult, networkResult, toSearchResult } from "./library/result";
import { searchModel } from "./library/search";
import type {
  CheckResult,
  GridResult,
  NetworkProblem,
  NetworkResult,
  Problem,
  Result,
  SearchControl,
  SearchResult,
} from "./library/types";
import { readNumber, requireList } from "./library/values";
import type { Model } from "./model/model";
import { checkOptions } from "./model/optionText";
import { goalSign, type Options } from "./model/options";

export type * from "./library/types";
export { type FailureCode, TransportError } from "./base/errors";
export { type Bottleneck, InfeasibleError } from "./model/infeasible";
export type { SearchProgress } from "./model/programme";
export type { LaneRange } from "./engines/sensitivity/laneRanges";
export type { SitePrice } from "./engines/sensitivity/sensitivity";
export type { Method, TieRule } from "./model/methods";
export type { Rule } from "./model/options";
export type { Status } from "./model/solution";
export type { Comparison, Options, Sensitivity, Steps };

export type AsyncOptions = Options & SearchControl;

/** The plan for a table of costs: the proven optimum, or that of the method named. */
export function solve(problem: Problem, options?: Options): GridResult {
  const settings = settingsFrom(options);
  const model = gridModel(problem);
  return gridResult(model, solveModel(model, settings));
}

/** The plan for a list of lanes, which may run through hubs. */
export function solveNetwork(problem: NetworkProblem, options?: Options): NetworkResult {
  const settings = settingsFrom(options);
  const model = networkModel(problem);
  return networkResult(model, solveModel(model, settings));
}

/** The plan for a table or a network with any feature: depots to open, single sourcing, trucks, products and limits. */
export function solveAsync(problem: NetworkProblem, options?: AsyncOptions): Promise<NetworkResult & SearchResult>;
export function solveAsync(problem: Problem, options?: AsyncOptions): Promise<GridResult & SearchResult>;
export async function solveAsync(
  problem: Problem | NetworkProblem,
  options?: AsyncOptions,
): Promise<Result & SearchResult> {
  const { signal, onProgress, ...rest } = options ?? {};
  const settings = settingsFrom(typeof options === "object" && !Array.isArray(options) ? rest : options);
  const model = modelOf(problem);
  const solution = await searchModel(model, settings, { signal, onProgress });
  return { ...(model.ends ? networkResult : gridResult)(model, solution), ...toSearchResult(model, solution) };
}

/** Each starting method's total beside the optimum's. */
export function compare(problem: Problem | NetworkProblem, options?: Options): Comparison[] {
  return compareMethods(modelOf(problem), settingsFrom(options));
}

/** A starting method's working: RAVAM unless another is named. */
export function steps(problem: Problem | NetworkProblem, options?: Options): Steps {
  return traceSteps(modelOf(problem), settingsFrom(options));
}

/** Shadow prices and reduced costs at the optimum, with the ranges over which they hold. */
export function sensitivity(problem: Problem | NetworkProblem, options?: Options): Sensitivity {
  return analyse(modelOf(problem), settingsFrom(options));
}

/** Audits a plan of your own: a grid shaped like the costs, or a quantity for each lane. */
export function check(
  problem: Problem | NetworkProblem,
  plan: Problem["costs"] | readonly number[],
  options?: Options,
): CheckResult {
  const settings = settingsFrom(options);
  const model = modelOf(problem);
  requireList(plan, "plan");
  if (model.ends && plan.length !== model.cost.length)
    throw invalid(`plan has ${plan.length} values for ${model.cost.length} lanes. Give one for each lane.`);
  const quantities = model.ends
    ? Float64Array.from(plan as readonly number[], (quantity, lane) => readNumber(quantity, `plan[${lane}]`))
    : flatten(plan as Problem["costs"], "plan", model.sources.length, model.destinations.length, 0, -Number.MAX_VALUE);
  const audit = auditPlan(model, settings, quantities);
  const optimalCost = solveModel(model, { ...settings, method: "optimal" }).totalCost;
  return {
    ...audit,
    optimalCost,
    saving: noNegativeZero(goalSign(settings) * cleanSum([audit.totalCost, -optimalCost])),
  };
}

function modelOf(problem: Problem | NetworkProblem): Model {
  return typeof problem === "object" && problem !== null && "lanes" in problem
    ? networkModel(problem)
    : gridModel(problem);
}

function settingsFrom(options: Options | undefined): Options {
  const checked = checkOptions(options);
  if (checked.sources === "columns")
    throw invalid(
      "The library takes a row of costs for each source. Transpose the costs, and leave out the option sources.",
    );
  return checked;
}
