import type { Address } from "../address";
import type { Argument } from "../cells";
import type { Spot } from "./reader";

/** Where a model's lanes lie in its costs range, so that a plan can take the same shape. */
export interface Layout {
  readonly area: Argument;
  /** A list has a lane in each of `rows`, and its one column is that of the costs. */
  readonly kind: "grid" | "list";
  readonly rows: readonly number[];
  readonly columns: readonly number[];
  /** Whether a grid's sources are its columns. */
  readonly transposed: boolean;
  /** −1 where there is none. A list's header is its label row. */
  readonly labelRow: number;
  readonly labelColumn: number;
}

/** A lane's place among the layout's `rows` and `columns`. */
export function placeOfLane({ rows, columns, transposed }: Layout, lane: number): [row: number, column: number] {
  return transposed
    ? [lane % rows.length, Math.floor(lane / rows.length)]
    : [Math.floor(lane / columns.length), lane % columns.length];
}

export function spotOfLane(layout: Layout, lane: number): Spot {
  const [row, column] = placeOfLane(layout, lane);
  return { area: layout.area, row: layout.rows[row], column: layout.columns[column] };
}

/** Fills `values` lane by lane. Numbers of at least `least` are taken as they are; `read` sees every other cell. */
export function readLanes(
  layout: Layout,
  values: Float64Array,
  least: number,
  read: (spot: Spot, lane: number) => number,
): Float64Array {
  const { area, rows, columns, transposed } = layout;
  const [rowStep, columnStep] = transposed ? [1, rows.length] : [columns.length, 1];
  // A blank is never reported, so one spot outside the range stands for them all.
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

/** The cells that hold the lanes' costs, for a range that came from a sheet. */
export function addressOfLanes({ area, rows, columns }: Layout): Address {
  const { sheet, top, left } = area.address!;
  return {
    sheet,
    top: top + rows[0],
    bottom: top + rows.at(-1)!,
    left: left + columns[0],
    right: left + columns.at(-1)!,
  };
}
