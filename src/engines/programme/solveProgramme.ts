import type { Highs } from "highs";
import { TransportError } from "../../base/errors";
import { countOf } from "../../base/phrases";
import { verifyValues } from "../../model/check/check";
import { goalSign, optionOf, type Options } from "../../model/options";
import type { Answer, Programme, SearchProgress } from "../../model/programme";
import { isNoWorse } from "../tolerances";
import { branchAndBound } from "./branchAndBound";
import { findConflict, isFeasible } from "./conflict";
import { flatten } from "./flat";
import { illConditioned } from "./highs";
import { findRunaway } from "./runaway";

export const PROGRESS_EVERY_MS = 200;
/** The infeasibility is proven by then, and the rest only makes its explanation shorter. */
export const MOST_MS_FOR_A_CONFLICT = 10_000;

export type SearchLimits = Pick<Options, "time" | "gap">;

/** Every plan is checked against the programme before it is returned. */
export function solveProgramme(
  highs: Highs,
  programme: Programme,
  limits: SearchLimits = {},
  onProgress?: (progress: SearchProgress) => void,
): Answer {
  const time = optionOf(limits, "time");
  const gap = optionOf(limits, "gap");
  const start = performance.now();
  const deadline = start + 1000 * time;
  const sign = goalSign(programme);
  const explain = (): Answer =>
    findConflict(highs, programme, Math.min(deadline, performance.now() + MOST_MS_FOR_A_CONFLICT));
  const flat = flatten(programme);
  if (!flat) return explain();

  let reportedAt = start;
  const onBounds = (best: number, bound: number): void => {
    if (performance.now() - reportedAt < PROGRESS_EVERY_MS) return;
    reportedAt = performance.now();
    const shown = (total: number): number | null => (Number.isFinite(total) ? sign * total : null);
    onProgress?.({ best: shown(best), bound: shown(bound), seconds: (reportedAt - start) / 1000 });
  };
  const { outcome, best, bound } = branchAndBound(highs, flat, { deadline, gap, onBounds: onProgress && onBounds });
  // HiGHS's presolve calls some unbounded programmes infeasible. With no objective, none is unbounded.
  if (outcome === "infeasible" || outcome === "open") {
    const feasible = isFeasible(highs, programme, deadline);
    if (feasible === undefined) throw outOfTime(time);
    if (!feasible) return explain();
    const runaway = findRunaway(highs, flat, deadline);
    if (runaway) return runaway;
    throw illConditioned();
  }
  if (!best) throw outOfTime(time);
  // HiGHS also calls some plans in whole numbers optimal, where there is no end to better ones.
  const runaway = flat.integer.includes(1) && findRunaway(highs, flat, deadline);
  if (runaway) return runaway;

  const total = verifyValues(programme, best.values, sign * best.total);
  const isProven = isNoWorse(best.total, bound) || (outcome === "optimal" && gap === 0);
  return {
    kind: "plan",
    status: isProven ? "optimal" : "feasible",
    values: best.values,
    total,
    bound: isProven ? total : sign * bound,
  };
}

export function outOfTime(seconds: number): TransportError {
  return new TransportError(
    "too-large",
    `No plan was found in ${countOf(seconds, "second")}, nor a proof that there is none. Allow more time, as with the option time=${Math.ceil(10 * seconds)}.`,
  );
}
