// Where in a model's ranges something stands, for reading it and for naming it in a message.
import { type Address, rectAt } from "./address";
import type { Argument, Cell } from "./cells";

/** A cell, counted within its range. */
export interface CellSpot {
  readonly area: Argument;
  readonly row: number;
  readonly column: number;
}

interface RangeSpot {
  readonly area: Argument;
  readonly row?: undefined;
  readonly column?: undefined;
}

/** A cell, or the whole of a range. */
export type Spot = CellSpot | RangeSpot;

export function addressOf({ area: { address }, row, column }: Spot): Address | undefined {
  if (!address || row === undefined) return address;
  return { sheet: address.sheet, ...rectAt(address.top + row, address.left + column) };
}

export function cellAt({ area, row = 0, column = 0 }: Spot): Cell {
  return area.cells[row]?.[column] ?? null;
}
