/**
 * The one scale on which every reading is weighed, by the search and by the formulas alike.
 * Evidence for a reading adds, and evidence against it subtracts. docs/architecture.md lists what weighs how much.
 */
export const WEIGHT = {
  /** Could well be chance: where a thing stands. */
  hint: 1,
  /** Seldom chance: labels, a sign, totals that agree. */
  fair: 2,
  /** The author said so: a heading that is understood. */
  strong: 4,
  /** The workbook computes with it: a formula, or Solver's model. */
  decisive: 8,
} as const;

/** A choice with less evidence than this is a guess, and raises a doubt. */
export const SURE = WEIGHT.strong;

/** A rival that is less than this behind raises a doubt. */
export const CLEAR_LEAD = WEIGHT.fair;

/** Adds up the weights whose conditions hold. */
export function weigh(...evidence: readonly (readonly [holds: unknown, weight: number])[]): number {
  return evidence.reduce((sum, [holds, weight]) => (holds ? sum + weight : sum), 0);
}
