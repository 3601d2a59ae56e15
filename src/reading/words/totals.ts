// Tells a subtotal from a site, such as Total Fuels, whose name happens to say "total".
import { isNumeric, nearlyEqual, roughSum, roughValue } from "../cells/cellKinds";
import type { Cell } from "../cells/cells";
import { mentions, saysOnly } from "./heading";

/** Whether the label can be nothing else: "Grand total", "North subtotal". */
export function saysTotal(label: Cell | undefined): boolean {
  if (!mentions(label, "total", "subtotal")) return false;
  return (
    mentions(label, "subtotal") ||
    (typeof label === "string" && /\b(sub|sous|ara)[- ]to/i.test(label)) ||
    saysOnly(label, "total", "supply", "demand", "capacity", "quantity", "measure", "cost", "plan", "outcome")
  );
}

/**
 * The totals among lines. One whose label only mentions a total must show it: by holding no numbers, or the sums
 * or averages of the lines since the last total, or of all lines. In a plan or a grid of limits, a blank line shows nothing.
 */
export function findTotals(
  lines: readonly number[],
  labelOf: (line: number) => Cell,
  cellsOf: (line: number) => readonly Cell[],
  blankIsTotal: boolean = true,
): number[] {
  const totals: number[] = [];
  const sites: number[] = [];
  let groupStart = 0;
  for (const line of lines) {
    const label = labelOf(line);
    const sumsUp = (start: number): boolean => summarises(cellsOf(line), sites.slice(start).map(cellsOf));
    const showsTotal = (): boolean => (blankIsTotal || cellsOf(line).some(roughValue)) && [groupStart, 0].some(sumsUp);
    if (saysTotal(label) || (mentions(label, "total") && showsTotal())) {
      totals.push(line);
      groupStart = sites.length;
    } else {
      sites.push(line);
    }
  }
  return totals;
}

export function summarises(cells: readonly Cell[], group: readonly (readonly Cell[])[]): boolean {
  return cells.every((cell, place) => {
    if (!isNumeric(cell)) return true;
    const terms = group.map((line) => line[place]).filter(isNumeric);
    const sum = roughSum(terms);
    return (
      nearlyEqual(roughValue(cell), sum) || (cells.length > 1 && nearlyEqual(roughValue(cell), sum / terms.length))
    );
  });
}
