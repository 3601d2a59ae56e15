import { MAIN_METHODS, type Method, STARTING_METHODS } from "../../model/methods";
import type { Model } from "../../model/model";
import type { Options } from "../../model/options";
import { savingOf } from "../../model/outcome";
import { measureAmounts } from "../network/amounts";
import { solveModel } from "../network/solve";
import { StartingPlan } from "./startingPlan";

/** Enough to hide binary noise. */
const PERCENT_DIGITS = 12;

export interface Comparison {
  readonly method: Method;
  readonly totalCost: number;
  /** How much worse than the optimum; never negative. */
  readonly gap: number;
  /** The gap in hundredths of the optimum. Null if the optimum is 0 and the gap is not. */
  readonly gapPercent: number | null;
  /** MODI iterations from this plan to the proven optimum. Null if the table is too large to count them. */
  readonly iterations: number | null;
}

export interface CompareOptions extends Options {
  /** The one method that takes the option `ties`. Left out, they all do. */
  readonly tiesOnlyFor?: Method;
}

/** The main starting methods, or with `all` every one, then the optimum. `progress` hears the share that is done. */
export function compareMethods(
  model: Model,
  options: CompareOptions,
  progress?: (share: number) => void,
): Comparison[] {
  const amounts = measureAmounts(model, options);
  const methods = options.all ? STARTING_METHODS : MAIN_METHODS;
  const starts = methods.map((method, index) => {
    const keepsOwnTies = options.tiesOnlyFor !== undefined && options.tiesOnlyFor !== method;
    const start = new StartingPlan(model, amounts, method, keepsOwnTies ? { ...options, ties: undefined } : options);
    progress?.((index + 1) / (methods.length + 1));
    const iterations = start.improve()?.iterations.length ?? null;
    return { method, totalCost: start.toSolution().totalCost, iterations };
  });
  const best = solveModel(model, { ...options, method: "optimal" }).totalCost;
  return [...starts, { method: "optimal" as const, totalCost: best, iterations: 0 }].map((row) => {
    const gap = savingOf(row.totalCost, best, options);
    return { ...row, gap, gapPercent: percentOf(gap, best) };
  });
}

function percentOf(gap: number, best: number): number | null {
  if (gap === 0) return 0;
  if (best === 0) return null;
  return Number(((100 * gap) / Math.abs(best)).toPrecision(PERCENT_DIGITS));
}
