import type { Rule } from "../../model/options";
import { type Cell, isNoLaneMark, textOf } from "./cells";
import { readingsOf, soleReading } from "./numberText";

/** What a total must be, beside its limit. */
export type Bound = Rule;

/** The "<=" between a total and its limit in a Solver model. */
export function boundOf(cell: Cell | undefined): Bound | undefined {
  if (typeof cell !== "string" || cell.length > 8) return undefined;
  const sign = cell.normalize("NFKC").replace(/[\s'"]/g, "");
  if (/^(<=?|=<|[≤≦⩽])$/.test(sign)) return "atmost";
  if (/^(>=?|=>|[≥≧⩾])$/.test(sign)) return "atleast";
  return /^==?$/.test(sign) ? "exactly" : undefined;
}

export function isBound(relation: string | undefined): relation is Bound {
  return relation === "atmost" || relation === "exactly" || relation === "atleast";
}

/** The same sign, read from its other side. */
export function reversed(bound: Bound): Bound {
  if (bound === "exactly") return bound;
  return bound === "atmost" ? "atleast" : "atmost";
}

export function isSign(cell: Cell | undefined): boolean {
  return boundOf(cell) !== undefined;
}

/** A number, also one stored as text. */
export function isNumeric(cell: Cell | undefined): boolean {
  return typeof cell === "number" || (typeof cell === "string" && readingsOf(textOf(cell)) !== null);
}

/** Text that can only be a name or a caption. */
export function isWord(cell: Cell | undefined): boolean {
  return typeof cell === "string" && textOf(cell) !== "" && !isNumeric(cell) && !isNoLaneMark(cell) && !isSign(cell);
}

/** Among costs, X and M mark a missing lane. Beside a quantity they are names. */
export function isLetterName(cell: Cell): boolean {
  return /^[xm]$/i.test(textOf(cell));
}

/** Good enough for comparing copies and totals. The reader decides what a cell really holds. */
export function roughValue(cell: Cell | undefined): number {
  if (typeof cell === "number") return cell;
  const readings = typeof cell === "string" ? readingsOf(textOf(cell)) : null;
  return readings ? (soleReading(readings) ?? readings["."]) : 0;
}

export function roughSum(cells: readonly Cell[]): number {
  return cells.reduce((sum: number, cell) => sum + roughValue(cell), 0);
}

export function nearlyEqual(a: number, b: number): boolean {
  return Math.abs(a - b) <= 1e-6 * Math.max(Math.abs(a), Math.abs(b));
}

/** 999, 10000, 1e9: what people type for "forbidden". */
export function looksLikeStandIn(size: number): boolean {
  return size >= 99 && (size >= 1e9 || /^(9+0*|[15]0+)$/.test(String(size)));
}
