// When an engine takes one total for as good as another. The totals are to be minimised.

/** A search has proven its plan once the bound is within this share of the total: nine digits. */
export const PROVEN_SHARE = 1e-9;
/** For a total of 0, of which no share is anything. */
const PROVEN_NEAR_ZERO = 1e-12;

export function isNoWorse(total: number, other: number): boolean {
  return total <= other + PROVEN_SHARE * Math.abs(total) + PROVEN_NEAR_ZERO;
}

/**
 * While it runs, HiGHS reports rough plans, which may miss a row by its feasibility tolerance and so look cheaper by
 * this share. Its final plan replaces one that is no better than that.
 */
export const ROUGH_SHARE = 1e-7;
