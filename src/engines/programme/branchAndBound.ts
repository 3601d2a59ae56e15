// The best values for a programme. Nothing that HiGHS returns is taken on trust.
import type { Highs } from "highs";
import { drained } from "../../base/collections";
import { cleanSum, noNegativeZero, snap } from "../../base/decimals";
import { standingOf } from "../../model/check/check";
import { RowsBuilder } from "../../model/programme";
import { isNoWorse } from "../tolerances";
import { hasBigM, leverages, withSmallestM } from "./bigM";
import type { Flat } from "./flat";
import { type HighsRun, illConditioned, runHighs, type RunLimits } from "./highs";

/** A plan that was found in time is worth this much more, to make it exact. */
const POLISH_MS = 10_000;

interface Found {
  readonly values: Float64Array;
  readonly total: number;
}

interface BranchAndBoundResult {
  readonly outcome: HighsRun["outcome"];
  readonly best: Found | null;
  readonly bound: number;
}

/**
 * Where HiGHS's plan does not survive rounding, the range of the variable at fault is split, and each part searched.
 */
export function branchAndBound(highs: Highs, flat: Flat, limits: RunLimits): BranchAndBoundResult {
  const parts = [{ flat, bound: -Infinity }];
  let best: Found | null = null;
  let bound = Infinity;
  for (const part of drained(parts)) {
    const tight = withSmallestM(withoutFixed(part.flat), best?.total ?? Infinity);
    const isRoot = part.flat === flat;
    const run = runHighs(highs, tight, isRoot ? limits : { ...limits, start: undefined, onBounds: undefined });
    if (run.outcome === "open") return { outcome: "open", best: null, bound: -Infinity };
    const hadCutoff = best !== null;
    const exact = run.values && makeExact(highs, flat, run.values, Math.round);
    const found = exact ?? (run.values && makeExact(highs, flat, run.values, Math.ceil));
    if (found && (!best || found.total < best.total)) best = found;
    if (run.outcome === "stopped") {
      const least = Math.min(bound, Math.max(run.bound, part.bound), ...parts.map((each) => each.bound));
      return { outcome: "stopped", best, bound: Math.min(least, best?.total ?? Infinity) };
    }
    if (run.outcome === "infeasible") continue;
    // A first plan bounds the quantities that nothing else does, and so their M.
    if (best && !hadCutoff && isStillBig(tight, best.total)) parts.push(part);
    else if (best && isNoWorse(best.total, run.total)) bound = Math.min(bound, run.bound);
    else if (run.values)
      parts.push(...split(part.flat, run.values).map((piece) => ({ flat: piece, bound: run.bound })));
    else throw illConditioned();
  }
  return { outcome: best ? "optimal" : "infeasible", best, bound: Math.min(bound, best?.total ?? Infinity) };
}

function isStillBig(tight: Flat, cutoff: number): boolean {
  if (!hasBigM(tight)) return false;
  const after = leverages(withSmallestM(tight, cutoff));
  return leverages(tight).some((before, variable) => after[variable] < before / 10);
}

/** Moves the variables that have only one value into the limits, and their coefficients with them. */
function withoutFixed(flat: Flat): Flat {
  const { rows, lower, upper } = flat;
  if (!rows.variables.some((variable) => lower[variable] === upper[variable])) return flat;
  const builder = new RowsBuilder();
  for (let row = 0; row < rows.lower.length; row++) {
    const variables: number[] = [];
    const coefficients: number[] = [];
    let fixed = 0;
    for (let term = rows.starts[row]; term < rows.starts[row + 1]; term++) {
      const variable = rows.variables[term];
      if (lower[variable] === upper[variable]) {
        fixed += rows.coefficients[term] * lower[variable];
      } else {
        variables.push(variable);
        coefficients.push(rows.coefficients[term]);
      }
    }
    builder.add(variables, coefficients, rows.lower[row] - fixed, rows.upper[row] - fixed);
  }
  return { ...flat, rows: builder.finish() };
}

/** Rounds the integer variables, and finds the rest again with those held. Null if no plan is left. */
function makeExact(highs: Highs, flat: Flat, rough: Float64Array, round: (value: number) => number): Found | null {
  const { integer } = flat;
  let values: Float64Array | null = rough;
  if (integer.includes(1)) {
    const held = (bounds: Float64Array): Float64Array =>
      bounds.map((bound, variable) => (integer[variable] ? within(flat, variable, round(rough[variable])) : bound));
    const fixed = {
      ...flat,
      lower: held(flat.lower),
      upper: held(flat.upper),
      integer: new Int32Array(integer.length),
    };
    const deadline = performance.now() + POLISH_MS;
    values = integer.includes(0) ? runHighs(highs, withoutFixed(fixed), { deadline }).values : fixed.lower;
  }
  if (!values) return null;
  const raw = values.map((value, variable) => within(flat, variable, value));
  const tidy = raw.map((value) => snap(value, 1e-11 * Math.max(1, Math.abs(value))));
  const meetsRows = (some: Float64Array): boolean =>
    flat.rows.lower.every((_, row) => standingOf(flat.rows, row, some) !== "broken");
  const kept = [tidy, raw].find(meetsRows);
  if (!kept) return null;
  return {
    values: kept,
    total: cleanSum([flat.offset, ...kept.map((value, variable) => flat.cost[variable] * value)]),
  };
}

function within({ lower, upper }: Flat, variable: number, value: number): number {
  return noNegativeZero(Math.max(lower[variable], Math.min(upper[variable], value)));
}

/**
 * The parts in which the variable that gained most from being not quite an integer is below, at and above its value.
 */
function split(flat: Flat, values: Float64Array): Flat[] {
  const gains = leverages(flat).map(
    (coefficient, variable) => coefficient * (Math.abs(values[variable] - Math.round(values[variable])) + 1e-18),
  );
  const variable = gains.indexOf(gains.reduce((most, gain) => Math.max(most, gain)));
  if (gains[variable] === 0) throw illConditioned();
  const value = within(flat, variable, Math.round(values[variable]));
  const ranges = [
    [flat.lower[variable], value - 1],
    [value + 1, flat.upper[variable]],
    [value, value],
  ];
  return ranges
    .filter(([least, most]) => least <= most)
    .map(([least, most]) => ({
      ...flat,
      lower: flat.lower.slice().fill(least, variable, variable + 1),
      upper: flat.upper.slice().fill(most, variable, variable + 1),
    }));
}
