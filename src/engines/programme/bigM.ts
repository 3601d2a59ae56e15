// In quantity <= M * flag, a flag of 1e-7 passes for 0 and lets M / 1e7 through. So M is cut to what can be needed.
import type { Flat } from "./flat";
import { type Rows, RowsBuilder } from "./programme";

/** From here up, a whole variable's factor can turn the tolerance on whole numbers into a real quantity. */
const BIG = 1e4;
const PASSES = 4;
/** Implied bounds are eased by this share, so that rounding can cut off no plan. */
const EASING = 1e-7;

interface Bounds {
  readonly lower: Float64Array;
  readonly upper: Float64Array;
}

/** By variable, its largest factor if it is whole and still free, and else 0. */
export function leverages({ rows, whole, lower, upper }: Flat): Float64Array {
  const largest = new Float64Array(whole.length);
  rows.variables.forEach((variable, term) => {
    if (whole[variable] && lower[variable] < upper[variable])
      largest[variable] = Math.max(largest[variable], Math.abs(rows.factors[term]));
  });
  return largest;
}

export function hasBigM(flat: Flat): boolean {
  return leverages(flat).some((factor) => factor >= BIG);
}

/** A programme with the same whole plans among those that cost at most `cutoff`, and smaller factors. */
export function withSmallestM(flat: Flat, cutoff: number): Flat {
  if (!hasBigM(flat)) return flat;
  const bounds = { lower: flat.lower.slice(), upper: flat.upper.slice() };
  const lists = Number.isFinite(cutoff) ? [flat.rows, costRow(flat, cutoff)] : [flat.rows];
  for (let pass = 0; pass < PASSES; pass++) {
    for (const rows of lists) {
      for (let row = 0; row < rows.lower.length; row++) {
        narrow(bounds, flat.whole, rows, row, 1);
        narrow(bounds, flat.whole, rows, row, -1);
      }
    }
  }
  const { factors, lower, upper } = flat.rows;
  const rows = { ...flat.rows, factors: factors.slice(), lower: lower.slice(), upper: upper.slice() };
  for (let row = 0; row < lower.length; row++) {
    if (lower[row] === -Infinity) shrink(bounds, flat.whole, rows, row, 1);
    else if (upper[row] === Infinity) shrink(bounds, flat.whole, rows, row, -1);
  }
  return { ...flat, ...bounds, rows };
}

function costRow({ cost, offset }: Flat, cutoff: number): Rows {
  const variables = [...cost.keys()].filter((variable) => cost[variable] !== 0);
  const builder = new RowsBuilder();
  const factors = variables.map((variable) => cost[variable]);
  builder.add(variables, factors, -Infinity, cutoff - offset);
  return builder.finish();
}

/** Narrows the bounds by one side of a row, read as side × terms <= side × limit. */
function narrow({ lower, upper }: Bounds, whole: Int32Array, rows: Rows, row: number, side: number): void {
  const limit = side > 0 ? rows.upper[row] : -rows.lower[row];
  const leastOf = (term: number): number => {
    const factor = side * rows.factors[term];
    return factor * (factor > 0 ? lower : upper)[rows.variables[term]];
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
    const factor = side * rows.factors[term];
    const ofOthers = endless > 0 ? least : least - own;
    const bound = (limit - ofOthers + EASING * (1 + size)) / factor;
    if (factor > 0) {
      const ceiling = whole[variable] ? Math.floor(bound) : bound;
      upper[variable] = Math.max(lower[variable], Math.min(upper[variable], ceiling));
    } else {
      const floor = whole[variable] ? Math.ceil(bound) : bound;
      lower[variable] = Math.min(upper[variable], Math.max(lower[variable], floor));
    }
  }
}

/** Where one step of a whole variable frees the row altogether, its factor need only be as large as that takes. */
function shrink({ lower, upper }: Bounds, whole: Int32Array, rows: Rows, row: number, side: number): void {
  const limits = side > 0 ? rows.upper : rows.lower;
  const terms = Array.from({ length: rows.starts[row + 1] - rows.starts[row] }, (_, index) => rows.starts[row] + index);
  const worstOf = (term: number): number => (side * rows.factors[term] > 0 ? upper : lower)[rows.variables[term]];
  const big = terms.filter((term) => whole[rows.variables[term]] && Math.abs(rows.factors[term]) >= BIG);
  // The big terms and the limit cancel, and are added up apart so that the rest keep their digits.
  const sumOf = (some: readonly number[]): number =>
    some.reduce((sum, term) => sum + rows.factors[term] * worstOf(term), 0);
  const room = limits[row] - sumOf(big);
  const isBig = new Set(big);
  const excess = side * (sumOf(terms.filter((term) => !isBig.has(term))) - room);
  const needed = Math.max(1, Math.ceil(excess));
  if (!Number.isFinite(excess) || big.every((term) => Math.abs(rows.factors[term]) <= needed)) return;
  for (const term of big)
    rows.factors[term] = Math.sign(rows.factors[term]) * Math.min(needed, Math.abs(rows.factors[term]));
  limits[row] = room + sumOf(big);
}
