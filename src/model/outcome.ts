// The one result of solving a model, of tables or of Solver's. Every front shows a view of it.
import type { Address } from "../base/address";
import { cleanSum, noNegativeZero } from "../base/decimals";
import { isAsGood } from "../base/tolerances";
import type { Audit } from "./check/ownPlans";
import type { LaneChange } from "./laneChanges";
import type { Method } from "./methods";
import type { Model } from "./model";
import { goalSign, optionOf, type Options } from "./options";
import type { Solution, Status } from "./solution";

/** Something to tell the user. */
export interface Finding {
  readonly message: string;
  /** The cell or range that it is about. */
  readonly address?: Address;
}

export interface Outcome {
  /** The options that applied: those that were given, and those that the cells imply. */
  readonly options: Options;
  readonly status: Status;
  readonly method: Method;
  /** For Solver's model, the value of its objective. */
  readonly total: number;
  /** No plan has a better total. Null for a starting plan whose optimum was not sought. */
  readonly bound: number | null;
  /** The starting method's own total, where both it and the optimum were sought. */
  readonly startTotal: number | null;
  /** What ships from where. Only a model of Solver's that is no network lacks these two. */
  readonly model?: Model;
  readonly solution?: Solution;
  /** Why a plan of Solver's model falls short of its constraints, where it was allowed to. */
  readonly shortfall?: string;
  /** The constraints of Solver's model that were left out on trial, in words. */
  readonly switchedOff?: readonly string[];
  /** The plan that is in the sheet now, or why it cannot be costed. Null where the sheet has none. */
  readonly today: Today | Finding | null;
  /** Reasons to think that the model is not the one that was meant. */
  readonly doubts: readonly Finding[];
  readonly advice: readonly Advice[];
  /** Harmless remarks on how the cells were read. */
  readonly notes: readonly Finding[];
}

export interface ShippingOutcome extends Outcome {
  readonly model: Model;
  readonly solution: Solution;
}

export interface Today extends Audit {
  /** Negative where the new plan is the worse, and 0 where it is as good. */
  readonly saving: number;
  /** Whether the sheet holds the new plan already. */
  readonly isSame: boolean;
  /** Solver's model lists its changing cells instead. */
  readonly changes?: readonly LaneChange[];
}

/** A figure that is valid, yet often not what the planner meant. */
export interface Advice extends Finding {
  /** Whether a strict run stops for it. A rebate is too ordinary for that, and a stand-in for "forbidden" is not. */
  readonly isWarning: boolean;
}

/** A solution of a model, before anything is known of its cells. */
export function outcomeOf(model: Model, options: Options, solution: Solution): ShippingOutcome {
  const { status, method, totalCost: total, design } = solution;
  const bound = status === "starting" ? null : (design?.bound ?? total);
  const remarks = { today: null, doubts: [], advice: [], notes: [] };
  return { options, status, method, total, bound, startTotal: null, model, solution, ...remarks };
}

export function hasShipments<Solved extends Outcome>(outcome: Solved): outcome is Solved & ShippingOutcome {
  return outcome.solution !== undefined;
}

export function isCosted(today: Outcome["today"]): today is Today {
  return today !== null && "saving" in today;
}

/** How far the total may be from the best, as a share of the total. 1 where nothing closer can be said. */
export function gapOf({ total, bound }: Pick<Outcome, "total" | "bound">): number | null {
  if (bound === null) return null;
  return total === bound ? 0 : Math.min(1, Math.abs((total - bound) / total));
}

/** Whether a search ended short of the gap that was asked for. */
export function isCutShort(outcome: Outcome): boolean {
  return outcome.status === "feasible" && gapOf(outcome)! > optionOf(outcome.options, "gap") * (1 + 1e-9);
}

/** What a change from one total to another saves, or adds to a profit. */
export function savingOf(before: number, after: number, options: Options): number {
  return noNegativeZero(goalSign(options) * cleanSum([before, -after]));
}

/** The same, but 0 where the two plans are as good as each other. */
export function plainSavingOf(before: number, after: number, options: Options): number {
  return isAsGood(before, after) ? 0 : savingOf(before, after, options);
}
