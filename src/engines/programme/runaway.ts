// A feasible programme is unbounded if some direction gains, and no limit stops it.
import type { Highs } from "highs";
import { total } from "../../base/decimals";
import type { Rows, Unbounded } from "../../model/programme";
import { UNLIMITED } from "../../model/rules";
import type { Flat } from "./flat";
import { runHighs } from "./highs";

/** A search that has used up its time still gets this check. */
const LEAST_MS = 5_000;
const ROUNDING = 1e-9;

/** The programme whose values are the directions that no limit stops, at most 1 in each variable. */
function directionsOf(flat: Flat): Flat {
  const steps = (limits: Float64Array, most: number): Float64Array =>
    limits.map((limit) => (Math.abs(limit) < UNLIMITED ? 0 : most));
  return {
    ...flat,
    lower: steps(flat.lower, -1),
    upper: steps(flat.upper, 1),
    integer: new Int32Array(flat.integer.length),
    rows: { ...flat.rows, lower: steps(flat.rows.lower, -Infinity), upper: steps(flat.rows.upper, Infinity) },
  };
}

/** HiGHS's tolerance is absolute, and would let a small coefficient pass for none. */
function keepsTo(rows: Rows, row: number, steps: Float64Array): boolean {
  let sum = 0;
  let size = 0;
  for (let term = rows.starts[row]; term < rows.starts[row + 1]; term++) {
    const part = rows.coefficients[term] * steps[rows.variables[term]];
    sum += part;
    size += Math.abs(part);
  }
  return sum >= rows.lower[row] - ROUNDING * size && sum <= rows.upper[row] + ROUNDING * size;
}

/** For a feasible programme. Null if no such direction is found. */
export function findRunaway(highs: Highs, flat: Flat, deadline: number): Unbounded | null {
  const directions = directionsOf(flat);
  const mayGain = (cost: number, variable: number): boolean =>
    cost * directions.lower[variable] < 0 || cost * directions.upper[variable] < 0;
  if (!flat.cost.some(mayGain)) return null;
  const { values } = runHighs(highs, directions, { deadline: Math.max(deadline, performance.now() + LEAST_MS) });
  if (!values) return null;
  const steps = values.map((step, variable) =>
    Math.max(directions.lower[variable], Math.min(directions.upper[variable], step)),
  );
  if (!directions.rows.lower.every((_, row) => keepsTo(directions.rows, row, steps))) return null;
  const gains = steps.map((step, variable) => -step * flat.cost[variable]);
  const most = gains.reduce((largest, gain) => Math.max(largest, gain), 0);
  return total(gains) > ROUNDING * most ? { kind: "unbounded", variable: gains.indexOf(most) } : null;
}
