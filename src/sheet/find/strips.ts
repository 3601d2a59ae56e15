// A strip is one row or one column of a rectangle: labels, quantities or totals.
import { heightOf, intersection, type Rect, rectAt, widthOf } from "../address";
import type { Cell } from "../cells";
import { readingsOf, soleReading } from "../numberText";
import { means } from "../vocabulary";
import { Kind, labelKey, type SheetView } from "./sheetView";

export interface Strip {
  readonly view: SheetView;
  readonly vertical: boolean;
  /** Its column if it is vertical, else its row. */
  readonly line: number;
  readonly first: number;
  readonly length: number;
}

/** The strip alongside a rectangle: `offset` 1 is just after it and −1 just before. */
export function stripBeside(view: SheetView, rect: Rect, vertical: boolean, offset: number): Strip {
  const [before, after] = vertical ? [rect.left, rect.right] : [rect.top, rect.bottom];
  return {
    view,
    vertical,
    line: (offset < 0 ? before : after) + offset,
    first: vertical ? rect.top : rect.left,
    length: vertical ? heightOf(rect) : widthOf(rect),
  };
}

export function rectOf({ vertical, line, first, length }: Strip): Rect {
  return vertical ? rectAt(first, line, length, 1) : rectAt(line, first, 1, length);
}

/** `index` counts along the strip and may lie outside it; `across` moves to a parallel line. */
export function placeOn(
  { vertical, line, first }: Strip,
  index: number,
  across: number = 0,
): [row: number, column: number] {
  return vertical ? [first + index, line + across] : [line + across, first + index];
}

export function cellOn(strip: Strip, index: number, across: number = 0): Cell {
  return strip.view.cell(...placeOn(strip, index, across));
}

export function kindOn(strip: Strip, index: number, across: number = 0): Kind {
  return strip.view.kind(...placeOn(strip, index, across));
}

export function countOn(strip: Strip, ...kinds: Kind[]): number {
  return strip.view.count(rectOf(strip), ...kinds);
}

export function cellsOn(strip: Strip): Cell[] {
  return strip.view.cellsIn(rectOf(strip));
}

/** Good enough for comparing copies and totals. The reader decides what a cell really holds. */
export function roughValue(cell: Cell): number {
  const readings = typeof cell === "string" ? readingsOf(cell) : null;
  return typeof cell === "number" ? cell : readings ? (soleReading(readings) ?? readings["."]) : 0;
}

export function sumOf(cells: readonly Cell[]): number {
  return cells.reduce((sum: number, cell) => sum + roughValue(cell), 0);
}

export function nearlyEqual(a: number, b: number): boolean {
  return Math.abs(a - b) <= 1e-6 * Math.max(Math.abs(a), Math.abs(b));
}

/**
 * Every strip `outside` a table that lists its labels, in any order. It may also hold `others`. One name may be amiss, so that
 * a model with a misspelt name is found and its fault reported.
 */
export function findLabelRuns(
  view: SheetView,
  labels: ReadonlySet<string>,
  outside: Rect | null,
  others: ReadonlySet<string> = labels,
): Strip[] {
  const runs = new Map<string, Strip>();
  for (const [row, column] of [...labels].slice(0, 2).flatMap((label) => view.placesOf(label))) {
    if (outside && intersection(outside, rectAt(row, column))) continue;
    for (const vertical of [true, false]) {
      const seed: Strip = { view, vertical, line: vertical ? column : row, first: vertical ? row : column, length: 1 };
      const seen = new Set([labelKey(cellOn(seed, 0))]);
      let strays = 0;
      const belongs = (index: number): boolean => {
        const key = labelKey(cellOn(seed, index));
        if (seen.has(key)) return false;
        const stray = !labels.has(key) && !others.has(key);
        const listed = (): boolean =>
          kindOn(seed, index) === Kind.word &&
          kindOn(seed, index, 1) === Kind.number &&
          !means(cellOn(seed, index), "total", "supply", "demand");
        if (stray && (strays > 0 || view.squeezed || !listed())) return false;
        if (stray) strays++;
        seen.add(key);
        return true;
      };
      let [first, last] = [0, 0];
      while (belongs(last + 1)) last++;
      while (belongs(first - 1)) first--;
      const found = [...seen].filter((key) => labels.has(key)).length;
      const repeats = [first - 1, last + 1].some((index) => seen.has(labelKey(cellOn(seed, index))));
      if (
        !repeats &&
        (found === labels.size || ((strays > 0 || (others !== labels && found > 1)) && found === labels.size - 1))
      ) {
        runs.set(`${vertical} ${seed.line} ${seed.first + first}`, {
          ...seed,
          first: seed.first + first,
          length: last - first + 1,
        });
      }
    }
  }
  return [...runs.values()];
}
