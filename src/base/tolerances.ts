// When two figures count as the same for a reader.
import { snap } from "./decimals";

/** Solver leaves totals such as 2,199.99998, and those are neither better nor worse than 2,200. */
const SAME_TOTAL = 1e-7;
/** A figure from Solver or HiGHS is noise beyond this share of itself. */
const NOISE = 1e-10;
/** A large total still keeps its cents. */
const MOST_NOISE = 1e-4;

/** Whether two plans' totals differ by no more than a solver's own error. */
export function isAsGood(total: number, other: number): boolean {
  return Math.abs(total - other) <= SAME_TOTAL * Math.max(Math.abs(total), Math.abs(other));
}

/** 14 for 13.9999999999999. A sum can leave noise where 0 is meant, so a figure below `unit` is judged by that. */
export function roundOffNoise(value: number, unit: number = 1): number {
  return snap(value, Math.min(MOST_NOISE, NOISE * Math.max(unit, Math.abs(value))));
}
