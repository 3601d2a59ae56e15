// Where in a model's ranges something stands, for reading it and for naming it in a message.
import { type Address, rectAt } from "../../base/address";
import type { Argument, Cell } from "./cells";

/** A cell, counted within its range. */
export interface SingleCell {
  readonly area: Argument;
  readonly row: number;
  readonly column: number;
}

interface WholeRange {
  readonly area: Argument;
  readonly row?: undefined;
  readonly column?: undefined;
}

/** A cell, or the whole of a range. */
export type CellReference = SingleCell | WholeRange;

export function addressOf({ area: { address }, row, column }: CellReference): Address | undefined {
  if (!address || row === undefined) return address;
  return { sheet: address.sheet, ...rectAt(address.top + row, address.left + column) };
}

export function cellAt({ area, row = 0, column = 0 }: CellReference): Cell {
  return area.cells[row]?.[column] ?? null;
}
