// Finds every table with a row of headings, whatever it holds.
import { type Address, intersection, type Rect, rectAt, widthOf } from "../../../base/address";
import { getOrAdd } from "../../../base/collections";
import { numbersUpTo, textOf } from "../../cells/cells";
import { headingOf } from "../../words/heading";
import { Kind, type SheetView } from "../view/sheetView";
import { countOn, type Strip } from "../view/strips";

const WIDEST = 40;
const ROWS_SEARCHED = 5000;

export interface HeadedColumn {
  readonly heading: string;
  /** Its cells under the heading. */
  readonly strip: Strip;
}

export interface HeadedTable {
  readonly view: SheetView;
  /** With its header. */
  readonly address: Address;
  readonly columns: readonly HeadedColumn[];
}

const tablesByView = new WeakMap<SheetView, HeadedTable[]>();

export function headedTablesOn(view: SheetView): readonly HeadedTable[] {
  return getOrAdd(tablesByView, view, () => findRects(view).map((rect) => tableAt(view, rect)));
}

export function holdsLabels({ strip }: HeadedColumn): boolean {
  return countOn(strip, Kind.word) > countOn(strip, Kind.number, Kind.total);
}

function findRects(view: SheetView): Rect[] {
  const rects: Rect[] = [];
  let open: Rect[] = [];
  for (const [top, left] of view.placesOfKind(Kind.word)) {
    if (top >= ROWS_SEARCHED) break;
    if (view.kind(top, left - 1) !== Kind.blank || view.kind(top, left + 1) !== Kind.word) continue;
    open = open.filter(({ bottom }) => bottom >= top);
    const rect = open.some((each) => intersection(each, rectAt(top, left))) ? null : rectFrom(view, top, left);
    if (!rect) continue;
    open.push(rect);
    rects.push(rect);
  }
  return rects;
}

function rectFrom(view: SheetView, top: number, left: number): Rect | null {
  let width = 2;
  while (view.kind(top, left + width) === Kind.word) width++;
  if (width > WIDEST || view.kind(top, left + width) !== Kind.blank) return null;
  const count = (row: number, ...kinds: Kind[]): number => view.count(rectAt(row, left, 1, width), ...kinds);
  // A row of words that are all understood heads the next table.
  const isHeader = (row: number): boolean =>
    count(row, Kind.word) === width &&
    numbersUpTo(width, left).every((column) => headingOf(view.cell(row, column)).terms.size > 0) &&
    count(row - 1, Kind.number) > 0;
  let height = 1;
  while (count(top + height, Kind.blank) < width && !isHeader(top + height)) height++;
  return height > 1 ? rectAt(top, left, height, width) : null;
}

function tableAt(view: SheetView, rect: Rect): HeadedTable {
  const places = numbersUpTo(rect.bottom - rect.top, rect.top + 1);
  const columns = numbersUpTo(widthOf(rect), rect.left).map((line) => ({
    heading: textOf(view.cell(rect.top, line)),
    strip: { view, vertical: true, line, places },
  }));
  return { view, address: view.toAddress(rect), columns };
}
