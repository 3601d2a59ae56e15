// One run of HiGHS, through its array interface.
import type { CallbackData, Highs, Model } from "highs";
import { invalid } from "../../base/errors";
import { formatNumber } from "../../base/phrases";
import type { Rows } from "../../model/programme";
import { UNLIMITED } from "../../model/rules";
import type { Flat } from "./flat";

/** HiGHS refuses a coefficient from here up. */
const LARGEST_COEFFICIENT = 1e15;
const LEAST_SECONDS = 0.01;
const OPTIONS = {
  output_flag: false,
  mip_abs_gap: 1e-9,
  mip_feasibility_tolerance: 1e-7,
  small_matrix_value: 1e-12,
};

export interface HighsRun {
  /** "open": infeasible or unbounded, and HiGHS does not say which. "stopped": out of time. */
  readonly outcome: "optimal" | "infeasible" | "open" | "stopped";
  /** Null where it found none. */
  readonly values: Float64Array | null;
  readonly total: number;
  readonly bound: number;
}

export interface RunLimits {
  /** As `performance.now()` counts. */
  readonly deadline: number;
  readonly gap?: number;
  /** A plan to start from. */
  readonly start?: Float64Array;
  readonly onBounds?: (best: number, bound: number) => void;
  /** Hears each better plan, before it has been made exact. */
  readonly onValues?: (values: Float64Array) => void;
}

/** A power of two, which changes no digit, that brings small numbers up to about 1. Tolerances are absolute. */
function scaleFor(numbers: Float64Array): number {
  const largest = numbers.reduce((most, each) => Math.max(most, Math.abs(each)), 0);
  return largest > 0 && largest < 1 ? 2 ** Math.ceil(-Math.log2(largest)) : 1;
}

function scaledRows(rows: Rows): Rows {
  const coefficients = rows.coefficients.slice();
  const lower = rows.lower.slice();
  const upper = rows.upper.slice();
  for (let row = 0; row < lower.length; row++) {
    const own = coefficients.subarray(rows.starts[row], rows.starts[row + 1]);
    const scale = scaleFor(own);
    own.forEach((coefficient, term) => (own[term] = coefficient * scale));
    lower[row] *= scale;
    upper[row] *= scale;
  }
  const vast = coefficients.find((coefficient) => Math.abs(coefficient) >= LARGEST_COEFFICIENT);
  if (vast === undefined) return { ...rows, coefficients, lower, upper };
  throw invalid(
    `A constraint has the factor ${formatNumber(Math.abs(vast))}, which leaves no digits for the rest. Use the most that can really be needed.`,
  );
}

/** HiGHS takes a figure such as 1e30 for infinity, and fails on one that must be met. */
function canBeReached({ lower, upper }: Pick<Rows, "lower" | "upper">): boolean {
  return lower.every((least) => least < UNLIMITED) && upper.every((most) => most > -UNLIMITED);
}

/** It also fails where such a figure is the gain on a variable that has no bound of its own. */
function gainsInfinitely({ cost, lower, upper }: Flat): boolean {
  return cost.some(
    (each, variable) => Math.abs(each) >= UNLIMITED && !Number.isFinite((each < 0 ? upper : lower)[variable]),
  );
}

export function runHighs(
  highs: Highs,
  flat: Flat,
  { deadline, gap = 0, start, onBounds, onValues }: RunLimits,
): HighsRun {
  const scale = scaleFor(flat.cost);
  const rows = scaledRows(flat.rows);
  if (!canBeReached(flat) || !canBeReached(rows) || gainsInfinitely(flat)) throw illConditioned();
  const isInteger = flat.integer.includes(1);
  const size = { numCols: flat.cost.length, numRows: rows.lower.length };
  const model = highs.createModel();
  try {
    const seconds = Math.max(LEAST_SECONDS, (deadline - performance.now()) / 1000);
    model.options.set({
      ...OPTIONS,
      mip_rel_gap: gap,
      time_limit: Math.min(Number.MAX_SAFE_INTEGER, seconds),
    });
    model.passModel({
      ...size,
      colCost: flat.cost.map((cost) => cost * scale),
      offset: flat.offset * scale,
      colLower: flat.lower,
      colUpper: flat.upper,
      rowLower: rows.lower,
      rowUpper: rows.upper,
      matrix: { ...size, format: "csr", starts: rows.starts, indices: rows.variables, values: rows.coefficients },
      integrality: isInteger ? flat.integer : undefined,
    });
    const report = ({ data }: { data: CallbackData }): undefined => {
      const { mip_primal_bound: best = Infinity, mip_dual_bound: bound = -Infinity } = data;
      onBounds?.(best / scale, bound / scale);
    };
    const improve = ({ data }: { data: CallbackData }): undefined => {
      if (data.mip_solution) onValues?.(data.mip_solution);
    };
    const { mipInterrupt, mipImprovingSolution } = highs.constants.callbackType;
    if (start && isInteger) model.setSolution({ colValue: start });
    model.run(isInteger && onBounds ? { [mipInterrupt]: report, [mipImprovingSolution]: improve } : undefined);

    const outcome = outcomeOf(highs, model);
    const hasValues =
      outcome !== "open" && model.info.get("primal_solution_status") === highs.constants.solutionStatus.feasible;
    const total = hasValues ? model.getObjectiveValue() / scale : Infinity;
    const proven = outcome === "optimal" ? total : -Infinity;
    const bound = isInteger ? Number(model.info.get("mip_dual_bound")) / scale : proven;
    return { outcome, values: hasValues ? model.getSolution().colValue : null, total, bound };
  } finally {
    model.dispose();
  }
}

function outcomeOf({ constants: { modelStatus } }: Highs, model: Model): HighsRun["outcome"] {
  switch (model.getModelStatus()) {
    case modelStatus.optimal:
      return "optimal";
    case modelStatus.infeasible:
      return "infeasible";
    case modelStatus.unbounded:
    case modelStatus.unboundedOrInfeasible:
      return "open";
    case modelStatus.timeLimit:
      return "stopped";
    default:
      throw illConditioned();
  }
}

export function illConditioned(): Error {
  return invalid(
    "The model's numbers differ too much in size for a reliable answer. Replace very large ones, such as a big M, with the most that can really be needed.",
  );
}
