import { auditNow, compareNow, pricesNow, solveNow, stepsNow } from "./app/atOnce";
import { solveShipping } from "./app/solve";
import { invalid } from "./base/errors";
import type { Sensitivity } from "./engines/sensitivity/sensitivity";
import type { Comparison } from "./engines/starting/compare";
import type { Steps } from "./engines/starting/steps";
import { gridModel } from "./library/gridModel";
import { networkModel } from "./library/networkModel";
import { readOwnQuantities } from "./library/ownPlan";
import { checkResult, gridResult, networkResult, toSearchResult } from "./library/result";
import type {
  CheckResult,
  GridResult,
  NetworkProblem,
  NetworkResult,
  OwnPlan,
  Problem,
  Result,
  SearchControl,
  SearchResult,
} from "./library/types";
import type { Model } from "./model/model";
import { checkOptions } from "./model/optionText";
import type { Options } from "./model/options";
import type { SearchProgress } from "./model/programme";
import { stoppably } from "./worker/node";

export type * from "./library/types";
export { type FailureCode, TransportError } from "./base/errors";
export { type Bottleneck, InfeasibleError } from "./model/solution";
export type { SearchProgress } from "./model/programme";
export type { LaneRange } from "./engines/sensitivity/laneRanges";
export type { SitePrice } from "./engines/sensitivity/sitePrices";
export type { Method, TieRule } from "./model/methods";
export type { Rule } from "./model/options";
export type { Status } from "./model/solution";
export type { Comparison, Options, Sensitivity, Steps };

export type AsyncOptions = Options & SearchControl;

/** The plan for a table of costs: the proven optimum, or that of the method named. */
export function solve(problem: Problem, options?: Options): GridResult {
  const checked = optionsFrom(options);
  return gridResult(solveNow(gridModel(problem), checked));
}

/** The plan for a list of lanes, which may run through hubs. */
export function solveNetwork(problem: NetworkProblem, options?: Options): NetworkResult {
  const checked = optionsFrom(options);
  return networkResult(solveNow(networkModel(problem), checked));
}

/** The plan for a table or a network with any feature: depots to open, single sourcing, trucks, products and limits. */
export function solveAsync(problem: NetworkProblem, options?: AsyncOptions): Promise<NetworkResult & SearchResult>;
export function solveAsync(problem: Problem, options?: AsyncOptions): Promise<GridResult & SearchResult>;
export async function solveAsync(
  problem: Problem | NetworkProblem,
  options?: AsyncOptions,
): Promise<Result & SearchResult> {
  const { signal, onProgress, ...rest } = options ?? {};
  const checked = optionsFrom(typeof options === "object" && !Array.isArray(options) ? rest : options);
  const model = modelOf(problem);
  signal?.throwIfAborted();
  const onSearch =
    onProgress && (({ best, bound, seconds }: SearchProgress): void => onProgress({ best, bound, seconds }));
  const outcome = await solveShipping(model, checked, stoppably({ stop: signal, onSearch }));
  return { ...(model.ends ? networkResult : gridResult)(outcome), ...toSearchResult(outcome) };
}

/** Each starting method's total beside the optimum's. */
export function compare(problem: Problem | NetworkProblem, options?: Options): Comparison[] {
  return compareNow(modelOf(problem), optionsFrom(options));
}

/** A starting method's working: RAVAM unless another is named. */
export function steps(problem: Problem | NetworkProblem, options?: Options): Steps {
  return stepsNow(modelOf(problem), optionsFrom(options));
}

/** Shadow prices and reduced costs at the optimum, with the ranges over which they hold. */
export function sensitivity(problem: Problem | NetworkProblem, options?: Options): Sensitivity {
  return pricesNow(modelOf(problem), optionsFrom(options));
}

/** Audits a plan of your own, for a problem with any feature. */
export function check(problem: Problem | NetworkProblem, plan: OwnPlan, options?: Options): CheckResult {
  const checked = optionsFrom(options);
  const model = modelOf(problem);
  const { quantities, byProduct } = readOwnQuantities(model, plan);
  return checkResult(auditNow(model, checked, quantities, byProduct), checked);
}

function modelOf(problem: Problem | NetworkProblem): Model {
  return typeof problem === "object" && problem !== null && "lanes" in problem
    ? networkModel(problem)
    : gridModel(problem);
}

function optionsFrom(options: Options | undefined): Options {
  const checked = checkOptions(options);
  if (checked.sources === "columns")
    throw invalid(
      "The library takes a row of costs for each source. Transpose the costs, and leave out the option sources.",
    );
  return checked;
}
