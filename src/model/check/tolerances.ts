// How far a plan may be off and still pass, and what becomes of an engine's plan that is further off.
import { laneFrom, laneTo, type Model } from "../model";
import type { Ledger, Loads } from "./ledger";

/** How far a row of a programme may be missed: HiGHS's own tolerance, with room to spare. */
export const ROW_ABSOLUTE = 1e-6;
export const ROW_RELATIVE = 1e-9;
/** Results are written to 15 digits, and then added up. */
export const WRITTEN_RELATIVE = 1e-12;
/** Solver leaves values such as 50.0000036: its default precision is a millionth. */
export const SOLVER_RELATIVE = 1e-6;
export const SOLVER_ABSOLUTE = 1e-5;
/** How far a search's objective may be from the total of its plan, as a share of the costs that are added up. */
export const OBJECTIVE_RELATIVE = 1e-7;
/** How many roundings a site's own figures may gather, besides those of its lanes. */
const ROUNDINGS_AT_A_SITE = 200;

/** By how much a limit of some size may be missed. */
export interface Tolerance {
  /** For a lane's capacity or minimum or, given a site, for a sum over its lanes. */
  readonly ofNetwork: (limit: number, site?: number) => number;
  /** For the table of limits, and for a minimum if used. */
  readonly ofDesign: (limit: number) => number;
}

export function ownPlanTolerance(least: number): Tolerance {
  const tolerance = (limit: number): number => Math.max(least, SOLVER_RELATIVE * Math.abs(limit));
  return { ofNetwork: tolerance, ofDesign: tolerance };
}

/**
 * A search's flows come from the simplex or from HiGHS, and have passed a closer check there. The simplex knows
 * nothing of the further rules, so those are held as closely as a programme's rows.
 */
export function searchTolerance({ arriving }: Ledger): Tolerance {
  const { ofNetwork } = ownPlanTolerance(ROW_ABSOLUTE);
  return {
    ofNetwork: (limit, site) => ofNetwork(limit) + (site === undefined ? 0 : ROW_RELATIVE * arriving[site]),
    // A row's terms can add up to twice its limit, and tidying its values can cost as much again.
    ofDesign: (limit) => ROW_ABSOLUTE + 4 * ROW_RELATIVE * Math.abs(limit),
  };
}

/** For the simplex and the starting methods. `rounding` is how far they may have rounded one quantity. */
export function networkTolerance(model: Model, { lanes, local }: Loads, rounding: number): Tolerance {
  const errorOf = (quantity: number): number => 4 * rounding + 2 * WRITTEN_RELATIVE * Math.abs(quantity);
  const errorsAtSites = (): Float64Array => {
    const errors = new Float64Array(model.names.length).fill(ROUNDINGS_AT_A_SITE * rounding);
    for (const { lane, quantity } of lanes) {
      errors[laneFrom(model, lane)] += errorOf(quantity);
      errors[laneTo(model, lane)] += errorOf(quantity);
    }
    for (const { site, quantity } of local) errors[site] += errorOf(quantity);
    return errors;
  };
  // Most plans are exact, and never ask.
  let atSites: Float64Array | undefined;
  return {
    ofNetwork: (limit, site) => errorOf(limit) + (site === undefined ? 0 : (atSites ??= errorsAtSites())[site]),
    ofDesign: errorOf,
  };
}

/** An engine's breach is a fault of ours, never of the input, so the error is a plain one. */
export function fault(sentence: string): Error {
  return new Error(`The plan failed its own check: ${sentence} This is a fault in the program, not in the model.`);
}

/** Throws unless a figure that an engine gives is the one that the check has worked out. NaN is no figure. */
export function requireSame(name: string, given: number, worked: number, tolerance: number): void {
  if (!(Math.abs(given - worked) <= tolerance)) throw wrongFigure(name, given, worked);
}

export function wrongFigure(name: string, given: number, worked: number): Error {
  return fault(`${name} is given as ${given}, but comes to ${worked}.`);
}
