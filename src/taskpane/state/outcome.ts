import type { Options } from "../../model/options";
import type { Solution } from "../../model/solution";
import type { Finding } from "../../reading/findings";
import type { LoadedModel } from "./draft";
import type { Today } from "./today";

/** What the views of a result show. */
export interface ShownPlan {
  readonly loaded: Pick<LoadedModel, "model" | "beyond">;
  /** The options that applied, and those that were chosen. */
  readonly options: Options;
  readonly chosen: Options;
  readonly solution: Solution;
}

export interface PlanOutcome extends ShownPlan {
  readonly loaded: LoadedModel;
  readonly optimum: Solution;
  /** The starting method's own total. Null where none ran. */
  readonly startTotal: number | null;
  readonly today: Today | Finding | null;
  /** Whether a formula over the ranges would read this very model. */
  readonly fitsFormula: boolean;
}
