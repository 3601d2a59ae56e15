import { heightOf, type Rect, widthOf } from "../base/address";
import { numbersUpTo } from "../reading/cells/cells";
import { rangeOf } from "./requests";

/** A filtered list can have thousands of hidden stretches. A few are enough to raise the doubt. */
const MOST_STRETCHES = 64;

type Axis = "rowHidden" | "columnHidden";

/** Rows or columns, counted within the range. */
interface Stretch {
  readonly axis: Axis;
  readonly first: number;
  readonly last: number;
}

/** Counted within the range. Excel tells only "all", "none" or "some", so the search halves. */
export async function readHiddenLines(
  sheet: Excel.Worksheet,
  rect: Rect,
  axes: readonly Axis[] = ["rowHidden", "columnHidden"],
): Promise<{ hiddenRows: number[]; hiddenColumns: number[] }> {
  const cellsOf = ({ axis, first, last }: Stretch): Rect =>
    axis === "rowHidden"
      ? { ...rect, top: rect.top + first, bottom: rect.top + last }
      : { ...rect, left: rect.left + first, right: rect.left + last };
  const counts = { rowHidden: heightOf(rect), columnHidden: widthOf(rect) };
  const hidden: Record<Axis, number[]> = { rowHidden: [], columnHidden: [] };
  let inDoubt: Stretch[] = axes.map((axis) => ({ axis, first: 0, last: counts[axis] - 1 }));
  while (inDoubt.length > 0) {
    const asked = inDoubt.map((stretch) => rangeOf(sheet, cellsOf(stretch)).load(stretch.axis));
    await sheet.context.sync();
    const mixed: Stretch[] = [];
    for (const [index, { axis, first, last }] of inDoubt.entries()) {
      const state = asked[index][axis] as boolean | null;
      const middle = Math.floor((first + last) / 2);
      if (state) hidden[axis] = hidden[axis].concat(numbersUpTo(last - first + 1, first));
      if (state === null && first < last) mixed.push({ axis, first, last: middle }, { axis, first: middle + 1, last });
    }
    inDoubt = axes.flatMap((axis) => mixed.filter((stretch) => stretch.axis === axis).slice(0, MOST_STRETCHES));
  }
  const inOrder = (lines: number[]): number[] => lines.sort((a, b) => a - b);
  return { hiddenRows: inOrder(hidden.rowHidden), hiddenColumns: inOrder(hidden.columnHidden) };
}

export async function readHiddenRows(sheet: Excel.Worksheet, rect: Rect): Promise<number[]> {
  return (await readHiddenLines(sheet, rect, ["rowHidden"])).hiddenRows;
}
