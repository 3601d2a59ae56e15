import { type Address, stretchesOf } from "../../base/address";
import { invalid } from "../../base/errors";
import type { AttributeName } from "../attributes";
import type { SingleCell } from "../cells/cellReferences";
import type { Argument } from "../cells/cells";
import { columnOf, type LaneList, type RangeId, rangeTitle } from "../description";

/** Where lanes lie in a table of costs, so that a plan can take the same shape. Its lanes are counted from 0. */
export interface Layout {
  readonly range: RangeId;
  readonly area: Argument;
  /** The model's number for its first lane. */
  readonly firstLane: number;
  /** A list has a lane in each of `rows`, and its one column is that of the costs. */
  readonly kind: "grid" | "list";
  /** A list's description, which says what its other columns hold. */
  readonly list?: LaneList;
  readonly rows: readonly number[];
  readonly columns: readonly number[];
  /** Whether a grid's sources are its columns. */
  readonly transposed: boolean;
  /** −1 where there is none. A list's header is its label row. */
  readonly labelRow: number;
  readonly labelColumn: number;
  /** A grid's labels, in the order of `rows` and `columns`. Empty text where there is none. */
  readonly rowLabels: readonly string[];
  readonly columnLabels: readonly string[];
}

export function laneCount({ rows, columns }: Layout): number {
  return rows.length * columns.length;
}

/** Which of the layouts holds one of the model's lanes. */
export function legOfLane(layouts: readonly Layout[], lane: number): number {
  return layouts.findIndex((layout) => lane < layout.firstLane + laneCount(layout));
}

/** The layout of a table of costs that has been read. */
export function layoutOfRange(layouts: readonly Layout[], range: RangeId): Layout {
  const layout = layouts.find((each) => each.range === range);
  if (!layout) throw invalid(`${rangeTitle(range)} is not given, but another range belongs to it. Select its cells.`);
  return layout;
}

/** The cell that holds the cost of one of the model's lanes. */
export function referenceOfCost(layouts: readonly Layout[], lane: number): SingleCell {
  const layout = layouts[legOfLane(layouts, lane)];
  return referenceOfLane(layout, lane - layout.firstLane);
}

/** The cell in which one of the model's lanes has an attribute, if its table is a list with such a column. */
export function referenceInColumn(
  layouts: readonly Layout[],
  name: AttributeName,
): (lane: number) => SingleCell | undefined {
  const columns = layouts.map(({ list }) => list && columnOf(list, name));
  return (lane) => {
    const leg = legOfLane(layouts, lane);
    const { area, rows, firstLane } = layouts[leg];
    return columns[leg] === undefined ? undefined : { area, row: rows[lane - firstLane], column: columns[leg] };
  };
}

/** A lane's place among the layout's `rows` and `columns`. */
export function placeOfLane({ rows, columns, transposed }: Layout, lane: number): [row: number, column: number] {
  return transposed
    ? [lane % rows.length, Math.floor(lane / rows.length)]
    : [Math.floor(lane / columns.length), lane % columns.length];
}

export function referenceOfLane(layout: Layout, lane: number): SingleCell {
  const [row, column] = placeOfLane(layout, lane);
  return { area: layout.area, row: layout.rows[row], column: layout.columns[column] };
}

/** Fills `values` lane by lane. Numbers of at least `least` are taken as they are; `read` sees every other cell. */
export function readLanes(
  layout: Layout,
  values: Float64Array,
  least: number,
  read: (reference: SingleCell, lane: number) => number,
): Float64Array {
  const { area, rows, columns, transposed } = layout;
  const [rowStep, columnStep] = transposed ? [1, rows.length] : [columns.length, 1];
  // A blank is never reported, so one reference outside the range stands for them all.
  const blank = { area, row: -1, column: -1 };
  const places = Int32Array.from(columns);
  for (let index = 0; index < rows.length; index++) {
    const row = rows[index];
    const cells = area.cells[row];
    for (let place = 0, lane = index * rowStep; place < places.length; place++, lane += columnStep) {
      const cell = cells[places[place]];
      if (typeof cell === "number" && cell >= least && cell < Infinity) values[lane] = cell;
      else values[lane] = read(cell === null ? blank : { area, row, column: places[place] }, lane);
    }
  }
  return values;
}

/** The cells that hold the lanes' costs, for a range that came from a sheet: one block for each stretch of lines. */
export function addressesOfLanes({ area, rows, columns }: Layout): Address[] {
  if (!area.address) return [];
  const { sheet, top, left } = area.address;
  return stretchesOf(rows).flatMap(([firstRow, lastRow]) =>
    stretchesOf(columns).map(([first, last]) => ({
      sheet,
      top: top + firstRow,
      bottom: top + lastRow,
      left: left + first,
      right: left + last,
    })),
  );
}
