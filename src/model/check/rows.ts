// The check of a linear or integer programme, such as the model of Excel's Solver, which has only rows.
import { cleanSum, total } from "../../base/decimals";
import type { Programme, RowGroup, RowId, Rows } from "../programme";
import { fault, requireSame, ROW_ABSOLUTE, ROW_RELATIVE } from "./tolerances";

/** "binds": the row is at one of its limits. */
export type Standing = "broken" | "binds" | "slack";

export function standingOf(rows: Rows, row: number, values: ArrayLike<number>): Standing {
  let sum = 0;
  let size = 0;
  let largestCoefficient = 0;
  for (let term = rows.starts[row]; term < rows.starts[row + 1]; term++) {
    const part = rows.coefficients[term] * values[rows.variables[term]];
    sum += part;
    size += Math.abs(part);
    largestCoefficient = Math.max(largestCoefficient, Math.abs(rows.coefficients[term]));
  }
  const tolerance = ROW_ABSOLUTE * Math.min(1, largestCoefficient || 1) + ROW_RELATIVE * size;
  const room = Math.min(sum - rows.lower[row], rows.upper[row] - sum);
  if (room > tolerance) return "slack";
  return room >= -tolerance ? "binds" : "broken";
}

/** The first of these rows that the values break, or -1. */
function firstBroken(rows: RowGroup, values: ArrayLike<number>, rounding: number): number {
  const { starts, variables, coefficients, lower, upper, integer } = rows;
  for (let row = 0; row < lower.length; row++) {
    let sum = 0;
    for (let term = starts[row]; term < starts[row + 1]; term++) {
      const value = values[variables[term]];
      if (integer && Math.abs(value - Math.round(value)) > rounding) return row;
      sum += coefficients[term] * value;
    }
    const isWithin = sum >= lower[row] && sum <= upper[row];
    if (!isWithin && standingOf(rows, row, values) === "broken") return row;
  }
  return -1;
}

/** The first row that the values break. `rounding` is how far from whole a whole number may be. */
export function findBreach({ groups }: Programme, values: ArrayLike<number>, rounding: number = 0): RowId | null {
  for (const [group, rows] of groups.entries()) {
    const row = firstBroken(rows, values, rounding);
    if (row >= 0) return { group, row };
  }
  return null;
}

/**
 * Throws unless an engine's values meet every row and, if the engine gives a total, come to that. Gives their total.
 */
export function verifyValues(programme: Programme, values: ArrayLike<number>, given?: number): number {
  const breach = findBreach(programme, values);
  if (breach) throw fault(`It breaks row ${breach.row + 1} of constraint ${breach.group + 1}.`);
  const terms = termsOf(programme, values);
  const worked = cleanSum(terms);
  if (given !== undefined) requireSame("The total", given, worked, ROW_RELATIVE * total(terms.map(Math.abs)));
  return worked;
}

export function totalOf(objective: Pick<Programme, "cost" | "offset">, values: ArrayLike<number>): number {
  return cleanSum(termsOf(objective, values));
}

function termsOf({ cost, offset }: Pick<Programme, "cost" | "offset">, values: ArrayLike<number>): number[] {
  const terms = [offset];
  for (let variable = 0; variable < cost.length; variable++)
    if (values[variable] !== 0) terms.push(cost[variable] * values[variable]);
  return terms;
}
