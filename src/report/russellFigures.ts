// Russell's figures as the textbooks write them, with M for a missing lane. Under "max" its profit is -M.
import { cleanSum } from "../base/decimals";
import { formatNumber } from "../base/phrases";

/** A sum in which an infinite term stands for M or -M: "-29", "-2M", "-5 - M". */
export function formatSum(terms: readonly number[]): string {
  const timesM = cleanSum(terms.filter((term) => !Number.isFinite(term)).map(Math.sign));
  const rest = cleanSum(terms.filter(Number.isFinite));
  if (timesM === 0) return formatNumber(rest);
  const multiple = Math.abs(timesM) === 1 ? "M" : `${Math.abs(timesM)}M`;
  if (rest === 0) return timesM < 0 ? `-${multiple}` : multiple;
  return `${formatNumber(rest)} ${timesM < 0 ? "-" : "+"} ${multiple}`;
}

/** A cell's Δ. A missing lane is itself the ū of its row, so the two cancel. */
export function formatDelta(cost: number, u: number, v: number): string {
  return formatSum(Number.isFinite(cost) ? [cost, -u, -v] : [-v]);
}
