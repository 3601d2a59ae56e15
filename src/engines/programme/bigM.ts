// In quantity <= M * flag, a flag of 1e-7 passes for 0 and lets M / 1e7 through. So M is cut to what can be needed.
import { type Rows, RowsBuilder } from "../../model/programme";
import type { Flat } from "./flat";

/** From here up, an integer variable's coefficient can turn the integrality tolerance into a real quantity. */
const BIG = 1e4;
const PASSES = 4;
/** Implied bounds are eased by this share, so that rounding can cut off no plan. */
const EASING = 1e-7;

interface Bounds {
  readonly lower: Float64Array;
  readonly upper: Float64Array;
}

/** By variable, its largest coefficient if it is an integer and still free, and else 0. */
export function leverages({ rows, integer, lower, upper }: Flat): Float64Array {
  const largest = new Float64Array(integer.length);
  rows.variables.forEach((variable, term) => {
    if (integer[variable] && lower[variable] < upper[variable])
      largest[variable] = Math.max(largest[variable], Math.abs(rows.coefficients[term]));
  });
  return largest;
}

export function hasBigM(flat: Flat): boolean {
  return leverages(flat).some((coefficient) => coefficient >= BIG);
}

/** A programme with the same integer plans among those that cost at most `cutoff`, and smaller coefficients. */
export function withSmallestM(flat: Flat, cutoff: number): Flat {
  if (!hasBigM(flat)) return flat;
  const bounds = { lower: flat.lower.slice(), upper: flat.upper.slice() };
  const lists = Number.isFinite(cutoff) ? [flat.rows, costRow(flat, cutoff)] : [flat.rows];
  for (let pass = 0; pass < PASSES; pass++) {
    for (const rows of lists) {
      for (let row = 0; row < rows.lower.length; row++) {
        narrow(bounds, flat.integer, rows, row, 1);
        narrow(bounds, flat.integer, rows, row, -1);
      }
    }
  }
  const { coefficients, lower, upper } = flat.rows;
  const rows = { ...flat.rows, coefficients: coefficients.slice(), lower: lower.slice(), upper: upper.slice() };
  for (let row = 0; row < lower.length; row++) {
    if (lower[row] === -Infinity) shrink(bounds, flat.integer, rows, row, 1);
    else if (upper[row] === Infinity) shrink(bounds, flat.integer, rows, row, -1);
  }
  return { ...flat, ...bounds, rows };
}

function costRow({ cost, offset }: Flat, cutoff: number): Rows {
  const variables = [...cost.keys()].filter((variable) => cost[variable] !== 0);
  const builder = new RowsBuilder();
  const coefficients = variables.map((variable) => cost[variable]);
  builder.add(variables, coefficients, -Infinity, cutoff - offset);
  return builder.finish();
}

/** Narrows the bounds by one side of a row, read as side × terms <= side × limit. */
function narrow({ lower, upper }: Bounds, integer: Int32Array, rows: Rows, row: number, side: number): void {
  const limit = side > 0 ? rows.upper[row] : -rows.lower[row];
  const leastOf = (term: number): number => {
    const coefficient = side * rows.coefficients[term];
    return coefficient * (coefficient > 0 ? lower : upper)[rows.variables[term]];
  };
  let least = 0;
  let size = Math.abs(limit);
  let endless = 0;
  for (let term = rows.starts[row]; term < rows.starts[row + 1]; term++) {
    const part = leastOf(term);
    if (part === -Infinity) endless++;
    else least += part;
    if (part !== -Infinity) size += Math.abs(part);
  }
  if (limit === Infinity || endless > 1) return;
  for (let term = rows.starts[row]; term < rows.starts[row + 1]; term++) {
    const own = leastOf(term);
    if (endless > 0 && own !== -Infinity) continue;
    const variable = rows.variables[term];
    const coefficient = side * rows.coefficients[term];
    const ofOthers = endless > 0 ? least : least - own;
    const bound = (limit - ofOthers + EASING * (1 + size)) / coefficient;
    if (coefficient > 0) {
      const ceiling = integer[variable] ? Math.floor(bound) : bound;
      upper[variable] = Math.max(lower[variable], Math.min(upper[variable], ceiling));
    } else {
      const floor = integer[variable] ? Math.ceil(bound) : bound;
      lower[variable] = Math.min(upper[variable], Math.max(lower[variable], floor));
    }
  }
}

/**
 * Where one step of an integer variable frees the row altogether, its coefficient need only be as large as that takes.
 */
function shrink({ lower, upper }: Bounds, integer: Int32Array, rows: Rows, row: number, side: number): void {
  const limits = side > 0 ? rows.upper : rows.lower;
  const terms = Array.from({ length: rows.starts[row + 1] - rows.starts[row] }, (_, index) => rows.starts[row] + index);
  const worstOf = (term: number): number => (side * rows.coefficients[term] > 0 ? upper : lower)[rows.variables[term]];
  const big = terms.filter((term) => integer[rows.variables[term]] && Math.abs(rows.coefficients[term]) >= BIG);
  // The big terms and the limit cancel, and are added up apart so that the rest keep their digits.
  const sumOf = (some: readonly number[]): number =>
    some.reduce((sum, term) => sum + rows.coefficients[term] * worstOf(term), 0);
  const room = limits[row] - sumOf(big);
  const isBig = new Set(big);
  const excess = side * (sumOf(terms.filter((term) => !isBig.has(term))) - room);
  const needed = Math.max(1, Math.ceil(excess));
  if (!Number.isFinite(excess) || big.every((term) => Math.abs(rows.coefficients[term]) <= needed)) return;
  for (const term of big)
    rows.coefficients[term] = Math.sign(rows.coefficients[term]) * Math.min(needed, Math.abs(rows.coefficients[term]));
  limits[row] = room + sumOf(big);
}
