import { formatNumber } from "../../base/phrases";
import { beyond } from "./refusal";

/** Operators, calls and names inside one another, in one formula. A chain of + and - counts once. */
export const MOST_NESTING = 200;
const MOST_STEPS = 100_000_000;
const MOST_TERMS = 20_000_000;

/** Stops a workbook from taking all the time or all the memory. */
export class Budget {
  private steps = 0;
  private terms = 0;

  spendSteps(count: number): void {
    this.steps += count;
    if (this.steps <= MOST_STEPS) return;
    throw beyond(
      `brings the cells that the model's formulas go through past ${formatNumber(MOST_STEPS)}, which is the limit. Use SUMIF in place of comparisons over whole lists, and smaller ranges.`,
    );
  }

  spendTerms(count: number): void {
    this.terms += count;
    if (this.terms <= MOST_TERMS) return;
    throw beyond(
      `brings the model past ${formatNumber(MOST_TERMS)} terms, which is the limit. Use fewer running totals, or fewer changing cells.`,
    );
  }
}
